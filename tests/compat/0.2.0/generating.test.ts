import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { makeProject, runCodegen, runCommand, writeFiles } from "../../support/project.ts";
import {
  frozen,
  GENERATED,
  generateAgain,
  GENQLIENT_CONFIG,
  SAFELISTS,
  textOf,
} from "./project.ts";

const STALE = "// This line goes when the file is written again.\n";

/** Today's text may equal the frozen text, and then nothing would show that a file was replaced. */
const stale = {
  ...frozen,
  ...Object.fromEntries(GENERATED.map((name) => [name, textOf(name) + STALE])),
  ...Object.fromEntries(SAFELISTS.map((name) => [name, `${textOf(name)}\n`])),
};

function expectAllReplaced(dir: string): void {
  const read = (name: string) => fs.readFileSync(path.join(dir, name), "utf8");
  expect(GENERATED).toHaveLength(24);
  expect(GENERATED.filter((name) => read(name).includes(STALE))).toEqual([]);
  for (const name of Object.keys(frozen).filter((each) => !GENERATED.includes(each))) {
    expect([name, read(name)]).toEqual([name, textOf(name)]);
  }
}

describe("generating again replaces each generated file, and keeps the safelists and all else", () => {
  test("with the command", () => {
    const dir = makeProject(stale);
    generateAgain(dir);
    expectAllReplaced(dir);
  });

  test("with graphql-codegen", () => {
    const dir = makeProject(stale);
    expect(runCodegen(dir)).toMatchObject({ status: 0 });
    expect(runCommand(dir, GENQLIENT_CONFIG)).toMatchObject({ status: 0 });
    expectAllReplaced(dir);
  });
});

describe("the command", () => {
  test.each([
    ["-h", "--help"],
    ["-v", "--version"],
  ])("takes %s and %s", (short, long) => {
    const dir = makeProject();
    const ran = runCommand(dir, long);
    expect(ran).toEqual({ status: 0, output: expect.stringMatching(/\S/) });
    expect(runCommand(dir, short)).toEqual(ran);
  });

  test("still lists its other flags", () => {
    const { output } = runCommand(makeProject(), "--help");
    for (const flags of [/-c, --config/, /-p, --project/, /-w, --watch/, /--check/]) {
      expect(output).toMatch(flags);
    }
  });

  test("exits with 0 when up to date, 1 for a stale file or a mistake, and 2 for a wrong flag", () => {
    const dir = makeProject(stale);
    const statusOf = (...args: string[]) => runCommand(dir, ...args).status;
    expect(statusOf("--check")).toBe(1);
    expect(statusOf("-c", "codegen.yml")).toBe(0);
    expect(statusOf("--check")).toBe(0);
    expect(statusOf("--no-such-flag")).toBe(2);
    writeFiles(dir, { "src/books.graphql": "query ListBooks { noSuchField }" });
    expect(statusOf()).toBe(1);
  });
});
