import type { Types } from "@graphql-codegen/plugin-helpers";
import { combinePlugins, createPreset, type Plugin, type TypeqlientConfig } from "@typeqlient/core";
import { goTarget } from "@typeqlient/go";
import { emitMarshalers, scalarsEmitter } from "@typeqlient/marshalers";
import { emitMocks } from "@typeqlient/mocks";
import {
  apolloEmitter,
  compatEmitter,
  emitOperations,
  printExportedOperations,
} from "@typeqlient/operations";
import { emitTypes } from "@typeqlient/types";

export { pluckConfig } from "@typeqlient/core";
export type {
  BindingConfig,
  Extension,
  GoBindingConfig,
  PluckConfig,
  TypeqlientConfig,
  TypeqlientGoConfig,
} from "@typeqlient/core";

const CLIENT = [
  { name: "types", emit: emitTypes },
  { name: "marshalers", emit: emitMarshalers },
  scalarsEmitter,
  { name: "operations", emit: emitOperations },
  apolloEmitter,
  compatEmitter,
];

/** The build puts the root package's name here in its copy. */
const OWN_PACKAGE = "@typeqlient/preset";

export const preset: Types.OutputPreset<TypeqlientConfig> = Object.assign(
  createPreset(
    {
      emitters: [...CLIENT, { name: "mocks", emit: emitMocks, standsApart: true }],
      printExportedOperations,
    },
    goTarget,
  ),
  // Lets the command know this preset when a `codegen.ts` imports it.
  { [Symbol.for("typeqlient.package")]: OWN_PACKAGE },
);

/** `plugins: [typeqlient]`, which stands for the three plugins. */
export const plugin: Plugin = combinePlugins(CLIENT);
