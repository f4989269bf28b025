// The keys of a genqlient.yaml, and how they differ from those that the core reads.

/** A `list` holds items of one shape, and `byName` is a map whose keys are names from the schema. */
export type Shape =
  | "text"
  | "boolean"
  | { readonly list: Shape }
  | { readonly byName: Shape }
  | { readonly keys: Readonly<Record<string, Shape>> };

export const SETTINGS: Shape = {
  keys: {
    schema: { list: "text" },
    operations: { list: "text" },
    generated: "text",
    package: "text",
    export_operations: "text",
    context_type: "text",
    client_getter: "text",
    use_struct_references: "boolean",
    use_extensions: "boolean",
    optional: "text",
    optional_generic_type: "text",
    bindings: {
      byName: {
        keys: { type: "text", marshaler: "text", unmarshaler: "text", expect_exact_fields: "text" },
      },
    },
    package_bindings: { list: { keys: { package: "text" } } },
    casing: { keys: { default: "text", all_enums: "text", enums: { byName: "text" } } },
    // genqlient v0.8.1 refuses the rest. These are from its earlier and later versions.
    allow_broken_features: "boolean",
    flatten: "boolean",
    omit_unreferenced_implementations: "boolean",
    // These are our own.
    runtime_module: "text",
    future_proof_unions: "boolean",
    skip_documents_validation: { keys: { ignore_rules: { list: "text" } } },
  },
};

/** The keys that a message may propose. Two are read only so that a config which has them gets an answer. */
export function usefulKeys(keys: Readonly<Record<string, Shape>>): string[] {
  const useless = ["allow_broken_features", "omit_unreferenced_implementations"];
  return Object.keys(keys).filter((key) => !useless.includes(key));
}

export function inCamelCase(key: string): string {
  return key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function inSnakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function spell([key, ...rest]: readonly string[], shape: Shape | undefined): string[] {
  if (key === undefined) return [];
  if (typeof shape !== "object") return [key, ...rest];
  if ("list" in shape) return spell([key, ...rest], shape.list);
  if ("byName" in shape) return [key, ...spell(rest, shape.byName)];
  return [inSnakeCase(key), ...spell(rest, shape.keys[inSnakeCase(key)])];
}

/** `bindings.myType.expectExactFields` is `bindings.myType.expect_exact_fields` in the file. */
export function asInFile(path: readonly string[]): string[] {
  return spell(path[0] === "documents" ? ["operations"] : path, SETTINGS);
}
