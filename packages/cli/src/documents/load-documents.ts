// An output's documents, as the runner would hand them over. A file that does not parse is carried
// along as such, so that the preset reports it with every other mistake.
import {
  executableDefinitions,
  hasOnlyComments,
  isCodeFile,
  isGoFile,
  parseLoaded,
  readCodeFile,
  type CodeOptions,
  type LoadedFile,
} from "../core.js";
import type { Memory } from "../generate/memory.js";
import { settingError } from "../input-error.js";
import type { DocumentFiles, Output } from "../project.js";
import { readInput } from "../read-input.js";
import { outlineSchema } from "../schema/outline.js";
import { mayHaveDocuments, pluck } from "./pluck.js";

function withoutSchemaDefinitions(file: LoadedFile): LoadedFile[] {
  const { document } = file;
  const definitions = executableDefinitions(document);
  return document && definitions.length > 0
    ? [{ ...file, document: { ...document, definitions } }]
    : [];
}

async function parseFile(
  file: string,
  text: string,
  { hasPreset, schemaFiles }: Output,
  options: CodeOptions,
): Promise<LoadedFile[]> {
  if (isGoFile(file)) return readCodeFile(pluck, file, options);
  if (isCodeFile(file)) {
    if (!mayHaveDocuments(text, options)) return [];
    // Only the preset improves how the runner reads code.
    return hasPreset ? readCodeFile(pluck, file, options) : pluck(file, options);
  }
  // A pattern such as `**/*.graphql` matches the schema too, which is long and has no documents.
  if (schemaFiles.includes(file) && outlineSchema(text)) return [];
  return hasOnlyComments(text) ? [] : [parseLoaded(file, text)];
}

function checkSomeFound(
  found: readonly LoadedFile[],
  { required }: DocumentFiles,
  output: Output,
): void {
  if (found.length > 0 || !required) return;
  throw settingError(
    `No operation or fragment was found in ${required.patterns.join(", ")}.`,
    `Correct "${required.key}", or write an operation there.`,
    output.key,
    required.key,
  );
}

export async function loadDocuments(
  output: Output,
  options: CodeOptions,
  memory: Memory,
): Promise<LoadedFile[]> {
  // Functions are the same until the config is loaded anew, and then nothing is remembered.
  const settings = JSON.stringify(options);
  async function load(
    documents: DocumentFiles,
    type: "standard" | "external",
  ): Promise<LoadedFile[]> {
    const found: LoadedFile[] = [];
    for (const file of documents.files) {
      const text = readInput(file);
      const key = `${type} ${output.hasPreset} ${file}`;
      const parsed = memory.recall(key, [text, settings], async () =>
        (await parseFile(file, text, output, options))
          .flatMap(withoutSchemaDefinitions)
          .map((each) => ({ ...each, type })),
      );
      found.push(...(await parsed));
    }
    checkSomeFound(found, documents, output);
    return found;
  }
  const own = await load(output.documents, "standard");
  const external = await load(output.externalDocuments, "external");
  const ownFiles = new Set(output.documents.files);
  return [...own, ...external.filter(({ location = "" }) => !ownFiles.has(location))];
}
