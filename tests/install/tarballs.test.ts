import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { pack, repoRoot } from "../../scripts/consumer/packages.ts";
import { SAMPLE_OUTPUT } from "../../scripts/consumer/sample.ts";
import { run } from "../support/project.ts";
import { folderOutsideCheckout, INSTALL_TIMEOUT, installAndRun } from "./consumer.ts";

const folders = fs
  .readdirSync(path.join(repoRoot, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const separate = folders.map((folder) => `@typeqlient/${folder}`);

const tarballs = new Map<string, string>();
beforeAll(() => {
  const destination = folderOutsideCheckout();
  tarballs.set("typeqlient", pack(repoRoot, destination));
  for (const folder of folders) {
    // Packing the root has just built them all.
    const tarball = pack(path.join(repoRoot, "packages", folder), destination, "--ignore-scripts");
    tarballs.set(`@typeqlient/${folder}`, tarball);
  }
}, INSTALL_TIMEOUT);

function fromTarballs(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `file:${tarballs.get(name)}`]));
}

describe.each(["npm", "pnpm"] as const)("with %s", (installer) => {
  test(
    "the root tarball is enough",
    () => {
      expect(installAndRun(installer, "typeqlient", fromTarballs(["typeqlient"]))).toBe(
        SAMPLE_OUTPUT,
      );
    },
    INSTALL_TIMEOUT,
  );

  test(
    "the separate tarballs work, with their own runtime",
    () => {
      const overrides = fromTarballs(separate);
      const ours = { ...overrides, "graphql-ws": "6" };
      expect(installAndRun(installer, "@typeqlient", ours, { overrides })).toBe(SAMPLE_OUTPUT);
    },
    INSTALL_TIMEOUT,
  );
});

describe.each(["typeqlient", ...separate])("%s", (name) => {
  const check = (tool: string, ...flags: string[]): object =>
    run(
      repoRoot,
      path.join(repoRoot, "tests/node_modules/.bin", tool),
      tarballs.get(name) ?? "",
      ...flags,
    );

  test("passes publint", () => {
    expect(check("publint", "--strict")).toEqual({ status: 0, output: expect.any(String) });
  });

  test("passes are-the-types-wrong", () => {
    expect(check("attw", "--no-definitely-typed")).toEqual({
      status: 0,
      output: expect.any(String),
    });
  });
});
