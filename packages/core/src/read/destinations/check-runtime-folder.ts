import path from "node:path";
import { settingName } from "../config/config-file.js";
import { inConfig, type Diagnostics } from "../../diagnostics/diagnostic.js";
import { displayPath } from "../../support/paths.js";
import { list, readText } from "../disk.js";
import { warnOfLeftover } from "./leftovers.js";
import { isGeneratedCode } from "./ownership.js";

/** Go compiles a folder as one package, so other code in the runtime's folder could stop compiling. */
export function checkRuntimeFolder(
  runtimeFiles: readonly string[],
  diagnostics: Diagnostics,
): void {
  const [first] = runtimeFiles;
  if (first === undefined) return;
  const folder = path.dirname(first);
  const others = list(folder)
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith(".go") && !runtimeFiles.includes(file))
    .sort();
  for (const file of others) {
    if (isGeneratedCode(readText(file) ?? "")) {
      warnOfLeftover(file, diagnostics);
    } else if (!file.endsWith("_test.go")) {
      diagnostics.error(
        `The runtime package goes in ${displayPath(folder)}, which has other Go code: ${path.basename(file)}.`,
        `Move the output or that code, or set "${settingName("runtimeModule")}" to the import path of a runtime.`,
        inConfig(),
      );
      return;
    }
  }
}
