// The runner does not tell a plugin which config file it read, so we look where it would have.
import { list, readText } from "../disk.js";

const NAMES = ["codegen", "codegen.config", ".codegenrc", "graphql.config", ".graphqlrc"];
const EXTENSIONS = ["yml", "yaml", "ts", "mts", "cts", "js", "mjs", "cjs", "json"];

let known: string | undefined;

/** The command reads the config itself, so under it there is nothing to guess. */
export function setConfigFile(file: string | undefined): void {
  known = file;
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
