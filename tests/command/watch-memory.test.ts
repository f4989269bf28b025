// Watch mode keeps nothing of the files and folders that a project once had.
import fs from "node:fs";
import { expect, test } from "@jest/globals";
import { makeProject } from "../support/project.ts";
import { configWith, KITE_SHOP, query, SCHEMA, Watching } from "./watching.ts";

/** Has the process that watches answer a line on its input with what it holds. */
const PROBE = `if (process.send) process.stdin.on("data", () => {
  gc();
  const watchers = process.getActiveResourcesInfo().filter((kind) => kind === "FSEventWrap").length;
  console.log("held", JSON.stringify({ heap: process.memoryUsage().heapUsed, watchers }), "now");
});`;

/** In every edit, so that keeping even one version in ten would show. */
const BALLAST = `# ${"x".repeat(50_000)}\n`;

test("holds no more after 1,000 edits than before them", async () => {
  const config = configWith({ colocate: true });
  const dir = makeProject({ ...KITE_SHOP, "codegen.yml": config, "probe.cjs": PROBE });
  const watching = new Watching(dir, ["--watch"], ["--expose-gc", "--require", "./probe.cjs"]);
  await watching.expectLine("watching.");

  let edits = 0;
  async function edit(count: number): Promise<{ heap: number; watchers: number }> {
    for (const end = edits + count; edits < end; edits++) {
      // Every twentieth edit moves to a new folder, and changes the schema too.
      const folder = Math.floor(edits / 20);
      if (edits % 20 === 0) {
        if (folder > 0) watching.remove(`src/${folder - 1}`);
        watching.saveByRenaming("schema.graphql", `${SCHEMA}${BALLAST}scalar Unused${edits}`);
      }
      watching.saveByRenaming(`src/${folder}/q.graphql`, BALLAST + query(`Edit${edits}`));
      await watching.expectFile(`src/${folder}/q.generated.ts`, `query Edit${edits} `);
    }
    watching.process.stdin?.write("\n");
    await watching.expectLine("} now");
    const held = JSON.parse([...watching.output.matchAll(/held (.*) now/g)].at(-1)?.[1] ?? "");
    // A run that was under way may have made a deleted folder again, and that needs its watcher.
    return { ...held, watchers: held.watchers - fs.readdirSync(watching.path("src")).length };
  }

  const before = await edit(100);
  const after = await edit(1000);
  expect(before.watchers).toBeGreaterThan(0);
  expect(after.watchers).toBe(before.watchers);
  // Node compiles more of our code as it gets hot, and that is on the heap too.
  expect(after.heap - before.heap).toBeLessThan(3_000_000);
});
