// The parts of the core that the command uses, by their plain names.
import { forCommand } from "@typeqlient/core";

export const {
  compareText,
  contextForCommand,
  Diagnostics,
  didYouMean,
  disk,
  displayPath,
  executableDefinitions,
  failed,
  formatWarnings,
  fromCwd,
  getOrCreate,
  goModuleOf,
  groupBy,
  hasMagicComment,
  hasOnlyComments,
  importPathOf,
  inConfig,
  isCodeFile,
  isFile,
  isGeneratedCode,
  isGoFile,
  isGoIdentifier,
  isRecord,
  kindOf,
  list,
  matchFiles,
  messageOf,
  parseLoaded,
  placeOf,
  printWarnings,
  readCodeFile,
  readText,
  reportOf,
  reportUnreadable,
  resolveAsRequire,
  RUNTIME_FOLDER,
  setConfigFile,
  settingsIn,
  throwIfErrors,
  tryParse,
  withoutCommentsAndStrings,
  attempt,
  cannotChange,
  folderOf,
  holdsExactly,
  isRelative,
  leftoverWarning,
  removeAbandonedCopies,
  resolveExtension,
  setDiskObserver,
  splitPackage,
  writeFiles,
} = forCommand;

export type CodeOptions = forCommand.CodeOptions;
export type Diagnostics = forCommand.Diagnostics;
export type DiskObserver = forCommand.DiskObserver;
export type DiskQuestion<T = unknown> = forCommand.DiskQuestion<T>;
export type LoadedFile = forCommand.LoadedFile;
export type RunnerConfig = forCommand.RunnerConfig;
