#!/usr/bin/env node
// Starts one of two builds of `main.ts`.
//
// graphql is some hundred modules, and loading them would be a fifth of a run. So one build has all
// of its code in one file, with graphql in it. The other uses the project's own graphql, and runs
// wherever the difference could show.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Main from "./main.js";

/** The build defines this. */
declare const BUNDLED_GRAPHQL_VERSION: string;

const load = createRequire(__filename);

function installedGraphQLVersion(): string | undefined {
  try {
    const manifest = path.join(path.dirname(load.resolve("graphql")), "package.json");
    return (JSON.parse(fs.readFileSync(manifest, "utf8")) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

/** Another minor version may know other syntax, or validate by other rules. */
function withoutPatch(version: string): string {
  return version.replace(/\.\d+$/, "");
}

function start(args: string[]): ReturnType<typeof Main.main> {
  const linked = (): ReturnType<typeof Main.main> =>
    (load("./linked.js") as typeof Main).main(args);
  const installed = installedGraphQLVersion();
  if (installed !== undefined && withoutPatch(installed) !== withoutPatch(BUNDLED_GRAPHQL_VERSION))
    return linked();
  return (load("./bundled.js") as typeof Main).main(args, linked);
}

void start(process.argv.slice(2)).then((status) => {
  if (status !== undefined) process.exitCode = status;
});
