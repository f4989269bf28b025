import { expect, test } from "@jest/globals";
import { bundle, type Bundle } from "../support/bundle.ts";
import { repoRoot } from "../support/project.ts";

const dir = `${repoRoot}/tests`;

function modulesIn({ bytesByModule }: Bundle): string {
  return Object.keys(bytesByModule).join("\n");
}

test("a plain client bundles no optional feature, and stays within its budget", () => {
  const app = bundle(dir, 'export { createClient, executeData } from "typeqlient/runtime"');
  const modules = modulesIn(app);
  expect(modules).toMatch("create-client");
  expect(modules).not.toMatch(/features\/|retry|backoff|subscri/);
  expect(app.code).not.toMatch("SlowConsumerError");
  expect(app.gzipBytes).toBeLessThanOrEqual(2420);
});

test("only the WebSocket entry has a dependency, and that is not graphql", () => {
  const dependencies = (entry: string): string[] => [
    ...new Set(
      modulesIn(bundle(dir, `export * from "typeqlient/${entry}"`)).match(
        /(?<=node_modules\/)\w[\w-]*/g,
      ),
    ),
  ];
  expect(["runtime", "runtime/sse", "runtime/ws"].map(dependencies)).toEqual([
    [],
    [],
    ["graphql-ws"],
  ]);
});
