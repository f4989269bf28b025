// A small project that uses every entry point, to try an install with.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import type { Shell } from "./shell.ts";

/** The root package, or the separate ones. */
export type Scope = "typeqlient" | "@typeqlient";

const SCHEMA = `
directive @oneOf on INPUT_OBJECT
scalar DateTime
enum Glaze { MATTE GLOSS }
input PotKey @oneOf { id: ID firedAt: DateTime }
type Jug { firedAt: DateTime! glaze: Glaze! }
type Cup { ml: Int }
type Tile { sides: Int! }
union Pot = Jug | Cup | Tile
type Query { pot(by: PotKey!): Pot }
type Subscription { fired: Jug! }
`;

const OPERATIONS = `
query GetPot($by: PotKey!, $withSize: Boolean! = true) {
  # @genqlient(typename: "Found")
  pot(by: $by) { ...Fired ... on Cup { ml @include(if: $withSize) } }
}
fragment Fired on Jug { firedAt glaze }
`;

function config(scope: Scope): string {
  const preset = scope === "typeqlient" ? scope : `${scope}/preset`;
  return `import type { CodegenConfig } from "@graphql-codegen/cli";
import { pluckConfig, preset, type TypeqlientConfig } from "${preset}";

const config: TypeqlientConfig = { bindings: { DateTime: "Date" }, importExtension: ".js" };
const plugins = ["${scope}/operations", "${scope}/marshalers", "${scope}/types"];
export default {
  schema: "schema.graphql",
  documents: "src/**/*.{graphql,ts}",
  pluckConfig,
  generates: {
    "src/from-preset.ts": { preset, config },
    "src/from-plugins.ts": { plugins, config },
  },
} satisfies CodegenConfig;
`;
}

function yamlConfig(scope: Scope): string {
  return `schema: schema.graphql
documents: src/**/*.{graphql,ts}
generates:
  src/api/:
    preset: "${scope === "typeqlient" ? scope : `${scope}/preset`}"
    config:
      importExtension: .js
      mocks: true
      bindings:
        DateTime: Date
`;
}

function main(scope: Scope): string {
  return `import { createClient } from "${scope}/runtime";
import { createSSEClient } from "${scope}/runtime/sse";
import { createWebSocketClient } from "${scope}/runtime/ws";
import { getPot, Glaze, onFired, type Found, type PotKey } from "./api/index.js";

\`# @genqlient
subscription OnFired { fired { ...Fired } }\`;

const jug = { __typename: "Jug", firedAt: "2001-02-03T00:00:00Z", glaze: "MATTE" };
const reply = (type: string, body: string) => async () =>
  new Response(body, { headers: { "content-type": type } });
const url = "http://127.0.0.1/graphql";

// @ts-expect-error A oneOf input takes one key.
export const both: PotKey = { id: "1", firedAt: new Date() };

const fetch = reply("application/json", JSON.stringify({ data: { pot: jug } }));
const { pot } = await getPot(createClient({ url, fetch }), { by: { firedAt: new Date(0) } });
const found: Found | null = pot;
if (found?.__typename === "Jug") {
  console.log(found.firedAt.getUTCFullYear(), found.glaze === Glaze.MATTE);
}

const data = JSON.stringify({ data: { fired: jug } });
const events = \`event: next\\ndata: \${data}\\n\\nevent: complete\\ndata:\\n\\n\`;
const live = createSSEClient({ url, fetch: reply("text/event-stream", events) });
for await (const { fired } of onFired(live)) {
  console.log(fired.firedAt.getUTCDate(), typeof createWebSocketClient);
}
`;
}

function write(dir: string, file: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
  fs.writeFileSync(path.join(dir, file), text);
}

function read(dir: string, file: string): string {
  return fs.readFileSync(path.join(dir, file), "utf8");
}

/** The CommonJS binary was the default before version 7, which has a name for each. */
function codegen(format: "esm" | "cjs", ...args: string[]): [string, ...string[]] {
  return ["node", `node_modules/@graphql-codegen/cli/${format}/bin.js`, ...args];
}

/** Generates with both binaries, from `codegen.yml` and from `codegen.ts`. Our command must agree. */
export function generateSample({ dir, run }: Shell, scope: Scope): void {
  write(dir, "schema.graphql", SCHEMA);
  write(dir, "src/pots.graphql", OPERATIONS);
  write(dir, "src/main.ts", main(scope));
  write(dir, "codegen.yml", yamlConfig(scope));
  write(dir, "codegen.ts", config(scope));
  run(...codegen("esm", "--config", "codegen.yml"));
  run(...codegen("cjs", "--config", "codegen.ts"));
  assert.match(read(dir, "src/api/operations.ts"), new RegExp(`from "${scope}/runtime"`));
  assert.match(read(dir, "src/from-plugins.ts"), /function onFired/);
  assert.equal(read(dir, "src/from-plugins.ts"), read(dir, "src/from-preset.ts"));
  const check = (file: string): string =>
    run("node_modules/.bin/typeqlient", "--check", "--config", file);
  assert.equal(check("codegen.yml"), "typeqlient: 5 files up to date.\n");
  assert.equal(check("codegen.ts"), "typeqlient: 2 files up to date.\n");
}

/** Breaks three files of a generated sample in different ways, and expects one report of them. */
export function checkSampleErrors({ dir, fail }: Shell): void {
  write(dir, "src/bad/field.graphql", "query Field { pott }");
  write(dir, "src/bad/syntax.graphql", "# Unclosed.\nquery Syntax {");
  write(dir, "src/bad/tag.ts", "\n\nexport const tag = gql`query Tag { pot( }`;");
  const outputs = [
    fail(...codegen("cjs", "--config", "codegen.yml")),
    fail("node_modules/.bin/typeqlient"),
  ];
  fs.rmSync(path.join(dir, "src/bad"), { recursive: true });
  for (const output of outputs) {
    for (const place of ["field.graphql:1:15", "syntax.graphql:2:15", "tag.ts:3:41"]) {
      assert.ok(output.includes(`src/bad/${place}: `), `No error at ${place} in:\n${output}`);
    }
    assert.doesNotMatch(output, /^\s+at /m);
  }
}

export interface Compiler {
  /** The folder of a `typescript` package. */
  readonly typescript: string;
  readonly resolution: "nodenext" | "bundler";
}

function compile(
  { dir, run }: Shell,
  { typescript, resolution }: Compiler,
  more: object,
  include: string,
): void {
  const compilerOptions = {
    target: "es2022",
    module: resolution === "bundler" ? "esnext" : resolution,
    moduleResolution: resolution,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    ...more,
  };
  write(dir, "tsconfig.json", JSON.stringify({ compilerOptions, include: [include] }));
  run("node", path.join(typescript, "bin/tsc"), "-p", ".");
}

export function checkSampleConfig(shell: Shell, compiler: Compiler): void {
  // The runner's own declarations do not all compile.
  compile(shell, compiler, { noEmit: true, skipLibCheck: true }, "codegen.ts");
}

/** Compiles a generated sample, along with the runtime's declarations, and runs it. */
export function runSample(shell: Shell, compiler: Compiler): string {
  compile(shell, compiler, { rootDir: "src", outDir: "out", skipDefaultLibCheck: true }, "src");
  return shell.run("node", "out/main.js");
}

export const SAMPLE_OUTPUT = "2001 true\n3 function\n";
