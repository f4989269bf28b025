// What happens to an absent or empty value before it is checked.

/** `omitempty` with `pointer`. */
export function omitNullOrEmptyList(value: unknown): unknown {
  return value === null || (Array.isArray(value) && value.length === 0) ? undefined : value;
}

/** `omitempty` alone. */
export function omitEmpty(value: unknown): unknown {
  const isZero = value === false || value === 0 || value === "" || value === BigInt(0);
  return isZero ? undefined : omitNullOrEmptyList(value);
}

/** Opens the generic from the `optional` setting. An input that was left out stays left out. */
export function unwrapOptional(value: unknown, unwrap: (option: never) => unknown): unknown {
  return value == null ? value : (unwrap(value as never) ?? null);
}
