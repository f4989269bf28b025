// Where versions of the runner differ in what they hand a preset, the command follows the one that
// the project has, so that both give the same files. Without one, it follows the latest.
import type { PluckConfig } from "@typeqlient/core";
import { settingsIn, type CodeOptions, type RunnerConfig } from "../../core.js";
import { findRunner } from "../../installed-runner.js";
import type { Entry } from "./entries.js";
import type { GlobDialect } from "./glob-dialects.js";

const LATEST = 8;

export interface RunnerBehaviour {
  /** The settings that every output starts from. */
  readonly sharedConfig: Entry;
  readonly codeOptions: CodeOptions;
  readonly globDialect: GlobDialect;
}

export function behaviourOfRunner(config: RunnerConfig): RunnerBehaviour {
  const runner = findRunner(config.cwd);
  const major = runner?.major ?? LATEST;
  const dialectOfRunner = major >= 8 ? "node" : "globby";
  const rootConfig = settingsIn(config["config"]);
  const { importExtension, emitLegacyCommonJSImports } = config;
  const { pluckConfig } = { ...config, ...rootConfig };
  return {
    sharedConfig: {
      ...rootConfig,
      ...(major >= 6 && { importExtension }),
      ...(major < 8 && { emitLegacyCommonJSImports }),
    },
    codeOptions: {
      pluckConfig: {
        // Since version 8, a literal that starts with `#graphql` is a document.
        ...(major >= 8 && { gqlHashComment: "graphql" }),
        ...(settingsIn(pluckConfig) as PluckConfig),
      },
    },
    globDialect: runner ? dialectOfRunner : "forgiving",
  };
}

/** Before version 6, the runner also looks for a `codegen.yml` or the like in the folders above. */
export function runnerLooksUpwards(folder: string): boolean {
  return (findRunner(folder)?.major ?? LATEST) < 6;
}
