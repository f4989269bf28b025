// Under `plugins:` the runner passes over .go files, so the command must too. It says so, since an
// operation would otherwise be missing without a word.
import {
  displayPath,
  goDocumentsIn,
  isGoFile,
  printWarnings,
  readText,
  type RunnerConfig,
} from "../../core.js";

export function warnOfUnreadGoFiles(files: readonly string[], config: RunnerConfig): void {
  const unread = files
    .filter((file) => isGoFile(file) && goDocumentsIn(readText(file) ?? "").length > 0)
    .map(displayPath);
  if (unread.length === 0) return;
  const warning = `Under "plugins", the operations in ${unread.join(", ")} are not read. Use preset: typeqlient, which reads .go files.`;
  printWarnings([warning], config);
}
