// The parts of the core that the command uses, by their plain names.
import { forCommand } from "@typeqlient/core";

export const {
  compareText,
  contextForCommand,
  Diagnostics,
  didYouMean,
  displayPath,
  executableDefinitions,
  failed,
  fromCwd,
  getOrCreate,
  groupBy,
  hasMagicComment,
  hasOnlyComments,
  inConfig,
  isCodeFile,
  isFile,
  isGoFile,
  isRecord,
  kindOf,
  list,
  matchFiles,
  messageOf,
  parseLoaded,
  placeOf,
  readCodeFile,
  readText,
  reportOf,
  reportUnreadable,
  resolveAsRequire,
  setConfigFile,
  settingsIn,
  throwIfErrors,
  tryParse,
  writeFile,
} = forCommand;

export type CodeOptions = forCommand.CodeOptions;
export type Diagnostics = forCommand.Diagnostics;
export type LoadedFile = forCommand.LoadedFile;
export type RunnerConfig = forCommand.RunnerConfig;
