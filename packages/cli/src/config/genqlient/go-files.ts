import path from "node:path";
import { list } from "../../core.js";

/** The Go files of a folder, by name. Go ignores a name that starts with a dot or an underscore. */
export function goFilesIn(folder: string): string[] {
  const names = list(folder).filter((name) => /^[^._].*\.go$/.test(name));
  return names.sort().map((name) => path.join(folder, name));
}
