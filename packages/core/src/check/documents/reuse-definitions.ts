// In watch mode, most nodes are those of the run before. This gives each such node the `Definition`
// that it had then, as long as its fragments are unchanged too. So later steps can remember their
// work by `Definition`, and need not ask what has changed.
import { mustGet } from "../../support/must-get.js";
import type { Definition, DefinitionNode } from "./definition.js";

export interface Linked {
  /** Each comes after the fragments that it spreads. */
  readonly definitions: readonly Definition[];
  readonly fragments: ReadonlyMap<string, Definition>;
}

let earlier = new WeakMap<DefinitionNode, Definition>();

/** Call it when the user's code may have changed nodes, or the schema, in place. */
export function forgetDefinitions(): void {
  earlier = new WeakMap();
}

function hasExactly<T>(set: ReadonlySet<T>, items: readonly T[]): boolean {
  return set.size === items.length && items.every((item) => set.has(item));
}

export function reuseDefinitions({ definitions, fragments }: Linked): Linked {
  const chosen = new Map<Definition, Definition>();
  for (const fresh of definitions) {
    const reach = [...fresh.reach].map((fragment) => mustGet(chosen, fragment));
    let definition = earlier.get(fresh.node);
    if (
      !definition ||
      !hasExactly(definition.reach, reach) ||
      !hasExactly(definition.localNodes, [...fresh.localNodes])
    ) {
      definition = hasExactly(fresh.reach, reach) ? fresh : { ...fresh, reach: new Set(reach) };
      earlier.set(fresh.node, definition);
    }
    chosen.set(fresh, definition);
  }
  return {
    definitions: [...chosen.values()],
    fragments: new Map([...fragments].map(([name, each]) => [name, chosen.get(each) ?? each])),
  };
}
