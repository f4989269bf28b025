// A run changes all of its files or none, and leaves nothing else behind.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { makeProject, run, writeFiles, type Ran } from "../support/project.ts";
import { COMMAND, configWith, filesIn, KITE_SHOP, query } from "./watching.ts";

function generate(dir: string, ...nodeArgs: string[]): Ran {
  return run(dir, process.execPath, ...nodeArgs, COMMAND);
}

/** A generated project whose next run changes some files, and adds others in new folders. */
function outdatedProject(): string {
  const dir = makeProject(KITE_SHOP);
  expect(generate(dir).status).toBe(0);
  writeFiles(dir, {
    "codegen.yml": configWith({ exportOperations: "lists/new/operations.json", mocks: true }),
    "src/a.graphql": query("Edited", "size"),
  });
  return dir;
}

/** Generates with `statement` run before one call of a function of `fs`. */
function generateWithFault(dir: string, name: string, call: number, statement: string): Ran {
  const faults = makeProject({
    "fault.cjs": `const fs = require("node:fs");
      const real = fs.${name};
      let calls = 0;
      fs.${name} = (...args) => {
        if (++calls === ${call}) { ${statement} }
        return real(...args);
      };`,
  });
  return generate(dir, "--require", path.join(faults, "fault.cjs"));
}

function failWith(code: string): string {
  return `throw Object.assign(new Error("from the system"), { code: "${code}" });`;
}

function copiesIn(dir: string): string[] {
  return Object.keys(filesIn(dir)).filter((name) => name.endsWith(".tmp"));
}

test("leaves unchanged files alone, keeps modes, and writes through links", () => {
  const dir = outdatedProject();
  const at = (name: string): string => path.join(dir, name);
  fs.chmodSync(at("api/operations.ts"), 0o664);
  fs.renameSync(at("api/types.ts"), at("real.ts"));
  fs.symlinkSync("../real.ts", at("api/types.ts"));
  const { ino, mtimeMs } = fs.statSync(at("api/index.ts"));

  expect(generate(dir).status).toBe(0);
  expect(fs.statSync(at("api/index.ts"))).toMatchObject({ ino, mtimeMs });
  expect(fs.statSync(at("api/operations.ts")).mode & 0o777).toBe(0o664);
  expect(fs.readlinkSync(at("api/types.ts"))).toBe("../real.ts");
  expect(filesIn(dir)["real.ts"]).toContain("Edited");
  expect(copiesIn(dir)).toEqual([]);
});

test("rewrites a file whose bytes differ, though it reads as the same text", () => {
  const schema = 'type Query { "\uFFFD" kite: Kite } type Kite { id: ID }';
  const dir = makeProject({ ...KITE_SHOP, "schema.graphql": schema });
  generate(dir);
  const file = path.join(dir, "api/types.ts");
  const good = fs.readFileSync(file);
  const invalid = Buffer.from(good.toString("latin1").replace("\xEF\xBF\xBD", "\xFF"), "latin1");
  expect(invalid.toString()).toBe(good.toString());
  fs.writeFileSync(file, invalid);
  expect(generate(dir).output).toContain("wrote 1 file (api/types.ts)");
  expect(fs.readFileSync(file)).toEqual(good);
});

test.each([
  ["writeFileSync", "ENOSPC", "the disk is full.\nFix: Free some space."],
  ["writeFileSync", "EACCES", "permission is denied.\nFix: Make the file and its folder writable."],
  ["renameSync", "EIO", "from the system.\nFix: Remove the cause, or choose another path."],
])("if %s fails with %s on the last file, all is as it was", (name, code, message) => {
  const dir = outdatedProject();
  const before = filesIn(dir);
  expect(generateWithFault(dir, name, 5, failWith(code))).toEqual({
    status: 1,
    output: `typeqlient found 1 error.\n\nCannot write lists/new/operations.json: ${message}\n`,
  });
  expect(filesIn(dir)).toEqual(before);
  expect(fs.existsSync(path.join(dir, "lists"))).toBe(false);
});

test("undoes its renames where the file system has no hard links", () => {
  const dir = outdatedProject();
  const before = filesIn(dir);
  const fault = `fs.linkSync = () => { ${failWith("EPERM")} };
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => { if (to.endsWith(".json")) ${failWith("EBUSY")} rename(from, to); };`;
  expect(generateWithFault(dir, "writeFileSync", 1, fault).output).toContain("it is in use");
  expect(filesIn(dir)).toEqual(before);
});

test.each(["SIGINT", "SIGTERM"])("%s between two renames ends it after the last", (signal) => {
  const dir = outdatedProject();
  const ran = generateWithFault(dir, "renameSync", 2, `process.kill(process.pid, "${signal}");`);
  expect(ran.status).toBeNull();
  expect(copiesIn(dir)).toEqual([]);
  expect(generate(dir).output).toBe("typeqlient: 6 files up to date.\n");
});

test("the next run clears the copies of a killed run, and not those of a live one", () => {
  const dir = outdatedProject();
  const before = filesIn(dir);
  generateWithFault(dir, "renameSync", 1, 'process.kill(process.pid, "SIGKILL");');
  expect(filesIn(dir)).toMatchObject(before);
  expect(copiesIn(dir)).not.toEqual([]);
  const live = path.join("api", `.typeqlient-${process.pid}-0-new.tmp`);
  writeFiles(dir, { [live]: "" });
  expect(generate(dir).status).toBe(0);
  expect(copiesIn(dir)).toEqual([live]);
});

test("says what is in the way of a plugin's file", () => {
  const generates = Object.fromEntries(
    ["first.ts", "second.ts"].map((file) => [file, { plugins: ["typeqlient/types"] }]),
  );
  const config = configWith({}, { generates });
  const dir = makeProject({ ...KITE_SHOP, "codegen.yml": config, "second.ts/mine.txt": "" });
  const before = filesIn(dir);
  expect(generate(dir).output).toContain("Cannot write second.ts: it is a folder.");
  expect(filesIn(dir)).toEqual(before);
});

test("a single run deletes nothing", () => {
  const dir = outdatedProject();
  generate(dir);
  writeFiles(dir, KITE_SHOP);
  expect(generate(dir).output).toContain("api/mocks.ts is no longer generated");
  expect(filesIn(dir)).toHaveProperty([path.join("api", "mocks.ts")]);
});
