// V8's defaults suit a server, which runs the same code for hours. A run of ours is over in a second.
import v8 from "node:v8";

/** V8 complains of a flag that it does not know, so these are set only where they have been tried. */
const NEWEST_TRIED_NODE = 26;

/** It changes how soon a run ends, and nothing else. */
export function tuneForOneRun(): void {
  const node = Number.parseInt(process.versions.node);
  if (node > NEWEST_TRIED_NODE || "bun" in process.versions || "deno" in process.versions) return;
  // The thorough compilers take longer than their code saves.
  v8.setFlagsFromString("--no-turbofan");
  if (node < 24) return;
  v8.setFlagsFromString("--no-maglev-inlining");
  // Using the same few megabytes for new objects again and again is quicker than getting more.
  v8.setFlagsFromString("--semi-space-growth-factor=1");
}
