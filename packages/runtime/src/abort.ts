/** Calls `listener` when `signal` aborts, or now if it has. Returns what stops listening. */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (reason: unknown) => void,
): () => void {
  const notify = (): void => listener(signal?.reason);
  if (signal?.aborted) notify();
  signal?.addEventListener("abort", notify);
  return () => signal?.removeEventListener("abort", notify);
}

/** Waits, or rejects with the signal's reason, and leaves no timer behind either way. */
export function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      stopListening();
      resolve();
    }, milliseconds);
    const stopListening = onAbort(signal, (reason) => {
      clearTimeout(timer);
      reject(reason);
    });
  });
}
