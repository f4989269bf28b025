// The graphql-codegen that the project has, if it has one.
import path from "node:path";
import { readText, resolveAsRequire } from "./core.js";

export interface InstalledRunner {
  readonly major: number;
  /** The script of its command. */
  readonly bin: string;
}

export function findRunner(folder: string): InstalledRunner | undefined {
  const file = resolveAsRequire("@graphql-codegen/cli/package.json", folder);
  const text = file && readText(file);
  if (!file || !text) return undefined;
  const { version, bin } = JSON.parse(text) as { version: string; bin: Record<string, string> };
  return {
    major: Number.parseInt(version),
    bin: path.resolve(path.dirname(file), bin["graphql-codegen"] ?? ""),
  };
}
