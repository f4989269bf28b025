// The runner does not tell a plugin which config file it read, so we look where it would have.
import { list, readText } from "../disk.js";
import { findKey } from "./find-key.js";

const NAMES = ["codegen", "codegen.config", ".codegenrc", "graphql.config", ".graphqlrc"];
const EXTENSIONS = ["yml", "yaml", "ts", "mts", "cts", "js", "mjs", "cjs", "json"];

/** How a genqlient.yaml stands to our settings. Both take a path of our keys. */
export interface GenqlientKeys {
  /** The same path as that file spells it. */
  readonly spell: (keys: readonly string[]) => string[];
  /** The offset in the file of the setting or, if it is missing, of its parent. */
  readonly find: (keys: readonly string[]) => number;
}

let known: string | undefined;
let genqlientKeys: GenqlientKeys | undefined;

/** The command reads the config itself, so under it there is nothing to guess. */
export function setConfigFile(file: string | undefined, keys?: GenqlientKeys): void {
  known = file;
  genqlientKeys = keys;
}

export function isGenqlientConfig(): boolean {
  return genqlientKeys !== undefined;
}

/** A setting as a message must name it: as the user's config spells it. */
export function settingName(...keys: string[]): string {
  return (genqlientKeys?.spell(keys) ?? keys).join(".");
}

/** Where in the text of a config the setting that holds for `output` is. */
export function findSetting(
  text: string,
  output: string,
  keys: readonly string[],
): number | undefined {
  return genqlientKeys ? genqlientKeys.find(keys) : findKey(text, output, keys);
}

/** The files that may be the config, the likeliest first. */
export function configFiles(): { file: string; text: string }[] {
  if (known !== undefined) return [{ file: known, text: readText(known) ?? "" }];
  const flag = /(?:^|\0)(?:-c|--config)[\0=]([^\0]+)/.exec(process.argv.join("\0"))?.[1];
  const usual = NAMES.flatMap((name) => [name, ...EXTENSIONS.map((ending) => `${name}.${ending}`)]);
  const present = new Set(list("."));
  const candidates = flag ? [flag] : [...usual, "package.json"].filter((file) => present.has(file));
  return candidates.map((file) => ({ file, text: readText(file) ?? "" }));
}
