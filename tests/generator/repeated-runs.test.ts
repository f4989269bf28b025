// In watch mode, generation remembers its work on the nodes and the schema that it has seen before.
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, jest, test } from "@jest/globals";
import type { Types } from "@graphql-codegen/plugin-helpers";
import { buildSchema, Kind, parse, Source, visit, type GraphQLSchema } from "graphql";
import { preset } from "typeqlient";
import { Random } from "../oracle/random.ts";
import { makeProject, writeFiles } from "../support/project.ts";

const dir = makeProject();
writeFiles(dir, { "go.mod": "module example.com/kites\n\ngo 1.24\n" });

const schemaWith = (fields: string): string => `
  scalar Time
  enum Size { BIG SMALL }
  interface Item { id: ID! }
  type Rope implements Item { id: ID! length: Int }
  type Kite implements Item { id: ID! made: Time size: Size ${fields} }
  type Query { kite(n: Int): Kite item: Item }`;

/** The first of each list is valid beside the other firsts. */
const SCHEMAS = [
  schemaWith("name: String tail(n: Int): Rope"),
  schemaWith("name: [String!]! tail(n: Int): Rope!"),
  schemaWith("name: String tail(n: Int!): Rope"),
];

const FILES: Record<string, string[]> = {
  rope: [
    "fragment R on Rope { id }",
    "fragment R on Rope { id length }",
    "fragment R on Item { __typename }",
    "fragment R on Rope { id: length }",
    "fragment R on Rope { id isTied @client }",
    "fragment R on Rope { ...K }",
    "fragment R on Rope {\n# @genqlent(alias: 1)\nid }",
    "fragment Other on Rope { id }",
  ],
  kite: [
    "fragment K on Kite { name tail(n: $n) { id ...R } }",
    "fragment K on Kite { made size tail { ...R } }",
    "fragment K on Kite { name tail(n: $other) { ...R } }",
    'fragment K on Kite {\n# @genqlient(typename: "Tail")\ntail(n: $n) { ...R } }',
    "fragment K on Kite { name: size }",
    "fragment K on Kite { nope }",
  ],
  first: [
    "query A($n: Int) { kite { name ...K } }",
    "query A($n: Int!) { kite { ...K tail(n: $n) { length } } }",
    '# @genqlient(for: "Kite.name", alias: "title")\nquery A(\n$n: Int) { kite { ...K } }',
    "query A($n: Int) { kite(n: $n) { ...K @client } }",
    "query A($n: Nope) { kite { id } }",
  ],
  second: [
    "query B { item { ...R } }",
    "query B($unused: Size) { item { id ... on Rope { ...R } } }",
    "query B { item @client { ...R } }",
    "query A { item { id } }",
  ],
};

const SETTINGS = [
  { output: "api/", config: {} },
  { output: "api/", config: { bindings: { Time: "Date" }, casing: "camelCase", mocks: true } },
  { output: "api/", config: { skipDocumentsValidation: true } },
  ...["NoUnusedVariables", "OverlappingFieldsCanBeMerged"].map((rule) => ({
    output: "api/",
    config: { skipDocumentsValidation: { ignoreRules: [rule] } },
  })),
  { output: "api/generated.go", config: { package: "api", bindings: { Time: "time.Time" } } },
];

function load(name: string, text: string): Types.DocumentFile {
  const location = path.join(dir, `${name}.graphql`);
  return { location, document: parse(new Source(text, location)) };
}

/** The files or the report of errors, and the warnings. */
async function outcomeOf(
  schemaAst: GraphQLSchema,
  documents: Types.DocumentFile[],
  { output, config } = SETTINGS[0]!,
  documentTransforms: Types.ConfiguredDocumentTransform[] = [],
): Promise<{ files?: unknown[]; report?: string; warnings: string[] }> {
  const warnings: string[] = [];
  const warn = jest.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  try {
    const jobs = await preset.buildGeneratesSection({
      baseOutputDir: path.join(dir, output),
      schema: { kind: Kind.DOCUMENT, definitions: [] },
      schemaAst,
      documents,
      documentTransforms,
      config,
      presetConfig: {},
      plugins: [],
      pluginMap: {},
    });
    const files = jobs.map(({ pluginMap }) => pluginMap["typeqlient"]?.plugin(schemaAst, [], {}));
    return { files, warnings };
  } catch (error) {
    if ((error as Error).name !== "GenerationError") throw error;
    return { report: (error as Error).message, warnings };
  } finally {
    warn.mockRestore();
  }
}

test("after any edits to documents, settings or the schema, a run equals a fresh one", async () => {
  const random = new Random("repeated runs");
  const pick = <T>(items: readonly T[]): T => (random.chance(0.5) ? items[0]! : random.pick(items));
  const schemas = SCHEMAS.map((text) => ({ text, built: buildSchema(text) }));
  const edit = (name: string) => {
    const text = pick(FILES[name]!);
    return { name, text, loaded: load(name, text) };
  };
  const files = Object.keys(FILES).map(edit);
  let generated = 0;
  for (let round = 0; round < 600; round++) {
    const index = random.below(files.length);
    if (random.chance(0.7)) files[index] = edit(files[index]!.name);
    const [schema, settings] = [pick(schemas), pick(SETTINGS)];
    const repeated = await outcomeOf(
      schema.built,
      files.map(({ loaded }) => loaded),
      settings,
    );
    const fresh = await outcomeOf(
      buildSchema(schema.text),
      files.map(({ name, text }) => load(name, text)),
      settings,
    );
    expect({ round, ...repeated }).toEqual({ round, ...fresh });
    if (fresh.files) generated++;
  }
  expect(generated).toBeGreaterThan(200);
  expect(generated).toBeLessThan(500);
});

test("a transform that changes nodes in place is seen, in its own run and in the next", async () => {
  const schema = buildSchema(SCHEMAS[0]!);
  const documents = [load("only", "query A { kite { id } }")];
  const transform: Types.DocumentTransformFunction = (given) => {
    visit(given.documents[0]!.document!, {
      Name(node) {
        if (node.value === "id") Object.assign(node, { value: "name" });
      },
    });
    return given.documents;
  };
  const expected = await outcomeOf(schema, [load("only", "query A { kite { name } }")]);
  await outcomeOf(schema, documents);
  const transforms = [{ name: "rename", transformObject: { transform } }];
  expect(await outcomeOf(schema, documents, undefined, transforms)).toEqual(expected);
  expect(await outcomeOf(schema, documents)).toEqual(expected);
});

test("nothing keeps the nodes of a file that has been edited since", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc") as () => void;
  const schema = buildSchema(SCHEMAS[0]!);
  const names = Object.keys(FILES);
  const documents = names.map((name) => load(name, FILES[name]![0]!));
  const replaced: WeakRef<object>[] = [];
  for (let round = 0; round < 100; round++) {
    const index = round % names.length;
    replaced.push(new WeakRef(documents[index]!.document!.definitions[0]!));
    documents[index] = load(names[index]!, FILES[names[index]!]![0]!);
    await outcomeOf(schema, documents);
  }
  // A WeakRef holds on to its target until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(replaced.filter((node) => node.deref()).length).toBeLessThanOrEqual(names.length);
  expect((await outcomeOf(schema, documents)).files).toHaveLength(4);
});
