// The Go type of a field, a variable or an input field: bindings, scalars and enums, and the slices,
// pointers and generics around any type. Enter at `valueType`.
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  type GraphQLEnumType,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLType,
} from "graphql";
import type { Option, Options } from "../../check/options/options.js";
import type { Place } from "../../diagnostics/diagnostic.js";
import { LOCAL_SCALAR } from "../../resolve/stand-ins.js";
import { parseGoType } from "../bindings/parse-type.js";
import { A_GO_TYPE } from "../go-config.js";
import type { GoBoundType, GoBuiltinName, GoType, GoTypeText } from "../model.js";
import { exportedName } from "../names/casing.js";
import type { GoSettings } from "../settings.js";
import { addDraft, isFirstReport, type Draft, type Lowering } from "./drafts.js";

const BUILTINS = new Map<string, GoBuiltinName>([
  ["ID", "string"],
  ["String", "string"],
  ["Int", "int"],
  ["Float", "float64"],
  ["Boolean", "bool"],
]);

function boundTo(text: GoTypeText): GoBoundType {
  return { kind: "bound", text, marshaler: undefined, unmarshaler: undefined };
}

const ANY = boundTo(["interface{}"]);

function referTo({ id }: Draft): GoType {
  return { kind: "declared", name: id };
}

/** What is left of a type without its slices, pointer and generic. */
export function innermost(type: GoType): Exclude<GoType, { of: GoType }> {
  return "of" in type ? innermost(type.of) : type;
}

export function isBoundByComment({ bind }: Options): boolean {
  return bind !== undefined && bind.value !== "-";
}

export function isStructReference(type: GraphQLType, settings: GoSettings): boolean {
  if (!settings.useStructReferences) return false;
  const named = getNamedType(type);
  return isObjectType(named) || isInputObjectType(named);
}

/** What goes around the type's named type. A list is never wrapped, but its items are. */
export function wrapperOf(
  type: GraphQLType,
  { pointer }: Options,
  settings: GoSettings,
): "pointer" | "generic" | undefined {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return wrapperOf(nullable.ofType, pointer ? { pointer } : {}, settings);
  if (isStructReference(type, settings)) return pointer?.value === false ? undefined : "pointer";
  const optional = isNonNullType(type) ? "value" : settings.optional;
  if (pointer?.value ?? (optional === "pointer" || optional === "pointer_omitempty")) {
    return "pointer";
  }
  return optional === "generic" ? "generic" : undefined;
}

function inSlices(type: GraphQLType, item: GoType): GoType {
  const nullable = getNullableType(type);
  return isListType(nullable) ? { kind: "slice", of: inSlices(nullable.ofType, item) } : item;
}

/** The claim of an enum, an input or a named scalar, which is the same wherever it is used. */
export function schemaDraft(
  type: GraphQLNamedType,
  typename: Option<string> | undefined,
  suffix: string,
  place: Place | undefined,
  { settings }: Lowering,
): Omit<Draft, "kind"> {
  const wanted = typename?.value ?? exportedName(type.name, settings.casing.default);
  return {
    id: `${wanted} ${type.name}`,
    wanted,
    fallback: wanted + suffix,
    rank: typename ? "typename" : "schema",
    what: `the ${suffix.toLowerCase()} "${type.name}"`,
    place: typename?.place ?? place,
    graphQLName: type.name,
    description: type.description ?? undefined,
    origin: { kind: "schema" },
  };
}

function leafType(
  type: GraphQLScalarType | GraphQLEnumType,
  { typename }: Options,
  place: Place | undefined,
  lowering: Lowering,
): GoType {
  if (isEnumType(type)) {
    const draft = schemaDraft(type, typename, "Enum", place, lowering);
    return referTo(
      lowering.drafts.get(draft.id) ?? addDraft({ ...draft, kind: "enum", type }, lowering),
    );
  }
  const underlying = BUILTINS.get(type.name);
  if (!underlying) {
    if (isFirstReport(type, lowering)) {
      lowering.diagnostics.error(
        `The scalar "${type.name}" has no Go type.`,
        `Give it one under "bindings" in the config, as in ${type.name}: { type: string }. Other usual types are time.Time and encoding/json.RawMessage.`,
        place,
      );
    }
    return ANY;
  }
  if (!typename) return { kind: "builtin", name: underlying };
  const draft = schemaDraft(type, typename, "Scalar", place, lowering);
  // An ID and a String can share a name, since both are strings.
  const id = `${draft.wanted} ${underlying} scalar`;
  const scalar = { ...draft, id, description: undefined, kind: "scalar", underlying } as const;
  return referTo(lowering.drafts.get(id) ?? addDraft(scalar, lowering));
}

function commentBinding(bind: Option<string>, lowering: Lowering): GoType {
  const text = parseGoType(bind.value, lowering.settings.packagePath);
  if (text) return boundTo(text);
  if (isFirstReport(bind, lowering)) {
    lowering.diagnostics.error(
      `${JSON.stringify(bind.value)} is not a Go type that "bind" can take.`,
      `Write ${A_GO_TYPE}.`,
      bind.place,
    );
  }
  return ANY;
}

function configBinding(
  type: GraphQLNamedType,
  { bind, typename }: Options,
  lowering: Lowering,
): GoType | undefined {
  const bound = bind ? undefined : lowering.bindings.typeOf(type.name);
  if (bound && typename && isFirstReport(typename, lowering)) {
    lowering.diagnostics.error(
      `Option "typename" names a generated type, but "${type.name}" is bound in the config.`,
      'Remove the option, or add bind: "-" to switch the binding off here.',
      typename.place,
    );
  }
  return bound;
}

/** `declare` gives the type of an object, an interface, a union or an input that nothing binds. */
export function valueType(
  { type, options, place }: { type: GraphQLType; options: Options; place: Place | undefined },
  declare: () => Draft,
  lowering: Lowering,
): GoType {
  const named = getNamedType(type);
  // A `@client` field that the schema lacks is `any`, unless the user has written a `bind` for it.
  if (named === LOCAL_SCALAR && !options.bind?.place) return ANY;
  if (options.bind && isBoundByComment(options)) return commentBinding(options.bind, lowering);

  const isLeaf = isScalarType(named) || isEnumType(named);
  const of =
    configBinding(named, options, lowering) ??
    (isLeaf ? leafType(named, options, place, lowering) : referTo(declare()));
  const kind = wrapperOf(type, options, lowering.settings);
  const wrapper = lowering.settings.optionalGenericType;
  if (kind === "pointer") return inSlices(type, { kind, of });
  // No code outside the wrapper's package could put an implementer into it, and nil already means null.
  const isInterface = of.kind === "declared" && lowering.drafts.get(of.name)?.kind === "interface";
  return inSlices(type, kind && wrapper && !isInterface ? { kind, wrapper, of } : of);
}
