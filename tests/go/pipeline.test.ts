// A Go output through the real CLI. Generating needs no Go, so only compiling is skipped without it.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import {
  failure,
  generated,
  modifiedTimes,
  placesIn,
  project,
  read,
  type Files,
} from "../pipeline/support/pipeline.ts";
import { compile, run, runRunner, writeFiles } from "../support/project.ts";
import { describeGo } from "./support.ts";

const GO_MOD = { "go.mod": "module example.com/app\n\ngo 1.20\n" };
const CONFIG = { bindings: { DateTime: "time.Time" } };
const GO = { preset: "typeqlient", config: CONFIG };
const GET_NAME = { "q/name.graphql": "query GetName { user { name } }\n" };

const QUERIES_GO = [
  "package gql",
  "",
  "// Not this: `# @genqlient query InComment { user { id } }`",
  "var quote, tick = '\"', '`'",
  "",
  'const plain = "query Unmarked { user { id } }"',
  "",
  "const _ = `# @genqlient",
  "query GetJoined($name: String) {",
  "  # @genqlient(pointer: true)",
  "  user(name: $name) { ...Joined }",
  "}`",
  "",
  "const _ = `",
  "  # @genqlient",
  "  fragment Joined on User { joined }",
  "`",
  "",
  String.raw`const _ = "# @genqlient\nquery GetZoe { user(name: \"Zo\xc3\xab \u00e9\") { id } }"`,
  "",
].join("\n");

function goProject(files: Files, generates: object = { "gql/generated.go": GO }): string {
  return project({ ...GO_MOD, ...files }, { documents: ["q/*.graphql", "gql/*.go"], generates });
}

describe("one config with Go and TypeScript outputs", () => {
  let dir: string;
  beforeAll(() => {
    const exported = { ...GO, config: { ...CONFIG, exportOperations: "operations.json" } };
    dir = generated(
      goProject(
        { ...GET_NAME, "gql/queries.go": QUERIES_GO.replaceAll("\n", "\r\n") },
        {
          "gql/generated.go": exported,
          "web/api/": {
            preset: "typeqlient",
            config: { bindings: { DateTime: "Date" }, importExtension: ".js" },
          },
        },
      ),
    );
  });

  test("reads the marked strings of Go files, and no others", () => {
    const { operations } = JSON.parse(read(dir, "operations.json"));
    expect(operations).toMatchObject([
      { operationName: "GetJoined", sourceLocation: "gql/queries.go" },
      { operationName: "GetName", sourceLocation: "q/name.graphql" },
      { operationName: "GetZoe", query: expect.stringContaining('"Zoë é"') },
    ]);
    expect(read(dir, "gql/generated.go")).toMatch(/User \*GetJoinedUser /);
  });

  test("gives TypeScript the same operations", () => {
    expect(read(dir, "web/api/operations.ts")).toContain("export function getJoined(");
    compile(dir);
  });

  test("a second run changes nothing, although its documents now match its output", () => {
    const before = [modifiedTimes(dir, "gql"), modifiedTimes(dir, "gql/graphql")];
    generated(generated(dir), "--check");
    expect([modifiedTimes(dir, "gql"), modifiedTimes(dir, "gql/graphql")]).toEqual(before);
  });

  describeGo("with Go", () => {
    test("compiles with the runtime beside it, and nothing else", () => {
      expect(run(dir, "go", "vet", "-trimpath", "./...")).toEqual({ status: 0, output: "" });
    });
  });
});

test("errors in a Go file are at its own lines and columns", () => {
  const broken = QUERIES_GO.replace("{ joined }", "{ joinedAt }")
    .replace(String.raw`\") { id } }"`, String.raw`\") { nope } }"`)
    .concat("const _ = `# @genqlient\nquery Open { user { id ) }`\n");
  expect(placesIn(failure(goProject({ "gql/queries.go": broken })))).toEqual([
    "gql/queries.go:16:29",
    "gql/queries.go:19:77",
    "gql/queries.go:21:24",
  ]);
});

test("the plugin writes what the preset writes, and --check sees a stale runtime", () => {
  const outputs = (output: object) => ({ "gql/generated.go": output });
  const viaPreset = generated(goProject(GET_NAME, outputs(GO)));
  const dir = generated(
    goProject(GET_NAME, outputs({ plugins: ["typeqlient/go"], config: CONFIG })),
  );
  const names = fs.readdirSync(path.join(viaPreset, "gql/graphql"));
  for (const file of ["generated.go", ...names.map((name) => `graphql/${name}`)])
    expect(read(dir, `gql/${file}`)).toBe(read(viaPreset, `gql/${file}`));

  const missing = path.join(dir, "gql/graphql", names[0] ?? "");
  fs.rmSync(missing);
  expect(failure(dir, "--check")).toContain("is out of date");
  expect(fs.existsSync(missing)).toBe(false);
});

describeGo("two outputs in one package", () => {
  test("share a runtime, and compile together", () => {
    const only = (name: string) => ({ ...GO, documents: `q/${name}.graphql` });
    const files = { ...GO_MOD, ...GET_NAME, "q/id.graphql": "query GetId { user { id } }" };
    const generates = { "gql/names.go": only("name"), "gql/ids.go": only("id") };
    const dir = generated(project(files, { documents: [], generates }));
    expect(run(dir, "go", "vet", "-trimpath", "./...")).toEqual({ status: 0, output: "" });
  });
});

describe("nothing is written", () => {
  test("where the runtime's folder has the user's code, until runtimeModule is set", () => {
    const own = "package graphql\n";
    const dir = goProject({ ...GET_NAME, "gql/graphql/server.go": own });
    expect(failure(dir)).toMatch(/has other Go code: server\.go[^]*"runtimeModule"/);
    expect(fs.readdirSync(path.join(dir, "gql"))).toEqual(["graphql"]);

    const config = JSON.parse(read(dir, "codegen.yml"));
    config.generates["gql/generated.go"].config.runtimeModule = "example.com/other/graphql";
    writeFiles(dir, { "codegen.yml": JSON.stringify(config) });
    expect(read(generated(dir), "gql/generated.go")).toContain('"example.com/other/graphql"');
    expect(fs.readdirSync(path.join(dir, "gql/graphql"))).toEqual(["server.go"]);
  });

  test.each([
    ["gql/graphql", "Cannot write gql/graphql: it is a folder."],
    ["gql/generated.go", "gql/generated.go would be written twice"],
  ])("by the plugin, if it cannot write exportOperations to %s", (exportOperations, message) => {
    const output = { plugins: ["typeqlient/go"], config: { ...CONFIG, exportOperations } };
    const dir = goProject(GET_NAME, { "gql/generated.go": output });
    const { status, output: report } = runRunner(dir);
    expect([status, fs.existsSync(path.join(dir, "gql"))]).toEqual([1, false]);
    expect(report).toContain(message);
  });

  test("with no go.mod, or with TypeScript plugins", () => {
    const generates = { "gql/generated.go": GO, "b/generated.go": { plugins: ["typeqlient"] } };
    const dir = project(GET_NAME, { documents: "q/*.graphql", generates });
    const report = failure(dir);
    expect(report).toContain('Run "go mod init"');
    expect(report).toContain("plugins: [typeqlient/go]");
    expect(fs.existsSync(path.join(dir, "gql"))).toBe(false);
  });
});
