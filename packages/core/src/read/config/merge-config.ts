// Joins `config` and `presetConfig`, and checks what does not depend on the meaning of a setting.
import { settingName } from "./config-file.js";
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { closestTo } from "../../diagnostics/suggest.js";
import { isRecord } from "../../support/collections.js";
import { ConfigValue } from "./config-value.js";
import { CONFIG_KEYS } from "./keys.js";

function warnOfNearMisses(config: ConfigValue): void {
  for (const [key] of config.entries("a map")) {
    const ours = closestTo(key.replaceAll("_", ""), CONFIG_KEYS, 1);
    if (ours === undefined || ours === key) continue;
    config.diagnostics.warn(`The setting "${key}" is not one of ours. Did you mean "${ours}"?`);
  }
}

/** The runner reads the config as UTF-8, and leaves U+FFFD in place of any other character. */
function checkEncoding(config: ConfigValue): void {
  const { value } = config;
  if (typeof value === "string" && value.includes("\uFFFD")) {
    config.diagnostics.error(
      `"${settingName(...config.path)}" has a character that is not UTF-8. The file may be in a code page such as Windows-1252.`,
      "Save the config as UTF-8.",
      config.place,
    );
  } else if (Array.isArray(value)) {
    config.items().forEach(checkEncoding);
  } else if (isRecord(value) && config.path[0] !== "extensions") {
    for (const key of Object.keys(value)) checkEncoding(config.child(key));
  }
}

/** Other plugins share `config`. `presetConfig` is ours alone, so an unknown key there is a mistake. */
export function mergeConfig(
  shared: object,
  presetConfig: object,
  diagnostics: Diagnostics,
): Record<string, unknown> {
  new ConfigValue(presetConfig, ["presetConfig"], diagnostics).allowOnly(CONFIG_KEYS);
  warnOfNearMisses(new ConfigValue(shared, [], diagnostics));
  const merged = { ...shared, ...presetConfig };
  for (const key of CONFIG_KEYS) checkEncoding(new ConfigValue(merged, [], diagnostics).child(key));
  return merged;
}
