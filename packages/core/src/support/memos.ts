import type { GraphQLSchema } from "graphql";
import { getOrCreate } from "./collections.js";

/** Results that last from run to run, for as long as their key and their schema are in use. */
export class Memos<K extends object, V> {
  readonly #bySchema = new WeakMap<GraphQLSchema, Map<string, WeakMap<K, V>>>();

  /** `settings` are all those that the results depend on. */
  under(schema: GraphQLSchema, ...settings: boolean[]): WeakMap<K, V> {
    const bySettings = getOrCreate(this.#bySchema, schema, () => new Map());
    return getOrCreate(bySettings, settings.join(), () => new WeakMap());
  }
}
