// Improves how the runner reads the documents of our outputs. Enter at `LOADER_HOOK`.
//
// A preset cannot see or change the root `documents` or `pluckConfig`. But it can add an entry to
// `documents` (a "pointer") with a loader of its own, and that loader is handed the runner's loaders.
// Ours loads nothing. While theirs are still listing the files, it wraps the methods with which
// they read one file, so that:
//
// - strings that start with `# @genqlient` are found, in Go files too, and UTF-16 is read;
// - a file that does not parse joins our report, where the runner would stop, or skip it silently;
// - a template literal is read as JavaScript reads it;
// - generated files are left out.
//
// Should a runner have no such methods, documents load as they do for any other preset.
import type { Types } from "@graphql-codegen/plugin-helpers";
import { parse, Source } from "graphql";
import { readText } from "../disk.js";
import { hasOnlyComments } from "../documents/follow-imports.js";
import { failed, type LoadedFile } from "./loaded-file.js";
import { readCodeFile, type CodeOptions, type ReadCodeFile } from "./read-code-file.js";
import { rememberRunnerConfig, type RunnerConfig } from "./runner-config.js";

interface LoadOptions extends RunnerConfig, CodeOptions {
  readonly loaders?: readonly FileLoader[];
  /** New for each load, and shared by all of its pointers. */
  readonly cache?: object;
  readonly skipGraphQLImport?: boolean;
}

type ReadGraphQLFile = (text: string, file: string, options: LoadOptions) => LoadedFile;

interface FileLoader {
  handleFileContent?: ReadGraphQLFile;
  handleSinglePath?: ReadCodeFile<LoadOptions>;
}

// With graphql-config, the same loaders serve every output and every run.
const wrappedLoaders = new WeakSet<FileLoader>();
const ourLoads = new WeakSet<object>();

function isOurs({ cache }: LoadOptions): boolean {
  return cache !== undefined && ourLoads.has(cache);
}

function readGraphQLFile(
  read: ReadGraphQLFile,
  ...[raw, file, options]: Parameters<ReadGraphQLFile>
): LoadedFile {
  const text = (raw.includes("\0") && readText(file)) || raw;
  const isEmpty = hasOnlyComments(text);
  const hasImportsToFollow = !options.skipGraphQLImport && /^\s*#\s*import\s/m.test(text);
  if (isEmpty && !hasImportsToFollow) return read("", file, options);
  try {
    const loaded = read(text, file, options);
    // The runner takes a file for empty if it starts with a comment and lacks a closing brace.
    if (!isEmpty && !loaded.document?.definitions.length) parse(new Source(text, file));
    // A file with no `rawSDL` is printed by the runner to make one, which takes far longer than the
    // second parse that it does when there is one. A file with imports is more than its text.
    return hasImportsToFollow ? loaded : { ...loaded, rawSDL: text };
  } catch (error) {
    return failed(file, error);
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
  // The runner fails if its pointers find no documents. Ours finds none, so it must not be counted.
  delete pointers?.[pointer];
  rememberRunnerConfig(options);
  if (options.cache) ourLoads.add(options.cache);
  for (const each of options.loaders ?? []) wrap(each);
}

/**
 * An integer key comes first in an object, and so is first in the runner's queue, however many
 * pointers there are. It is the same for every output, so outputs with the same documents share
 * one load. The runner accepts a function where its types ask for the name of a module.
 */
export const LOADER_HOOK = { 0: { loader } } as unknown as Types.OperationDocument;
