import { startLimit, type Timer } from "../timer.js";

export interface Watchdog {
  /** Call for each message. It only sets a flag, since messages can be very many. */
  readonly heard: () => void;
  readonly stop: () => void;
}

const ticksPerTimeout = 4;

/** Calls `probe` after half of `timeout` in silence, and `onDead` after all of it. */
export function startWatchdog(timeout: number, onDead: () => void, probe?: () => void): Watchdog {
  let silentTicks = 0;
  let timer: Timer;

  function wait(): void {
    timer = startLimit(timeout / ticksPerTimeout, () => {
      // The first tick after a message counts for nothing: the message may have only just come.
      if (silentTicks === ticksPerTimeout) return onDead();
      if (silentTicks++ === ticksPerTimeout / 2) probe?.();
      wait();
    });
  }

  wait();
  return {
    heard: () => {
      silentTicks = 0;
    },
    stop: () => clearTimeout(timer),
  };
}
