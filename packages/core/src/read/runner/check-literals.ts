// The runner takes GraphQL out of a code file by erasing each `${...}`, and reads escapes as they
// are typed. Both can change a request in silence, so each document is checked against its literal.
import { parse, print, Source } from "graphql";
import { getOrCreate, groupBy } from "../../support/collections.js";
import type { Diagnostics, Place } from "../../diagnostics/diagnostic.js";
import { readText } from "../disk.js";
import {
  asMeant,
  hasOnlyFragments,
  lostInterpolations,
  tryParse,
  variableOf,
  type HoldsFragments,
} from "../documents/embedded-document.js";
import { candidateTemplates, readTemplate, type Template } from "../documents/template-literal.js";
import { isCodeFile, type LoadedFile } from "./loaded-file.js";

function withoutSpace(text: string): string {
  return text.replace(/\s/g, "");
}

/** What the runner makes of a literal's source when it has no `pluckConfig` of ours. */
function asTheRunnerReadsIt(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\$\{[^}]*\}/g, "")
    .replaceAll("\\`", "`")
    .replace(/==>([^]*?)<==/g, "$1");
}

/** More than one if the file has literals that differ only in what they interpolate. */
function literalsOf(file: LoadedFile, code: string, candidates: () => Template[]): Template[] {
  if (file.literal !== undefined) {
    const start = code.indexOf(file.literal);
    const template = start < 0 ? undefined : readTemplate(code, start);
    return template ? [template] : [];
  }
  const loaded = withoutSpace(file.rawSDL ?? "");
  return candidates().filter(
    ({ start, end, text }) =>
      withoutSpace(text) === loaded ||
      withoutSpace(asTheRunnerReadsIt(code.slice(start, end))) === loaded,
  );
}

/** A plugin gets documents that the runner has already read, so this reads one again. */
function withTextAsMeant(
  file: LoadedFile,
  { text }: Template,
  place: Place,
  diagnostics: Diagnostics,
): LoadedFile {
  const { rawSDL = "", document, location } = file;
  const [loaded, meant] = text === rawSDL ? [] : [tryParse(rawSDL), tryParse(text)];
  if (!document || !loaded || !meant || print(loaded) === print(meant)) return file;
  if (print(document) === print(loaded)) {
    return { ...file, rawSDL: text, document: parse(new Source(text, location)) };
  }
  diagnostics.error(
    "graphql-codegen read the escapes in this literal as they are typed, and not as JavaScript does.",
    'Use preset: typeqlient, or the "pluckConfig" that typeqlient exports.',
    place,
  );
  return file;
}

/** Returns the files with their text corrected, less the literals that cannot be known. */
export function checkLiterals(
  files: readonly LoadedFile[],
  diagnostics: Diagnostics,
): LoadedFile[] {
  const codeFiles = groupBy(
    files.filter(({ location = "" }) => isCodeFile(location)),
    ({ location = "" }) => location,
  );
  const codes = new Map([...codeFiles.keys()].map((name) => [name, readText(name) ?? ""]));
  const templates = new Map<string, Template[]>();
  const templatesIn = (name: string): Template[] =>
    getOrCreate(templates, name, () => candidateTemplates(codes.get(name) ?? ""));

  function declaresFragments(name: string, variable: string): boolean {
    const code = codes.get(name) ?? "";
    const isIt = (template: Template): boolean =>
      variableOf(code, template) === variable && hasOnlyFragments(template.text);
    return code.includes(variable) && templatesIn(name).some(isIt);
  }

  return files.flatMap((file) => {
    const { location = "" } = file;
    const code = codes.get(location);
    if (code === undefined || !/\$\{|\\|==>/.test(file.literal ?? code)) return file;
    const at = (offset: number): Place => ({ source: new Source(code, location), offset });
    const holdsFragments: HoldsFragments = (variable, where) =>
      (where === "here" ? [location] : [...codes.keys()]).some((name) =>
        declaresFragments(name, variable),
      );

    const literals = literalsOf(file, code, () => templatesIn(location));
    const [evaluated] = literals;
    if (!evaluated) return file;
    const lost = literals.flatMap((each) =>
      lostInterpolations(asMeant(code, each), code, holdsFragments),
    );
    for (const { codeOffset } of lost) {
      diagnostics.error(
        "This ${...} has a value only at run time, but the request is written at generation.",
        "Pass a value in a $variable, and share fields in a fragment. ${Fragment} may stand between definitions.",
        at(codeOffset),
      );
    }
    // Without its interpolations the literal may not parse, and that error would only mislead.
    if (lost.length > 0) return file.loadError === undefined ? file : { ...file, loadError: null };

    const meant = asMeant(code, evaluated);
    if (meant !== evaluated) {
      diagnostics.warn(
        "As JavaScript evaluates this literal, it is not GraphQL, so its backslashes were kept. Double them.",
        at(evaluated.start),
      );
    }
    return file.literal === undefined
      ? withTextAsMeant(file, meant, at(meant.start), diagnostics)
      : file;
  });
}
