import path from "node:path";
import { isFile } from "../../core.js";

const NAMES = [".genqlient.yml", ".genqlient.yaml", "genqlient.yml", "genqlient.yaml"];

export function isGenqlientName(file: string): boolean {
  return NAMES.includes(path.basename(file));
}

/** genqlient looks in the working directory, and then in each folder above it. */
export function findGenqlientConfig(folder: string): string | undefined {
  const parent = path.dirname(folder);
  const file = NAMES.map((name) => path.join(folder, name)).find(isFile);
  return file ?? (parent === folder ? undefined : findGenqlientConfig(parent));
}
