import path from "node:path";
import { expect, test } from "@jest/globals";
import { CORPUS, corpusProject, describeShared, sharedDir } from "../support/corpus.ts";
import { makeProject, runCommand, runRunner } from "../support/project.ts";

describeShared("the command's files are the runner's", () => {
  test.each(CORPUS)("on %s", (name) => {
    const source = path.join(sharedDir, "corpus", name);
    const config = { ...corpusProject(name).config, bindings: {} };
    const local = name === "spotify-showcase" ? [path.join(source, "local-schema.graphql")] : [];
    const codegen = {
      schema: [path.join(source, "schema/*"), ...local],
      documents: path.join(source, "operations/*"),
      config,
      generates: {
        "api/": { preset: "typeqlient", config: { mocks: true, exportOperations: "sent.json" } },
        "urql.ts": { preset: "typeqlient", config: { adapter: "urql", codegenCompat: true } },
      },
    };
    const dir = makeProject({ "codegen.json": JSON.stringify(codegen) });
    expect(runRunner(dir)).toMatchObject({ status: 0 });
    expect(runCommand(dir, "--check")).toEqual({
      status: 0,
      output: expect.stringMatching(/typeqlient: \d+ files up to date/),
    });
  });
});
