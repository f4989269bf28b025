// Waits until the disk would give the last run another answer than it did.
import { setTimeout as sleep } from "node:timers/promises";
import { FolderWatchers } from "./folder-watchers.js";
import type { Change, Observations, Places } from "./observations.js";

/** One save is several events. They are over when there has been none for this long. */
const QUIET_MS = 2;
/** After a file was emptied or removed: an editor may be about to fill it, or `rm -r` not yet done. */
const QUIET_AFTER_LOSS_MS = 40;
/** A program that never stops writing must not keep us waiting. */
const LONGEST_WAIT_MS = 500;

function isEmptied({ before, after }: Change): boolean {
  return Boolean(before) && (after === undefined || (Buffer.isBuffer(after) && after.length === 0));
}

function isWithin(inner: Places, outer: Places): boolean {
  return (["entries", "listings"] as const).every((kind) =>
    [...inner[kind]].every((place) => outer[kind].has(place)),
  );
}

export class InputWatcher {
  readonly #observations: Observations;
  readonly #watchers = new FolderWatchers((places) => this.#onEvent(places));
  /** The places that events have named since we last looked. */
  #suspects = new Set<string>();
  #isAnySuspect = false;
  #events = 0;
  #wake: (() => void) | undefined;

  constructor(observations: Observations) {
    this.#observations = observations;
  }

  #onEvent(places: readonly string[] | undefined): void {
    for (const place of places ?? []) this.#suspects.add(place);
    this.#isAnySuspect ||= !places;
    this.#events++;
    this.#wake?.();
  }

  /**
   * Watches whatever the last run looked at, and then checks all of it. In that order, an edit is
   * either found now or reported later, even if it came during the run or the system dropped its event.
   */
  catchUp(): Change[] {
    // This deals with every event so far, among them those of the run's own writes.
    this.#isAnySuspect = false;
    const changes = this.#checkSuspects();
    let watched: Places;
    let places = this.#observations.places();
    do {
      watched = places;
      this.#watchers.follow(watched);
      changes.push(...this.#observations.refreshAll());
      // A search may have come upon a new folder.
      places = this.#observations.places();
    } while (!isWithin(places, watched));
    return changes;
  }

  async #waitForQuiet(quietMs: number): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    let seen: number;
    do {
      seen = this.#events;
      await sleep(quietMs);
    } while (seen !== this.#events && performance.now() < deadline);
  }

  /** Looks only where events point, if it can, since the user is waiting for the output. */
  #checkSuspects(): Change[] {
    const changes = this.#observations.refresh(this.#suspects);
    if (this.#isAnySuspect) changes.push(...this.#observations.refreshAll());
    this.#suspects = new Set();
    this.#isAnySuspect = false;
    return changes;
  }

  /** Resolves to the changes, of which there is at least one. */
  async waitForChange(): Promise<Change[]> {
    while (true) {
      if (this.#suspects.size === 0 && !this.#isAnySuspect)
        await new Promise<void>((resolve) => (this.#wake = resolve));
      await this.#waitForQuiet(QUIET_MS);
      const changes = this.#checkSuspects();
      if (changes.length === 0) changes.push(...this.catchUp());
      if (changes.length > 0) return changes;
    }
  }

  /** Gives whoever has made these changes the time to finish. */
  async settle(changes: readonly Change[]): Promise<void> {
    if (!changes.some(isEmptied)) return;
    await this.#waitForQuiet(QUIET_AFTER_LOSS_MS);
    this.catchUp();
  }

  close(): void {
    this.#watchers.close();
  }
}
