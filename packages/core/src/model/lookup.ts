// Questions that printers ask of a model.
import { createHash } from "node:crypto";
import { getOrCreate } from "../collections.js";
import type {
  AliasDeclaration,
  Declaration,
  Model,
  NamedType,
  ObjectDeclaration,
  Operation,
  Reference,
  ScalarType,
  TypenameType,
  UnionDeclaration,
  ValueType,
} from "./model.js";

interface Index {
  readonly types: ReadonlyMap<string, Declaration>;
  readonly fragmentTexts: ReadonlyMap<string, string>;
}

const indexes = new WeakMap<Model, Index>();

function indexOf(model: Model): Index {
  return getOrCreate(indexes, model, () => ({
    types: new Map(model.types.map((type) => [type.name, type])),
    fragmentTexts: new Map(model.fragments.map(({ name, text }) => [name, text])),
  }));
}

export function declarationOf(model: Model, { name }: Pick<Reference, "name">): Declaration {
  const declaration = indexOf(model).types.get(name);
  if (!declaration) throw new Error(`The model has no type named ${name}.`);
  return declaration;
}

export type ResolvedType = Exclude<Declaration, AliasDeclaration> | ScalarType | TypenameType;

/** What a type stands for, past references and aliases. */
export function resolveType(model: Model, type: NamedType | Declaration): ResolvedType {
  if (type.kind === "reference") return resolveType(model, declarationOf(model, type));
  return type.kind === "alias" ? resolveType(model, type.target) : type;
}

/** The type inside any lists and nullability. */
export function namedTypeOf(type: ValueType): NamedType {
  return type.kind === "nullable" || type.kind === "list" ? namedTypeOf(type.of) : type;
}

/** A union's variants, with `Other` last. */
export function variantsOf(model: Model, union: UnionDeclaration): ObjectDeclaration[] {
  const references = union.other ? [...union.variants, union.other] : union.variants;
  return references.map((variant) => resolveType(model, variant) as ObjectDeclaration);
}

/** The type of the `__typename` property, which every variant has. */
export function typenameOf(object: ObjectDeclaration): TypenameType | undefined {
  const type = object.fields.find((field) => field.property === "__typename")?.type;
  return type?.kind === "typename" ? type : undefined;
}

/** The types that a declaration is directly made of. */
export function partsOf(declaration: Declaration): readonly NamedType[] {
  switch (declaration.kind) {
    case "object":
      return declaration.fields.map((field) => namedTypeOf(field.type));
    case "union":
      return declaration.other
        ? [...declaration.variants, declaration.other]
        : declaration.variants;
    case "alias":
      return [declaration.target];
    default:
      return [];
  }
}

const users = new WeakMap<Model, Map<string, string[]>>();

function usersByType(model: Model): Map<string, string[]> {
  return getOrCreate(users, model, () => {
    const byType = new Map<string, string[]>();
    for (const declaration of model.types) {
      for (const part of partsOf(declaration)) {
        if (part.kind === "reference")
          getOrCreate(byType, part.name, () => []).push(declaration.name);
      }
    }
    return byType;
  });
}

/** The names of the types that pass `test`, and of those that contain one at any depth. */
export function typesContaining(
  model: Model,
  test: (declaration: Declaration) => boolean,
): Set<string> {
  const found = new Set(model.types.filter(test).map(({ name }) => name));
  for (const name of found) {
    for (const user of usersByType(model).get(name) ?? []) found.add(user);
  }
  return found;
}

/** Whether a declaration itself has a scalar that passes `test`. */
export function hasScalar(
  declaration: Declaration,
  test: (scalar: ScalarType) => boolean,
): boolean {
  return partsOf(declaration).some((part) => part.kind === "scalar" && test(part));
}

export function isBigInt({ format }: ScalarType): boolean {
  return format === "bigint-string" || format === "bigint-number";
}

/** Separates the definitions in a request. */
export const DEFINITION_SEPARATOR = "\n";

/** The exact text that is sent. */
export function requestText(model: Model, operation: Operation): string {
  const { fragmentTexts } = indexOf(model);
  const fragments = operation.fragments.map((name) => fragmentTexts.get(name));
  return [operation.text, ...fragments].join(DEFINITION_SEPARATOR);
}

/** The SHA-256 of `requestText`, in hex. */
export function requestHash(model: Model, operation: Operation): string {
  return createHash("sha256").update(requestText(model, operation)).digest("hex");
}
