export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Starts a time limit. `0` and `Infinity` mean none, where `setTimeout` would fire at once. */
export function startLimit(milliseconds: number | undefined, onExpiry: () => void): Timer {
  return milliseconds && milliseconds < 2 ** 31 ? setTimeout(onExpiry, milliseconds) : undefined;
}
