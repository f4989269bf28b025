// What the last run asked of the disk, with the answers. Another run is due when an answer changes,
// and that run gets the other answers from here, without a look at the disk.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { getOrCreate, type DiskQuestion } from "../core.js";
import { stampOf } from "./stamp.js";

interface Observation {
  readonly question: DiskQuestion;
  /** Absolute. */
  readonly path: string;
  answer: unknown;
  /** From just before the answer was found. */
  stamp: string | undefined;
  /** What a search has looked at. */
  parts: Set<Observation>;
}

/** Absolute paths. */
export interface Places {
  readonly entries: ReadonlySet<string>;
  /** The folders in which any name matters. */
  readonly listings: ReadonlySet<string>;
}

export interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

function isSearch({ question }: Observation): boolean {
  return question.dependsOn === "other questions";
}

export class Observations {
  readonly #known = new Map<string, Observation>();
  /** What the run itself has asked. */
  #asked = new Set<Observation>();
  /** The parts of the search that is under way. */
  #parts: Set<Observation> | undefined;

  beginRun(): void {
    this.#asked = new Set();
  }

  answer<T>(question: DiskQuestion<T>): T {
    const file = path.resolve(question.path);
    const observation = getOrCreate(this.#known, `${question.topic}\0${file}`, () =>
      this.#ask({ question, path: file, answer: null, stamp: undefined, parts: new Set() }),
    );
    (this.#parts ?? this.#asked).add(observation);
    return observation.answer as T;
  }

  #ask(observation: Observation): Observation {
    const outer = this.#parts;
    if (isSearch(observation)) this.#parts = observation.parts = new Set();
    else observation.stamp = stampOf(observation.path);
    try {
      observation.answer = observation.question.ask();
    } finally {
      this.#parts = outer;
    }
    return observation;
  }

  /** The places that the answers depend on. Whatever the last run did not need is forgotten. */
  places(): Places {
    const needed = new Set([...this.#asked].flatMap((each) => [each, ...each.parts]));
    const entries = new Set<string>();
    const listings = new Set<string>();
    for (const [key, observation] of this.#known) {
      if (!needed.has(observation)) this.#known.delete(key);
      else if (observation.question.dependsOn === "entry") entries.add(observation.path);
      else if (observation.question.dependsOn === "listing") listings.add(observation.path);
    }
    return { entries, listings };
  }

  /** Asks again about these paths. Returns the changes that the run would notice. */
  refresh(paths: ReadonlySet<string>): Change[] {
    return this.#refreshIf(({ path: file }) => paths.has(file));
  }

  /** The same for every path whose stamp does not show it to be unchanged. */
  refreshAll(): Change[] {
    return this.#refreshIf(({ path: file, stamp }) => !stamp || stamp !== stampOf(file));
  }

  #refreshIf(isInDoubt: (observation: Observation) => boolean): Change[] {
    const changes = new Map<Observation, Change>();
    const askAgain = (observation: Observation): void => {
      const before = observation.answer;
      const { path: file, answer: after } = this.#ask(observation);
      // Equal bytes keep their identity, and so are not decoded again.
      if (isDeepStrictEqual(before, after)) observation.answer = before;
      else changes.set(observation, { path: file, before, after });
    };
    const known = [...this.#known.values()];
    for (const each of known) if (!isSearch(each) && isInDoubt(each)) askAgain(each);
    const changed = [...changes.keys()];
    for (const each of known.filter(isSearch))
      if (changed.some((part) => each.parts.has(part))) askAgain(each);
    return [...changes].flatMap(([each, change]) => (this.#asked.has(each) ? change : []));
  }
}
