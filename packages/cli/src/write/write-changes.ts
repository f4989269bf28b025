import { writeFile } from "../core.js";
import type { Change } from "./changes.js";

export function writeChanges(changes: readonly Change[]): void {
  for (const { path, text } of changes) writeFile(path, text);
}
