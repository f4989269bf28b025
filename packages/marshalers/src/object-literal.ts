// The object literal that a marshaler returns.
import {
  commaList,
  declarationOf,
  literalKey,
  propertyAccess,
  stringLiteral,
  type CodeFile,
  type Field,
  type Model,
  type ObjectDeclaration,
} from "@typeqlient/core";
import { printCall, type Call, type Conversions, type Mode } from "./conversions.js";
import { isInput, type FunctionTable, type Marshaler } from "./function-table.js";

export interface LiteralOptions {
  /** What the literal's own lines are indented by. */
  readonly margin: string;
  /** Code for `__typename`, where a `case` has already checked it. */
  readonly typename?: string;
}

export class ObjectLiterals {
  readonly #model: Model;
  readonly #file: CodeFile;
  readonly #table: FunctionTable;
  readonly #conversions: Conversions;

  constructor(model: Model, file: CodeFile, table: FunctionTable, conversions: Conversions) {
    this.#model = model;
    this.#file = file;
    this.#table = table;
    this.#conversions = conversions;
  }

  /** It reads from `json` when unmarshaling, and from `value` when marshaling. */
  print(
    object: ObjectDeclaration,
    { direction, omissions }: Marshaler,
    options: LiteralOptions,
  ): string {
    const mode: Mode = { direction, omissions, side: isInput(object) ? "input" : "output" };
    const isRead = direction === "unmarshal";
    const margin = `${options.margin}  `;
    const done = new Set<Field>();
    let entries = "";

    if (object.delegate) {
      const delegate = declarationOf(this.#model, object.delegate) as ObjectDeclaration;
      const delegated = new Set(delegate.fields.map(({ property }) => property));
      for (const field of object.fields) if (delegated.has(field.property)) done.add(field);
      entries = `${margin}...${this.#table.nameOf(delegate, direction)}(${isRead ? "json" : "value"}),\n`;
    }
    const hasRenames = object.fields.some(({ key, property }) => key !== property);
    for (const field of object.fields) {
      if (done.has(field)) continue;
      const twins = hasRenames ? twinsOf(field, object, isRead) : ([field] as const);
      for (const twin of twins) done.add(twin);
      entries += `${this.#entry(twins, object, mode, { ...options, margin })}\n`;
    }

    const literal = entries === "" ? "{}" : `{\n${entries}${options.margin}}`;
    if (object.oneOf) {
      return `${this.#file.runtime("asOneOf")}${isRead ? `<${this.#file.type(object)}>` : ""}(${literal})`;
    }
    const mayBeUnset = isInput(object) && object.fields.some(({ optional }) => optional);
    return mayBeUnset ? `${this.#file.runtime("withoutUndefined")}(${literal})` : literal;
  }

  #entry(
    twins: readonly [Field, ...Field[]],
    object: ObjectDeclaration,
    mode: Mode,
    { margin, typename }: LiteralOptions,
  ): string {
    const [field] = twins;
    const isRead = mode.direction === "unmarshal";
    const [from, to] = isRead ? [field.key, field.property] : [field.property, field.key];
    const known =
      field.filledIn && field.type.kind === "typename"
        ? stringLiteral(field.type.names[0] ?? "")
        : typename;
    if (field.property === "__typename" && known !== undefined)
      return `${margin}__typename: ${known},`;

    const key = stringLiteral(from);
    const value =
      from in Object.prototype
        ? `${this.#file.runtime("ownValue")}(${isRead ? "json" : "value"}, ${key})`
        : isRead
          ? `json[${key}]`
          : propertyAccess("value", from);
    const converted = this.#convert(field, object, mode, value, key);

    const names =
      isRead && twins.length > 1 ? twins.map(({ property }) => stringLiteral(property)) : undefined;
    const spread =
      names &&
      printCall({
        callee: this.#file.runtime("asProperties"),
        args: [printCall(converted), ...names],
      });
    if (!field.optional || mode.side === "input") {
      return spread
        ? `${margin}...${spread},`
        : commaList(`${literalKey(to)}: ${converted.callee}(`, converted.args, "),", margin);
    }
    // Under `optional: undefined`, only the key tells a null from a field that was skipped.
    const needsKeyTest =
      !isRead && this.#model.optional === "undefined" && field.type.kind === "nullable";
    const isPresent = needsKeyTest
      ? `${this.#file.runtime("hasOwnKey")}(value, ${key})`
      : `${value} !== undefined`;
    return spread
      ? `${margin}...(${isPresent} && ${spread}),`
      : commaList(
          `...(${isPresent} && { `,
          [`${literalKey(to)}: ${printCall(converted)}`],
          " }),",
          margin,
        );
  }

  #convert(field: Field, object: ObjectDeclaration, mode: Mode, value: string, key: string): Call {
    const { type, optional } = field;
    if (optional && mode.side === "input") {
      const omit = field.omit ?? mode.omissions?.byType.get(object.name)?.get(field.key);
      return this.#conversions.convertOptional(type, mode, value, key, omit);
    }
    if (type.kind !== "typename" || optional)
      return this.#conversions.convert(type, mode, value, key);
    const typeName = (): string => `${this.#file.type(object)}[${stringLiteral(field.property)}]`;
    return this.#conversions.typename(type, mode, value, key, typeName);
  }
}

/**
 * The fields that one entry serves, where comments give a key several properties. The key is
 * written once, and converted once for each type that it is read as.
 */
function twinsOf(
  field: Field,
  { fields }: ObjectDeclaration,
  isRead: boolean,
): [Field, ...Field[]] {
  const later = fields.slice(fields.indexOf(field) + 1).filter(({ key }) => key === field.key);
  const isAlike = ({ type }: Field): boolean =>
    type.kind !== "typename" && JSON.stringify(type) === JSON.stringify(field.type);
  return [field, ...(isRead ? later.filter(isAlike) : later)];
}
