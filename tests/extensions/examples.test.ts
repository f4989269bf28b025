// The extensions in examples/extensions, on other input than the example's own.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { compile, repoRoot, run, writeFiles } from "../support/project.ts";
import { runProject, withExtensions, type CliRun } from "./helpers.ts";

const example = (file: string): string => path.join(repoRoot, "examples/extensions", file);

function runExtensions(schema: string, operations: string): CliRun {
  return runProject(
    { "schema.graphql": schema, "operations.graphql": operations },
    withExtensions(example("select-all.ts"), example("entities.ts")),
  );
}

const SCHEMA = `
  directive @key(fields: String!) repeatable on OBJECT
  enum Size { SMALL }
  type Query { box: Box, wrapper: Wrapper, thing: Thing }
  type Box { size: Size, label(upper: Boolean): String, part(index: Int!): String, box: Box }
  type Wrapper { box: Box }
  union Thing = Box | Wrapper`;

test("__all selects the leaves that need no argument, wherever it is written", () => {
  const { read } = runExtensions(
    SCHEMA,
    `query Q($on: Boolean!) { box { __all label(upper: true) box { ...F } } thing { ... on Box { __all @include(if: $on) } } }
     fragment F on Box { __all }`,
  );
  const code = read("api/operations.ts");
  expect(code).toContain("box { size label(upper: true) box { ...F } }");
  expect(code).toContain("... on Box { label @include(if: $on) size @include(if: $on) }");
  expect(code).toContain("fragment F on Box { label size }");
});

test("both report what they cannot do, with its place", () => {
  const { status, output } = runExtensions(
    SCHEMA,
    "query Q { wrapper { __all } }\nfragment F on Box @entity { size }",
  );
  expect(status).toBe(1);
  expect(output).toContain("Wrapper has no scalar fields for __all.");
  expect(output).toContain("operations.graphql:1:21");
  expect(output).toContain("Box has no @key");
  expect(output).toContain("operations.graphql:2:19");
});

test("entities of two types are typed, and load from a subgraph", () => {
  const { dir } = runExtensions(
    fs.readFileSync(example("schema.graphql"), "utf8"),
    `fragment Made on Product @entity { maker { name } }
     fragment Brand on Maker @entity { __all }`,
  );
  writeFiles(dir, {
    "check.ts": `import type { Client } from "typeqlient/runtime";
      import { loadBrand, loadMade } from "./api/index.js";
      export async function load(client: Client): Promise<(string | undefined)[]> {
        const [product] = await loadMade(client, [{ sku: "pen" }]);
        const brands = await loadBrand(client, [{ id: 1 }, { id: 2 }]);
        return [product?.maker.name, ...brands.map((brand) => brand?.name)];
      }
      // @ts-expect-error
      export const wrongKey: Parameters<typeof loadBrand>[1] = [{ sku: "pen" }];`,
    "main.mjs": `import { buildSync } from "esbuild";
      import { createClient } from "typeqlient/runtime";
      import { startServer } from ${JSON.stringify(example("server.ts"))};
      buildSync({ entryPoints: ["check.ts"], bundle: true, format: "esm", outfile: "check.mjs" });
      const { load } = await import("./check.mjs");
      const server = await startServer();
      console.log(JSON.stringify(await load(createClient({ url: server.url }))));
      server.close();`,
  });
  compile(dir);
  expect(run(dir, process.execPath, "main.mjs").output).toBe('["Acme","Acme",null]\n');
});
