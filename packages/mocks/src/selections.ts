// What mocks need to know about the model's selections.
import {
  partsOf,
  resolveType,
  variantsOf,
  type Declaration,
  type Model,
  type NamedType,
  type ObjectDeclaration,
  type Reference,
  type ResolvedType,
  type UnionDeclaration,
  type ValueType,
} from "@typeqlient/core";

export type Selection = ObjectDeclaration | UnionDeclaration;

export function isSelection(type: Declaration | ResolvedType): type is Selection {
  return type.kind === "object" || type.kind === "union";
}

export class Selections {
  /** Those that the roots are made of. */
  readonly reached: Set<Selection> = new Set();
  readonly #model: Model;
  readonly #hasValue = new Map<Selection, boolean>();

  constructor(model: Model, roots: readonly Reference[]) {
    this.#model = model;
    const reach = (type: NamedType): void => {
      const resolved = resolveType(model, type);
      if (isSelection(resolved)) this.reached.add(resolved);
    };
    roots.forEach(reach);
    for (const selection of this.reached) partsOf(selection).forEach(reach);
  }

  /**
   * Under `futureProofUnions: false`, an interface with no implementers has no value, and neither
   * has anything that requires one.
   */
  hasValue(type: ValueType | Selection): boolean {
    if (type.kind === "nullable" || type.kind === "list") return true;
    const resolved = resolveType(this.#model, type);
    if (resolved.kind === "typename") return resolved.names.length > 0 || !!resolved.unknown;
    if (!isSelection(resolved)) return true;
    let hasValue = this.#hasValue.get(resolved);
    if (hasValue === undefined) {
      hasValue =
        resolved.kind === "union"
          ? variantsOf(this.#model, resolved).some((variant) => this.hasValue(variant))
          : resolved.fields.every((field) => field.optional || this.hasValue(field.type));
      this.#hasValue.set(resolved, hasValue);
    }
    return hasValue;
  }

  /** The variant of a mock whose overrides have no `__typename`. */
  defaultVariant(union: UnionDeclaration): ObjectDeclaration | undefined {
    return variantsOf(this.#model, union).find((variant) => this.hasValue(variant));
  }
}
