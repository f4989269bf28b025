// The documents in one code file, as the preset reads them. The caller brings the plucker, which
// finds the literals: the runner's own, or the command's.
import { isGeneratedCode } from "../destinations/ownership.js";
import { readText } from "../disk.js";
import { hasOnlyComments } from "../documents/follow-imports.js";
import { goDocumentsIn, isGoFile } from "../documents/go-literals.js";
import { failed, isCodeFile, parseLoaded, PLACEHOLDER, type LoadedFile } from "./loaded-file.js";
import { pluckText, withMarkedStrings, type PluckConfig } from "./pluck-config.js";

export interface CodeOptions {
  readonly pluckConfig?: PluckConfig;
  readonly noSilentErrors?: boolean;
}

export type ReadCodeFile<Options> = (
  file: string,
  options: Options,
) => Promise<LoadedFile[] | null>;

/** Lets the plucker find the literals, and parses each one here, so that each can fail alone. */
async function readLiterals<Options extends CodeOptions>(
  read: ReadCodeFile<Options>,
  location: string,
  options: Options,
): Promise<LoadedFile[]> {
  const texts = new Map<string, string>();
  const pluckConfig = withMarkedStrings({
    pluckStringFromFile: (code, node) => {
      const text = pluckText(code, node);
      if (hasOnlyComments(text)) return "";
      texts.set(code.slice(node.start ?? 0, node.end ?? 0), text);
      return PLACEHOLDER;
    },
    ...options.pluckConfig,
  });
  const found = (await read(location, { ...options, pluckConfig })) ?? [];
  const literals = [...texts].map(([literal, rawSDL], index): LoadedFile => ({
    ...parseLoaded(location, rawSDL, index),
    literal,
  }));
  return [...literals, ...found.filter(({ rawSDL }) => rawSDL !== PLACEHOLDER)];
}

function readGoFile(location: string): LoadedFile[] {
  const texts = goDocumentsIn(readText(location) ?? "").map(({ text }) => text);
  return [...new Set(texts)].flatMap((rawSDL, index) =>
    hasOnlyComments(rawSDL) ? [] : parseLoaded(location, rawSDL, index),
  );
}

export async function readCodeFile<Options extends CodeOptions>(
  read: ReadCodeFile<Options>,
  file: string,
  options: Options,
): Promise<LoadedFile[]> {
  if (isGoFile(file)) return readGoFile(file);
  const code = (isCodeFile(file) && readText(file)) || "";
  if (isGeneratedCode(code)) return [];
  try {
    return await readLiterals(read, file, options);
  } catch (error) {
    // Older runners skip code that they cannot parse. That only does harm if it has documents.
    const matters = options.noSilentErrors ?? /gql|graphql|@genqlient/i.test(code);
    return matters ? [failed(file, error)] : [];
  }
}
