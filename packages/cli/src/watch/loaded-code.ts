// The user's code that this process has loaded, and what it looked like then. Imports are found in
// the text and before the code runs, so a module that is missing or does not parse is followed too.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import {
  attempt,
  folderOf,
  fromCwd,
  isRecord,
  isRelative,
  readText,
  resolveExtension,
  settingsIn,
  splitPackage,
} from "../core.js";
import type { Output } from "../project.js";

/** It may match in a comment or a string, which at worst costs a needless restart. */
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\s][^"'`\n]*)["'`]/g;

const ENDINGS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".tsx", ".jsx", ".json"];

function isScript(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file);
}

function isInstalled(file: string): boolean {
  return file.split(path.sep).includes("node_modules");
}

function realPathOf(file: string): string {
  return attempt(() => fs.realpathSync(file)) ?? file;
}

/** Every file that Node or jiti might take a path for. */
function candidatesFor(base: string): string[] {
  const stems = [base, path.join(base, "index")];
  const withEndings = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));
  return [base, base.replace(/js(x?)$/, "ts$1"), ...withEndings];
}

/** The modules that an output's settings name, each with the folder that its path starts from. */
function modulesNamedBy(output: Output, cwd: string): [module: string, folder: string][] {
  const { key, config, presetConfig, plugins } = output;
  const layers = [config, presetConfig, ...plugins.flatMap((each) => Object.values(each))];
  const namedIn = (value: unknown, folder: string): [string, string][] =>
    (isRecord(value) ? Object.values(value) : [value].flat()).flatMap((each) =>
      typeof each === "string" ? [[each.trim().replace(/(?<=.)#[^#/]+$/, ""), folder]] : [],
    );
  return layers
    .map(settingsIn)
    .flatMap(({ extensions, namingConvention }) => [
      ...namedIn(extensions, folderOf(fromCwd(cwd, key))),
      ...namedIn(namingConvention, cwd),
    ]);
}

export class LoadedCode {
  /** A file that was not there has no text. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #scanned = new Set<string>();
  readonly #ownFiles = new Set(Object.keys(require.cache));
  /** Set while a config is being loaded. */
  #configScripts: Set<string> | undefined;
  /** Each list of scripts that a config has come from. */
  readonly #configs = new Set<string>();
  readonly #required: Set<string>;

  /** `required` is what `addRequiredFiles` found in earlier processes, and it adds to that. */
  constructor(required: Set<string>) {
    this.#required = required;
    for (const file of required) this.#remember(file);
  }

  /** Any script that is read during `load` is about to be run. */
  async loadConfig<T>(load: () => Promise<T>): Promise<T> {
    const scripts = (this.#configScripts = new Set());
    const config = await load().finally(() => (this.#configScripts = undefined));
    this.#configs.add([...scripts].join("\0"));
    return config;
  }

  beforeRead(file: string): void {
    const scripts = this.#configScripts;
    if (!scripts || !isScript(file)) return;
    // Following its imports reads files too.
    this.#configScripts = undefined;
    this.#addFile(file);
    this.#configScripts = scripts.add(file);
  }

  /** Whether another script has become the config. `Memory` would not notice its other functions. */
  hasOtherConfig(): boolean {
    return this.#configs.size > 1;
  }

  /** Reads every file, which makes each an input of the current run. */
  hasChanged(): boolean {
    return [...this.#texts].filter(([file, text]) => readText(file) !== text).length > 0;
  }

  #remember(file: string): string | undefined {
    if (!this.#texts.has(file)) this.#texts.set(file, readText(file));
    return this.#texts.get(file);
  }

  /** Follows a file and all that it imports. */
  #addFile(file: string): void {
    const text = this.#remember(file);
    if (text === undefined || !isScript(file) || isInstalled(file) || this.#scanned.has(file))
      return;
    this.#scanned.add(file);
    // Node looks for the imports of a link beside the file that it leads to.
    const folder = path.dirname(realPathOf(file));
    for (const [, module = ""] of text.matchAll(IMPORT)) this.#addModule(module, folder);
  }

  #addModule(module: string, folder: string): void {
    if (isBuiltin(module)) return;
    if (isRelative(module) || path.isAbsolute(module)) {
      for (const file of candidatesFor(path.resolve(folder, module))) this.#addFile(file);
      return;
    }
    // An installed package changes with its manifest. One of the user's workspace is their code.
    const manifest = path.join("node_modules", splitPackage(module).name, "package.json");
    for (let above = path.resolve(folder); ; above = path.dirname(above)) {
      const isThere = this.#remember(path.join(above, manifest)) !== undefined;
      if (isThere || above === path.dirname(above)) break;
    }
    const file = attempt(() => resolveExtension(module, folder));
    if (file !== undefined) this.#addFile(realPathOf(file));
  }

  /** Follows extensions and naming functions. */
  addModulesOf(outputs: readonly Output[], cwd: string): void {
    for (const [module, folder] of outputs.flatMap((output) => modulesNamedBy(output, cwd))) {
      const file = attempt(() => resolveExtension(module, folder));
      if (file !== undefined) this.#addFile(file);
    }
  }

  /**
   * Follows what `require` and jiti have loaded by a name that the code computes. That shows only
   * afterwards, so this returns whether such a file may have been edited since it was loaded.
   */
  addRequiredFiles(): boolean {
    const found = Object.keys(require.cache).filter(
      (file) => !isInstalled(file) && !this.#ownFiles.has(file) && !this.#texts.has(file),
    );
    for (const file of found) {
      this.#required.add(file);
      this.#remember(file);
    }
    const changedAt = (file: string): number => attempt(() => fs.statSync(file).ctimeMs) ?? 0;
    return found.some((file) => changedAt(file) >= performance.timeOrigin);
  }
}
