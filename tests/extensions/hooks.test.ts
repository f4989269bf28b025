import { describe, expect, test } from "@jest/globals";
import { extendSchema, Kind, parse, print, visit, type DocumentNode } from "graphql";
import { withOptions, type Extension, type Model, type NodeOptions } from "typeqlient/core";
import { serve } from "../support/execute.ts";
import { generate, generationError, type Input } from "../support/generate.ts";
import { compile as compileDir } from "../support/project.ts";
import { DOCUMENTS, runProject, SCHEMA } from "./helpers.ts";

function using(extensions: unknown[], input: Partial<Input> = {}): Input {
  return { schema: SCHEMA, documents: DOCUMENTS, ...input, config: { extensions } };
}

function renameField(document: DocumentNode, from: string, to: string): DocumentNode {
  return visit(document, {
    Field: (node) =>
      node.name.value === from ? { ...node, name: { ...node.name, value: to } } : undefined,
  });
}

describe("rewriting", () => {
  test("hooks run by phase, then in the order of the list, each on the last one's result", async () => {
    const log: string[] = [];
    const logging = (name: string, from: string, to: string): Extension => ({
      async beforeValidation({ document }) {
        log.push(`${name} before: ${print(document).replace(/\s+/g, " ")}`);
        return { document: renameField(document, from, to) };
      },
      afterValidation: () => void log.push(`${name} after`),
      emit: () => void log.push(`${name} emit`),
    });
    const { code } = await generate(using([logging("1", "id", "x"), logging("2", "x", "name")]));
    expect(log).toEqual([
      "1 before: query GetUser { user { id } }",
      "2 before: query GetUser { user { x } }",
      "1 after",
      "2 after",
      "1 emit",
      "2 emit",
    ]);
    expect(code).toContain("query GetUser { user { name } }");
  });

  test.each(["beforeValidation", "afterValidation"])("%s can change the schema", async (hook) => {
    const rewrite: Extension["beforeValidation"] = ({ schema, document }) => ({
      schema: extendSchema(schema, parse("extend type User { age: Int! }")),
      document: renameField(document, "id", "age"),
    });
    const { compile } = await generate(using([{ [hook]: rewrite }]));
    expect(() => compile('same<api.GetUserUser["age"], number>(true);')).not.toThrow();
  });

  test("what beforeValidation returns is validated, and stops afterValidation", async () => {
    const message = await generationError(
      using([
        {
          beforeValidation: ({ document }) => ({ document: renameField(document, "id", "nope") }),
          afterValidation: ({ report }) => report("It ran.", "It should not."),
        } satisfies Extension,
      ]),
    );
    expect(message).toContain('Cannot query field "nope"');
    expect(message).toContain("operations.graphql:1:24");
    expect(message).not.toContain("It ran.");
  });

  test("afterValidation can add operations and fragments", async () => {
    const added = parse("query Added { user { ...Name } } fragment Name on User { name }");
    const extension: Extension = {
      afterValidation: ({ document }) => ({
        document: { ...document, definitions: [...document.definitions, ...added.definitions] },
      }),
    };
    const { load, schema } = await generate(using([extension]));
    const { client } = serve(schema, { rootValue: { user: { name: "Ada" } } });
    expect(await (await load()).added(client)).toEqual({ user: { name: "Ada" } });
  });

  test("comment options survive a rewrite", async () => {
    const documents = 'query Q {\n# @genqlient(typename: "Me")\nuser { id } }';
    const extension: Extension = {
      beforeValidation: ({ document }) => ({ document: renameField(document, "id", "name") }),
    };
    const { code } = await generate(using([extension], { documents }));
    expect(code).toContain("export interface Me {\n  name: string;");
  });

  test("a problem in the documents is reported once, however often they are rewritten", async () => {
    const extension: Extension = { afterValidation: ({ document }) => ({ document }) };
    const message = await generationError(using([extension], { documents: "{ user { id } }" }));
    expect(message.match(/is anonymous/g)).toHaveLength(1);
  });
});

describe("withOptions", () => {
  const setting = (field: string, options: NodeOptions): Extension => ({
    afterValidation: ({ document }) => ({
      document: visit(document, {
        Field: {
          leave: (node) => (node.name.value === field ? withOptions(node, options) : undefined),
        },
      }),
    }),
  });

  test("sets options on fields, which later rewrites keep", async () => {
    const extensions = [setting("user", { typename: "Me" }), setting("id", { alias: "key" })];
    const { code } = await generate(using(extensions));
    expect(code).toContain("export interface Me {\n  key: string;");
  });

  test("sets options on an operation, which cascade", async () => {
    const extension: Extension = {
      beforeValidation: ({ document }) => ({
        document: {
          kind: Kind.DOCUMENT,
          definitions: document.definitions.map((node) => withOptions(node, { omitempty: true })),
        },
      }),
    };
    const { load } = await generate(
      using([extension], {
        schema: "type Query { echo(text: String): String }",
        documents: "query Q($text: String) { echo(text: $text) }",
      }),
    );
    expect((await load()).marshalQVariables({ text: "" })).toEqual({});
  });

  test("is checked as a comment is", async () => {
    const misspelt = setting("user", { typenam: "Me" } as NodeOptions);
    expect(await generationError(using([misspelt]))).toContain('Did you mean "typename"?');
    const documents = 'query Q {\n# @genqlient(typename: "Mine")\nuser { id } }';
    const conflict = using([setting("user", { typename: "Theirs" })], { documents });
    expect(await generationError(conflict)).toMatch(/Mine[^]*Theirs|Theirs[^]*Mine/);
  });
});

test("report fails with a place and a fix, along with every other error", async () => {
  const extension: Extension = {
    beforeValidation({ document, report }) {
      report("No place.", "Look around.");
      visit(document, {
        Field(node) {
          if (node.name.value === "id") report("No ids.", "Select name.", node);
        },
      });
    },
  };
  const documents = "query Q {\n  user { id nope }\n}";
  const message = await generationError(using([extension], { documents }));
  for (const part of ["No place.", "No ids.", "Select name.", "operations.graphql:2:10", "nope"]) {
    expect(message).toContain(part);
  }
});

describe("emit", () => {
  const extension: Extension = {
    emit(model, file) {
      for (const { name, functionName, response } of model.operations) {
        const shout = file.import({ module: "./shout", name: "getUser" });
        file.add(`export async function ${file.declare(functionName)}(
          client: ${file.runtimeType("Client")},
        ): ${file.global("Promise")}<[string, ${file.type(response)}]> {
          return [${shout}("${name}"), await ${file.value("operations", functionName)}(client)];
        }`);
      }
    },
  };
  const files = { "api/shout.ts": "export const getUser = (text: string) => text.toUpperCase();" };

  test.each(["api/", "api/all.ts"])("adds code to %s, with no clash of names", async (output) => {
    const { compile, load, schema } = await generate(using([extension], { files, output }));
    compile();
    const { client } = serve(schema, { rootValue: { user: { id: "1" } } });
    expect(await (await load()).getUser__(client)).toEqual(["GETUSER", { user: { id: "1" } }]);
  });

  test("gets a model that is plain data", async () => {
    const models: Model[] = [];
    await generate(using([{ emit: (model: Model) => void models.push(model) }]));
    expect(models[0]?.operations[0]?.functionName).toBe("getUser");
    expect(JSON.parse(JSON.stringify(models))).toEqual(models);
  });

  test("a folder has extensions.ts only if an extension emits", async () => {
    const { files: silent } = await generate(using([{ afterValidation() {} }]));
    expect(Object.keys(silent)).not.toContain("api/extensions.ts");
    const { compile } = await generate(using([{ emit() {} }]));
    compile();
  });
});

test.each<[string, object, RegExp]>([
  [
    "throws",
    { afterValidation: () => JSON.parse("{") },
    /in afterValidation: Syntax[^]*hooks\.test/,
  ],
  ["returns a bare document", { beforeValidation: () => parse(DOCUMENTS) }, /must return nothing/],
  ["returns SDL", { beforeValidation: () => ({ schema: SCHEMA }) }, /not a GraphQLSchema/],
  ["returns text", { beforeValidation: () => ({ document: DOCUMENTS }) }, /not a DocumentNode/],
  ["throws in emit", { emit: () => JSON.parse("{") }, /failed in emit: SyntaxError/],
  ["emits late", { emit: () => Promise.reject(new Error("Late")) }, /cannot be async/],
  ["returns its code", { emit: () => "export {};" }, /Pass the code to file\.add/],
])("an extension that %s fails by name", async (_what, extension, message) => {
  const generating = generate(using([extension]));
  await expect(generating).rejects.toThrow('The extension "extensions[0]" failed');
  await expect(generating).rejects.toThrow(message);
});

describe("under plugins:", () => {
  const plugins = ["types", "marshalers", "operations"].map((name) => `typeqlient/${name}`);
  const generates = { "api.ts": { plugins, config: { extensions: ["./extension.mjs"] } } };
  const extension = `
    import { visit } from "graphql";
    export const beforeValidation = ({ document }) => ({
      document: visit(document, { Name: (node) => /^(id|__all)$/.test(node.value) ? { ...node, value: "name" } : undefined }),
    });
    export const emit = (_model, file) => file.add("export const extended = true;");`;

  test("every hook runs, once", () => {
    const { read } = runProject({ "extension.mjs": extension }, generates);
    expect(read("api.ts")).toContain("query GetUser { user { name } }");
    expect(read("api.ts").match(/extended/g)).toHaveLength(1);
  });

  test("createPlugin makes a plugin that shares the model and the imports", () => {
    const plugin = `const { createPlugin } = require("typeqlient/core");
      exports.plugin = createPlugin({
        name: "mine",
        emit: (model, file) =>
          file.add(\`export type \${file.declare("GetUserUser")} = [\${file.runtimeType("Client")}, \${file.type(model.operations[0].response)}];\`),
      });`;
    const asModule = plugin
      .replace(/const (.*) = require\((.*)\)/, "import $1 from $2")
      .replace("exports.plugin", "export const plugin");
    for (const [file, text] of Object.entries({ "mine.cjs": plugin, "mine.mjs": asModule })) {
      const { dir, read } = runProject(
        { [file]: text },
        { "api.ts": { plugins: [`./${file}`, ...plugins] } },
      );
      expect(read("api.ts")).toContain("export type GetUserUser_ = [Client, GetUserResponse];");
      compileDir(dir);
    }
  });

  test("the runner refuses unknown fields before any hook can rewrite them", () => {
    const files = {
      "extension.mjs": extension,
      "operations.graphql": "query Q { user { __all } }",
    };
    expect(runProject(files, generates).output).toContain('Cannot query field "__all"');
  });
});
