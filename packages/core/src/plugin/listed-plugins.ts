// Our own plugins in an output's `plugins` list.
import type { Types } from "@graphql-codegen/plugin-helpers";
import { isRecord } from "../collections.js";

/** By name, such as `types`, with the config that each has to itself. */
export function ownPlugins(plugins: readonly Types.ConfiguredPlugin[] = []): Map<string, unknown> {
  const entries = plugins.flatMap((plugin) => Object.entries(plugin));
  return new Map(
    entries.flatMap(([entry, config]) => {
      const name = /^@?typeqlient\/(\w+)$/.exec(entry)?.[1];
      return name === undefined ? [] : [[name, config]];
    }),
  );
}

/** One model serves them all, so a setting under any one of them holds for all. */
export function withPluginConfigs(config: object, plugins: ReadonlyMap<string, unknown>): object {
  return Object.assign({}, config, ...[...plugins.values()].filter(isRecord)) as object;
}
