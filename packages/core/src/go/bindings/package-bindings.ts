// `packageBindings`: each exported type of a package binds the GraphQL type of the same name.
import path from "node:path";
import { settingName } from "../../read/config/config-file.js";
import type { ConfigValue } from "../../read/config/config-value.js";
import type { Inputs } from "../../read/inputs.js";
import { isRecord } from "../../support/collections.js";
import { readGoText } from "../go-config.js";
import { goModuleOf } from "../go-module.js";
import { exportedTypesIn, isImportPath } from "../go-syntax.js";
import type { GoSymbol } from "../model.js";

const EXPECTED = 'a list of import paths, such as [{ package: "example.com/app/models" }]';

function readPattern(item: ConfigValue): string | undefined {
  if (isRecord(item.value)) item.allowOnly(["package"]);
  return readGoText(isRecord(item.value) ? item.child("package") : item, EXPECTED, (text) =>
    isImportPath(text.replace(/\/\.\.\.$/, "")) ? text : undefined,
  );
}

/** Only the toolchain knows where a dependency is, and which of its files a build uses. */
async function typesOf(item: ConfigValue, { output, cwd, files }: Inputs): Promise<GoSymbol[]> {
  const pattern = readPattern(item);
  if (pattern === undefined) return [];
  const folder = goModuleOf(path.dirname(output), files)?.root ?? path.resolve(cwd);
  const found = await files.findGoPackages(pattern, folder);
  if (found.kind === "no toolchain") {
    item.diagnostics.error(
      `"${settingName("packageBindings")}" needs Go to find ${pattern}, and there is no "go" on the PATH.`,
      'Install Go, or list the types under "bindings", which needs no toolchain.',
      item.place,
    );
    return [];
  }
  if (found.kind === "failed") {
    item.diagnostics.error(
      `Go cannot load ${pattern}, which is in "${settingName("packageBindings")}": ${found.reason}`,
      'Correct its import path, or add its module with "go get".',
      item.place,
    );
    return [];
  }
  return found.packages.flatMap(({ importPath, sources }) =>
    sources
      // Skip our earlier output. An enum or an input bound to it would no longer be generated.
      .filter((file) => file !== path.resolve(output))
      .flatMap((file) => exportedTypesIn(files.readText(file) ?? ""))
      .map((name) => ({ path: importPath, name })),
  );
}

/** By name. The first package to have a name wins, as in genqlient, whose docs say the last. */
export async function readPackageBindings(
  config: ConfigValue,
  inputs: Inputs,
): Promise<Map<string, GoSymbol>> {
  const symbols = new Map<string, GoSymbol>();
  for (const item of config.items()) {
    for (const symbol of await typesOf(item, inputs)) {
      if (!symbols.has(symbol.name)) symbols.set(symbol.name, symbol);
    }
  }
  return symbols;
}
