import { Source } from "graphql";
import { Diagnostics, reportOf } from "./core.js";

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
