// The object literal that a marshaler returns.
import {
  commaList,
  namedTypeOf,
  resolveType,
  literalKey,
  propertyAccess,
  stringLiteral,
  type CodeFile,
  type Field,
  type Model,
  type ObjectDeclaration,
  type TypenameType,
} from "@typeqlient/core";
import { printCall, type Call, type Conversions, type Mode } from "./conversions.js";
import { isInput, type FunctionTable, type Marshaler } from "./function-table.js";

/** Whether the literal stands alone, with no call around it to drop the inputs that are unset. */
export function isBareLiteral(object: ObjectDeclaration): boolean {
  return !isInput(object) || object.fields.every(({ optional }) => !optional);
}

/**
 * Where comments give a key several properties, the key is written once, and converted once for
 * each type that it is read as. Returns the later fields that `field`'s entry also serves.
 */
function twinsOf(field: Field, fields: readonly Field[], isRead: boolean): Field[] {
  const later = fields.slice(fields.indexOf(field) + 1).filter(({ key }) => key === field.key);
  const isAlike = ({ type }: Field): boolean =>
    type.kind !== "typename" && JSON.stringify(type) === JSON.stringify(field.type);
  return isRead ? later.filter(isAlike) : later;
}

const INHERITED_KEYS = new Set(Object.getOwnPropertyNames(Object.prototype));

export class ObjectLiterals {
  readonly #model: Model;
  readonly #file: CodeFile;
  readonly #table: FunctionTable;
  readonly #conversions: Conversions;
  /** The lines of scalars at the top level of a function, which many selections have in common. */
  readonly #recurring = { marshal: new Map<Field, string>(), unmarshal: new Map<Field, string>() };

  constructor(model: Model, file: CodeFile, table: FunctionTable, conversions: Conversions) {
    this.#model = model;
    this.#file = file;
    this.#table = table;
    this.#conversions = conversions;
  }

  /**
   * It reads from `json` when unmarshaling, and from `value` when marshaling. `typename` is code
   * for `__typename`, where a `case` has already checked it.
   */
  print(
    object: ObjectDeclaration,
    { direction, omissions }: Marshaler,
    outerMargin: string,
    typename?: string,
  ): string {
    const mode: Mode = { direction, omissions, side: isInput(object) ? "input" : "output" };
    const isRead = direction === "unmarshal";
    const margin = `${outerMargin}  `;
    let { fields } = object;
    let entries = "";

    if (object.delegate) {
      const delegate = resolveType(this.#model, object.delegate) as ObjectDeclaration;
      const delegated = new Set(delegate.fields.map(({ property }) => property));
      fields = fields.filter(({ property }) => !delegated.has(property));
      entries = `${margin}...${this.#table.nameOf(delegate, direction)}(${isRead ? "json" : "value"}),\n`;
    }
    const hasRenames = fields.some(({ key, property }) => key !== property);
    const isPlain = object.role === "selection" && outerMargin === "  " && !hasRenames;
    const recurring = isPlain ? this.#recurring[direction] : undefined;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as Field;
      const twins = hasRenames ? twinsOf(field, fields, isRead) : undefined;
      if (twins?.length) fields = fields.filter((each) => !twins.includes(each));
      const known = field.filledIn
        ? stringLiteral((field.type as TypenameType).names[0] ?? "")
        : typename;
      if (known !== undefined && field.property === "__typename") {
        entries += `${margin}__typename: ${known},\n`;
        continue;
      }
      let line = recurring?.get(field);
      if (line === undefined) {
        line = `${this.#entry(field, isRead ? twins : undefined, object, mode, margin)}\n`;
        if (namedTypeOf(field.type).kind === "scalar") recurring?.set(field, line);
      }
      entries += line;
    }

    const literal = entries === "" ? "{}" : `{\n${entries}${outerMargin}}`;
    if (isBareLiteral(object)) return literal;
    if (!object.oneOf) return `${this.#file.runtime("withoutUndefined")}(${literal})`;
    return `${this.#file.runtime("asOneOf")}${isRead ? `<${this.#file.type(object)}>` : ""}(${literal})`;
  }

  #entry(
    field: Field,
    twins: readonly Field[] | undefined,
    object: ObjectDeclaration,
    mode: Mode,
    margin: string,
  ): string {
    const isRead = mode.direction === "unmarshal";
    const from = isRead ? field.key : field.property;
    const key = stringLiteral(from);
    const value = this.#access(from, key, isRead);
    const converted = this.#convert(field, object, mode, value, key);
    const target = literalKey(isRead ? field.property : field.key);
    const spread = twins?.length
      ? printCall({
          callee: this.#file.runtime("asProperties"),
          args: [
            printCall(converted),
            ...[field, ...twins].map(({ property }) => stringLiteral(property)),
          ],
        })
      : undefined;
    if (!field.optional || mode.side === "input") {
      return spread
        ? `${margin}...${spread},`
        : commaList(`${target}: ${converted.callee}(`, converted.args, "),", margin);
    }
    // Under `optional: undefined`, only the key tells a null from a field that was skipped.
    const needsKeyTest =
      !isRead && this.#model.optional === "undefined" && field.type.kind === "nullable";
    const isPresent = needsKeyTest
      ? `${this.#file.runtime("hasOwnKey")}(value, ${key})`
      : `${value} !== undefined`;
    return spread
      ? `${margin}...(${isPresent} && ${spread}),`
      : commaList(`...(${isPresent} && { `, [`${target}: ${printCall(converted)}`], " }),", margin);
  }

  #access(name: string, literal: string, isRead: boolean): string {
    if (INHERITED_KEYS.has(name)) {
      return `${this.#file.runtime("ownValue")}(${isRead ? "json" : "value"}, ${literal})`;
    }
    return isRead ? `json[${literal}]` : propertyAccess("value", name);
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
