// How each generator is configured.
import path from "node:path";

export interface Generator {
  readonly name: string;
  /** A file in `out/`, or that folder. */
  readonly output: string;
  /** Its entry under `generates`, less `config`. */
  readonly entry: object;
  readonly config: object;
  /** Whether the `typeqlient` command reads the config, in place of graphql-codegen. */
  readonly isCommand?: boolean;
}

function inRunner(name: string): string {
  return path.join(import.meta.dirname, "in-runner", `${name}.cjs`);
}

const OUR_CONFIG = { bindings: { DateTime: "Date" } };

// The peers convert nothing, so a string is the true type.
const PEER_CONFIG = { scalars: { DateTime: "string" }, useTypeImports: true };

export const ourPreset: Generator = {
  name: "typeqlient",
  output: "out/",
  entry: { preset: "typeqlient" },
  config: OUR_CONFIG,
};

export const ourCommand: Generator = {
  ...ourPreset,
  name: "typeqlient, the command",
  isCommand: true,
};

/** For a table that has the command too. */
export const ourLabelledPreset: Generator = { ...ourPreset, name: "typeqlient, the preset" };

export const ourPlugins: Generator = {
  name: "typeqlient, as three plugins",
  output: "out/index.ts",
  entry: { plugins: ["typeqlient/types", "typeqlient/marshalers", "typeqlient/operations"] },
  config: OUR_CONFIG,
};

export const doNothing: Generator = {
  name: "a plugin that does nothing",
  output: "out/index.ts",
  entry: { plugins: [inRunner("do-nothing")] },
  config: {},
};

// Since version 6 it needs no `typescript` plugin beside it, which would print the whole schema.
export const typescriptOperations: Generator = {
  name: "typescript-operations (types only)",
  output: "out/index.ts",
  entry: { plugins: ["typescript-operations"] },
  config: PEER_CONFIG,
};

export const clientPreset: Generator = {
  name: "client preset",
  output: "out/",
  // We do not mask fragments either, and with masking its output for saleor-dashboard fails tsc.
  entry: { preset: inRunner("client-preset"), presetConfig: { fragmentMasking: false } },
  config: PEER_CONFIG,
};

export const graphqlRequestSdk: Generator = {
  name: "graphql-request SDK",
  output: "out/index.ts",
  entry: { plugins: ["typescript-operations", inRunner("graphql-request-sdk")] },
  config: PEER_CONFIG,
};
