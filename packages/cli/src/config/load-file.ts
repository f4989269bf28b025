// The value in a config file, which may be YAML, JSON or code.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { env } from "string-env-interpolation";
import { messageOf } from "../core.js";
import { inputError } from "../input-error.js";
import { readInput } from "../read-input.js";
import { loadingError } from "./loading-error.js";

/** Whose config it is taken for: the runner's own, or graphql-config's. They load files differently. */
export type Tool = "codegen" | "graphql";

/** Without a byte-order mark, and with every kind of line end that editors save. */
export function configText(file: string): string {
  return readInput(file)
    .replace(/^\uFEFF/, "")
    .replace(/\r(?!\n)/g, "\n");
}

async function parseYaml(file: string, text: string): Promise<unknown> {
  const { parse } = await import("yaml");
  try {
    return parse(text, { merge: true, prettyErrors: false, logLevel: "error" });
  } catch (error) {
    const [offset = 0] = (error as { pos?: number[] }).pos ?? [];
    throw inputError(`This is not valid YAML. ${messageOf(error)}.`, "Correct the syntax here.", {
      file,
      text,
      offset,
    });
  }
}

function parseJson(file: string, text: string): unknown {
  try {
    return text.trim() === "" ? undefined : JSON.parse(text);
  } catch (error) {
    const [, reason, position = 0] =
      /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec(messageOf(error)) ?? [];
    throw inputError(`This is not valid JSON. ${reason}.`, "Correct the syntax here.", {
      file,
      text,
      offset: Number(position),
    });
  }
}

async function importCode(file: string, tool: Tool): Promise<unknown> {
  const isLeftToNode = file.endsWith(".cjs") || (file.endsWith(".mjs") && tool === "codegen");
  if (isLeftToNode) return (await import(pathToFileURL(file).href)).default;
  // As the runner does, so that a config needs no build and may mix `import` with `require`.
  const { createJiti } = await import("jiti");
  return createJiti(file, { fsCache: false }).import(file, { default: true });
}

export async function loadConfigFile(file: string, tool: Tool): Promise<unknown> {
  // Code is read too, so that watch mode follows a file that fails to load.
  const text = configText(file);
  if (/\.[cm]?[jt]s$/.test(file))
    return importCode(file, tool).catch((error: unknown) => {
      throw loadingError(file, error);
    });
  if (path.extname(file) !== ".json") return parseYaml(file, env(text));
  // The `${NAME}` in the scripts of a package.json is for a shell, and its value could break the JSON.
  const isOnlyScripts = path.basename(file) === "package.json" && !/"codegen"\s*:\s*\{/.test(text);
  return parseJson(file, tool === "graphql" || isOnlyScripts ? text : env(text));
}
