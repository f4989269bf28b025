import path from "node:path";
import { generate } from "../support/codegen.ts";
import type { Generator } from "../support/generators.ts";
import { writeFile } from "../support/scratch.ts";
import { FLAT_QUERY, FRAGMENT_QUERIES, SCHEMA } from "./reply.ts";
import { WIDE_QUERIES } from "./wide-reply.ts";

/** Generates a client for the replies, and returns its folder. */
export function generateForReply(dir: string, generator: Generator): string {
  const schemaDir = path.dirname(writeFile(dir, "schema/schema.graphql", SCHEMA));
  const operations = [FLAT_QUERY, FRAGMENT_QUERIES, WIDE_QUERIES].join("\n");
  const operationsDir = path.dirname(writeFile(dir, "operations/issues.graphql", operations));
  return generate(dir, { name: "issues", schemaDir, operationsDir, config: {} }, generator);
}
