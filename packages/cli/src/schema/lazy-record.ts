import { sortNames } from "./natural-order.js";

/** An object with its keys in graphql-js's order, each of whose values is made when it is first read. */
export function lazyRecord<T>(
  names: Iterable<string>,
  make: (name: string) => T,
): Record<string, T> {
  const record = Object.create(null) as Record<string, T>;
  for (const name of sortNames(names)) {
    const get = (): T => {
      const value = make(name);
      Object.defineProperty(record, name, { value });
      return value;
    };
    Object.defineProperty(record, name, { get, enumerable: true, configurable: true });
  }
  return record;
}
