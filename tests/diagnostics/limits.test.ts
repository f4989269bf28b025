import { expect, test } from "@jest/globals";
import { buildSchema, parse, specifiedRules, validate } from "graphql";
import { generate, generationError } from "../support/generate.ts";
import { makeProject, runCodegen } from "../support/project.ts";

const schema = "type Query { node: Node } type Node { id: ID next: Node }";
const nested = (depth: number) =>
  `query Q { node ${"{ next ".repeat(depth - 2)}{ id }${" }".repeat(depth - 2)} }`;
const chain = (length: number, body: (next: string) => string) =>
  `query Q { node { ...F0 } }\n${Array.from({ length }, (_, index) => `fragment F${index} on Node { ${index + 1 < length ? body(`F${index + 1}`) : "id"} }`).join("\n")}`;

test("fields may nest 128 deep, and no deeper", async () => {
  (await generate({ schema, documents: nested(128) })).compile();
  expect(await generationError({ schema, documents: nested(129) })).toContain(
    'operations.graphql:1:7: The query "Q" nests fields more than 128 deep, which is the limit.',
  );
});

test("depth is counted through fragments", async () => {
  const report = await generationError({
    schema,
    documents: chain(200, (next) => `next { ...${next} }`),
  });
  expect(report).toMatch(/found 1 error.*nests fields more than 128 deep/s);
});

test("a chain of spreads may be 500 long, and one of 20,000 is refused without overflowing the stack", async () => {
  (await generate({ schema, documents: chain(500, (next) => `id ...${next}`) })).compile();
  const report = await generationError({
    schema,
    documents: chain(20_000, (next) => `...${next}`),
  });
  expect(report).toMatch(/found 1 error.*nests fields and fragments more than 512 deep/s);
});

test("fragments that merge in exponentially many ways are refused", async () => {
  // Each level remembers which way every level above it went, so no two paths share a type.
  const levels = 24;
  const fragments = Array.from({ length: levels }, (_, level) => {
    const memories = Array.from({ length: level }, (_unused, origin) => {
      const next = level + 1 < levels ? `...M${origin}_${level + 1}` : "";
      return `fragment M${origin}_${level} on Node { a: next { id ${next} } b: next { id ${next} } }`;
    });
    const [next, memory] =
      level + 1 < levels ? [`...F${level + 1}`, `...M${level}_${level + 1}`] : ["id", ""];
    return [
      ...memories,
      `fragment F${level} on Node { a: next { ${next} ${memory} } b: next { ${next} } }`,
    ];
  });
  const documents = `query Q { node { ...F0 } }\n${fragments.flat().join("\n")}`;
  expect(await generationError({ schema, documents })).toMatch(
    /found 1 error.*expands to more than 25000 properties/s,
  );
});

test("a chain of 5,000 input types needs no stack", async () => {
  const inputs = Array.from(
    { length: 5000 },
    (_, index) => `input In${index} { next: In${(index + 1) % 5000} }`,
  );
  const { code } = await generate({
    schema: `${inputs.join("\n")} type Query { n(in: In0): Int }`,
    documents: "# @genqlient(omitempty: true)\nquery Q($in: In0) { n(in: $in) }",
  });
  expect(code).toContain("function marshalIn4999ForQ(");
});

test("a project that is too much for one run of graphql-js's validation is validated in parts", async () => {
  const repetitive = (index: number) =>
    `query Q${index} { node { ${"next { id } ".repeat(200)} } }`;
  const documents = Array.from({ length: 20 }, (_, index) => repetitive(index)).join("\n");
  expect(validate(buildSchema(schema), parse(documents)).join()).toContain("Validation aborted");
  expect((await generate({ schema, documents })).code).toContain("function q19(");
  expect(await generationError({ schema, documents: `${documents}\nquery Z { nope }` })).toMatch(
    /found 1 error.*21:11: Cannot query field "nope"/s,
  );
});

test("one definition that is too much for it is named", async () => {
  const documents = `query Q { node { ...F } }\nfragment F on Node { ${"next { id } ".repeat(2000)} }`;
  expect(await generationError({ schema, documents })).toMatch(
    /found 1 error.*2:10: The fragment "F" is too complex for graphql-js to validate/s,
  );
});

const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(" ");

test.each([
  ["merged fields that each have the same spreads", "", 80, 10],
  ["more spreads than it will follow", "OverlappingFieldsCanBeMergedRule", 5100, 10],
])("so is an operation with %s", async (_, ignored, fields, fragments) => {
  const spreads = times(fragments, (index) => `...F${index}`);
  const documents = `query Q { node { ...All } }
    fragment All on Node { ${times(fields, () => `next { ${spreads} }`)} }
    ${times(fragments, (index) => `fragment F${index} on Node { id${index}: id }`)}`;
  const rules = specifiedRules.filter(({ name }) => name !== ignored);
  expect(validate(buildSchema(schema), parse(documents), rules).join()).toContain("aborted");
  const config = ignored ? { skipDocumentsValidation: { ignoreRules: [ignored] } } : {};
  expect(await generationError({ schema, documents, config })).toMatch(
    /found 1 error.*is too complex for graphql-js to validate/s,
  );
});

test("a file that is too deep to parse gets the limit", () => {
  const config = {
    schema: "schema.graphql",
    documents: "q.graphql",
    generates: { "api/": { preset: "typeqlient" } },
  };
  const dir = makeProject({
    "codegen.json": JSON.stringify(config),
    "schema.graphql": schema,
    "q.graphql": nested(50_000),
  });
  expect(runCodegen(dir).output).toContain(
    "q.graphql:1:1: This file nests too deep to be parsed. Fields may nest 128 deep.",
  );
});
