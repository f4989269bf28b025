// Tells the files that typeqlient wrote from everyone else's.
import { isGenqlientConfig } from "../config/config-file.js";
import { isRecord } from "../../support/collections.js";
import { GO_HEADER } from "../../support/header.js";

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/g;

/** The header, with room for what a formatter does to a comment. */
const HEADER_COMMENT =
  /^[/*\s]*Generated\s+by\s+typeqlient\.(?:[*\s]*Do[*\s]+not[*\s]+edit\.)?[/*\s]*$/;

/**
 * Whether our header is a comment in `code`. It need not be the first: the `add` plugin puts text
 * above it, and sorting the imports can move it.
 */
export function isGeneratedCode(code: string): boolean {
  if (!code.includes("by typeqlient.")) return false;
  for (const [token] of code.matchAll(COMMENT_OR_STRING)) {
    if (HEADER_COMMENT.test(token) || token === GO_HEADER) return true;
  }
  return false;
}

function hasExactly(value: unknown, keys: string): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).sort().join() === keys;
}

/** JSON has no room for a header, so the `exportOperations` file is known by its shape. */
export function isExportedOperations(text: string): boolean {
  try {
    const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    const operations = hasExactly(json, "operations") && json["operations"];
    const isListed = (each: unknown): boolean =>
      hasExactly(each, "operationName,query,sha256,sourceLocation") ||
      // Under a genqlient.yaml we replace genqlient, so we may overwrite the list that it wrote.
      (isGenqlientConfig() && hasExactly(each, "operationName,query,sourceLocation"));
    return Array.isArray(operations) && operations.every(isListed);
  } catch {
    return false;
  }
}
