// For extensions and other emitters. docs/extensions.md describes the public part.
export { buildModel } from "./write/build-model.js";
export type {
  BindingConfig,
  GoBindingConfig,
  TypeqlientConfig,
  TypeqlientGoConfig,
} from "./user-config.js";
export { GenerationError } from "./diagnostics/diagnostic.js";
export type { Extension } from "./extension.js";
export type { Rewrite, RewriteContext, Rewritten } from "./read/extensions/hooks.js";
export type { Emitter, NamedEmitter } from "./typescript/print/emitter.js";
export * from "./typescript/model/lookup.js";
export type * from "./typescript/model/apollo-model.js";
export type * from "./typescript/model/compat-model.js";
export type * from "./typescript/model/model.js";
export type * from "./go/model.js";
export {
  isAnyValue,
  isSentAsText,
  isTakenForJSON,
  resultFormatOf,
} from "./typescript/model/scalar-traits.js";
export {
  bareName,
  hasMember,
  membersOf,
  syntaxOf,
  withoutNullish,
  type TypeSyntax,
} from "./typescript/model/type-syntax.js";
export { walkFields, type FieldVisit } from "./typescript/model/walk-fields.js";
export { isTypeName } from "./typescript/names/identifiers.js";
export { capitalize } from "./support/text.js";
export { withOptions, type NodeOptions } from "./check/options/options.js";
export { createPlugin, type Plugin, type PluginOptions } from "./write/create-plugin.js";
export {
  CodeFile,
  type Imported,
  type ModelItem,
  type PrivateValue,
  type Section,
} from "./typescript/print/code-file.js";
export type { Side } from "./typescript/bindings/bound-types.js";
export * from "./typescript/print/constructs.js";
export * from "./typescript/print/members.js";
export { perHome } from "./typescript/print/per-home.js";
export * from "./typescript/print/pretty-printer.js";
export * from "./typescript/print/syntax.js";
export { DOCUMENTS_MODULE } from "./typescript/settings.js";
export { TypePrinter, unionOf } from "./typescript/print/type-expression.js";

// For the preset of the same release only.
export { combinePlugins } from "./write/create-plugin.js";
export { createGoPlugin } from "./write/go-output.js";
export { GO_KEYWORDS } from "./go/go-syntax.js";
export { printOperationList } from "./support/operation-list.js";
export { GO_HEADER } from "./support/header.js";
export type { GoTarget } from "./layout/go.js";
export { createPreset } from "./write/create-preset.js";
export { pluckConfig, type PluckConfig } from "./read/runner/pluck-config.js";
export * as forCommand from "./for-command.js";
