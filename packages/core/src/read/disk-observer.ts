// Lets watch mode see every question that a run asks of the disk, and answer it from memory. That is
// how it knows a run's inputs, with no list of them to keep up to date.

export interface DiskQuestion<T = unknown> {
  /** With `path`, this tells one question from another. */
  readonly topic: string;
  /** The file or folder that it is about. Paths in the answer may be relative to this. */
  readonly path: string;
  /** What the answer depends on: what is at `path`, the names in it, or the questions that `ask` asks. */
  readonly dependsOn: "entry" | "listing" | "other questions";
  readonly ask: () => T;
}

export interface DiskObserver {
  readonly answer: <T>(question: DiskQuestion<T>) => T;
  /** Go's toolchain is about to look for packages, and reads the disk out of our sight. */
  readonly beforeGoSearch: (pattern: string, folder: string) => Promise<void>;
}

let observer: DiskObserver | undefined;

export function setDiskObserver(value: DiskObserver | undefined): void {
  observer = value;
}

export function diskObserver(): DiskObserver | undefined {
  return observer;
}

/** The answer may be shared with later callers, so it must not be changed. */
export function answerTo<T>(question: DiskQuestion<T>): T {
  return observer ? observer.answer(question) : question.ask();
}
