import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { runCodegen, writeFiles } from "../support/project.ts";
import {
  CONFIG,
  DOCUMENTS,
  failure,
  generated,
  modifiedTimes,
  placesIn,
  PLUGINS,
  PRESET,
  project,
  read,
  readFolder,
  SCHEMA,
  type Files,
} from "./support/pipeline.ts";

const STACK_FRAME = /^\s+at .*:\d+:\d+/m;

describe("a project with many mistakes", () => {
  const latin1 = Buffer.from('query Latin { user(name: "René") { id } }', "latin1");
  const mistakes: [file: string, content: Files[string], position: string, says: string][] = [
    ["anonymous.graphql", "\n  { user { id } }", "2:3", "is anonymous"],
    ["code.ts", "gql`query Code { user { id } }`;\nconst = 1;", "2:7", "Unexpected token"],
    ["crlf.graphql", "\uFEFFquery Crlf {\r\n\tuser {\r\n\t\tnope\r\n}}", "3:3", '"nope"'],
    ["field.graphql", "query Field {\n  user { nam }\n}", "2:10", 'Did you mean "name"'],
    ["latin1.graphql", latin1, "1:30", "not UTF-8"],
    [
      "marked.ts",
      '\n\nconst a = `# @genqlient(typenam: "A")\nquery M { user { id } }`;',
      "3:25",
      "typenam",
    ],
    ["nbsp.graphql", "query Nbsp {\n\u00A0 user { id } }", "2:1", "invisible character"],
    ["quotes.graphql", "query Quotes { user(name: “a”) { id } }", "1:27", "straight double quotes"],
    [
      "tag.ts",
      "// One\n\nconst a = gql`\n  ${other}\n  query Tag { user { idd } }`;",
      "5:22",
      '"idd"',
    ],
    [
      "tagged-syntax.ts",
      "\nconst a = gql`query Bad { user(: 1) { id } }`;",
      "2:32",
      "Syntax Error",
    ],
    ["unclosed.graphql", "# A comment.\nfragment Lost on User { id", "2:27", "still open"],
    [
      "utf16-code.ts",
      Buffer.from("\uFEFFgql`query Wide { user { id } }`", "utf16le"),
      "1:1",
      "is UTF-16",
    ],
    [
      "utf16-unmarked.graphql",
      Buffer.from("query Wide { user { id } }", "utf16le"),
      "1:1",
      "NUL bytes",
    ],
  ];
  let dir: string;
  let before: [object, object];
  let report: string;
  beforeAll(() => {
    dir = generated(project(DOCUMENTS));
    before = [readFolder(dir), modifiedTimes(dir)];
    writeFiles(dir, {
      ...Object.fromEntries(mistakes.map(([file, content]) => [`src/${file}`, content])),
      // Nothing is wrong here but that its fragment's file is.
      "src/innocent.graphql": "query Innocent { user { ...Via } } fragment Via on User { ...Lost }",
    });
    report = failure(dir);
  });

  test("gets one report of them all, each at its place in its own file", () => {
    expect(placesIn(report)).toEqual(
      mistakes.map(([file, , position]) => `src/${file}:${position}`),
    );
  });

  test.each(mistakes.map(([file, , , says]) => [file, says]))(
    "is told the cause and the fix for %s",
    (file, says) => {
      const error = report.split("\n\n").find((each) => each.startsWith(`src/${file}:`));
      expect(error).toContain(says);
      expect(error).toMatch(/^Fix: \w/m);
    },
  );

  test("gets no stack trace, and keeps its earlier output", () => {
    expect(report).not.toMatch(STACK_FRAME);
    expect([readFolder(dir), modifiedTimes(dir)]).toEqual(before);
  });
});

test("the same text twice in a code file is reported where it is wrong", () => {
  const code = `// query A { user { nope } }\nconst a = gql\`query A { user { nope } }\`;`;
  expect(placesIn(failure(project({ "src/a.ts": code })))).toEqual(["src/a.ts:2:32"]);
});

describe("a mistake in the config", () => {
  const yaml = `schema: schema.graphql
documents: src/*.graphql
config:
  optional: maybe
generates:
  # Unlike api/, this one is fine.
  other/api/:
    preset: typeqlient
    config:
      casing: raw
      optional: "null"
  api/:
    preset: typeqlient
    config:
      # casing: raw
      casing: snake
      bindings:
        DateTime:
          type: Date
          format: weekly
  later/:
    preset: typeqlient
    config:
      optional: undefined
`;

  test("points into codegen.yml, at the output's own setting or else the shared one", () => {
    const report = failure(project({ ...DOCUMENTS, "codegen.yml": yaml }));
    expect(placesIn(report)).toEqual(["codegen.yml:4:3", "codegen.yml:16:7", "codegen.yml:20:11"]);
    expect(report).not.toMatch(STACK_FRAME);
  });

  test("names a code page as the cause", () => {
    const text = yaml.replace("optional: maybe", "clientGetter: ../café#getClient");
    const report = failure(project({ ...DOCUMENTS, "codegen.yml": Buffer.from(text, "latin1") }));
    expect(report).toContain('codegen.yml:4:3: "clientGetter" has a character that is not UTF-8');
  });

  test("points into the file that --config names", () => {
    const code = `export default {
  schema: "schema.graphql",
  documents: "src/*.graphql",
  generates: { "api.ts": { preset: "typeqlient", config: { "casing": "snake" } } },
};`;
    const dir = project({ ...DOCUMENTS, "build/gql.ts": code });
    expect(placesIn(failure(dir, "--config", "build/gql.ts"))).toEqual(["build/gql.ts:4:60"]);
  });

  test("under plugins says what only the preset can do, and what a plugin needs", () => {
    const generates = {
      "a.ts": {
        plugins: PLUGINS,
        config: { ...CONFIG, exportOperations: "list.json", mocks: true },
      },
      "b.ts": { plugins: ["typeqlient/operations"], config: CONFIG },
    };
    const report = failure(project(DOCUMENTS, { generates }));
    expect(report).toContain('"exportOperations" is a second file');
    expect(report).toContain('"mocks" is a setting of the preset');
    expect(report).toContain("uses that of typeqlient/types and typeqlient/marshalers");
  });
});

describe("no documents", () => {
  test("is an error that names the user's glob and nothing else", () => {
    const dir = project({ "src/plain.ts": "export {};" });
    const report = failure(dir);
    expect(report).toContain("Unable to find any GraphQL type definitions");
    expect(report.match(/(?<=^\s+- ).*/gm)).toEqual(["src/**/*.{graphql,ts}"]);
    expect(fs.existsSync(path.join(dir, "src/api"))).toBe(false);
  });

  test("is a warning if the config names none", () => {
    const { status, output } = runCodegen(project(DOCUMENTS, { documents: undefined }));
    expect(status).toBe(0);
    expect(output).toContain('src/api/ is empty. Set "documents"');
  });

  test("gives empty modules with ignoreNoDocuments", () => {
    const dir = generated(project({}, { ignoreNoDocuments: true }));
    expect(read(dir, "src/api/types.ts")).toContain("export {};");
  });
});

test("skipDocumentsValidation is honoured, in each of its forms", () => {
  const files = { "src/a.graphql": "query A { user(unknown: 1) { id } }" };
  const skips = [
    true,
    { skipValidationAgainstSchema: true },
    { ignoreRules: ["KnownArgumentNamesRule"] },
  ];
  const outputs = skips.flatMap((skipDocumentsValidation, index) => [
    [`out/preset${index}.ts`, { ...PRESET, config: { skipDocumentsValidation } }],
    [`out/plugins${index}.ts`, { plugins: PLUGINS, config: { skipDocumentsValidation } }],
  ]);
  const dir = generated(project(files, { generates: Object.fromEntries(outputs) }));
  expect(Object.values(readFolder(dir, "out"))).toEqual(
    outputs.map(() => expect.stringContaining("unknown: 1")),
  );

  const config = { skipDocumentsValidation: { ignoreRules: ["ScalarLeafsRule"] } };
  expect(placesIn(failure(project(files, { config })))).toEqual(["src/a.graphql:1:16"]);
});

test("a schema in a code page is warned of, once", () => {
  const schema = Buffer.from(SCHEMA.replace("Someone", "René"), "latin1");
  const { status, output } = runCodegen(project({ ...DOCUMENTS, "schema.graphql": schema }));
  expect(status).toBe(0);
  expect(output.match(/garbled text: .*Ren.*\n.*save the schema as UTF-8/g)).toHaveLength(1);
});

test("noSilentErrors: false still skips code that does not parse", () => {
  const dir = project({ ...DOCUMENTS, "src/draft.ts": "const = 1;" }, { noSilentErrors: false });
  expect(read(generated(dir), "src/api/types.ts")).toContain("GetUserResponse");
});
