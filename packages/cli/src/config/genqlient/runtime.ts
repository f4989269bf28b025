// Which runtime the generated file imports: genqlient's, or ours, in a folder beside it.
//
// The user's own code names one of the two, so the choice must not change by itself. What was
// generated before therefore counts for more than go.mod, which `go get` and `go mod tidy` rewrite.
import path from "node:path";
import {
  disk,
  goModuleOf,
  importPathOf,
  isFile,
  isGeneratedCode,
  kindOf,
  list,
  readText,
  RUNTIME_FOLDER,
} from "../../core.js";
import { goFilesIn } from "./go-files.js";

const GENQLIENT_RUNTIME = "github.com/Khan/genqlient/graphql";

/** A line of `require`, alone or in a block, or genqlient's own `module` line. */
const REQUIREMENT =
  /^[ \t]*(?:require[ \t]+|module[ \t]+)?"?github\.com\/Khan\/genqlient"?(?:[ \t].*)?$/m;

function requirementIn(root: string): string | undefined {
  const text = readText(path.join(root, "go.mod")) ?? "";
  const others = /^[ \t]*(?:replace|exclude|tool)[ \t]*\([^]*?^[ \t]*\)/gm;
  return REQUIREMENT.exec(text.replace(others, ""))?.[0];
}

/** The modules that the nearest go.work uses. */
function workspaceAbove(folder: string): string[] {
  const text = readText(path.join(folder, "go.work"))?.replace(/\/\/.*/g, "");
  if (text === undefined)
    return folder === path.dirname(folder) ? [] : workspaceAbove(path.dirname(folder));
  return [...text.matchAll(/^\s*use\s*(?:\(([^)]*)\)|(.+))/gm)]
    .flatMap(([, block, line]) => (block ?? line ?? "").split("\n"))
    .map((each) => each.trim().replace(/^"(.*)"$/, "$1"))
    .filter(Boolean)
    .map((each) => path.resolve(folder, each));
}

function imports(file: string, importPath: string): boolean {
  return readText(file)?.includes(`"${importPath}"`) ?? false;
}

function isImportedUnder(folder: string, importPath: string): boolean {
  const isOfModule = (entry: string): boolean =>
    kindOf(entry) === "folder" && !isFile(path.join(entry, "go.mod"));
  return (
    goFilesIn(folder).some((file) => imports(file, importPath)) ||
    list(folder)
      .filter((name) => !/^[._]|^(?:node_modules|testdata|vendor)$/.test(name))
      .map((name) => path.join(folder, name))
      .some((entry) => isOfModule(entry) && isImportedUnder(entry, importPath))
  );
}

/** With nothing generated yet, as in a checkout that leaves generated files out. */
function moduleUsesGenqlient(root: string, ownRuntime: string): boolean {
  const requirement = requirementIn(root);
  if (requirement !== undefined && !/\/\/\s*indirect/.test(requirement)) return true;
  const workspace = workspaceAbove(root);
  const isAvailable =
    requirement !== undefined || (workspace.includes(root) && workspace.some(requirementIn));
  // A dependency or another module may have brought it in, under code that uses our runtime.
  return isAvailable && !isImportedUnder(root, ownRuntime);
}

/** The `runtimeModule` for an output, or nothing if ours is to be written beside it. */
export function chooseRuntime(output: string, chosen: unknown): unknown {
  const folder = path.join(path.dirname(output), RUNTIME_FOLDER);
  const module = goModuleOf(path.dirname(output), disk);
  if (!module) return chosen ?? GENQLIENT_RUNTIME;
  const ownRuntime = `${importPathOf(path.dirname(output), disk)}/${RUNTIME_FOLDER}`;
  const inFolder = (): string[] => goFilesIn(folder);
  const isWritten = (): boolean => inFolder().some((file) => isGeneratedCode(readText(file) ?? ""));

  if (chosen === ownRuntime) return isWritten() || inFolder().length === 0 ? undefined : chosen;
  if (chosen !== undefined) return chosen;
  if (imports(output, GENQLIENT_RUNTIME)) return GENQLIENT_RUNTIME;
  if (imports(output, ownRuntime) || isWritten()) return undefined;
  return moduleUsesGenqlient(module.root, ownRuntime) ? GENQLIENT_RUNTIME : undefined;
}
