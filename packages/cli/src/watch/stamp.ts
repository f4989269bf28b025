import fs from "node:fs";

/** The coarsest clock of a file system: FAT's, which counts in steps of two seconds. */
const CLOCK_STEP_MS = 2000;

/**
 * A text that is the same only while the file or folder is. It has the time of the last change of
 * status, which no program can set back. There is none for a file that changed just now, since a
 * second change within the same step of the clock would leave no trace.
 */
export function stampOf(file: string): string | undefined {
  try {
    const entry = fs.statSync(file, { throwIfNoEntry: false });
    if (!entry) return fs.lstatSync(file, { throwIfNoEntry: false }) ? "broken link" : "missing";
    const { dev, ino, size, mtimeMs, ctimeMs } = entry;
    const isFresh = Date.now() - Math.max(mtimeMs, ctimeMs) <= CLOCK_STEP_MS;
    return isFresh ? undefined : `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}
