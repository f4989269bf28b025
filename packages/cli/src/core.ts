// The parts of the core that the command uses, by their plain names.
import { forCommand } from "@typeqlient/core";

export const {
  attempt,
  cannotChange,
  compareText,
  contextForCommand,
  Diagnostics,
  didYouMean,
  disk,
  displayPath,
  executableDefinitions,
  failed,
  folderOf,
  formatWarnings,
  fromCwd,
  getOrCreate,
  goModuleOf,
  groupBy,
  hasMagicComment,
  hasOnlyComments,
  holdsExactly,
  importPathOf,
  inConfig,
  isCodeFile,
  isFile,
  isGeneratedCode,
  isGoFile,
  isGoIdentifier,
  isRecord,
  isRelative,
  kindOf,
  leftoverWarning,
  list,
  matchFiles,
  messageOf,
  parseLoaded,
  placeOf,
  printWarnings,
  readCodeFile,
  readText,
  removeAbandonedCopies,
  reportOf,
  reportUnreadable,
  resolveAsRequire,
  resolveExtension,
  RUNTIME_FOLDER,
  setConfigFile,
  setDiskObserver,
  settingsIn,
  splitPackage,
  throwIfErrors,
  tryParse,
  withoutCommentsAndStrings,
  writeFiles,
} = forCommand;

export type CodeOptions = forCommand.CodeOptions;
export type Diagnostics = forCommand.Diagnostics;
export type DiskObserver = forCommand.DiskObserver;
export type DiskQuestion<T = unknown> = forCommand.DiskQuestion<T>;
export type LoadedFile = forCommand.LoadedFile;
export type RunnerConfig = forCommand.RunnerConfig;
