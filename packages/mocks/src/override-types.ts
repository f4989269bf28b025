// The types of overrides. They are spelled out because a generic `DeepPartial` cannot tell a
// selection, which is merged, from a user's own type, which is replaced whole.
import {
  commaList,
  propertyKey,
  resolveType,
  stringLiteral,
  unionAlias,
  variantsOf,
  type Field,
  type ObjectDeclaration,
  type Reference,
  type UnionDeclaration,
  type ValueType,
} from "@typeqlient/core";
import type { Context } from "./context.js";
import { isSelection, type Selection } from "./selections.js";

function either(type: string, other: string): string {
  if (type === "unknown" || type.endsWith(`| ${other}`)) return type;
  return `${/=>| extends /.test(type) ? `(${type})` : type} | ${other}`;
}

/** The compiler sees a `toString` in every object, so such a key has to admit the inherited one. */
export function optionalProperty(name: string, type: string): string {
  const isInherited = name in Object.prototype && !name.startsWith("__");
  const admitted = isInherited ? either(type, `{}[${stringLiteral(name)}]`) : type;
  return `  ${propertyKey(name)}?: ${admitted};\n`;
}

function withoutExport(statement: string): string {
  return statement.slice("export ".length);
}

export class OverrideTypes {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  declare(selection: Selection): string {
    return selection.kind === "object" ? this.#object(selection) : this.#union(selection);
  }

  declareAlias(alias: Reference): string {
    return withoutExport(unionAlias(this.#context.names.overrides(alias), [this.#print(alias)]));
  }

  #object(object: ObjectDeclaration): string {
    const { model, names, selections } = this.#context;
    const head = names.overrides(object);
    const bases = [...new Set(object.bases.map((base) => resolveType(model, base)))];
    const canExtend = bases.every((base) => isSelection(base) && selections.reached.has(base));
    const parents = canExtend ? bases.filter(isSelection).map((base) => names.overrides(base)) : [];
    const body = (canExtend ? object.ownFields : object.fields)
      .map((field) => this.#field(field))
      .join("");
    const oneLine = commaList(
      `interface ${head}${parents.length > 0 ? " extends " : ""}`,
      parents,
      " {",
    );
    const opening = oneLine.includes("\n")
      ? `interface ${head}\n  extends ${parents.join(",\n    ")} {`
      : oneLine;
    return `${opening}${body && "\n"}${body}}`;
  }

  #field({ property, type, optional }: Field): string {
    const printed = this.#print(type);
    return optionalProperty(property, optional ? either(printed, "undefined") : printed);
  }

  #union(union: UnionDeclaration): string {
    const { model, names, file, selections } = this.#context;
    const variants = variantsOf(model, union);
    const byDefault = selections.defaultVariant(union);
    const propertiesOf = ({ fields }: ObjectDeclaration): string[] =>
      fields.map(({ property }) => property);

    const members = variants.map((variant) => {
      const overrides = names.overrides(variant);
      if (variant !== byDefault) {
        return `(${overrides} & ${file.global("Pick")}<${file.type(variant)}, "__typename">)`;
      }
      // Otherwise another variant's field would compile without its `__typename`, and be ignored.
      const own = new Set(propertiesOf(variant));
      const foreign = [...new Set(variants.flatMap(propertiesOf))]
        .filter((property) => !own.has(property) && !(property in Object.prototype))
        .map((property) => `${propertyKey(property)}?: never`);
      if (foreign.length === 0) return overrides;
      const fits = !commaList(`| (${overrides} & { `, foreign, " })", "  ").includes("\n");
      return fits
        ? `(${overrides} & { ${foreign.join("; ")} })`
        : `(${overrides} & {\n      ${foreign.join(";\n      ")};\n    })`;
    });
    return withoutExport(unionAlias(names.overrides(union), members));
  }

  #print(type: ValueType): string {
    const { model, names, file, types } = this.#context;
    switch (type.kind) {
      case "nullable": {
        const { optional } = model;
        const inner = this.#print(type.of);
        if (typeof optional === "object")
          return `${file.importType(optional.type)}<${inner}> | null`;
        return optional === "null"
          ? either(inner, "null")
          : either(either(inner, "null"), "undefined");
      }
      case "list": {
        const item = this.#print(type.of);
        return `readonly ${/^[\w$.]+$/.test(item) ? item : `(${item})`}[]`;
      }
      default: {
        const resolved = resolveType(model, type);
        return isSelection(resolved) ? names.overrides(resolved) : types.print(type, "output");
      }
    }
  }
}
