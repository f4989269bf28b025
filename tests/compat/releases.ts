// Each folder in fixtures/ is what a user of that release has: a project, the code generated for it,
// safelists and stored data. Never regenerate one. Add a folder for what is new in a release.
import fs from "node:fs";
import path from "node:path";
import { repoRoot } from "../support/project.ts";

const fixtures = path.join(repoRoot, "tests/compat/fixtures");

export const RELEASES: readonly string[] = fs.readdirSync(fixtures);

/** Every file of a release's project, by its path there. */
export function filesOf(release: string): Record<string, string> {
  const dir = path.join(fixtures, release);
  return Object.fromEntries(
    fs
      .readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((name) => fs.statSync(path.join(dir, name)).isFile())
      .sort()
      .map((name) => [
        name.replaceAll(path.sep, "/"),
        fs.readFileSync(path.join(dir, name), "utf8"),
      ]),
  );
}
