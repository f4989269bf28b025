import type { Types } from "@graphql-codegen/plugin-helpers";
import { Kind, parse, Source, type DocumentNode, type ExecutableDefinitionNode } from "graphql";

/** One of the runner's documents. A code file gives one for each of its literals. */
export interface LoadedFile extends Types.DocumentFile {
  /** Why it could not be parsed, or `null` once that has been reported. Its `document` then means nothing. */
  readonly loadError?: unknown;
  /** The source of its template literal, with the backticks, if our loader hook saw that. */
  readonly literal?: string;
}

export const PLACEHOLDER = "fragment Unread on Unread { __typename }";

/**
 * Carries an error through the runner. It has a placeholder with a number, because the runner drops
 * a document that is empty or that repeats another from the same file.
 */
export function failed(location: string, loadError: unknown, index = 0): LoadedFile {
  const rawSDL = `${PLACEHOLDER} # ${index}`;
  return { location, loadError, rawSDL, document: parse(rawSDL) };
}

/** `index` tells apart the literals of one file. */
export function parseLoaded(location: string, rawSDL: string, index = 0): LoadedFile {
  try {
    return { location, rawSDL, document: parse(new Source(rawSDL, location)) };
  } catch (error) {
    return failed(location, error, index);
  }
}

export function executableDefinitions(
  document: DocumentNode | undefined,
): ExecutableDefinitionNode[] {
  return (document?.definitions ?? []).filter(
    (node) => node.kind === Kind.OPERATION_DEFINITION || node.kind === Kind.FRAGMENT_DEFINITION,
  );
}

export function isCodeFile(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|g[jt]s)$/.test(file);
}
