// The files of a Go output: the client, the runtime in a folder beside it, and the list of operations.
import path from "node:path";
import { inConfig, type Diagnostics } from "../diagnostics/diagnostic.js";
import type { GoModel } from "../go/model.js";
import type { GoSettings } from "../go/settings.js";
import type { Inputs } from "../read/inputs.js";
import { printOperationList } from "../support/operation-list.js";
import { displayPath, fromCwd } from "../support/paths.js";
import type { TextOutput } from "./exported-operations.js";

/** What prints Go. It is in a package of its own, so the caller brings it. */
export interface GoTarget {
  readonly print: (model: GoModel) => string;
  /** The source of the package `graphql`, by file name. */
  readonly runtimeFiles: Readonly<Record<string, string>>;
}

export interface GoOutput {
  readonly client: TextOutput;
  /** Empty under `runtimeModule`. */
  readonly runtime: readonly TextOutput[];
  readonly exportedOperations: TextOutput | undefined;
}

export const RUNTIME_FOLDER = "graphql";

export function fileStemOf(output: string): string {
  return path.basename(output, ".go");
}

/** How the output imports its runtime. */
export function runtimePathOf(
  { output }: Inputs,
  { runtimeModule, packagePath }: GoSettings,
  diagnostics: Diagnostics,
): string | undefined {
  if (runtimeModule !== undefined) return runtimeModule;
  if (packagePath !== undefined) return `${packagePath}/${RUNTIME_FOLDER}`;
  diagnostics.error(
    `No go.mod above ${displayPath(output)} names a module, so its runtime package has no import path.`,
    'Run "go mod init" in the root of your Go project, or set "runtimeModule" to the import path of a runtime.',
    inConfig(),
  );
  return undefined;
}

export function layOutGo(
  model: GoModel,
  target: GoTarget,
  { output, cwd }: Inputs,
  { runtimeModule, exportOperations }: GoSettings,
): GoOutput {
  const runtimeFiles = runtimeModule === undefined ? Object.entries(target.runtimeFiles) : [];
  return {
    client: { path: output, text: target.print(model) },
    runtime: runtimeFiles.map(([name, text]) => ({
      path: path.join(path.dirname(output), RUNTIME_FOLDER, name),
      text,
    })),
    exportedOperations:
      exportOperations === undefined
        ? undefined
        : { path: fromCwd(cwd, exportOperations), text: printOperationList(model.operations) },
  };
}
