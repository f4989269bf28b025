import type { CodeFile, Model, TypePrinter } from "@typeqlient/core";
import type { Helpers } from "./helpers.js";
import type { Names } from "./names.js";
import type { Selections } from "./selections.js";

/** What every printer in this package works with. */
export interface Context {
  readonly model: Model;
  readonly file: CodeFile;
  readonly types: TypePrinter;
  readonly names: Names;
  readonly selections: Selections;
  readonly helpers: Helpers;
}
