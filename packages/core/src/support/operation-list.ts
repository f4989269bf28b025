// The JSON of `exportOperations`, for every target. Users safelist from it, so its format may not change.
import { createHash } from "node:crypto";

export interface ListedOperation {
  readonly name: string;
  readonly text: string;
  readonly sourceLocation: string | undefined;
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function printOperationList(listed: readonly ListedOperation[]): string {
  const operations = listed.map(({ name, text, sourceLocation }) => ({
    operationName: name,
    query: text,
    sourceLocation,
    sha256: sha256(text),
  }));
  return `${JSON.stringify({ operations }, null, 2)}\n`;
}
