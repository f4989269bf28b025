// The package of the generated file where the config names none. genqlient asks the Go toolchain,
// and this comes to the same answer from the files.
import path from "node:path";
import {
  disk,
  importPathOf,
  isGoIdentifier,
  readText,
  withoutCommentsAndStrings,
} from "../../core.js";
import { goFilesIn } from "./go-files.js";

const USUAL_TAG = /^(?:!.*|linux|darwin|windows|unix|amd64|arm64|cgo|gc|go1\.\d+)$/;

/** A file that needs a tag such as `ignore` or `tools` is often of another package. */
function isUsuallyBuilt(header: string): boolean {
  const constraint = /^\/\/(?:go:build| \+build) (.*)/m.exec(header)?.[1] ?? "";
  const isMet = (tags: string): boolean =>
    (tags.match(/!?[\w.]+/g) ?? []).every((tag) => USUAL_TAG.test(tag));
  return constraint.split("||").some(isMet);
}

function packageOf(file: string): string | undefined {
  const code = readText(file) ?? "";
  const [header, name] = /^\s*package\s+([^\s;]+)/.exec(withoutCommentsAndStrings(code)) ?? [];
  if (header === undefined || !isUsuallyBuilt(code.slice(0, header.length))) return undefined;
  return file.endsWith("_test.go") ? name?.replace(/_test$/, "") : name;
}

/** The package that the other files in the output's folder declare. */
export function packageBeside(output: string): string | undefined {
  for (const file of goFilesIn(path.dirname(output))) {
    const name = file === output ? undefined : packageOf(file);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** For an output that is alone in its folder. */
export function packageAlone(output: string): string | undefined {
  const folder = path.dirname(output);
  // At the root of a module, the import path may end otherwise than the folder's.
  const ofImportPath = importPathOf(folder, disk)?.split("/").at(-1);
  const names = [packageOf(output), ofImportPath, path.basename(folder)];
  return names.find((name) => name !== undefined && isGoIdentifier(name));
}
