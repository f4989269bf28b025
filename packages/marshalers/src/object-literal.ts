// Prints the object literal that a marshaler returns. Enter at `ObjectLiterals.print`.
import {
  block,
  list,
  literalKey,
  propertyAccess,
  resolveType,
  reused,
  stringLiteral,
  type Code,
  type CodeFile,
  type Field,
  type Model,
  type ObjectDeclaration,
} from "@typeqlient/core";
import { printCall, type Call, type Conversions, type Mode } from "./conversions.js";
import { isInput, type FunctionTable, type Marshaler } from "./function-table.js";

/** Whether the literal stands alone, with no call around it to drop the inputs that are unset. */
export function isBareLiteral(object: ObjectDeclaration): boolean {
  return !isInput(object) || object.fields.every(({ optional }) => !optional);
}

/**
 * The `alias` option can give one response key several properties. Marshaling writes the key once,
 * and unmarshaling converts it once for each distinct type. This returns the later fields that need
 * no entry of their own, because `field`'s serves them too.
 */
function twinsOf(field: Field, fields: readonly Field[], isRead: boolean): Field[] {
  const later = fields.slice(fields.indexOf(field) + 1).filter(({ key }) => key === field.key);
  const isAlike = ({ type }: Field): boolean =>
    type.kind !== "typename" && JSON.stringify(type) === JSON.stringify(field.type);
  return isRead ? later.filter(isAlike) : later;
}

function isRenamed({ key, property }: Field): boolean {
  return key !== property;
}

/** The one name that a `__typename` can have where the server is not asked for it. */
function filledInName({ type, property }: Field): string {
  const name = type.kind === "typename" ? type.names[0] : undefined;
  if (name === undefined) throw new Error(`The field ${property} has no type name to fill in.`);
  return name;
}

/**
 * Copying a fragment's result costs much the same for any number of fields. From this many on, that
 * is little beside the time to parse them.
 */
const FIELDS_WORTH_A_COPY = 32;

/**
 * Whether an unmarshaler lists the fragment's fields again, which is faster than calling its function
 * and copying the result. Only the last fragment of a chain qualifies, so a chain's code stays linear.
 */
function isWorthRepeating(fragment: ObjectDeclaration): boolean {
  return !fragment.delegate && fragment.fields.length < FIELDS_WORTH_A_COPY;
}

/** Reading one of these from an object that lacks it would find the prototype's member. */
const INHERITED_KEYS = new Set(Object.getOwnPropertyNames(Object.prototype));

export class ObjectLiterals {
  readonly #model: Model;
  readonly #file: CodeFile;
  readonly #table: FunctionTable;
  readonly #conversions: Conversions;
  /** Selections share the `Field` of a scalar or of a fragment, so its entry is built once. */
  readonly #recurring = { marshal: new Map<Field, Code>(), unmarshal: new Map<Field, Code>() };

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
  print(object: ObjectDeclaration, { direction, omissions }: Marshaler, typename?: string): Code {
    const mode: Mode = { direction, omissions, side: isInput(object) ? "input" : "output" };
    const isRead = direction === "unmarshal";
    let { fields } = object;
    const entries: Code[] = [];

    if (object.delegate) {
      const delegate = resolveType(this.#model, object.delegate) as ObjectDeclaration;
      const delegated = new Set(delegate.fields.map(({ property }) => property));
      fields = fields.filter(({ property }) => !delegated.has(property));
      if (isRead && isWorthRepeating(delegate)) {
        // The fragment's fields come first, as they do in a copy.
        fields = [...delegate.fields, ...fields];
      } else {
        const convert = this.#table.nameIn(this.#file, delegate, direction);
        entries.push(`...${convert}(${isRead ? "json" : "value"}),`);
      }
    }
    const hasRenames = fields.some(isRenamed);
    const isPlain = mode.side === "output" && !hasRenames;
    const recurring = isPlain ? this.#recurring[direction] : undefined;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as Field;
      const twins = hasRenames ? twinsOf(field, fields, isRead) : undefined;
      if (twins?.length) fields = fields.filter((each) => !twins.includes(each));
      const known = field.filledIn ? stringLiteral(filledInName(field)) : typename;
      if (known !== undefined && field.property === "__typename") {
        entries.push(`__typename: ${known},`);
        continue;
      }
      let entry = recurring?.get(field);
      if (entry === undefined) {
        entry = this.#entry(field, isRead ? twins : undefined, object, mode);
        if (recurring && field.type.kind !== "typename")
          recurring.set(field, (entry = reused(entry)));
      }
      entries.push(entry);
    }

    if (isBareLiteral(object)) return block("{", entries);
    const wrapper = object.oneOf
      ? `${this.#file.runtime("asOneOf")}${isRead ? `<${this.#file.type(object)}>` : ""}`
      : this.#file.runtime("withoutUndefined");
    return block(`${wrapper}({`, entries, "})");
  }

  #entry(
    field: Field,
    twins: readonly Field[] | undefined,
    object: ObjectDeclaration,
    mode: Mode,
  ): Code {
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
        ? `...${spread},`
        : list(`${target}: ${converted.callee}(`, converted.args, "),");
    }
    // Under `optional: undefined`, only the key tells a null from a field that was skipped.
    const needsKeyTest =
      !isRead && this.#model.optional === "undefined" && field.type.kind === "nullable";
    const isPresent = needsKeyTest
      ? `${this.#file.runtime("hasOwnKey")}(value, ${key})`
      : `${value} !== undefined`;
    return spread
      ? `...(${isPresent} && ${spread}),`
      : list(`...(${isPresent} && { `, [`${target}: ${printCall(converted)}`], " }),");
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
      return this.#conversions.convertField(type, mode, value, key);
    const typeName = (): string => `${this.#file.type(object)}[${stringLiteral(field.property)}]`;
    return this.#conversions.typename(type, mode, value, key, typeName);
  }
}
