// What any kind of config comes down to. Paths of files are absolute, and patterns have been matched.
import type { Types } from "@graphql-codegen/plugin-helpers";
import { settingsIn, type CodeOptions, type RunnerConfig } from "./core.js";

export interface Output {
  /** Its key under `generates`: a file or a folder, from the project's `cwd`. */
  readonly key: string;
  /** Whether it names the preset. If not, it has only `plugins`. */
  readonly hasPreset: boolean;
  /** Our own, and no others. */
  readonly plugins: Types.ConfiguredPlugin[];
  readonly config: Readonly<Record<string, unknown>>;
  readonly presetConfig: Readonly<Record<string, unknown>>;
  /** One introspection result that ends in `.json`, or files of SDL in the order to join them in. */
  readonly schemaFiles: readonly string[];
  readonly documents: DocumentFiles;
  /** These lend their fragments. */
  readonly externalDocuments: DocumentFiles;
  /** From `overwrite`. */
  readonly updatesExistingFiles: boolean;
  readonly removesStaleFiles: boolean;
}

export interface DocumentFiles {
  /** Go and JavaScript or TypeScript are known by their names. Any other file is GraphQL. */
  readonly files: readonly string[];
  /** The key and the patterns that gave them, if it is a mistake for the files to have no document. */
  readonly required: { readonly key: string; readonly patterns: readonly string[] } | undefined;
}

export interface Project {
  readonly kind: "ours";
  readonly outputs: readonly Output[];
  /** The whole config as the runner would show it to the preset, which looks at other outputs in it. */
  readonly runnerConfig: RunnerConfig;
  readonly codeOptions: CodeOptions;
  readonly allowsPartialOutputs: boolean;
  /** From `silent` or `errorsOnly`. */
  readonly isQuiet: boolean;
  /** From `watch` in the config. */
  readonly asksToWatch: boolean;
}

export interface ForTheRunner {
  readonly kind: "for the runner";
  /** What the config uses that only the runner has, such as `the plugin "typescript"`. */
  readonly needs: readonly string[];
  readonly configFile: string;
}

export function hasExtensions({ config, presetConfig, plugins }: Output): boolean {
  const layers = [config, presetConfig, ...plugins.flatMap((plugin) => Object.values(plugin))];
  return layers.some((layer) => settingsIn(layer)["extensions"]);
}
