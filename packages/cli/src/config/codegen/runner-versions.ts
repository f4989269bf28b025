// Where versions of the runner differ in what they hand a preset, the command follows the one that
// the project has, so that both give the same files. Without one, it follows the latest.
import type { PluckConfig } from "@typeqlient/core";
import { settingsIn, type CodeOptions, type RunnerConfig } from "../../core.js";
import { findRunner } from "../../installed-runner.js";
import type { Entry } from "./entries.js";

const LATEST = 8;

export interface RunnerBehaviour {
  /** The settings that every output starts from. */
  readonly sharedConfig: Entry;
  readonly codeOptions: CodeOptions;
}

export function behaviourOfRunner(config: RunnerConfig): RunnerBehaviour {
  const major = findRunner(config.cwd)?.major ?? LATEST;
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
  };
}
