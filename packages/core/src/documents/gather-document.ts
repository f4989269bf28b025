// Joins the runner's documents into one.
import type { Types } from "@graphql-codegen/plugin-helpers";
import { Kind, parse, Source, type ASTNode, type DocumentNode } from "graphql";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { readText } from "../diagnostics/locate.js";
import type { DefinitionNode } from "./definition.js";
import { followImports } from "./follow-imports.js";
import { isReparsed, restoreLocations, UNNAMED_SOURCE } from "./restore-locations.js";
import { checkEncodings, reportUnreadable, withoutDependents } from "./unreadable.js";

/** One of the runner's documents, with what the preset learns while it is loaded. */
export interface LoadedFile extends Types.DocumentFile {
  /** Why the file could not be parsed. Its `document` then means nothing. */
  readonly loadError?: unknown;
  /** The runner's working directory. */
  readonly cwd?: string;
}

export function executableDefinitions(document: DocumentNode | undefined): DefinitionNode[] {
  return (document?.definitions ?? []).filter(
    (node) => node.kind === Kind.OPERATION_DEFINITION || node.kind === Kind.FRAGMENT_DEFINITION,
  );
}

/** A plugin never sees the documents as they were before the transforms, but their text remains. */
function parseOriginal({ location = "", rawSDL }: Types.DocumentFile): readonly ASTNode[] {
  const text = (/\.(graphql|gql)s?$/.test(location) ? readText(location) : rawSDL) ?? "";
  try {
    return parse(new Source(text, location)).definitions;
  } catch {
    return [];
  }
}

/** Transforms, and the runner's `noLocation` and `commentDescriptions`, cut nodes off from their file. */
function relocate(file: Types.DocumentFile, untransformed: readonly Types.DocumentFile[]): void {
  const { document, location } = file;
  if (document?.definitions.some(isReparsed)) {
    const atLocation = untransformed.filter((original) => original.location === location);
    const originals = (atLocation.length > 0 ? atLocation : untransformed)
      .flatMap((original) => executableDefinitions(original.document))
      .filter((node) => !isReparsed(node));
    restoreLocations(document, originals.length > 0 ? originals : parseOriginal(file));
  }
  for (const { loc } of document?.definitions ?? []) {
    if (loc?.source.name === UNNAMED_SOURCE && location) loc.source.name = location;
  }
}

export function gatherDocument(
  files: readonly LoadedFile[],
  untransformed: readonly Types.DocumentFile[] | undefined,
  diagnostics: Diagnostics,
): DocumentNode {
  const unreadable: string[] = [];
  const onUnreadable = (file: string, error: unknown): void => {
    unreadable.push(file);
    reportUnreadable(file, error, diagnostics);
  };
  const nodes = files.flatMap((file) => {
    const { document, location, loadError } = file;
    if (loadError !== undefined) {
      onUnreadable(location ?? "", loadError);
      return [];
    }
    relocate(file, untransformed ?? []);
    const definitions = executableDefinitions(document);
    // `externalDocuments` lend their fragments, and their operations belong to another output.
    return file.type === "external"
      ? definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
      : definitions;
  });
  const all = [...nodes, ...followImports(nodes, onUnreadable)];
  checkEncodings(all, diagnostics);
  return { kind: Kind.DOCUMENT, definitions: withoutDependents(all, unreadable) };
}
