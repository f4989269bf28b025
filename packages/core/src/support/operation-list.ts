// The JSON of `exportOperations`, for every target. Users safelist from it, so its format may not change.
import type * as crypto from "node:crypto";
import { createRequire } from "node:module";

export interface ListedOperation {
  readonly name: string;
  readonly text: string;
  readonly sourceLocation: string | undefined;
}

/** Loading `node:crypto` takes several milliseconds, and most outputs have no hashes. */
let createHash: typeof crypto.createHash | undefined;

export function sha256(text: string): string {
  createHash ??= (createRequire(process.execPath)("node:crypto") as typeof crypto).createHash;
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
