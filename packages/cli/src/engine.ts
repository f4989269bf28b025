// V8's defaults suit a server, which runs the same code for hours. A run of ours is over in a second.
// These settings change how soon it ends, and nothing else.
import v8 from "node:v8";

const NODE = Number.parseInt(process.versions.node);

/** V8 complains of a flag that it does not know, so they are set only where they have been tried. */
const IS_TRIED = NODE <= 26 && !("bun" in process.versions) && !("deno" in process.versions);

/** Node 24 brought Maglev, a compiler that is quick and good enough. */
const HAS_MAGLEV = NODE >= 24;

function setFlags(...flags: string[]): void {
  if (IS_TRIED) for (const flag of flags) v8.setFlagsFromString(flag);
}

/** Thorough compiling takes longer than its code saves. */
export function tuneForWatching(): void {
  if (HAS_MAGLEV) setFlags("--no-turbofan", "--no-maglev-inlining");
}

export function tuneForOneRun(): void {
  setFlags("--no-turbofan");
  // Using the same few megabytes for new objects again and again is quicker than getting more.
  if (HAS_MAGLEV) setFlags("--no-maglev-inlining", "--semi-space-growth-factor=1");
}
