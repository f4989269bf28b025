// Checks the keys of a genqlient.yaml and the kind of each value, and gives the values with their keys
// in camelCase. What a value means is for the core to check.
import { didYouMean } from "../../core.js";
import { inCamelCase, inSnakeCase, SETTINGS, usefulKeys, type Shape } from "./settings.js";
import { itemsOf, type Tree } from "./yaml-tree.js";

/** Reports a mistake at a part of the file. */
export type Report = (message: string, fix: string, at: Tree) => void;

// genqlient reads YAML 1.1.
const TRUE = /^(?:y|yes|true|on)$/i;
const FALSE = /^(?:n|no|false|off)$/i;

function expectationOf(shape: Shape): string {
  if (shape === "text") return "one value, in quotes if it has braces or brackets";
  if (shape === "boolean") return "true or false";
  if ("list" in shape) return "a list";
  if ("byName" in shape) return "a map, with the name of a GraphQL type for each key";
  return `a map with keys from: ${usefulKeys(shape.keys).join(", ")}`;
}

function reject(tree: Tree, shape: Shape, path: readonly string[], report: Report): undefined {
  const { value } = tree;
  const name = path.length > 0 ? `"${path.join(".")}"` : "The config";
  const kind = value instanceof Map ? "a map" : "a list";
  const found = typeof value === "string" ? JSON.stringify(value) : kind;
  report(`${name} is ${found}.`, `Set it to ${expectationOf(shape)}.`, tree);
  return undefined;
}

/** Nothing for a value that is empty, which genqlient takes as unset. */
function readValue(tree: Tree, shape: Shape, path: readonly string[], report: Report): unknown {
  const { value } = tree;
  if (value === null || value === "") return undefined;
  if (typeof shape === "string") {
    if (typeof value === "string" && shape === "text") return value;
    if (typeof value === "string" && (TRUE.test(value) || FALSE.test(value)))
      return TRUE.test(value);
    return reject(tree, shape, path, report);
  }
  if ("list" in shape)
    return itemsOf(tree).flatMap((item) => readValue(item, shape.list, path, report) ?? []);
  if (!(value instanceof Map)) return reject(tree, shape, path, report);

  const entries = [...value].map(([key, child]): [string, unknown] => {
    const inner = [...path, key];
    if ("byName" in shape) return [key, readValue(child, shape.byName, inner, report)];
    const known = Object.hasOwn(shape.keys, key) ? shape.keys[key] : undefined;
    if (known) return [inCamelCase(key), readValue(child, known, inner, report)];
    const keys = usefulKeys(shape.keys);
    const suggestion = didYouMean(key === "documents" ? "operations" : inSnakeCase(key), keys);
    const fix = `Use only these: ${keys.join(", ")}.`;
    report(`Unknown setting "${inner.join(".")}".${suggestion}`, fix, child);
    return [key, undefined];
  });
  const set = entries.filter(([, each]) => each !== undefined);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}

export function readValues(tree: Tree, report: Report): Record<string, unknown> {
  return (readValue(tree, SETTINGS, [], report) ?? {}) as Record<string, unknown>;
}
