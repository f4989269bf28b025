import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "@jest/globals";
import { repoRoot } from "../../scripts/consumer/packages.ts";
import { SAMPLE_OUTPUT } from "../../scripts/consumer/sample.ts";
import { shellIn } from "../../scripts/consumer/shell.ts";
import { folderOutsideCheckout, INSTALL_TIMEOUT, installAndRun } from "./consumer.ts";

const NOT_SOURCE = new Set([".git", ".tmp", "dist", "node_modules"]);

let url: string;

// A repository of the working tree, so that changes are tried before they are committed.
beforeAll(() => {
  const { dir, run } = shellIn(folderOutsideCheckout());
  const filter = (source: string): boolean => !NOT_SOURCE.has(path.basename(source));
  fs.cpSync(repoRoot, dir, { recursive: true, filter });
  run("git", "init");
  run("git", "add", ".");
  run(
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Test",
  );
  url = `git+${pathToFileURL(dir).href}#${run("git", "rev-parse", "HEAD").trim()}`;
});

test.each(["npm", "pnpm"] as const)(
  "%s builds and installs from a git URL",
  (installer) => {
    const allowBuilds = { [`typeqlient@${url}`]: true };
    expect(installAndRun(installer, "typeqlient", { typeqlient: url }, { allowBuilds })).toBe(
      SAMPLE_OUTPUT,
    );
  },
  INSTALL_TIMEOUT,
);
