// Rewrites a project so that relay-compiler accepts it, changing no more than it must.
import fs from "node:fs";
import path from "node:path";
import { Kind, parse, print, visit, type DocumentNode, type NameNode } from "graphql";
import type { Project } from "../support/codegen.ts";
import { copyFiles, writeFile } from "../support/scratch.ts";

export interface RelayProject extends Project {
  /** Holds `schemaDir`, `operationsDir` and Relay's config. */
  readonly dir: string;
  /** Of every operation and fragment. */
  readonly definitionNames: readonly string[];
}

const SUFFIXES = { query: "Query", mutation: "Mutation", subscription: "Subscription" };

const RELAY_CONFIG = {
  src: "src",
  schema: "schema/schema.graphql",
  artifactDirectory: "out",
  language: "typescript",
  // As for the other peers, which convert nothing either.
  customScalarTypes: { DateTime: "string" },
  // Otherwise each spread that may not match needs Relay's `@alias`.
  featureFlags: { enforce_fragment_alias_where_ambiguous: { kind: "disabled" } },
};

function named(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

function withRelayNames(document: DocumentNode): DocumentNode {
  return visit(document, {
    // In Relay, an operation cannot have the name of a fragment.
    OperationDefinition: {
      leave: (node) =>
        node.name && { ...node, name: named(node.name.value + SUFFIXES[node.operation]) },
    },
    // Relay keeps the key `id` for the field of that name.
    Field: {
      leave: (node) =>
        node.alias?.value === "id" ? { ...node, alias: named("aliasedId") } : undefined,
    },
  });
}

/** Each file of the project becomes a TypeScript file, with a `graphql` tag for each definition. */
export function convertForRelay(parent: string, project: Project): RelayProject {
  const name = `${project.name} in tags`;
  const dir = path.join(parent, "relay");
  const schemaDir = path.join(dir, path.dirname(RELAY_CONFIG.schema));
  const operationsDir = path.join(dir, RELAY_CONFIG.src);
  writeFile(dir, "relay.config.json", JSON.stringify(RELAY_CONFIG, null, 2));
  copyFiles(project.schemaDir, schemaDir);

  const definitionNames: string[] = [];
  for (const file of fs.readdirSync(project.operationsDir)) {
    const text = fs.readFileSync(path.join(project.operationsDir, file), "utf8");
    const statements = ['import { graphql } from "relay-runtime";'];
    for (const definition of withRelayNames(parse(text)).definitions) {
      const constant = "name" in definition ? definition.name?.value : undefined;
      if (constant === undefined) throw new Error(`${file} has a definition with no name.`);
      definitionNames.push(constant);
      statements.push(`export const ${constant} = graphql\`\n${print(definition)}\n\`;`);
    }
    writeFile(operationsDir, `${path.parse(file).name}.ts`, `${statements.join("\n\n")}\n`);
  }
  return { ...project, name, dir, schemaDir, operationsDir, documents: "*.ts", definitionNames };
}
