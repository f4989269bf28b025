import type { DocumentNode, GraphQLSchema } from "graphql";
import { messageOf, placeOf, type Diagnostics } from "../diagnostics/diagnostic.js";
import type { Model } from "../model/model.js";
import type { CodeFile } from "../print/code-file.js";
import type { RewriteContext } from "./extension.js";
import type { LoadedExtension } from "./load-extensions.js";

export interface Project {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
}

/** The runner prints only the message, and a bug in an extension needs its stack. */
function failure(name: string, hook: string, cause: unknown): Error {
  const detail = (cause as Partial<Error> | undefined)?.stack ?? messageOf(cause);
  return new Error(`The extension "${name}" failed in ${hook}: ${detail}`, { cause });
}

/** Returns `project` itself if no extension changed it. */
export async function runRewrites(
  hook: "beforeValidation" | "afterValidation",
  extensions: readonly LoadedExtension[],
  project: Project,
  diagnostics: Diagnostics,
): Promise<Project> {
  const report: RewriteContext["report"] = (message, fix, node) =>
    diagnostics.error(message, fix, node && placeOf(node));
  let current = project;
  for (const { name, hooks } of extensions) {
    try {
      const result = await hooks[hook]?.({ ...current, report });
      if (!result) continue;
      current = {
        schema: result.schema ?? current.schema,
        document: result.document ?? current.document,
      };
    } catch (error) {
      throw failure(name, hook, error);
    }
  }
  return current;
}

export function runEmitters(
  extensions: readonly LoadedExtension[],
  model: Model,
  file: CodeFile,
): void {
  for (const { name, hooks } of extensions) {
    try {
      hooks.emit?.(model, file);
    } catch (error) {
      throw failure(name, "emit", error);
    }
  }
}
