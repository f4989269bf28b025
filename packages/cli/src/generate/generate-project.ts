// Generates every output. It calls the preset and the plugins just as the runner does, so the command
// has no way of its own to generate, and cannot disagree with them.
import path from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import { preset } from "@typeqlient/preset";
import { Kind, type GraphQLSchema } from "graphql";
import { contextForCommand, fromCwd, isGoFile, type LoadedFile } from "../core.js";
import { loadDocuments } from "../documents/load-documents.js";
import type { Output, Project } from "../project.js";
import { loadSchema } from "../schema/load-schema.js";
import { joinParts } from "./join-parts.js";
import type { Memory } from "./memory.js";
import { GO_PLUGIN, TYPESCRIPT_PLUGINS } from "./own-package.js";

export interface GeneratedFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  readonly output: Output;
}

export interface Generation {
  /** Those of the outputs that succeeded. */
  readonly files: readonly GeneratedFile[];
  /** What the others threw. */
  readonly failures: readonly unknown[];
}

interface Job {
  readonly output: Output;
  readonly schema: GraphQLSchema;
  readonly documents: LoadedFile[];
  readonly pluginContext: object;
  readonly cwd: string;
}

type Texts = [file: string, text: string][];

async function callPreset({ output, schema, documents, pluginContext }: Job): Promise<Texts> {
  const jobs = await preset.buildGeneratesSection({
    baseOutputDir: output.key,
    // Only document transforms read the schema in this form, and those go to the runner.
    schema: { kind: Kind.DOCUMENT, definitions: [] },
    schemaAst: schema,
    documents,
    config: output.config,
    presetConfig: output.presetConfig,
    plugins: output.plugins,
    pluginMap: {},
    pluginContext,
  });
  const texts: Texts = [];
  for (const { filename, pluginMap } of jobs) {
    const part = await pluginMap["typeqlient"]?.plugin(schema, documents, {});
    texts.push([filename, joinParts([part ?? ""])]);
  }
  return texts;
}

async function callPlugins({ output, schema, documents, pluginContext, cwd }: Job): Promise<Texts> {
  const outputFile = fromCwd(cwd, output.key);
  const info = { outputFile, allPlugins: output.plugins, pluginContext };
  const parts = output.plugins.flatMap(Object.entries).map(async ([name, own]) => {
    const plugin = TYPESCRIPT_PLUGINS.get(name);
    return (await plugin?.(schema, documents, { ...output.config, ...own }, info)) ?? "";
  });
  return [[outputFile, joinParts(await Promise.all<Types.PluginOutput>(parts))]];
}

/** The Go plugin writes its runtime itself. The preset gives the same files, and leaves that to us. */
function needsPreset({ hasPreset, plugins, key }: Output): boolean {
  return hasPreset || (isGoFile(key) && plugins.every((plugin) => GO_PLUGIN in plugin));
}

export async function generateProject(project: Project, memory: Memory): Promise<Generation> {
  const { cwd } = project.runnerConfig;
  const pluginContext = contextForCommand(project.runnerConfig);
  const files: GeneratedFile[] = [];
  const failures = new Map<string, unknown>();
  for (const output of project.outputs) {
    try {
      const schema = loadSchema(output, memory);
      const documents = await loadDocuments(output, project.codeOptions, memory);
      const call = needsPreset(output) ? callPreset : callPlugins;
      for (const [file, text] of await call({ output, schema, documents, pluginContext, cwd }))
        files.push({ path: path.resolve(file), text, output });
    } catch (error) {
      // Outputs that share a schema or documents would each report the same mistakes.
      failures.set(String(error), error);
    }
  }
  return { files, failures: [...failures.values()] };
}
