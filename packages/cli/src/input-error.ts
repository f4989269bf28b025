import { Source } from "graphql";
import { Diagnostics, inConfig, reportOf } from "./core.js";

export interface PlaceInFile {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

/** A report of one mistake that stops a file from being read at all. */
export function inputError(message: string, fix: string, place?: PlaceInFile): Error {
  const diagnostics = new Diagnostics();
  const at = place && { source: new Source(place.text, place.file), offset: place.offset };
  diagnostics.error(message, fix, at);
  return reportOf(diagnostics, "");
}

/** A report of one mistake in the config, at an output or at one of the settings that hold for it. */
export function settingError(
  message: string,
  fix: string,
  output: string,
  ...keys: string[]
): Error {
  const diagnostics = new Diagnostics();
  diagnostics.error(message, fix, inConfig(...keys));
  return reportOf(diagnostics, output);
}
