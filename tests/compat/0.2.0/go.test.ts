import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { compare } from "../../go/same-api.ts";
import { describeGo, goModule } from "../../go/support.ts";
import { repoRoot } from "../../support/project.ts";
import { frozen, GENERATED, generateAgain, safelist, textOf, useServer } from "./project.ts";

const RUNTIME = "gql/graphql";

function replaceRuntime(dir: string): void {
  fs.rmSync(path.join(dir, RUNTIME), { recursive: true });
  fs.cpSync(path.join(repoRoot, "packages/go/runtime/graphql"), path.join(dir, RUNTIME), {
    recursive: true,
  });
}

/** A difference starts with a name such as `Card`, `Card.Id`, `Card.(Item)` or `AllGenre.items`. */
function isAboutUnexportedName(difference: string): boolean {
  const name = /^(\S+) is /.exec(difference)?.[1] ?? "";
  return /(^|[.(])[a-z_]/.test(name.replace(/\.items$/, ""));
}

describeGo("Go", () => {
  const server = useServer();

  describe.each([
    ["frozen, on today's runtime", replaceRuntime],
    ["generated again", generateAgain],
  ])("%s", (_name, upgrade) => {
    let shop: (...args: string[]) => Promise<string[]>;
    const items = ["book 1 Tides 1250", "map 2 5000"];

    beforeAll(() => {
      const mod = goModule();
      mod.write(frozen);
      upgrade(mod.dir);
      shop = async (...args) => (await mod.go("run", ".", ...args)).trimEnd().split("\n");
    });

    test("the program gives the same results, and sends the text in the safelists", async () => {
      const rest = "SHORT_STORIES 2026-01-02T03:04:05.678Z 18446744073709551616 1250";
      expect(await shop("run", server().url, server().socketAddress)).toEqual([
        `listed 1 "Tides" ${rest}`,
        ...items,
        "repriced 705",
        "title Tides",
        "refused reprice No such book",
        `added 3 "" ${rest}`,
      ]);

      const requests = server().takeRequests();
      const filter = { genre: "SHORT_STORIES", since: "1970-01-01T00:00:00Z" };
      expect(requests.map(({ operationName, variables }) => [operationName, variables])).toEqual([
        ["ListBooks", { filter }],
        ["FindItems", { filter }],
        ["Reprice", { id: "1", price: "7.05" }],
        ["ListTitles", { genre: null }],
        ["Reprice", { id: "9", price: "7.05" }],
        ["OnBookAdded", undefined],
      ]);
      for (const { operationName, query } of requests) {
        expect(safelist).toContainEqual(expect.objectContaining({ operationName, query }));
      }
    });

    test("a marshaled response opens whole, and is still written the same", async () => {
      const stored = textOf("stored/go-response.json").trimEnd();
      expect(await shop("open", "stored/go-response.json")).toEqual([...items, stored]);
      expect(await shop("save", server().url)).toEqual([stored]);
    });
  });

  test("each package that is generated again keeps its exported names and their types", async () => {
    const mod = goModule();
    mod.write(frozen);
    generateAgain(mod.dir);
    const packages = ["gql", RUNTIME, "stock"];
    for (const name of GENERATED) mod.write({ [`theirs/${name}`]: textOf(name) });
    for (const name of packages) {
      fs.cpSync(path.join(mod.dir, name), path.join(mod.dir, "ours", name), { recursive: true });
    }
    const differences = await compare(mod, packages);
    expect(Object.keys(differences)).toEqual(packages);
    expect(
      Object.values(differences)
        .flat()
        .filter((difference) => !isAboutUnexportedName(difference)),
    ).toEqual([]);
  });
});
