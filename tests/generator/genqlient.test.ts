import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { parse, print } from "graphql";
import { describeShared, readFolder, sharedDir } from "../support/corpus.ts";
import { start } from "./helpers.ts";

function definitionsIn(text: string): string[] {
  return parse(text)
    .definitions.map((node) => print(node))
    .sort();
}

describeShared("genqlient's own operations", () => {
  const dir = path.join(sharedDir, "genqlient-queries");
  const read = (file: string) => fs.readFileSync(path.join(dir, file), "utf8");

  test.each(Object.entries(readFolder(path.join(dir, "operations"))))(
    "%s",
    async (file, documents) => {
      const expected: { types: string[]; operations: Record<string, string> } = JSON.parse(
        read(`expected/${file.replace(".graphql", ".json")}`),
      );
      const config = { bindings: { DateTime: "Date", Date: { type: "Date", format: "date" } } };
      const { api, compile } = await start({ schema: read("schema.graphql"), documents, config });
      compile(
        `export type Expected = [${expected.types.map((name) => `api.${name}`).join(", ")}];`,
      );
      for (const [name, text] of Object.entries(expected.operations)) {
        const { query } = api[`${name[0]?.toUpperCase()}${name.slice(1)}Operation`];
        expect(definitionsIn(query)).toEqual(definitionsIn(text));
      }
    },
  );
});
