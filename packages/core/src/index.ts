// The public API for extensions and other emitters. docs/extensions.md describes it.
export { buildModel, isFolder, type Build, type BuildInput } from "./build-model.js";
export type { BindingConfig, TypeqlientConfig } from "./config/config.js";
export { GenerationError } from "./diagnostics/diagnostic.js";
export { readText } from "./diagnostics/locate.js";
export { hasOnlyComments } from "./documents/follow-imports.js";
export type { LoadedFile } from "./documents/gather-document.js";
export type { Extension, Rewrite, RewriteContext, Rewritten } from "./extensions/extension.js";
export { runEmitters } from "./extensions/run-hooks.js";
export * from "./model/lookup.js";
export type * from "./model/model.js";
export { walkFields, type FieldVisit } from "./model/walk-fields.js";
export { capitalize } from "./naming/identifiers.js";
export { withOptions, type NodeOptions } from "./options/options.js";
export {
  createPlugin,
  pluginOutput,
  printWarnings,
  type Emitter,
  type Plugin,
  type PluginOptions,
} from "./plugin/create-plugin.js";
export { ownPlugins, withPluginConfigs } from "./plugin/listed-plugins.js";
export { CodeFile, HEADER, type Imported, type Section } from "./print/code-file.js";
export * from "./print/syntax.js";
export { TypePrinter } from "./print/type-expression.js";
