// Tells the changes that a run has made itself from those that someone made at the same time.
import path from "node:path";
import type { Change } from "./observations.js";

/** The paths that a search has gained or lost, or else the path that the question was about. */
function pathsIn({ path: place, before, after }: Change): string[] {
  if (!Array.isArray(before) || !Array.isArray(after)) return [place];
  const [old, found] = [new Set<string>(before), new Set<string>(after)];
  const names = [...old, ...found].filter((name) => old.has(name) !== found.has(name));
  return names.map((name) => path.resolve(place, name));
}

/** `files` are those that the run wrote or deleted. It may have made their folders too. */
export function withoutOwnChanges(changes: readonly Change[], files: readonly string[]): Change[] {
  const own = new Set<string>();
  for (const file of files)
    for (let place = file; !own.has(place); place = path.dirname(place)) own.add(place);
  return changes.filter((change) => !pathsIn(change).every((place) => own.has(place)));
}
