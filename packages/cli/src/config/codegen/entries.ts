// The forms that the runner allows for an entry of `generates`, for `plugins` and for lists of files.
import type { Types } from "@graphql-codegen/plugin-helpers";
import { isRecord, settingsIn } from "../../core.js";

export type Entry = Readonly<Record<string, unknown>>;

/** A single item may stand for a list of one. */
export function listOf(value: unknown): unknown[] {
  return value ? [value].flat() : [];
}

/** Before version 8 of the runner, an output may be just its plugins, as a list or as one name. */
export function entryOf(output: unknown): Entry {
  const [first] = listOf(output);
  const isEntry = ["plugins", "preset"].some((key) => key in settingsIn(first));
  if (isEntry || (!Array.isArray(output) && typeof output !== "string")) return settingsIn(first);
  return { plugins: output };
}

export function pluginsOf({ plugins }: Entry): Types.ConfiguredPlugin[] {
  const listed = isRecord(plugins)
    ? Object.entries(plugins).map(([name, config]) => ({ [name]: config }))
    : listOf(plugins).map((each) => (typeof each === "string" ? { [each]: {} } : settingsIn(each)));
  return listed as Types.ConfiguredPlugin[];
}

/** An item of `schema` or `documents`: a pattern, a URL or GraphQL, with any options for its loader. */
export interface Pointer {
  readonly text: string;
  readonly options: Entry;
}

/** Those of the top level, and then the output's own. */
export function pointersOf(key: string, ...levels: Entry[]): Pointer[] {
  return levels
    .flatMap((level) => listOf(level[key]))
    .flatMap((item) =>
      typeof item === "string"
        ? { text: item, options: {} }
        : Object.entries(settingsIn(item)).map(([text, options]) => ({
            text,
            options: settingsIn(options),
          })),
    );
}
