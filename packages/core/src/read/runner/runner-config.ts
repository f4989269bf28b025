// The runner gives a preset or a plugin only its own part of the config. Our loader hook is handed
// all of it, and keeps it here under `pluginContext`, an object that both of them get.
import { isRecord } from "../../support/collections.js";
import { CONFIG_KEYS } from "../config/keys.js";
import { inConfig, type Diagnostics } from "../../diagnostics/diagnostic.js";
import { closestTo } from "../../diagnostics/suggest.js";
import { configFiles } from "../config/config-file.js";

type ConfigEntries = Readonly<Record<string, unknown>>;

/** The top level of the config, with the command's flags and the root `config` merged into it. */
export interface RunnerConfig extends ConfigEntries {
  /** Not the process's, when the runner is called from code or set up by graphql-config. */
  readonly cwd: string;
  readonly pluginContext?: object;
}

const configs = new WeakMap<object, RunnerConfig>();

export function rememberRunnerConfig(config: RunnerConfig): void {
  if (config.pluginContext) configs.set(config.pluginContext, config);
}

const commandContexts = new WeakSet<object>();

/** The `pluginContext` with which our own command calls the preset and the plugins. */
export function contextForCommand(config: RunnerConfig): object {
  const pluginContext = {};
  rememberRunnerConfig({ ...config, pluginContext });
  commandContexts.add(pluginContext);
  return pluginContext;
}

/** The runner validates documents before it calls a plugin. Our command leaves that to the plugin. */
export function isCalledByCommand(pluginContext: object | undefined): boolean {
  return pluginContext !== undefined && commandContexts.has(pluginContext);
}

/** Absent under `plugins:`, where no hook of ours runs. */
export function runnerConfigFor(pluginContext: object | undefined): RunnerConfig | undefined {
  return pluginContext && configs.get(pluginContext);
}

export function settingsIn(value: unknown): ConfigEntries {
  return isRecord(value) ? value : {};
}

/** The entries of `generates`. A list of plugins may stand in place of an entry. */
export function outputsOf(runner: RunnerConfig | undefined): Map<string, ConfigEntries> {
  const entries = Object.entries(settingsIn(runner?.["generates"]));
  return new Map(entries.map(([name, output]) => [name, settingsIn([output].flat()[0])]));
}

/** The paths and globs in an output's `documents`, with those of the top level. */
export function documentPatterns(runner: RunnerConfig | undefined, output: string): string[] {
  const pointers = [runner?.["documents"], outputsOf(runner).get(output)?.["documents"]].flat();
  return pointers
    .flatMap((pointer) =>
      typeof pointer === "string" ? pointer : Object.keys(settingsIn(pointer)),
    )
    .filter((pattern) => !/^!|:\/\/|\n|\s\{/.test(pattern));
}

/** Whether `--silent` or `--errors-only` is on, as a flag or in the config. */
function isQuiet(runner: RunnerConfig | undefined): boolean {
  if (runner) return Boolean(runner["silent"] || runner["errorsOnly"]);
  const flag = /^(--(silent|errors-only|errorsOnly)(=true)?|-[wovd]*[se][wovdsec]*)$/;
  const setting = /^[ \t]*["']?(silent|errorsOnly)["']?\s*:\s*true\b/m;
  return (
    process.argv.slice(2).some((argument) => flag.test(argument)) ||
    configFiles().some(({ text }) => setting.test(text))
  );
}

export function printWarnings(warnings: readonly string[], runner: RunnerConfig | undefined): void {
  if (warnings.length === 0 || isQuiet(runner)) return;
  for (const warning of warnings) console.warn(`typeqlient: ${warning}`);
}

/** The runner ignores a key that it does not know, so a setting one level too high does nothing. */
export function warnOfMisplacedSettings(
  runner: RunnerConfig | undefined,
  output: string,
  diagnostics: Diagnostics,
): void {
  const rootConfig = settingsIn(runner?.["config"]);
  const atTopLevel = Object.keys(runner ?? {}).filter(
    // These two have a meaning at the top level: to the runner, and to graphql-config.
    (key) => !(key in rootConfig) && key !== "importExtension" && key !== "extensions",
  );
  for (const key of [...Object.keys(outputsOf(runner).get(output) ?? {}), ...atTopLevel]) {
    const ours = closestTo(key.replaceAll("_", ""), CONFIG_KEYS, 1);
    if (ours === undefined) continue;
    const move = ours === key ? "Move it" : `Write it as "${ours}"`;
    diagnostics.warn(`"${key}" has no effect here. ${move} under "config".`, inConfig(key));
  }
}
