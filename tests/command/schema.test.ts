// The command builds a schema only as far as it is used. Read to its end, that must be the schema
// that graphql-tools and graphql-js build, and it must not exist where they refuse.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { isAbstractType, isInterfaceType, printSchema, type GraphQLSchema } from "graphql";
import { Random } from "../oracle/random.ts";
import { CORPUS, describeShared, readFolder, sharedDir } from "../support/corpus.ts";
import type { Api } from "../support/generate.ts";
import "../support/generate.ts";
import { makeProject, repoRoot } from "../support/project.ts";

const SDL = fs.readFileSync(path.join(repoRoot, "tests/command/fixtures/schema.graphql"), "utf8");

let cli: Api;
beforeAll(async () => {
  const outfile = path.join(makeProject(), "schema.mjs");
  const contents = ["index-schema", "lazy-schema", "whole-schema"]
    .map((name) => `export * from "./${name}.js";`)
    .join("\n");
  buildSync({
    stdin: { contents, resolveDir: path.join(repoRoot, "packages/cli/src/schema") },
    alias: { "@typeqlient/core": "typeqlient/core" },
    external: ["graphql", "typeqlient/core"],
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    outfile,
  });
  cli = await import(outfile);
});

function describeSchema(schema: GraphQLSchema): string {
  const types = Object.values(schema.getTypeMap());
  const members = types.filter(isAbstractType).map((type) => {
    const interfaces = isInterfaceType(type) ? schema.getImplementations(type).interfaces : [];
    return `${type.name}: ${[...schema.getPossibleTypes(type), ...interfaces].join()}`;
  });
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  // Nothing is generated from the description of `schema` itself, so the command does not read it.
  schema.description = undefined;
  return [
    printSchema(schema),
    ...members,
    roots.join(),
    types.map(String).sort().join(),
    schema.getDirectives().join(),
  ].join("\n");
}

function lazy(texts: string[]): string | undefined {
  const index = cli.indexSchema(texts);
  return index && describeSchema(new cli.LazySchema(index));
}

function whole(texts: string[]): string {
  return describeSchema(cli.buildWholeSchema(texts.map((text) => ({ file: "s.graphql", text }))));
}

test.each([
  ["one file", [SDL]],
  ["a byte-order mark and CRLF", [`\uFEFF${SDL.replaceAll("\n", "\r\n")}`]],
  ["every file twice", [SDL, SDL]],
  ["a file that adds to others", [SDL, "# Nothing.", "type User2 implements Node { age: Int }"]],
  ["no number anywhere", ["type Query { a: ID }"]],
])("the two agree on %s", (_, texts) => {
  expect(lazy(texts)).toBe(whole(texts));
});

test("whatever is done to a schema, it is either built the same or left to graphql-js", () => {
  const tokens = SDL.match(/"""[^]*?[^\\]"""|"(?:\\.|[^"])*"|#.*\n|[\w.-]+|\S/g) ?? [];
  const strangers = [
    '"',
    '"""',
    '"\\x"',
    '"\\uD800"',
    "$a",
    "01",
    "1.",
    "1a",
    "true",
    "é",
    "query",
  ];
  const random = new Random("schemas");
  let accepted = 0;
  for (let round = 0; round < 3000; round++) {
    const edited = [...tokens];
    const added = random.times(0, 1, () => random.pick(random.chance(0.2) ? strangers : tokens));
    edited.splice(random.below(edited.length), random.below(3), ...added);
    const text = edited.join(" ");
    if (!cli.indexSchema([text])) continue;
    accepted++;
    const schema = cli.buildWholeSchema([{ file: "s.graphql", text }]);
    // Some edits give a schema that builds but cannot be printed, such as a default of the wrong type.
    const attempt = (print: () => unknown) => {
      try {
        return print();
      } catch (error) {
        return String(error);
      }
    };
    expect([text, attempt(() => lazy([text]))]).toEqual([
      text,
      attempt(() => describeSchema(schema)),
    ]);
  }
  expect(accepted).toBeGreaterThan(200);
});

describeShared("the corpus", () => {
  test.each(CORPUS)("the two agree on %s", (name) => {
    const texts = Object.values(readFolder(path.join(sharedDir, "corpus", name, "schema")));
    expect(lazy(texts) === whole(texts)).toBe(true);
  });
});
