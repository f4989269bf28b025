export type { BindingConfig, Extension, TypeqlientConfig } from "@typeqlient/core";
export { preset } from "./preset.js";
