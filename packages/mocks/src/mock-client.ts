// Prints `createMockClient`. Its answers go through the real marshalers, as a server's would.
import {
  commaList,
  declarationOf,
  literalKey,
  propertyKey,
  type Operation,
  type Reference,
} from "@typeqlient/core";
import type { Context } from "./context.js";
import type { Fillers } from "./fillers.js";
import { optionalProperty } from "./override-types.js";

function printTypes({ model, file, names }: Context): string[] {
  const [reply, answer, events] = ["MockReply", "MockAnswer", "MockEvents"].map((name) =>
    names.fixed(name),
  );
  const [variablesOf, call] = [names.fixed("MockVariables"), names.fixed("MockCall")];
  const answers = model.operations.map(({ name, kind, variables, response }) => {
    const result = `${kind === "subscription" ? events : reply}<${names.overrides(response)}>`;
    const open = `  ${propertyKey(name)}?: ${answer}<`;
    const fits = !commaList(open, [file.type(variables), result], ">;").includes("\n");
    const list = fits
      ? `${file.type(variables)}, ${result}`
      : `\n    ${file.type(variables)},\n    ${result}\n  `;
    return optionalProperty(name, `${answer}<${list}>`);
  });
  const variables = model.operations.map(
    (operation) => `  ${propertyKey(operation.name)}: ${file.type(operation.variables)};\n`,
  );
  const hasSubscriptions = model.operations.some(({ kind }) => kind === "subscription");
  const clients = `${file.runtimeType("Client")}, ${file.runtimeType("SubscriptionClient")}`;
  return [
    `/** Overrides for a response. With \`$errors\` and nothing else, the reply has no data. */
type ${reply}<T> = T & { $errors?: readonly ${file.runtimeType("GraphQLErrorEntry")}[] };`,
    ...(hasSubscriptions
      ? [
          `type ${events}<T> = ${file.global("Iterable")}<${reply}<T>> | ${file.global("AsyncIterable")}<${reply}<T>>;`,
        ]
      : []),
    `type ${answer}<TVariables, T> = T | ((variables: TVariables) => T | ${file.global("Promise")}<T>);`,
    `/** What a mock client answers, by the name of the operation. */
export interface ${names.fixed("MockAnswers")} {\n${answers.join("")}}`,
    `interface ${variablesOf} {\n${variables.join("")}}`,
    `/** One call to a mock client, with any options that it was given. */
export type ${call} = {
  [K in keyof ${variablesOf}]: { operationName: K; variables: ${variablesOf}[K] } & ${file.runtimeType("RequestOptions")};
}[keyof ${variablesOf}];`,
    `export interface ${names.fixed("MockClient")} extends ${clients} {
  /** Every call so far, oldest first. */
  readonly calls: readonly ${call}[];
  /** The variables of each call to one operation, oldest first. */
  readonly callsTo: <K extends keyof ${variablesOf}>(operationName: K) => ${variablesOf}[K][];
}`,
  ];
}

function printCodecs({ model, file, names, helpers }: Context, fillers: Fillers): string[] {
  const slot = names.fixed("slot");
  const codec = names.fixed("MockCodec");
  const marshalerOf = (type: Reference, direction: "marshal" | "unmarshal"): string =>
    file.value("marshalers", declarationOf(model, type).marshalers?.[direction] ?? "");

  function printEntry({ name, variables, response }: Operation): string {
    const open = `data: (${slot}) => ${marshalerOf(response, "marshal")}(`;
    return `  ${literalKey(name)}: {
    variables: ${marshalerOf(variables, "unmarshal")},
${commaList(open, [fillers.call(response, slot)], "),", "    ")}
  },\n`;
  }

  return [
    `interface ${codec} {
  readonly variables: (json: unknown) => unknown;
  readonly data: (${slot}: ${helpers.use("Slot")}) => unknown;
}`,
    `const ${names.fixed("mockCodecs")}: ${file.global("Record")}<keyof ${names.fixed("MockVariables")}, ${codec}> = {
${model.operations.map(printEntry).join("")}};`,
  ];
}

function printFunctions({ file, names, helpers }: Context): string[] {
  const [create, call, codec] = ["createMockClient", "MockCall", "MockCodec"].map((name) =>
    names.fixed(name),
  );
  const [toResponse, unlessAborted] = [names.fixed("toResponse"), names.fixed("unlessAborted")];
  const [fieldSlot, rootSlot] = [helpers.use("fieldSlot"), helpers.use("rootSlot")];
  const [promise, error] = [file.global("Promise"), file.global("Error")];
  const [request, response] = ["GraphQLRequest", "GraphQLResponse"].map((name) =>
    file.runtimeType(name),
  );
  return [
    `/** A client that answers from \`answers\`, records its calls, and fails for any other operation. */
export function ${create}(answers: ${names.fixed("MockAnswers")} = {}): ${names.fixed("MockClient")} {
  const calls: ${call}[] = [];

  async function respond(request: ${request}): ${promise}<[${codec}, unknown]> {
    const { operation, variables: json, ...options } = request;
    const { kind, name } = operation;
    const codec = ${fieldSlot}(${rootSlot}(${names.fixed("mockCodecs")}), name).given as ${codec} | undefined;
    if (!codec) throw new ${error}(\`The \${kind} \${name} is from other generated code than this mock.\`);
    const variables = codec.variables(json);
    calls.push({ operationName: name, variables, ...options } as ${call});
    const answer = ${fieldSlot}(${rootSlot}(answers), name).given;
    if (answer === undefined) {
      const example = \`${create}({ \${name}: \${kind === "subscription" ? "[{}]" : "{}"} })\`;
      throw new ${error}(\`The mock client has no answer for the \${kind} \${name}. Try \${example}.\`);
    }
    return [codec, typeof answer === "function" ? await answer(variables) : answer];
  }

  return {
    calls,
    callsTo: (name) =>
      calls.filter((call) => call.operationName === name).map((call) => call.variables as never),
    request: async (request) => ${toResponse}(...(await ${unlessAborted}(request, respond))),
    async *subscribe(request) {
      const [codec, events] = await respond(request);
      for await (const event of events as ${file.global("AsyncIterable")}<unknown>) yield ${toResponse}(codec, event);
    },
  };
}`,
    `function ${toResponse}(codec: ${codec}, reply: unknown): ${response} {
  const { $errors: errors, ...overrides } = (reply ?? {}) as ${names.fixed("MockReply")}<object>;
  const hasData = !errors?.length || ${file.global("Object")}.keys(overrides).length > 0;
  return { data: hasData ? codec.data(${rootSlot}(overrides)) : undefined, errors };
}`,
    `function ${unlessAborted}<T>(
  request: ${request},
  run: (request: ${request}) => ${promise}<T>,
): ${promise}<T> {
  const { signal } = request;
  return new ${promise}((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort);
    void run(request)
      .then(resolve, reject)
      .then(() => signal?.removeEventListener("abort", abort));
  });
}`,
  ];
}

export function printMockClient(context: Context, fillers: Fillers): string[] {
  return [...printTypes(context), ...printCodecs(context, fillers), ...printFunctions(context)];
}
