// Turns a place into a position in one of the user's files.
import type { Source } from "graphql";
import { asMeant } from "./documents/embedded-document.js";
import { goDocumentsIn, isGoFile } from "./documents/go-literals.js";
import { candidateTemplates } from "./documents/template-literal.js";
import type { Place } from "../diagnostics/diagnostic.js";
import { displayPath } from "../support/paths.js";
import { configFiles, findSetting } from "./config/config-file.js";
import { readText } from "./disk.js";

export interface Position {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

/**
 * A document that was plucked from a code file has lost its position. It is found again by its
 * text or, if the runner has changed its indentation, by its other characters.
 */
function findPlucked(text: string, body: string, offset: number): number | undefined {
  const literals = candidateTemplates(text).map((template) => asMeant(text, template));
  const exact = literals.find((literal) => literal.text === body);
  if (exact) return exact.codeOffsets[offset];
  const kept = [...text.matchAll(/\$\{[^}]*\}|\\(?=`)|(\S)/g)].filter((match) => match[1]);
  const withoutSpace = (part: string): string => part.replace(/\s/g, "");
  const squeezed = kept.map((match) => match[1]).join("");
  // A whole template literal is a better match than the same text in a comment or a longer one.
  const quoted = squeezed.indexOf(`\`${withoutSpace(body)}\``);
  const start = quoted < 0 ? squeezed.indexOf(withoutSpace(body)) : quoted + 1;
  return start < 0 ? undefined : kept[start + withoutSpace(body.slice(0, offset)).length]?.index;
}

function findInGo(text: string, body: string, offset: number): number | undefined {
  return goDocumentsIn(text).find((literal) => literal.text === body)?.codeOffsets[offset];
}

function locateInSource({ name, body }: Source, offset: number): Position {
  const file = displayPath(name);
  const text = readText(name);
  const find = isGoFile(name) ? findInGo : findPlucked;
  const inFile = text === undefined || text === body ? undefined : find(text, body, offset);
  return text === undefined || inFile === undefined
    ? { file, text: body, offset }
    : { file, text, offset: inFile };
}

function locateInConfig(keys: readonly string[], output: string): Position | undefined {
  for (const { file, text } of configFiles()) {
    const offset = findSetting(text, output, keys);
    if (offset !== undefined) return { file: displayPath(file), text, offset };
  }
  return undefined;
}

export function locate(place: Place, output: string): Position | undefined {
  return "source" in place
    ? locateInSource(place.source, place.offset)
    : locateInConfig(place.configPath, output);
}
