// The preset and the plugins that come with this command, by the names that a config has for them.
import type { Plugin } from "@typeqlient/core";
import { plugin as marshalers } from "@typeqlient/marshalers";
import { plugin as mocks } from "@typeqlient/mocks";
import { plugin as operations } from "@typeqlient/operations";
import { plugin as client, preset } from "@typeqlient/preset";
import { plugin as types } from "@typeqlient/types";

/** The name of the package that a preset of ours came from. */
function packageOf(value: object): unknown {
  return (value as Record<symbol, unknown>)[Symbol.for("typeqlient.package")];
}

// `typeqlient` and `@typeqlient/preset` import the runtime by different names, so one is not the other.
const PACKAGE = String(packageOf(preset));
const SCOPE = PACKAGE.replace("/preset", "");

export const GO_PLUGIN = `${SCOPE}/go`;

export const TYPESCRIPT_PLUGINS: ReadonlyMap<string, Plugin> = new Map([
  [PACKAGE, client],
  [`${SCOPE}/types`, types],
  [`${SCOPE}/marshalers`, marshalers],
  [`${SCOPE}/operations`, operations],
  [`${SCOPE}/mocks`, mocks],
]);

export function isOwnPlugin(name: string): boolean {
  return name === GO_PLUGIN || TYPESCRIPT_PLUGINS.has(name);
}

export function isOwnPreset(value: unknown): boolean {
  return (typeof value === "object" && value ? packageOf(value) : value) === PACKAGE;
}
