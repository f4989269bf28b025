export type { BindingConfig, Extension, TypeqlientConfig } from "@typeqlient/core";
export { pluckConfig, type PluckConfig } from "./pluck-config.js";
export { preset } from "./preset.js";
