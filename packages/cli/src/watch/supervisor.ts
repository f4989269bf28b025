// Node cannot unload a module, so a change to a `codegen.ts` or an extension needs a new process.
// The command therefore watches in a child process, and starts another whenever that one asks.
import { once } from "node:events";
import { EXIT } from "../options.js";
import { STOP_SIGNALS } from "../write/signals.js";

const CHILD_MARK = "TYPEQLIENT_WATCH_CHILD";
const STOP = "stop";

/** What one child leaves to the next. The first gets no `state`. */
interface Handoff<State> {
  readonly state?: State;
}

/** Resolves to the exit status, once the user has stopped the watch or the child has given up. */
export async function supervise(args: readonly string[]): Promise<number> {
  const { fork } = await import("node:child_process");
  const env = { ...process.env, [CHILD_MARK]: "1" };
  let child: ReturnType<typeof fork> | undefined;
  let isStopping = false;
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      // The child may miss a signal: Node drops one that comes just as a write ends, and an extension
      // may catch it. A message cannot end a child that is stuck in a loop. So it gets both.
      child?.send(STOP, () => {});
      child?.kill(isStopping ? "SIGKILL" : "SIGTERM");
      isStopping = true;
    });
  }

  let handoff: Handoff<unknown> | undefined = {};
  while (handoff) {
    const current = (child = fork(process.argv[1] ?? "", args, { env, serialization: "advanced" }));
    // If the child is gone before it has read this, its exit says why.
    current.send(handoff, () => {});
    handoff = undefined;
    current.on("message", (message: Handoff<unknown>) => {
      if (message.state !== undefined) handoff = message;
    });
    const [status, signal] = (await once(current, "close")) as [number | null, NodeJS.Signals];
    // Ctrl-C reaches both processes, in either order.
    if (isStopping || STOP_SIGNALS.includes(signal)) break;
    if (status === null) console.error(`typeqlient: watching was ended by ${signal}.`);
    if (!handoff) return status ?? EXIT.failed;
  }
  return EXIT.done;
}

export function isSupervised(): boolean {
  return CHILD_MARK in process.env && process.send !== undefined;
}

/** In the child: gets what the last one left, and sees to it that this one ends with the command. */
export async function joinSupervisor<State>(): Promise<State | undefined> {
  delete process.env[CHILD_MARK];
  if (!process.connected) process.exit();
  process.on("disconnect", () => process.exit());
  process.on("message", (message) => message === STOP && process.exit());
  const [{ state }] = (await once(process, "message")) as [Handoff<State>];
  // From here on, the watchers decide how long this process lives.
  process.channel?.unref();
  return state;
}

/** In the child: ends it, and has the next one start from `state`. */
export async function restart<State>(state: State): Promise<never> {
  await new Promise((resolve) => process.send?.({ state } satisfies Handoff<State>, resolve));
  process.exit();
}
