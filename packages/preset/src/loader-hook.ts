// Improves how the runner reads the documents of our outputs. Enter at `LOADER_HOOK`.
//
// A preset cannot see or change the root `documents` or `pluckConfig`, but it can add a pointer with
// a loader of its own, and that is handed the runner's loaders. Ours loads nothing. It wraps their
// methods that read one file, before they have finished listing the files, so that:
//
// - strings that start with `# @genqlient` are found, and UTF-16 is read;
// - a file that does not parse joins our report, where the runner would stop, or skip it silently;
// - generated files are left out.
//
// Should a runner have no such methods, documents load as they do for any other preset.
import path from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import { hasOnlyComments, HEADER, readText, type LoadedFile } from "@typeqlient/core";
import { parse, Source } from "graphql";
import { withMarkedStrings, type PluckConfig } from "./pluck-config.js";
import { SECTIONS } from "./print-files.js";

interface LoadOptions {
  readonly loaders?: readonly FileLoader[];
  /** New for each load, and shared by all of its pointers. */
  readonly cache?: object;
  readonly cwd: string;
  readonly pluckConfig?: PluckConfig;
  readonly noSilentErrors?: boolean;
}

type ReadGraphQLFile = (text: string, file: string, options: LoadOptions) => LoadedFile;
type ReadCodeFile = (file: string, options: LoadOptions) => Promise<LoadedFile[] | null>;

interface FileLoader {
  handleFileContent?: ReadGraphQLFile;
  handleSinglePath?: ReadCodeFile;
}

// With graphql-config, the same loaders serve every output and every run.
const wrappedLoaders = new WeakSet<FileLoader>();
const ourLoads = new WeakSet<object>();

function isOurs({ cache }: LoadOptions): boolean {
  return cache !== undefined && ourLoads.has(cache);
}

function failed(location: string, loadError: unknown): LoadedFile {
  // The runner drops a file that has no definitions.
  return { location, loadError, document: parse("fragment Unread on Unread { __typename }") };
}

function readGraphQLFile(
  read: ReadGraphQLFile,
  ...[raw, file, options]: Parameters<ReadGraphQLFile>
): LoadedFile {
  const text = (raw.includes("\0") && readText(file)) || raw;
  if (hasOnlyComments(text)) return read("", file, options);
  try {
    const loaded = read(text, file, options);
    // The runner takes a file for empty if it starts with a comment and lacks a closing brace.
    if (!loaded.document?.definitions.length) parse(new Source(text, file));
    return { ...loaded, cwd: options.cwd };
  } catch (error) {
    return failed(file, error);
  }
}

function isGenerated(file: string): boolean {
  const isSection = SECTIONS.some((section) => path.basename(file) === `${section}.ts`);
  return isSection && (readText(file) ?? "").split(/\r?\n/).includes(HEADER);
}

async function readCodeFile(
  read: ReadCodeFile,
  ...[file, options]: Parameters<ReadCodeFile>
): Promise<LoadedFile[]> {
  if (isGenerated(file)) return [];
  try {
    const pluckConfig = withMarkedStrings(options.pluckConfig);
    const loaded = (await read(file, { ...options, pluckConfig })) ?? [];
    return loaded.map((each) => ({ ...each, cwd: options.cwd }));
  } catch (error) {
    // Older runners skip code that they cannot parse. That only does harm if it has documents.
    const matters = options.noSilentErrors ?? /gql|graphql|@genqlient/i.test(readText(file) ?? "");
    return matters ? [failed(file, error)] : [];
  }
}

function wrap(loader: FileLoader): void {
  if (wrappedLoaders.has(loader)) return;
  wrappedLoaders.add(loader);
  const readGraphQL = loader.handleFileContent?.bind(loader);
  const readCode = loader.handleSinglePath?.bind(loader);
  if (readGraphQL) {
    loader.handleFileContent = (text, file, options) =>
      isOurs(options)
        ? readGraphQLFile(readGraphQL, text, file, options)
        : readGraphQL(text, file, options);
  } else if (readCode) {
    loader.handleSinglePath = (file, options) =>
      isOurs(options) ? readCodeFile(readCode, file, options) : readCode(file, options);
  }
}

function loader(pointer: string, options: LoadOptions, pointers?: Record<string, unknown>): void {
  // The runner fails if it has pointers and no documents, which is right only for the user's own.
  delete pointers?.[pointer];
  if (options.cache) ourLoads.add(options.cache);
  for (const each of options.loaders ?? []) wrap(each);
}

/**
 * An integer key comes first in an object, and so is first in the runner's queue, however many
 * pointers there are. The runner accepts a function where its types ask for the name of a module.
 */
export const LOADER_HOOK = { 0: { loader } } as unknown as Types.OperationDocument;
