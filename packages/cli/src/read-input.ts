import { displayPath, readText } from "./core.js";
import { inputError } from "./input-error.js";

/** The text of a file that the config names or matches. Skipping one would change the output in silence. */
export function readInput(file: string): string {
  const text = readText(file);
  if (text !== undefined) return text;
  throw inputError(
    `Cannot read ${displayPath(file)}.`,
    "Check that it is there, and its permissions.",
  );
}
