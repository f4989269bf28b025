// Runs in a contender's own process: checks it, warms it up, then times a batch for each message.
import assert from "node:assert/strict";
import { textOf, type Reply } from "./reply.ts";

/** From the text of a reply to its data, or a promise of that. */
export type Decode = (text: string) => unknown;

const WARM_UP_BATCHES = 10;

export async function serve(
  decode: Decode,
  reply: Reply,
  givesDates: boolean,
  repliesPerBatch: number,
): Promise<void> {
  // Through bytes, as from a socket: JSON.stringify's own result may be a rope.
  const text = Buffer.from(textOf(reply)).toString();
  let latest: unknown;

  // The mean of a batch, because the median of single replies would leave out garbage collection.
  const msPerReply = async (replies: number): Promise<number> => {
    const start = performance.now();
    for (let done = 0; done < replies; done++) latest = await decode(text);
    return (performance.now() - start) / replies;
  };

  await msPerReply(WARM_UP_BATCHES * repliesPerBatch);
  const expected: unknown = givesDates
    ? reply.expectedData()
    : JSON.parse(JSON.stringify(reply.expectedData()));
  // The clone keeps dates and gives every object the plain prototype.
  assert.deepEqual(structuredClone(latest), expected, "The decoded data is wrong.");

  process.on("message", () => {
    void msPerReply(repliesPerBatch).then((ms) => process.send?.(ms));
  });
  process.send?.("ready");
}
