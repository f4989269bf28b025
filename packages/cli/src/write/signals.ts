import { setImmediate as nextTurn } from "node:timers/promises";

export const STOP_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** A signal that arrives during `action` ends the process only once that is done. */
export async function withoutInterruption(action: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    action();
  } finally {
    // Node delivers signals when it polls, and only the second turn is sure to come after a poll.
    await nextTurn();
    await nextTurn();
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
