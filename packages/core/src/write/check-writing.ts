// The checks that every output passes before its files are written, in TypeScript and in Go.
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { TextOutput } from "../layout/exported-operations.js";
import { checkDestinations, type Destination } from "../read/destinations/check-destinations.js";
import { checkRuntimeFolder } from "../read/destinations/check-runtime-folder.js";
import { checkWrittenOnce, type OtherOutputs } from "../read/runner/other-outputs.js";
import { throwIfErrors } from "./report.js";

export interface Writing {
  /** The output's key under `generates`. */
  readonly key: string;
  readonly code: readonly Destination[];
  readonly exportedOperations: TextOutput | undefined;
  readonly goRuntime?: readonly TextOutput[];
}

export function destinationOf({ path, text }: TextOutput, kind: Destination["kind"]): Destination {
  return { file: path, text, kind };
}

/** Throws if writing would fail, or would lose anything. Returns all of the destinations. */
export function checkWriting(
  { key, code, exportedOperations, goRuntime = [] }: Writing,
  others: OtherOutputs,
  diagnostics: Diagnostics,
): Destination[] {
  const destinations = [
    ...code,
    ...goRuntime.map((file) => destinationOf(file, "in a folder")),
    ...(exportedOperations ? [destinationOf(exportedOperations, "exported operations")] : []),
  ];
  checkWrittenOnce(destinations, key, others, diagnostics);
  throwIfErrors(diagnostics, key);
  checkDestinations(destinations, diagnostics);
  checkRuntimeFolder(
    goRuntime.map(({ path }) => path),
    diagnostics,
  );
  throwIfErrors(diagnostics, key);
  return destinations;
}
