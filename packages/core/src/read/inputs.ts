// What reading gives to generation.
import type { DocumentNode, GraphQLSchema } from "graphql";
import type { Files } from "../support/files.js";
import type { LoadedExtension } from "./extensions/hooks.js";

export interface Inputs {
  readonly schema: GraphQLSchema;
  /** Every operation and fragment of the output. */
  readonly document: DocumentNode;
  /** Whether the runner has already validated `document`. */
  readonly isValidated: boolean;
  /** Whether no transform can have changed a node in place, so that earlier runs' work on it holds. */
  readonly isAsParsed: boolean;
  /** The absolute paths of the files that `documents` matched. Other files only lend fragments. */
  readonly sources: ReadonlySet<string>;
  /** The settings, as the user wrote them. */
  readonly config: Readonly<Record<string, unknown>>;
  readonly extensions: readonly LoadedExtension[];
  /** A file, or a folder that ends in `/`. Modules in the config are relative to it. */
  readonly output: string;
  /** Always so under `plugins:`, whatever `output` is called. */
  readonly isSingleFile: boolean;
  /** What `exportOperations`, and the paths inside it, are relative to. */
  readonly cwd: string;
  readonly files: Files;
  /** Runs a step under a name in the runner's `--profile`. */
  readonly profile: <T>(step: () => Promise<T>, name: string) => Promise<T>;
}
