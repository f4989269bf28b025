// The functions that turn overrides into complete values. Each takes a slot: one place in the value.
import {
  commaList,
  declarationOf,
  fillLines,
  LINE_WIDTH,
  literalKey,
  namedTypeOf,
  resolveType,
  stringLiteral,
  typenameOf,
  variantsOf,
  type Field,
  type ObjectDeclaration,
  type Reference,
  type TypenamesDeclaration,
  type TypenameType,
  type UnionDeclaration,
  type ValueType,
} from "@typeqlient/core";
import type { Context } from "./context.js";
import type { CustomScalars } from "./custom-scalars.js";
import type { Selection } from "./selections.js";

/** A filler, and what it takes after the slot. */
type Filler = [callee: string, ...rest: string[]];

/** Fields that hold one value of the reply under several properties, and so have to agree. */
function twinsIn({ fields }: ObjectDeclaration): Map<Field, Field[]> {
  const groups = new Map<string, Field[]>();
  for (const field of fields) {
    const key = field.type.kind === "typename" ? "" : `${field.key} ${JSON.stringify(field.type)}`;
    if (!groups.get(key)?.push(field)) groups.set(key, [field]);
  }
  const shared = [...groups.values()].filter((group) => group.length > 1);
  return new Map(shared.flatMap((group) => group.map((field) => [field, group] as const)));
}

export class Fillers {
  readonly #context: Context;
  readonly #scalars: CustomScalars;
  readonly #slot: string;
  readonly #lists = new Map<string, TypenamesDeclaration>();

  constructor(context: Context, scalars: CustomScalars) {
    this.#context = context;
    this.#scalars = scalars;
    this.#slot = context.names.fixed("slot");
  }

  /** The expression that fills `slot`, which is code. */
  call(type: ValueType, slot: string): string {
    const [callee, ...rest] = this.#filler(type);
    return `${callee}(${[slot, ...rest].join(", ")})`;
  }

  declare(selection: Selection): string {
    const { names, file, helpers } = this.#context;
    const body = selection.kind === "object" ? this.#object(selection) : this.#union(selection);
    const isConstant =
      selection.kind === "object" && selection.fields.every((field) => this.#constant(field));
    const parameter = `${isConstant && !selection.delegate ? "_" : ""}${this.#slot}: ${helpers.use("Slot")}`;
    const head = `function ${names.filler(selection)}(`;
    return `${commaList(head, [parameter], `): ${file.type(selection)} {`)}\n${body}}`;
  }

  /** The long lists of type names that the fillers so far have used. */
  printLists(): string[] {
    return [...this.#lists].map(([constant, { names }]) => {
      const items = names.map((name) => `${stringLiteral(name)},`);
      const lines = fillLines(items.join(" "), LINE_WIDTH - 2);
      return `const ${constant}: readonly unknown[] = [\n  ${lines.join("\n  ")}\n];`;
    });
  }

  #object(object: ObjectDeclaration): string {
    const { model, names, selections } = this.#context;
    const twins = twinsIn(object);
    const delegate = object.delegate && (resolveType(model, object.delegate) as ObjectDeclaration);
    const delegates = delegate && selections.reached.has(delegate);
    const delegated = new Set(delegates ? delegate.fields.map(({ property }) => property) : []);
    const entries = object.fields
      .filter((field) => !delegated.has(field.property) || twins.has(field))
      .map((field) => `${this.#entry(field, twins.get(field))}\n`);
    if (delegates) entries.unshift(`    ...${names.filler(delegate)}(${this.#slot}),\n`);
    return entries.length === 0 ? "  return {};\n" : `  return {\n${entries.join("")}  };\n`;
  }

  /** A `__typename` that can only be one thing. */
  #constant({ type, optional }: Field): string | undefined {
    if (type.kind !== "typename" || optional || type.unknown) return undefined;
    const [name, ...others] = type.names;
    return name === undefined || others.length > 0 ? undefined : stringLiteral(name);
  }

  #entry(field: Field, twins: readonly Field[] | undefined): string {
    const { helpers } = this.#context;
    const key = literalKey(field.property);
    const constant = this.#constant(field);
    if (constant !== undefined) return `    ${key}: ${constant},`;

    const name = stringLiteral(field.property);
    const shared = twins?.map(({ property }) => stringLiteral(property)).join(", ");
    const own = shared
      ? `${helpers.use("sharedSlot")}(${this.#slot}, ${name}, [${shared}])`
      : `${helpers.use("fieldSlot")}(${this.#slot}, ${name})`;
    const slot = this.#withFallback(field, own);
    if (field.optional) {
      const open = `...${helpers.use("fillConditional")}(`;
      return commaList(open, [name, slot, this.#function(field.type)], "),", "    ");
    }
    const [callee, ...rest] = this.#filler(field.type);
    return commaList(`${key}: ${callee}(`, [slot, ...rest], "),", "    ");
  }

  /** A field that no value can be invented for is left empty, if its type allows. */
  #withFallback({ type, optional }: Field, slot: string): string {
    const { model, selections, helpers } = this.#context;
    const empty =
      type.kind === "nullable" ? "null" : type.kind === "list" ? "[]" : optional && "undefined";
    if (!empty) return slot;
    const named = namedTypeOf(type);
    if (!selections.hasValue(named)) return `${helpers.use("orElse")}(${slot}, ${empty})`;
    const resolved = resolveType(model, named);
    return resolved.kind === "scalar" ? this.#scalars.withFallback(resolved, slot, empty) : slot;
  }

  #union(union: UnionDeclaration): string {
    const { model, names, selections, helpers } = this.#context;
    const returning = (variant: ObjectDeclaration): string =>
      `return ${names.filler(variant)}(${this.#slot});`;
    const variants = variantsOf(model, union);
    const other = union.other && variants.pop();
    const byDefault = selections.defaultVariant(union);

    let tests = "";
    let cases = "";
    for (const variant of variants) {
      const { names: typenames, among } = typenameOf(variant) as TypenameType;
      const isListed = among?.except.length === 0;
      if (isListed) {
        tests += `  if (${this.#list(among.list)}.includes(typename)) {\n    ${returning(variant)}\n  }\n`;
      }
      const labels = isListed ? [] : typenames.map(stringLiteral);
      if (variant === byDefault) labels.unshift("undefined");
      for (const label of labels) cases += `    case ${label}:\n`;
      if (labels.length > 0) cases += `      ${returning(variant)}\n`;
    }
    const otherwise = other
      ? returning(other)
      : `return ${helpers.use("failTypename")}(${helpers.use("fieldSlot")}(${this.#slot}, "__typename"));`;
    if (tests === "" && cases === "") return `  ${otherwise}\n`;
    const rest = cases
      ? `  switch (typename) {\n${cases}    default:\n      ${otherwise}\n  }\n`
      : `  ${otherwise}\n`;
    const read = `${helpers.use("fieldSlot")}(${this.#slot}, "__typename").given`;
    return `  const typename = ${read};\n${tests}${rest}`;
  }

  #list(reference: Reference): string {
    const { model, names } = this.#context;
    const constant = names.of(reference, "list", `every${reference.name}`);
    this.#lists.set(constant, declarationOf(model, reference) as TypenamesDeclaration);
    return constant;
  }

  #filler(type: ValueType): Filler {
    const { model, names, helpers } = this.#context;
    if (type.kind === "nullable") return [helpers.use("fillNullable"), this.#function(type.of)];
    if (type.kind === "list") return [helpers.use("fillList"), this.#function(type.of)];
    const resolved = resolveType(model, type);
    switch (resolved.kind) {
      case "scalar":
        return [this.#scalars.filler(resolved)];
      case "typename":
        return this.#typename(resolved);
      case "enum": {
        const { values } = resolved;
        const first = values.find((each) => each.deprecationReason === undefined) ?? values[0];
        return [helpers.use("fillName"), stringLiteral(first?.value ?? "")];
      }
      default:
        return [names.filler(resolved)];
    }
  }

  #typename({ names: [first], unknown }: TypenameType): Filler {
    const { file, helpers } = this.#context;
    if (first !== undefined) return [helpers.use("fillName"), stringLiteral(first)];
    if (!unknown) return [helpers.use("failTypename")];
    return [
      helpers.use("fillName"),
      `${file.runtime("asName")}<${file.type(unknown)}>("FutureType")`,
    ];
  }

  /** A function of one slot, by name where there is one. */
  #function(type: ValueType): string {
    const [callee, ...rest] = this.#filler(type);
    return rest.length === 0 ? callee : `(item) => ${callee}(item, ${rest.join(", ")})`;
  }
}
