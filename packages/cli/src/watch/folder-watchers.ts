// Has the system tell us when something may have happened at a set of places. It watches folders and
// never files, because a watcher stays with the file that an editor has replaced. Every folder on the
// way to a place is watched, through links too, since any of them may be moved or made later.
import fs from "node:fs";
import path from "node:path";
import { attempt, displayPath, getOrCreate } from "../core.js";
import { inputError } from "../input-error.js";
import type { Places } from "./observations.js";

/** Gets the places that an event concerns, or nothing if it may concern any. */
export type Listener = (places: readonly string[] | undefined) => void;

interface Watcher {
  /** Tells the folder from a later one of the same name. */
  readonly identity: string;
  readonly handle: fs.FSWatcher;
}

/** Where a path leads. */
interface Destination {
  /** Without links. */
  readonly path: string;
  readonly entry: fs.Stats | undefined;
}

/** The system gives up on a path after this many. */
const MAX_LINKS = 40;

function limitError(folder: string): Error {
  return inputError(
    `Cannot watch ${displayPath(folder) || "."}: the system's limit on watched folders is reached.`,
    'Narrow the patterns in "documents", or close other programs that watch files. On Linux, raise fs.inotify.max_user_watches and fs.inotify.max_user_instances with sysctl. On macOS, raise "ulimit -n".',
  );
}

export class FolderWatchers {
  readonly #listener: Listener;
  readonly #watchers = new Map<string, Watcher>();
  // The keys of these are paths without links, as events give them.
  #entries = new Map<string, string[]>();
  #listings = new Map<string, string[]>();
  /** The folders and links that lead to places. */
  #onTheWay = new Set<string>();
  #destinations = new Map<string, Destination | undefined>();

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /** Watches these places and no others. What happened before it returns may go unreported. */
  follow({ entries, listings }: Places): void {
    this.#entries = new Map();
    this.#listings = new Map();
    this.#onTheWay = new Set();
    for (const place of entries) {
      const found = this.#walkTo(place, 0);
      if (found) getOrCreate(this.#entries, found.path, () => []).push(place);
    }
    for (const place of listings) {
      const folder = this.#enter(place, 0);
      if (folder !== undefined) getOrCreate(this.#listings, folder, () => []).push(place);
    }
    this.#destinations.clear();
    this.#closeIf((folder) => !this.#onTheWay.has(folder));
  }

  close(): void {
    this.#closeIf(() => true);
  }

  #closeIf(isDone: (folder: string) => boolean): void {
    for (const [folder, { handle }] of this.#watchers) {
      if (!isDone(folder)) continue;
      handle.close();
      this.#watchers.delete(folder);
    }
  }

  /** Each folder is watched before we look into it, so that nothing can appear there unseen. */
  #walkTo(place: string, links: number): Destination | undefined {
    if (this.#destinations.has(place)) return this.#destinations.get(place);
    const { dir, base } = path.parse(place);
    const folder = base === "" ? dir : this.#enter(dir, links);
    if (folder === undefined || links > MAX_LINKS) return undefined;
    const real = path.join(folder, base);
    const entry = attempt(() => fs.lstatSync(real, { throwIfNoEntry: false }));
    const link = entry?.isSymbolicLink() ? attempt(() => fs.readlinkSync(real)) : undefined;
    if (link !== undefined) this.#onTheWay.add(real);
    const found =
      link === undefined
        ? { path: real, entry }
        : this.#walkTo(path.resolve(folder, link), links + 1);
    this.#destinations.set(place, found);
    return found;
  }

  /** Watches a folder. Returns its path without links, if it is there. */
  #enter(place: string, links: number): string | undefined {
    const found = this.#walkTo(place, links);
    if (!found) return undefined;
    const { path: folder, entry } = found;
    this.#onTheWay.add(folder);
    if (!entry?.isDirectory()) return undefined;
    const identity = `${entry.dev} ${entry.ino}`;
    const old = this.#watchers.get(folder);
    if (old?.identity !== identity) {
      if (old) this.#closeIf((each) => each === folder);
      this.#open(folder, identity);
    }
    return folder;
  }

  #open(folder: string, identity: string): void {
    try {
      const handle = fs.watch(folder, (event, name) => this.#onEvent(folder, event, name));
      handle.on("error", () => this.#onReplaced(folder));
      this.#watchers.set(folder, { identity, handle });
    } catch (error) {
      // Otherwise the folder is gone or closed to us, and its parent reports when that changes.
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOSPC" || code === "EMFILE") throw limitError(folder);
    }
  }

  /** A new folder may get the inode of a deleted one, so its identity alone would not show this. */
  #onReplaced(folder: string): void {
    this.#closeIf((each) => each === folder || each.startsWith(folder + path.sep));
    this.#listener(undefined);
  }

  #onEvent(folder: string, event: fs.WatchEventType, name: string | null): void {
    if (name === null) return this.#listener(undefined);
    const file = path.join(folder, name);
    if (this.#onTheWay.has(file))
      return event === "rename" ? this.#onReplaced(file) : this.#listener(undefined);
    const listings = event === "rename" ? this.#listings.get(folder) : undefined;
    const places = [...(this.#entries.get(file) ?? []), ...(listings ?? [])];
    if (places.length > 0) this.#listener(places);
  }
}
