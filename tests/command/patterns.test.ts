// Which files a config's patterns stand for.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { PRESET, read, SCHEMA, type Files } from "../pipeline/support/pipeline.ts";
import { makeProject, runCommand, runRunner } from "../support/project.ts";

/** Each file has one operation, by which the output shows that it was read. */
const OPERATIONS = {
  own: "app/src/own.ts",
  ownTest: "app/src/own.test.ts",
  hidden: "app/.cache/hidden.ts",
  inBrackets: "app/routes/[id]/page.ts",
  inI: "app/routes/i/page.ts",
  inParentheses: "app/routes/(shop)/page.ts",
  lib: "lib/src/lib.ts",
  libTest: "lib/src/lib.test.ts",
};

/** Returns the folder of the config, which has another package beside it. */
function monorepo(config: object, files: Files = {}, parent?: string): string {
  const sources = Object.entries(OPERATIONS).map(([name, file]) => [
    file,
    `gql\`query ${name} { user { id } }\`;`,
  ]);
  const all = { schema: "schema.graphql", generates: { "api.ts": PRESET }, ...config };
  const common = { "app/schema.graphql": SCHEMA, "app/codegen.json": JSON.stringify(all) };
  return path.join(
    makeProject({ ...Object.fromEntries(sources), ...common, ...files }, parent),
    "app",
  );
}

function operationsFound(dir: string): string[] {
  expect(runCommand(dir)).toEqual({
    status: 0,
    output: expect.stringMatching(/^typeqlient: wrote/),
  });
  const output = read(dir, "api.ts");
  return Object.keys(OPERATIONS).filter((name) => output.includes(`function ${name}(`));
}

describe("as the runner reads them", () => {
  test.each([
    [["../*/src/*.ts"], ["own", "ownTest", "lib", "libTest"]],
    [
      ["../**/src/*.ts", "!**/*.test.ts"],
      ["own", "lib", "libTest"],
    ],
    [
      ["src/*.ts", "../lib/**", "!../**/*.test.ts"],
      ["own", "lib"],
    ],
    [["{./src/own.ts,../lib/src/*.{ts,tsx}}"], ["own", "lib", "libTest"]],
    [
      ["routes/[id]/page.ts", "routes/(shop)/*.(ts|tsx)"],
      ["inI", "inParentheses"],
    ],
    [["./!(routes)/*.ts"], ["own", "ownTest"]],
  ])("%j", (documents, names) => {
    const dir = monorepo({ documents });
    expect(operationsFound(dir)).toEqual(names);
    expect(runRunner(dir, "--check").status).toBe(0);
  });

  test("ignore holds for the schema too", () => {
    const dir = monorepo(
      { schema: "*.graphql", documents: "src/*.ts", ignore: ["old.graphql", "**/*.test.ts"] },
      { "app/old.graphql": "type User { id: Int }" },
    );
    expect(operationsFound(dir)).toEqual(["own"]);
    expect(runRunner(dir, "--check").status).toBe(0);
  });
});

test("a colocated file is seen to be left over, under a pattern that leaves the project and returns", () => {
  const colocated = { ...PRESET, config: { ...PRESET.config, colocate: true } };
  const dir = monorepo({ documents: "../*/src/*.ts", generates: { "api/": colocated } });
  expect(runCommand(dir).status).toBe(0);
  // Without the old index, only the pattern can lead to the file.
  for (const gone of ["src/own.ts", "api"]) fs.rmSync(path.join(dir, gone), { recursive: true });
  for (const run of [runRunner, runCommand]) {
    expect(run(dir).output).toContain("typeqlient: src/own.generated.ts");
    fs.rmSync(path.join(dir, "api"), { recursive: true });
  }
});

test("an empty pattern, as a variable may leave, matches nothing", () => {
  expect(operationsFound(monorepo({ documents: ["", "src/own.ts", "!"] }))).toEqual(["own"]);
});

describe("brackets in the name of a folder", () => {
  const documents = ["routes/[id]/*.ts", "routes/(shop)/*.ts"];

  test("are part of the name where no runner is installed", () => {
    const dir = monorepo({ documents }, {}, os.tmpdir());
    expect(operationsFound(dir)).toEqual(["inBrackets", "inI", "inParentheses"]);
  });

  test("are read as an older runner reads them, where that is installed", () => {
    const manifest = JSON.stringify({ version: "5.0.0", bin: {} });
    const dir = monorepo(
      { documents },
      { "node_modules/@graphql-codegen/cli/package.json": manifest },
    );
    expect(operationsFound(dir)).toEqual(["inBrackets", "inI"]);
  });
});
