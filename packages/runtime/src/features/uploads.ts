// Files in variables, by the GraphQL multipart request spec.
import type { RequestParameters } from "../parameters.js";

/** Each file, with the paths at which it was found. */
type FoundFiles = Map<Blob, string[]>;

function isFile(value: object): value is Blob {
  // By its tag, since a file from another frame or a polyfill is no instance of this realm's Blob.
  return /^\[object (Blob|File)\]$/.test(Object.prototype.toString.call(value));
}

/** Copies `variables` with `null` in place of each file. */
function extractFiles(variables: unknown): { variables: unknown; files: FoundFiles } {
  const files: FoundFiles = new Map();
  const path = ["variables"];
  const ancestors = new Set<object>();

  function visitChild(value: unknown, key: string | number): unknown {
    path.push(String(key));
    const copy = visit(value);
    path.pop();
    return copy;
  }

  function visit(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (isFile(value)) {
      if (path.some((key) => key.includes("."))) {
        throw new TypeError("A multipart request cannot place a file under a key with a dot in it");
      }
      files.set(value, [...(files.get(value) ?? []), path.join(".")]);
      return null;
    }
    // A cycle is left for `JSON.stringify` to report.
    if (typeof (value as Date).toJSON === "function" || ancestors.has(value)) return value;
    ancestors.add(value);
    const copy = Array.isArray(value)
      ? value.map(visitChild)
      : Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key, visitChild(item, key)]),
        );
    ancestors.delete(value);
    return copy;
  }

  return { variables: visit(variables), files };
}

function hasFiles(variables: unknown): boolean {
  return extractFiles(variables).files.size > 0;
}

/** The multipart body, if there are files. It then also takes the content type out of `headers`. */
function toForm(
  parameters: RequestParameters,
  stringify: (value: unknown) => string,
  headers: Record<string, string>,
): FormData | undefined {
  const { variables, files } = extractFiles(parameters.variables);
  if (files.size === 0) return undefined;
  // `fetch` writes it, with the boundary.
  delete headers["content-type"];

  // The spec fixes this order, so that a server can stream the files to its resolvers.
  const form = new FormData();
  form.append("operations", stringify({ ...parameters, variables }));
  form.append("map", JSON.stringify(Object.fromEntries([...files.values()].entries())));
  [...files.keys()].forEach((file, index) => form.append(String(index), file));
  return form;
}

/** For generated code: lets an operation send a `File` or a `Blob` anywhere in its variables. */
export const uploads = { hasFiles, toForm } as const;
