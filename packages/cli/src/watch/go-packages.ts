// Go's toolchain finds the packages in `packageBindings`. This reads what its answer depends on, which
// makes those files inputs of the run, also while a package is missing or does not parse.
import path from "node:path";
import { disk, goModuleOf, matchFiles, readText } from "../core.js";

const MODULE_FILES = ["go.sum", "go.work", "vendor/modules.txt"];

export async function readGoPackages(pattern: string, folder: string): Promise<void> {
  const module = goModuleOf(folder, disk);
  if (!module) return;
  for (const name of MODULE_FILES) readText(path.join(module.root, name));
  if (!`${pattern}/`.startsWith(`${module.path}/`)) return;
  const subfolder = pattern.slice(module.path.length).replace(/\.\.\.$/, "**");
  const sources = await matchFiles([`.${subfolder}/*.go`], ["**/*_test.go"], module.root);
  for (const file of sources) readText(file);
}
