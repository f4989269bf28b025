// A release's exports.json lists the values of each entry point, and exported-types.json its types.
import { describe, expect, test } from "@jest/globals";
import { compile, makeProject, run } from "../support/project.ts";
import { filesOf, RELEASES } from "./releases.ts";

function listed(release: string, file: string): [entry: string, names: string[]][] {
  return Object.entries(JSON.parse(filesOf(release)[file] ?? "{}"));
}

describe.each(RELEASES)("the entry points of release %s", (release) => {
  const values = listed(release, "exports.json");

  test.each([
    ["import", "main.mjs"],
    ["require", "main.cjs"],
  ])("still give every value to %s", (loader, file) => {
    const loads = values.map(([entry]) => `Object.keys(await ${loader}("${entry}"))`);
    const script = `(async () => console.log(JSON.stringify([${loads.join(", ")}])))();`;
    const dir = makeProject({ [file]: script });
    const found: string[][] = JSON.parse(run(dir, process.execPath, file).output);
    const missing = values.flatMap(([entry, names], index) =>
      names.filter((name) => !found[index]?.includes(name)).map((name) => `${entry}#${name}`),
    );
    expect(values).not.toEqual([]);
    expect(missing).toEqual([]);
  });

  test("still declare every value and type", () => {
    const modules = [...values, ...listed(release, "exported-types.json")].map(
      ([entry, names], index) => [
        `${index}.ts`,
        `export type { ${names.join(", ")} } from "${entry}";`,
      ],
    );
    compile(makeProject(Object.fromEntries(modules)));
  });
});
