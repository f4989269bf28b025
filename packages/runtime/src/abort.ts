// Abort signals on every platform. React Native's have no `reason` and no `throwIfAborted`, and it
// has no `DOMException`, so the runtime reaches those only through this file.

type Listener = (reason: unknown) => void;

/** A `DOMException` where the platform has them, and otherwise an `Error` of the same name. */
export function namedError(name: "AbortError" | "TimeoutError", message: string): Error {
  return globalThis.DOMException
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}

/** Why a signal aborted. Never `undefined`. */
function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? namedError("AbortError", "Aborted");
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/** Node warns of a leak at eleven listeners on a signal, so all who wait on one share a listener. */
const waiting: WeakMap<object, Set<() => void>> = /* @__PURE__ */ new WeakMap();

function notifyAll(event: Event): void {
  waiting.get(event.target!)?.forEach((notify) => notify());
}

/** Calls `listener` when `signal` aborts, or now if it has. Returns what stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: Listener): () => void {
  if (!signal) return () => {};
  const notify = (): void => listener(signal.reason ?? namedError("AbortError", "Aborted"));
  const group = waiting.get(signal) ?? new Set();
  if (signal.aborted) notify();
  else waiting.set(signal, group.add(notify));
  // Adding the same function again has no effect.
  signal.addEventListener("abort", notifyAll);
  return () => {
    group.delete(notify);
    if (!group.size) signal.removeEventListener("abort", notifyAll);
  };
}

/** Waits, or rejects with the signal's reason, and leaves no timer or listener behind. */
export async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: (() => void) | undefined;
  try {
    await new Promise((resolve, reject) => {
      // `setTimeout` fires at once for anything longer.
      timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1));
      stopListening = onAbort(signal, reject);
    });
  } finally {
    clearTimeout(timer);
    stopListening?.();
  }
}
