import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isRecord } from "../collections.js";
import type { ConfigValue } from "../config/config-value.js";
import { isFile, isRelative } from "../config/resolve-module.js";
import { parseModuleExport } from "../config/user-type.js";
import { messageOf } from "../diagnostics/diagnostic.js";
import type { Extension } from "./extension.js";

const HOOKS = ["beforeValidation", "afterValidation", "emit"] satisfies (keyof Extension)[];

export interface LoadedExtension {
  readonly name: string;
  readonly hooks: Extension;
}

function isExtension(value: unknown): value is Extension {
  return isRecord(value) && HOOKS.some((hook) => typeof value[hook] === "function");
}

/** Relative to the output, like every module in the config, or else to the working directory. */
function resolve(module: string, outputDir: string): string {
  if (!isRelative(module) && !path.isAbsolute(module)) {
    try {
      return pathToFileURL(createRequire(path.resolve(outputDir, "_")).resolve(module)).href;
    } catch {
      // `require` cannot see a package that only has an `import` condition.
      return module;
    }
  }
  const endings = ["", ".js", ".mjs", ".cjs", ".ts", ".mts", "/index.js", "/index.ts"];
  const file = [outputDir, ""]
    .map((dir) => path.resolve(dir, module))
    .flatMap((base) => [...endings.map((ending) => base + ending), base.replace(/js$/, "ts")])
    .find(isFile);
  if (file === undefined) throw new Error("There is no such file.");
  return pathToFileURL(file).href;
}

async function importExtension(specifier: string, outputDir: string): Promise<Extension> {
  const named = parseModuleExport(specifier);
  const exports = (await import(resolve(named?.module ?? specifier, outputDir))) as Record<
    string,
    unknown
  >;
  // A CommonJS module's exports arrive under `default`.
  const holders = [exports, exports["default"]].filter(isRecord);
  const candidates = [
    ...holders.map((holder) => holder[named?.name ?? "default"]),
    !named && exports,
  ];
  const extension = candidates.find(isExtension);
  if (!extension) throw new Error(`It has none of the hooks ${HOOKS.join(", ")}.`);
  return extension;
}

export async function loadExtensions(
  entries: readonly ConfigValue[],
  outputDir: string,
): Promise<LoadedExtension[]> {
  const loaded: LoadedExtension[] = [];
  for (const [index, entry] of entries.entries()) {
    const { value } = entry;
    if (isExtension(value)) {
      loaded.push({ name: `extensions[${index}]`, hooks: value });
    } else if (typeof value !== "string") {
      entry.reject('a list of modules, such as ["./my-extension.js"]');
    } else {
      try {
        loaded.push({ name: value, hooks: await importExtension(value, outputDir) });
      } catch (error) {
        entry.diagnostics.error(
          `Cannot load the extension "${value}". ${messageOf(error)}`,
          "Name a module that Node can import, whose default export is the extension.",
          entry.place,
        );
      }
    }
  }
  return loaded;
}
