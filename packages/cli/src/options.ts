// The command line.
import { parseArgs } from "node:util";

export interface Options {
  /** A file, or a folder to look in. */
  readonly config: string | undefined;
  /** A project of a graphql-config file. */
  readonly project: string | undefined;
  readonly watch: boolean;
  readonly check: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

export const EXIT = { done: 0, failed: 1, misused: 2 } as const;

export const HELP = `Usage: typeqlient [options] [config]

Generates a GraphQL client from a codegen.yml, a codegen.ts or a genqlient.yaml.

Options:
  -c, --config <file>   the config to read (default: the one that graphql-codegen
                        would find, or else the nearest genqlient.yaml)
  -p, --project <name>  a project of a graphql-config file
  -w, --watch           generate again whenever an input changes
      --check           write nothing, and fail if a file is out of date
  -h, --help            print this
  -v, --version         print the version

Exit status:
  0  the files are up to date
  1  an input has a mistake, or --check found a file out of date
  2  the command line has a mistake`;

const FLAGS = {
  config: { type: "string", short: "c" },
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** For a script that has only had `graphql-codegen` replaced by `typeqlient`. */
const RUNNER_FLAGS: readonly [names: string[], instead: string][] = [
  [
    ["r", "require"],
    'Import that module in a codegen.ts, or set NODE_OPTIONS="--require <module>".',
  ],
  [["o", "overwrite"], "Files are written over unless the config says otherwise."],
  [["s", "silent"], "Set silent: true in the config."],
  [["e", "errors-only"], "Set errorsOnly: true in the config."],
  [["ignore-no-documents"], "Set ignoreNoDocuments: true in the config."],
  [["import-extension"], "Set importExtension in the config."],
];

/** Throws an error whose message is for the user. */
export function readOptions(args: string[]): Options {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option" || Object.hasOwn(FLAGS, token.name)) continue;
    const instead = RUNNER_FLAGS.find(([names]) => names.includes(token.name))?.[1] ?? [];
    throw new Error([`There is no option ${token.rawName}.`, instead].flat().join(" "));
  }
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { project, watch = false, check = false, help = false, version = false } = values;
  if (watch && positionals.some((each) => each.includes("*")))
    throw new Error("--watch takes no pattern. It follows every file that a run reads.");
  // genqlient takes its config as an argument, and `go:generate` lines pass it that way.
  const configs = [values.config ?? [], positionals].flat();
  if (configs.length > 1) throw new Error(`It reads one config, but got ${configs.join(" and ")}.`);
  if (watch && check) throw new Error("--watch writes files and --check does not. Choose one.");
  return { config: configs[0], project, watch, check, help, version };
}
