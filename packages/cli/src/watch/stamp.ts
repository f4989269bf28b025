import fs from "node:fs";

/** Some file systems count in steps of up to two seconds. The others' steps are below 20 ms. */
function clockStepMs({ mtimeMs, ctimeMs }: fs.Stats): number {
  return mtimeMs % 1000 === 0 || ctimeMs % 1000 === 0 ? 2000 : 50;
}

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
    const isFresh = Date.now() - Math.max(mtimeMs, ctimeMs) <= clockStepMs(entry);
    return isFresh ? undefined : `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}
