// Decides what a scalar is in TypeScript, and what any other type is if the user has bound it.
import {
  isCompositeType,
  isEnumType,
  isScalarType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from "graphql";
import { compareText } from "../collections.js";
import { parseScalar, type Binding } from "../config/parse-bindings.js";
import type { Settings } from "../config/parse-config.js";
import { parseUserType, spellUserType } from "../config/user-type.js";
import { inConfig, type Diagnostics, type Place } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { ScalarType, UserType, WireFormat } from "../model/model.js";
import type { Option } from "../options/options.js";
import { needsCodec } from "./needs-codec.js";

export type Direction = "input" | "output";

const BUILT_IN = new Map<string, WireFormat>([
  ["String", "string"],
  ["Boolean", "boolean"],
  ["Int", "int"],
  ["Float", "float"],
  ["ID", "id"],
]);

function wireFormatOf(type: GraphQLNamedType): WireFormat {
  if (isScalarType(type)) return BUILT_IN.get(type.name) ?? "opaque";
  return isEnumType(type) ? "string" : "object";
}

/** For each type that needs no code of the user's: its format, by what is on the wire. */
const CONVERSIONS = new Map<string, Partial<Record<WireFormat, WireFormat>>>([
  ["string", { opaque: "string", string: "string", id: "id" }],
  ["boolean", { opaque: "boolean", boolean: "boolean" }],
  ["number", { opaque: "float", float: "float", int: "int", id: "numeric-id" }],
  [
    "Date",
    {
      opaque: "date-time",
      string: "date-time",
      id: "date-time",
      int: "epoch-ms",
      float: "epoch-ms",
    },
  ],
  [
    "bigint",
    {
      opaque: "bigint-string",
      string: "bigint-string",
      id: "bigint-string",
      int: "bigint-number",
      float: "bigint-number",
    },
  ],
]);

function withoutLists(type: UserType): [item: UserType, depth: number] {
  const spelled = "text" in type ? type.text : type.suffix;
  const [, item = "", brackets = ""] = /^([^|&]*?)((?:\[\])+)$/.exec(spelled) ?? [];
  if (brackets === "" || item.startsWith("readonly ")) return [type, 0];
  return ["text" in type ? { text: item } : { ...type, suffix: item }, brackets.length / 2];
}

interface Context {
  readonly schema: GraphQLSchema;
  readonly settings: Settings;
  readonly packageBindings: ReadonlyMap<string, Binding>;
  readonly outputDir: string;
  readonly diagnostics: Diagnostics;
}

export class BoundTypes {
  readonly #context: Context;
  readonly #bindings = new Map<GraphQLNamedType, Binding | undefined>();
  readonly #resolved = {
    input: new Map<GraphQLNamedType, ScalarType | undefined>(),
    output: new Map<GraphQLNamedType, ScalarType | undefined>(),
  };
  readonly #unbound = new Map<string, Place | undefined>();

  constructor(context: Context) {
    this.#context = context;
    for (const [name, binding] of context.settings.bindings) this.#checkBinding(name, binding);
  }

  bindingOf(type: GraphQLNamedType): Binding | undefined {
    if (!this.#bindings.has(type)) this.#bindings.set(type, this.#findBinding(type));
    return this.#bindings.get(type);
  }

  #findBinding(type: GraphQLNamedType): Binding | undefined {
    const { settings, packageBindings } = this.#context;
    const isModuleOfScalars = typeof settings.scalars.value === "string";
    const inScalars = isScalarType(type) && !(isModuleOfScalars && BUILT_IN.has(type.name));
    return (
      settings.bindings.get(type.name) ??
      (inScalars ? parseScalar(settings.scalars, type.name) : undefined) ??
      packageBindings.get(type.name)
    );
  }

  /** Returns nothing for a type that is to be generated. `usedAt` is for errors. */
  resolve(
    type: GraphQLNamedType,
    direction: Direction,
    usedAt: Place | undefined,
  ): ScalarType | undefined {
    const resolved = this.#resolved[direction];
    if (!resolved.has(type)) resolved.set(type, this.#resolveAnew(type, direction, usedAt));
    return resolved.get(type);
  }

  #resolveAnew(
    type: GraphQLNamedType,
    direction: Direction,
    usedAt: Place | undefined,
  ): ScalarType | undefined {
    const binding = this.bindingOf(type);
    if (binding) return this.#apply(binding, type, direction, usedAt);
    if (!isScalarType(type)) return undefined;
    if (!BUILT_IN.has(type.name)) this.#unbound.set(type.name, usedAt);
    return this.unbound(type);
  }

  unbound(type: GraphQLNamedType): ScalarType {
    return { kind: "scalar", graphqlType: type.name, type: undefined, format: wireFormatOf(type) };
  }

  /**
   * `bind` gives the type of the whole field. Where that has a `[]` for each of the field's lists,
   * the result is the type of an item, so that items are still checked and converted.
   */
  resolveBind(
    { value, place }: Option<string>,
    type: GraphQLNamedType,
    listDepth: number,
    direction: Direction,
  ): { scalar: ScalarType; isItem: boolean } {
    const whole = parseUserType(value, place, this.#context.diagnostics) ?? { text: "unknown" };
    const [item, depth] = withoutLists(whole);
    const isItem = depth === listDepth || listDepth === 0;
    const chosen = listDepth > 0 && isItem ? item : whole;
    if (!isItem) {
      if (CONVERSIONS.has(spellUserType(item)) || needsCodec(whole, this.#context.outputDir)) {
        this.#context.diagnostics.error(
          `"bind" is the type of the whole field, and this field is a list of ${type.name}.`,
          `Write "${spellUserType(item)}${"[]".repeat(listDepth)}".`,
          place,
        );
      }
      return { scalar: { ...this.unbound(type), type: whole, format: "opaque" }, isItem };
    }
    // A comment cannot name a codec, so it borrows that of a binding to the same type.
    const candidates = [this.bindingOf(type), ...this.#context.settings.bindings.values()];
    const borrowed = candidates.find(
      (binding, index) =>
        binding &&
        spellUserType(binding[direction]) === spellUserType(chosen) &&
        (index === 0 || ("module" in chosen && (binding.marshaler ?? binding.unmarshaler))),
    );
    const binding = borrowed ?? { input: chosen, output: chosen, place };
    return { scalar: this.#apply(binding, type, direction, place), isItem };
  }

  reportUnbound(): void {
    const { settings, diagnostics } = this.#context;
    const names = [...this.#unbound.keys()].sort(compareText);
    if (settings.strictScalars) {
      for (const name of names) {
        diagnostics.error(
          `Scalar "${name}" has no binding, and "strictScalars" is on.`,
          `Add it to "bindings", as in ${name}: string`,
          this.#unbound.get(name),
        );
      }
    } else if (names.length > 0) {
      diagnostics.warn(
        `These scalars have no binding, so their type is unknown: ${names.join(", ")}. Add them to "bindings".`,
      );
    }
  }

  #checkBinding(name: string, binding: Binding): void {
    const { schema, diagnostics } = this.#context;
    const type = schema.getType(name);
    // A schema leaves out the built-in scalars that it does not use.
    if (!type && !BUILT_IN.has(name)) {
      diagnostics.error(
        `There is a binding for "${name}", but the schema has no such type.${didYouMean(name, Object.keys(schema.getTypeMap()))}`,
        "Correct its name, or remove it.",
        binding.place,
      );
    } else if (binding.expectExactFields && !isCompositeType(type)) {
      diagnostics.error(
        `"expectExactFields" cannot apply to "${name}", which takes no selection.`,
        "Remove it.",
        inConfig("bindings", name, "expectExactFields"),
      );
    }
  }

  #apply(
    binding: Binding,
    graphqlType: GraphQLNamedType,
    direction: Direction,
    usedAt: Place | undefined,
  ): ScalarType {
    const { outputDir, diagnostics } = this.#context;
    const { marshaler, unmarshaler, [direction]: type } = binding;
    const { name } = graphqlType;
    const spelled = spellUserType(type);
    const wire = wireFormatOf(graphqlType);
    const conversions = CONVERSIONS.get(spelled === "BigInt" ? "bigint" : spelled);
    const converted = binding.format ?? conversions?.[wire];
    const scalar: ScalarType = {
      kind: "scalar",
      graphqlType: name,
      type: converted ? undefined : type,
      format: converted ?? wire,
    };

    if (!marshaler && !unmarshaler) {
      if (!converted && (conversions || needsCodec(type, outputDir))) {
        diagnostics.error(
          `"${name}" is bound to ${spelled}, which needs a codec: that is not what JSON holds.`,
          `Under "bindings", write ${name}: { type: "${spelled}", marshaler: "./codecs#marshal", unmarshaler: "./codecs#unmarshal" }`,
          binding.place,
          usedAt,
        );
      }
      return scalar;
    }

    const fallback = converted && /^(Date|bigint)$/.test(spelled) ? undefined : "missing";
    const needed = direction === "input" ? "marshaler" : "unmarshaler";
    if (!binding[needed] && fallback) {
      diagnostics.error(
        `"${name}" is used in ${direction === "input" ? "an input" : "a result"}, but its binding has no ${needed}.`,
        `Add one, as in ${needed}: "./codecs#${needed.slice(0, -2)}"`,
        binding.place,
        usedAt,
      );
    }
    return { ...scalar, marshaler: marshaler ?? fallback, unmarshaler: unmarshaler ?? fallback };
  }
}
