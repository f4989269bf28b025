// The event stream format of the HTML standard, less `id` and `retry`, which GraphQL has no use for.

export type StreamItem =
  | { readonly kind: "event"; readonly type: string; readonly data: string }
  | { readonly kind: "comment" }
  | { readonly kind: "overflow" };

const lineFeed = 10;
const carriageReturn = 13;

/** Makes a function that takes the stream's chunks, cut anywhere, and gives what each completes. */
export function createEventParser(maxEventBytes: number): (chunk: Uint8Array) => StreamItem[] {
  const decoder = new TextDecoder();
  let line = "";
  let type = "";
  let data: string[] = [];
  let eventBytes = 0;
  let previousByte: number | undefined;

  function endLine(text: string): StreamItem | undefined {
    if (text === "") {
      // Unlike `EventSource`, this keeps a named event with no data: `complete` often has none.
      const event =
        type || data.length ? { type: type || "message", data: data.join("\n") } : undefined;
      [type, data, eventBytes] = ["", [], 0];
      return event && { kind: "event", ...event };
    }
    const colon = text.indexOf(":");
    if (colon === 0) {
      if (!type && data.length === 0) eventBytes = 0;
      return { kind: "comment" };
    }
    const field = colon < 0 ? text : text.slice(0, colon);
    const value = colon < 0 ? "" : text.slice(colon + (text[colon + 1] === " " ? 2 : 1));
    if (field === "event") type = value;
    else if (field === "data") data.push(value);
    return undefined;
  }

  return (chunk) => {
    const items: StreamItem[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      if (++eventBytes > maxEventBytes) return [...items, { kind: "overflow" }];
      if (byte === lineFeed && previousByte === carriageReturn) {
        start = index + 1;
      } else if (byte === lineFeed || byte === carriageReturn) {
        // The line end is decoded too, so that a broken character cannot spill into the next line.
        line += decoder.decode(chunk.subarray(start, index + 1), { stream: true });
        const item = endLine(line.slice(0, -1));
        if (item) items.push(item);
        line = "";
        start = index + 1;
      }
      previousByte = byte;
    }
    line += decoder.decode(chunk.subarray(start), { stream: true });
    return items;
  };
}
