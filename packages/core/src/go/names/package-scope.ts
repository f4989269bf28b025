// Gives each type, constant and function of the file a name of its own. Where several want one name,
// the strongest claim keeps it and the others fall back. Nothing here depends on the order of files.
import type { Diagnostics, Place } from "../../diagnostics/diagnostic.js";
import { compareText, groupBy } from "../../support/collections.js";
import { isDeclarable } from "./identifiers.js";

/** Strongest first. */
const RANKS = ["typename", "schema", "response", "fragment", "path", "other", "value"] as const;

export interface Claim {
  readonly wanted: string;
  readonly fallback: string;
  readonly rank: (typeof RANKS)[number];
  /** For messages, as in `the fragment "User"`. */
  readonly what: string;
  readonly place: Place | undefined;
}

interface Holder {
  readonly what: string;
  readonly place: Place | undefined;
}

function byStrength(a: Claim, b: Claim): number {
  return (
    RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) ||
    compareText(a.fallback, b.fallback) ||
    compareText(a.what, b.what)
  );
}

/** A struct that embedded a type with one of these names could not have the method. */
const METHODS = new Set(["MarshalJSON", "UnmarshalJSON", "DecodeGraphQL"]);

export class PackageScope {
  readonly #holders = new Map<string, Holder>();
  readonly #diagnostics: Diagnostics;

  constructor(packageName: string, diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
    if (packageName === "main") {
      this.#holders.set("main", { what: "the program's main function", place: undefined });
    }
  }

  /** For a name that follows from an operation's, and so cannot give way. */
  reserve(name: string, holder: Holder): void {
    const other = this.#holders.get(name);
    if (other) {
      this.#diagnostics.error(
        `Both ${other.what} and ${holder.what} would be named "${name}" in Go.`,
        "Rename the operation.",
        holder.place,
        other.place,
      );
    } else if (!isDeclarable(name)) {
      this.#diagnostics.error(
        `"${name}" cannot be the name of ${holder.what}, because Go has a use of its own for it.`,
        "Rename the operation. A name that starts with a capital is also exported.",
        holder.place,
      );
    }
    this.#holders.set(name, holder);
  }

  /** A name that an earlier call has given out stays taken, whatever these claims are. */
  settle<T extends Claim>(claims: readonly T[]): Map<T, string> {
    const names = new Map<T, string>();
    const losers: T[] = [];
    for (const [wanted, rivals] of groupBy(claims, (claim) => claim.wanted)) {
      rivals.sort(byStrength);
      const isFree = !this.#holders.has(wanted) && isDeclarable(wanted) && !METHODS.has(wanted);
      // Of two enum values, neither has the better right, and a caller could take one for the other.
      const isTie = rivals[0].rank === "value" && rivals.length > 1;
      if (isFree && !isTie) {
        names.set(rivals[0], wanted);
        this.#holders.set(wanted, rivals[0]);
      }
      losers.push(...rivals.filter((claim) => !names.has(claim)));
    }
    for (const claim of losers.sort(byStrength)) {
      let name = claim.fallback;
      for (let count = 2; this.#holders.has(name); count++) name = `${claim.fallback}_${count}`;
      this.#report(claim, name);
      names.set(claim, name);
      this.#holders.set(name, claim);
    }
    return names;
  }

  #report({ wanted, rank, what, place }: Claim, name: string): void {
    const holder = this.#holders.get(wanted);
    if (rank === "typename") {
      this.#diagnostics.error(
        `The typename "${wanted}" cannot name ${what}${holder ? `, because it names ${holder.what}` : ""}.`,
        "Choose another name. Selections can share one only if they have the same fields in the same order.",
        place,
        holder?.place,
      );
      return;
    }
    const reason = holder ? `is the name of ${holder.what}` : "would clash";
    this.#diagnostics.warn(
      `In Go, ${what} is named "${name}", because "${wanted}" ${reason}.`,
      place,
    );
  }
}
