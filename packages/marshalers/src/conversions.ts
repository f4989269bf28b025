// Prints the expression that checks and converts one value. Enter at `Conversions.convert`.
// For `tags: [String!]`, it is `asListOrNull(json["tags"], asString, "tags")`.
import {
  isAnyValue,
  isSentAsText,
  isTakenForJSON,
  resultFormatOf,
  stringLiteral,
  TypePrinter,
  type CodeFile,
  type Direction,
  type Emptiness,
  type Model,
  type ModuleExport,
  type ScalarType,
  type Side,
  type TypenameType,
  type ValueType,
  type Wrapper,
} from "@typeqlient/core";
import { FORMATS } from "./formats.js";
import type { FunctionTable, Omissions } from "./function-table.js";
import type { JSONAssertions } from "./json-assertions.js";

export interface Mode {
  readonly direction: Direction;
  readonly side: Side;
  readonly omissions: Omissions | undefined;
}

/** Kept in parts, so that a call which is too long for its line can be broken. */
export interface Call {
  readonly callee: string;
  readonly args: readonly string[];
}

export function printCall({ callee, args }: Call): string {
  return `${callee}(${args.join(", ")})`;
}

function call(callee: string, args: string[], key?: string): Call {
  if (key !== undefined) args.push(key);
  return { callee, args };
}

/** Turns a conversion of `item` into a function: `asInt(item)` becomes just `asInt`. */
function asFunction(converted: Call): string {
  const { callee, args } = converted;
  return args.length === 1 && args[0] === "item" ? callee : `(item) => ${printCall(converted)}`;
}

/** A scalar with no binding of the user's, so that its format alone says how to check it. */
function isPlainScalar(type: ValueType): type is ScalarType {
  return type.kind === "scalar" && !type.type && !type.marshaler && !type.unmarshaler;
}

function isStringList(type: ValueType): boolean {
  return type.kind === "list" && isPlainScalar(type.of) && type.of.format === "string";
}

export class Conversions {
  readonly #model: Model;
  readonly #file: CodeFile;
  readonly #table: FunctionTable;
  readonly #types: TypePrinter;
  readonly #assertions: JSONAssertions;

  constructor(model: Model, file: CodeFile, table: FunctionTable, assertions: JSONAssertions) {
    this.#assertions = assertions;
    this.#model = model;
    this.#file = file;
    this.#table = table;
    this.#types = new TypePrinter(model, file);
  }

  /** `value` and `key` are code. `key` is what the value is called in an error's path. */
  convert(type: ValueType, mode: Mode, value: string, key?: string): Call {
    const file = this.#file;
    switch (type.kind) {
      case "nullable":
        return this.#nullable(type.of, mode, value, key);
      case "list":
        return call(file.runtime("asList"), [value, this.#function(type.of, mode)], key);
      case "scalar":
        return this.#scalar(type, mode, value, key);
      case "typename":
        return this.typename(type, mode, value, key);
      case "reference": {
        const declaration = this.#table.pastAliases(type);
        if (declaration.kind === "alias") return this.convert(declaration.target, mode, value, key);
        if (declaration.kind === "enum") {
          const typed = (): string =>
            `${file.runtime("asName")}<${this.#types.print(type, mode.side)}>`;
          return call(
            mode.direction === "marshal" ? file.runtime("asString") : typed(),
            [value],
            key,
          );
        }
        const name = this.#table.nameIn(this.#file, declaration, mode.direction, mode.omissions);
        return key === undefined
          ? call(name, [value])
          : call(file.runtime("asNested"), [value, name], key);
      }
    }
  }

  /** As `convert`, for the value of a field. A result's `[String!]!` has a faster function of its own. */
  convertField(type: ValueType, mode: Mode, value: string, key: string): Call {
    return mode.side === "output" && isStringList(type)
      ? call(this.#file.runtime("asStringList"), [value], key)
      : this.convert(type, mode, value, key);
  }

  /** Converts an input that may be left out. The expression is `undefined` if it was. */
  convertOptional(
    type: ValueType,
    mode: Mode,
    value: string,
    key: string,
    omit: Emptiness | undefined,
  ): Call {
    const file = this.#file;
    const isWrapped = typeof this.#model.optional === "object" && mode.direction === "unmarshal";
    const inner = type.kind === "nullable" && !isWrapped ? type.of : undefined;
    let given = inner ? this.#unwrapped(value, mode) : value;
    if (omit && mode.direction === "marshal") {
      given = `${file.runtime(omit === "zero" ? "omitEmpty" : "omitNullOrEmptyList")}(${given})`;
    }
    return call(
      file.runtime(inner ? "asNullish" : "asOptional"),
      [given, inner ? this.#functionPastNull(inner, mode) : this.#function(type, mode)],
      key,
    );
  }

  /** `typeName` is a short way to write `type`, where the caller has one. */
  typename(
    type: TypenameType,
    mode: Mode,
    value: string,
    key?: string,
    typeName?: () => string,
  ): Call {
    const file = this.#file;
    const { names, among, unknown } = type;
    const typed = (helper: string): string =>
      mode.direction === "marshal"
        ? file.runtime(helper)
        : `${file.runtime(helper)}<${typeName?.() ?? this.#types.print(type, "output")}>`;
    if (unknown)
      return call(
        mode.direction === "marshal" ? file.runtime("asString") : typed("asName"),
        [value],
        key,
      );
    const list = among
      ? this.#table.listIn(this.#file, among.list)
      : names.map(stringLiteral).join(", ");
    if (names.length === 1) return call(file.runtime("asLiteral"), [value, list], key);
    return call(typed("asKnownName"), [value, among ? list : `[${list}]`], key);
  }

  #function(type: ValueType, mode: Mode): string {
    return asFunction(this.convert(type, mode, "item"));
  }

  /** As `#function`, for a value that is already known not to be null. */
  #functionPastNull(type: ValueType, mode: Mode): string {
    if (type.kind !== "scalar") return this.#function(type, mode);
    return asFunction(this.#scalar(type, mode, "item", undefined, false));
  }

  /** A static method is called on its class, since it may use `this`. */
  #userFunction(target: ModuleExport): string {
    const name = this.#file.import(target);
    return target.suffix === "" ? name : `(item) => ${name}(item)`;
  }

  #unwrapped(value: string, { direction }: Mode): string {
    const { optional } = this.#model;
    if (typeof optional !== "object" || direction !== "marshal") return value;
    return `${this.#file.runtime("unwrapOptional")}(${value}, ${this.#userFunction(optional.unwrap)})`;
  }

  #nullable(inner: ValueType, mode: Mode, value: string, key?: string): Call {
    const { optional } = this.#model;
    const isRead = mode.direction === "unmarshal";
    const helper =
      optional === "undefined" && isRead && mode.side === "output" ? "asUndefinable" : "asNullable";
    const given = this.#unwrapped(value, mode);
    const converted =
      (helper === "asNullable" && this.#orNull(inner, mode, given, key)) ||
      call(this.#file.runtime(helper), [given, this.#functionPastNull(inner, mode)], key);
    return typeof optional === "object" && isRead
      ? call(this.#file.import(optional.wrap), [printCall(converted)])
      : converted;
  }

  /** The commonest nullable types have a function of their own, which is shorter and faster. */
  #orNull(inner: ValueType, mode: Mode, value: string, key?: string): Call | undefined {
    if (inner.kind === "list") {
      return call(this.#file.runtime("asListOrNull"), [value, this.#function(inner.of, mode)], key);
    }
    if (!isPlainScalar(inner)) return undefined;
    const { orNull } = FORMATS[inner.format];
    return orNull === undefined ? undefined : call(this.#file.runtime(orNull), [value], key);
  }

  #scalar(scalar: ScalarType, mode: Mode, value: string, key?: string, mayBeNull = true): Call {
    const file = this.#file;
    const { type, wrappers = [] } = scalar;
    const isRead = mode.direction === "unmarshal";
    const isAny = isAnyValue(scalar);
    const around = mayBeNull || wrappers[0] !== "null" ? wrappers : wrappers.slice(1);
    const allowsNull = isAny && (mayBeNull || around.length > 0);
    const checked = this.#wrapped(around, value, key, (item, itemKey) =>
      this.#single(scalar, mode, allowsNull, item, itemKey),
    );
    if (!isRead || !type || scalar.unmarshaler) return checked;

    const printed = this.#types.print(scalar, mode.side);
    if (mode.side === "output" && isTakenForJSON(scalar)) {
      this.#assertions.add(printed, scalar.graphqlType);
    }
    if (around.length === 0 && this.#formatOf(scalar, mode) === "opaque") {
      return { ...checked, callee: `${checked.callee}<${printed}>` };
    }
    const cast = file.runtime(around[0] === "null" ? "asPresent" : "asOpaque");
    return call(`${cast}<${printed}>`, [printCall(checked)]);
  }

  /**
   * Converts the values inside a bound type such as `(Date | null)[]`. The user wrote that `null`,
   * so it stays `null` whatever the `optional` setting is.
   */
  #wrapped(
    [outer, ...inner]: readonly Wrapper[],
    value: string,
    key: string | undefined,
    convertSingle: (value: string, key?: string) => Call,
  ): Call {
    if (outer === undefined) return convertSingle(value, key);
    const file = this.#file;
    const convertInner = asFunction(this.#wrapped(inner, "item", undefined, convertSingle));
    if (outer === "list") return call(file.runtime("asList"), [value, convertInner], key);
    // A missing key must fail rather than pass as null. A list item has no key to miss.
    const given = key === undefined ? value : `${file.runtime("asPresent")}(${value}, ${key})`;
    return call(file.runtime("asNullable"), [given, convertInner], key);
  }

  #formatOf(scalar: ScalarType, { direction, side }: Mode): ScalarType["format"] {
    return direction === "unmarshal" && side === "output" ? resultFormatOf(scalar) : scalar.format;
  }

  #single(scalar: ScalarType, mode: Mode, allowsNull: boolean, value: string, key?: string): Call {
    const file = this.#file;
    const isRead = mode.direction === "unmarshal";
    let given = value;
    if (isRead && this.#table.mayHoldBigInts(scalar)) {
      given = `${file.runtime("withoutBigInts")}(${value})`;
    } else if (!isRead && isSentAsText(scalar)) {
      given = printCall(call(file.runtime("toText"), [value], key));
    }

    const codec = isRead ? scalar.unmarshaler : scalar.marshaler;
    if (codec) {
      const name = codec === "missing" ? file.runtime("missingCodec") : this.#userFunction(codec);
      return call(file.runtime("asCustom"), [given, name, stringLiteral(scalar.graphqlType)], key);
    }
    if (allowsNull) return call(file.runtime("asPresent"), [given], key);
    const format = this.#formatOf(scalar, mode);
    const { unmarshal, marshal = unmarshal } = FORMATS[format];
    if (isRead) return call(file.runtime(unmarshal), [given], key);
    const keepsFraction = format === "epoch-s" && mode.side === "output";
    return call(file.runtime(keepsFraction ? "dateToExactEpochSeconds" : marshal), [given], key);
  }
}
