// What the command uses of the core. It is no API: it serves the command of the same release only.
export { Diagnostics, inConfig, messageOf, placeOf } from "./diagnostics/diagnostic.js";
export { didYouMean } from "./diagnostics/suggest.js";
export { goModuleOf, importPathOf } from "./go/go-module.js";
export { isGoIdentifier, withoutCommentsAndStrings } from "./go/go-syntax.js";
export { RUNTIME_FOLDER } from "./layout/go.js";
export { setConfigFile } from "./read/config/config-file.js";
export { leftoverWarning } from "./read/destinations/leftovers.js";
export { isGeneratedCode } from "./read/destinations/ownership.js";
export { setDiskObserver, type DiskObserver, type DiskQuestion } from "./read/disk-observer.js";
export {
  disk,
  holdsExactly,
  isFile,
  kindOf,
  list,
  matchFiles,
  readText,
  resolveAsRequire,
} from "./read/disk.js";
export { tryParse } from "./read/documents/embedded-document.js";
export { hasOnlyComments } from "./read/documents/follow-imports.js";
export { goDocumentsIn, isGoFile } from "./read/documents/go-literals.js";
export { reportUnreadable } from "./read/documents/unreadable.js";
export { resolveExtension } from "./read/extensions/resolve-extension.js";
export {
  executableDefinitions,
  failed,
  isCodeFile,
  parseLoaded,
  type LoadedFile,
} from "./read/runner/loaded-file.js";
export { hasMagicComment } from "./read/runner/pluck-config.js";
export { readCodeFile, type CodeOptions } from "./read/runner/read-code-file.js";
export {
  contextForCommand,
  printWarnings,
  settingsIn,
  type RunnerConfig,
} from "./read/runner/runner-config.js";
export { attempt } from "./support/attempt.js";
export { compareText, getOrCreate, groupBy, isRecord } from "./support/collections.js";
export { folderOf } from "./support/output-path.js";
export { splitPackage } from "./support/packages.js";
export { displayPath, fromCwd, isRelative, relativePath } from "./support/paths.js";
export { formatWarnings, reportOf, throwIfErrors } from "./write/report.js";
export { cannotChange, removeAbandonedCopies, writeFiles } from "./write/write-file.js";
