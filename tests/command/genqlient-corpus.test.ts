// Copies of two projects that use genqlient, with their own config and nothing else.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { describeGo, goModule } from "../go/support.ts";
import { describeShared, sharedDir } from "../support/corpus.ts";
import { makeProject, runCommand, runRunner, writeFiles } from "../support/project.ts";

const PROJECTS = [
  {
    name: "guac",
    output: "generated/operations.go",
    config: { package: "generated", optional: "pointer", bindings: { Time: "time.Time" } },
  },
  {
    name: "buildkite-terraform",
    output: "buildkite/generated.go",
    config: {
      bindings: {
        JSON: "string",
        YAML: "string",
        TeamPrivacy: "string",
        TeamMemberRole: "string",
        DateTime: "time.Time",
      },
    },
  },
];

function copyOf(name: string, parent?: string): string {
  const dir = makeProject({}, parent);
  const source = path.join(sharedDir, "corpus", name);
  // The corpus may be read-only, and a plain copy would be too.
  for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
    const from = path.join(source, file);
    if (fs.statSync(from).isFile()) writeFiles(dir, { [file]: fs.readFileSync(from) });
  }
  return dir;
}

/** Outside the checkout, where no graphql-codegen can be found. */
function generateInCopy(name: string, output: string): string {
  const dir = copyOf(name, os.tmpdir());
  expect(runCommand(dir)).toEqual({ status: 0, output: expect.stringContaining("wrote 1 file ") });
  return fs.readFileSync(path.join(dir, output), "utf8");
}

describeShared("a project's own genqlient.yaml", () => {
  test.each(PROJECTS)("gives the preset's file in $name", ({ name, output, config }) => {
    const dir = copyOf(name);
    const runtimeModule = "github.com/Khan/genqlient/graphql";
    const codegen = {
      schema: "schema/*.graphql",
      documents: "operations/*.graphql",
      generates: { [output]: { preset: "typeqlient", config: { ...config, runtimeModule } } },
    };
    writeFiles(dir, { "codegen.json": JSON.stringify(codegen) });
    expect(runRunner(dir)).toMatchObject({ status: 0 });
    expect(generateInCopy(name, output)).toBe(fs.readFileSync(path.join(dir, output), "utf8"));
  });

  describeGo("in a module that requires genqlient", () => {
    test.each(PROJECTS)(
      "gives code that compiles in $name",
      async ({ name, output }) => {
        const mod = goModule();
        mod.write({ [output]: generateInCopy(name, output) });
        expect(await mod.go("build", "./...")).toBe("");
      },
      300_000,
    );
  });
});
