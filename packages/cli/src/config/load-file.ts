// The value in a config file, which may be YAML, JSON or code.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { env } from "string-env-interpolation";
import { displayPath, messageOf } from "../core.js";
import { readInput } from "../read-input.js";
import { inputError } from "../input-error.js";

/** Without a byte-order mark, and with every kind of line end that editors save. */
export function configText(file: string): string {
  return readInput(file)
    .replace(/^\uFEFF/, "")
    .replace(/\r(?!\n)/g, "\n");
}

export async function parseYaml(file: string, text: string): Promise<unknown> {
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

async function importCode(file: string): Promise<unknown> {
  if (/\.[cm]js$/.test(file)) return (await import(pathToFileURL(file).href)).default;
  // As the runner does, so that a config needs no build and may mix `import` with `require`.
  const { createJiti } = await import("jiti");
  return createJiti(file, { fsCache: false }).import(file, { default: true });
}

export async function loadConfigFile(file: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) {
    // Read first, so that watch mode follows a file that fails to load.
    configText(file);
    return importCode(file).catch((error: unknown) => {
      const fix = "Correct the file, and install what it imports.";
      throw inputError(`Cannot load ${displayPath(file)}. ${messageOf(error)}`, fix);
    });
  }
  const text = env(configText(file));
  return path.extname(file) === ".json" ? parseJson(file, text) : parseYaml(file, text);
}
