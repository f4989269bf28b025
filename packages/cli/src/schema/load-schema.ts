// An output's schema: the same one that the runner would build, but built only as far as it is used.
import type { GraphQLSchema } from "graphql";
import type { Memory } from "../generate/memory.js";
import { hasExtensions, type Output } from "../project.js";
import { readInput } from "../read-input.js";
import { indexSchema } from "./index-schema.js";
import { LazySchema } from "./lazy-schema.js";
import { buildIntrospectedSchema, buildWholeSchema, type SchemaFile } from "./whole-schema.js";

function buildSchema(files: readonly SchemaFile[], isWhole: boolean): GraphQLSchema {
  const [first] = files;
  if (first?.file.endsWith(".json")) return buildIntrospectedSchema(first);
  const index = isWhole ? undefined : indexSchema(files.map(({ text }) => text));
  return index ? new LazySchema(index) : buildWholeSchema(files);
}

export function loadSchema(output: Output, memory: Memory): GraphQLSchema {
  const files = output.schemaFiles.map((file) => ({ file, text: readInput(file) }));
  // An extension is handed the schema, and may do anything with it.
  const isWhole = hasExtensions(output);
  return memory.recall(
    ["schema", isWhole, ...output.schemaFiles].join("\0"),
    files.map(({ text }) => text),
    () => buildSchema(files, isWhole),
  );
}
