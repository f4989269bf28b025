// Separates a generator's own time from the runner's, in the trace that `--profile` writes.

/** Times are in microseconds. */
export interface TraceEvent {
  readonly name: string;
  readonly ts: number;
  readonly dur: number;
}

export interface OwnTimes {
  /** In the preset and the plugins, less any validation inside them. */
  readonly ownMs: number;
  /** Validating documents against the schema, whether the runner or the preset did it. */
  readonly validationMs: number;
}

/** Plugins run concurrently, so their events overlap and a sum would count time twice. */
function unionMs(events: readonly TraceEvent[]): number {
  let covered = 0;
  let coveredUntil = -Infinity;
  for (const { ts, dur } of events.toSorted((a, b) => a.ts - b.ts)) {
    covered += Math.max(0, ts + dur - Math.max(ts, coveredUntil));
    coveredUntil = Math.max(coveredUntil, ts + dur);
  }
  return covered / 1000;
}

export function ownTimes(events: readonly TraceEvent[]): OwnTimes {
  const own = events.filter(({ name }) => /^(Build Generates Section|Plugin )/.test(name));
  const validation = events.filter(({ name }) => name === "Validate documents against schema");
  if (own.length === 0 || validation.length === 0) {
    throw new Error("The profile lacks the events of generation or of validation.");
  }
  const validationMs = unionMs(validation);
  return { ownMs: unionMs([...own, ...validation]) - validationMs, validationMs };
}
