// The structs for an operation's variables and for the inputs that they reach. Enter at `InputLowering`.
//
// An input has one struct however many operations use it, and takes its options from the first.
import {
  getNamedType,
  isInputObjectType,
  isNonNullType,
  isRequiredInputField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from "graphql";
import { describe, placeOfName } from "../../check/documents/definition.js";
import { reportRequiredOmitempty } from "../../check/options/check-placement.js";
import type { Options } from "../../check/options/options.js";
import { placeOf, type Place } from "../../diagnostics/diagnostic.js";
import { inputFieldOptions } from "../../resolve/field-options.js";
import type { TypedDefinition } from "../../resolve/typed-definition.js";
import { getOrCreate } from "../../support/collections.js";
import { exportedName } from "../names/casing.js";
import type { GoSettings } from "../settings.js";
import { inSourceOrder } from "../source-order.js";
import { addDraft, type DraftField, type DraftStruct, type Lowering } from "./drafts.js";
import {
  innermost,
  isBoundByComment,
  isStructReference,
  schemaDraft,
  valueType,
  wrapperOf,
} from "./value-types.js";

interface Input {
  readonly draft: DraftStruct;
  readonly type: GraphQLInputObjectType;
  /** The operation whose options it has. */
  readonly owner: TypedDefinition;
}

interface InputValue {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly description?: string | null | undefined;
  readonly deprecationReason?: string | null | undefined;
}

function omitsEmpty(type: GraphQLInputType, options: Options, settings: GoSettings): boolean {
  if (options.omitempty) return options.omitempty.value;
  if (isBoundByComment(options)) return false;
  const isOptional = settings.optional === "pointer_omitempty" && !isNonNullType(type);
  return isOptional || isStructReference(type, settings);
}

/** All that options decide about an input field, as text to compare. */
function outcomeOf({ type }: GraphQLInputField, options: Options, settings: GoSettings): string {
  const { bind, typename } = options;
  const wrapper = !isBoundByComment(options) && wrapperOf(type, options, settings);
  return [wrapper, omitsEmpty(type, options, settings), bind?.value, typename?.value].join();
}

/** Equal for operations that give every input the same options. */
function optionsKey({ options: { cascade, byField } }: TypedDefinition): string {
  return JSON.stringify([cascade, [...byField]], (key, value) =>
    key === "place" ? undefined : value,
  );
}

export class InputLowering {
  readonly #lowering: Lowering;
  /** By the id of the draft. */
  readonly #inputs = new Map<string, Input>();
  /** By `optionsKey`: the inputs that have been lowered with those options, or compared with them. */
  readonly #visited = new Map<string, Set<Input>>();

  constructor(lowering: Lowering) {
    this.#lowering = lowering;
  }

  variablesOf(operation: TypedDefinition): DraftStruct | undefined {
    const { definition, variables } = operation;
    if (variables.length === 0) return undefined;
    const members = variables.map((variable) =>
      this.#field(variable, variable.options, placeOf(variable.node), operation),
    );
    this.#follow(members, operation);
    const wanted = `__${definition.name}Input`;
    const draft: DraftStruct = {
      kind: "struct",
      id: wanted,
      wanted,
      fallback: `${wanted}_`,
      rank: "response",
      what: `the struct for the variables of ${describe(definition)}`,
      place: placeOfName(definition),
      graphQLName: wanted,
      description: undefined,
      origin: { kind: "variables", of: definition.name },
      isInput: true,
      members,
    };
    return addDraft(draft, this.#lowering);
  }

  /** A loop and not recursion, since a generated schema can chain thousands of inputs. */
  #follow(variables: readonly DraftField[], operation: TypedDefinition): void {
    const visited = getOrCreate(this.#visited, optionsKey(operation), () => new Set());
    const fields = [...variables];
    for (const { type, place } of fields) {
      const inner = innermost(type);
      const input = inner.kind === "declared" ? this.#inputs.get(inner.name) : undefined;
      if (!input || visited.has(input)) continue;
      visited.add(input);
      if (input.owner === operation) this.#fill(input, place);
      else this.#compare(input, operation);
      for (const member of input.draft.members) if (member.kind === "field") fields.push(member);
    }
  }

  #field(
    { name, type, description, deprecationReason }: InputValue,
    options: Options,
    place: Place | undefined,
    owner: TypedDefinition,
  ): DraftField {
    const lowering = this.#lowering;
    const declare = (): DraftStruct => {
      const named = getNamedType(type);
      if (!isInputObjectType(named)) throw new Error(`"${named.name}" is not an input.`);
      const claim = schemaDraft(named, options.typename, "Input", place, lowering);
      return getOrCreate(this.#inputs, claim.id, () => ({
        draft: addDraft({ ...claim, kind: "struct", isInput: true, members: [] }, lowering),
        type: named,
        owner,
      })).draft;
    };
    return {
      kind: "field",
      name: exportedName(name, lowering.settings.casing.default),
      key: name,
      type: valueType({ type, options, place }, declare, lowering),
      omitEmpty: omitsEmpty(type, options, lowering.settings),
      description: description ?? undefined,
      deprecationReason: deprecationReason ?? undefined,
      place,
      isNullable: !isNonNullType(type),
      pointer: options.pointer,
    };
  }

  #fill({ draft, type, owner }: Input, place: Place | undefined): void {
    const { schema, settings, diagnostics } = this.#lowering;
    for (const field of inSourceOrder(Object.values(type.getFields()), type, schema)) {
      const options = inputFieldOptions(owner.options, type.name, field.name);
      const lowered = this.#field(field, options, place, owner);
      draft.members.push(lowered);

      // `useStructReferences` itself puts a pointer and omitempty on required fields.
      if (settings.useStructReferences || !isNonNullType(field.type)) continue;
      const coordinate = `${type.name}.${field.name}`;
      if (lowered.omitEmpty && isRequiredInputField(field)) {
        reportRequiredOmitempty(coordinate, options.omitempty?.place, diagnostics);
      } else if (lowered.type.kind === "pointer" && !lowered.omitEmpty) {
        diagnostics.error(
          `Option "pointer" cannot apply to "${coordinate}": nil would be sent as null, which the field does not take.`,
          isRequiredInputField(field)
            ? `Leave the field out of it, with # @genqlient(for: "${coordinate}", pointer: false)`
            : "Add omitempty: true, so that nil leaves the field to its default.",
          options.pointer?.place,
        );
      }
    }
  }

  #compare({ type, owner }: Input, operation: TypedDefinition): void {
    const { settings, diagnostics } = this.#lowering;
    const outcomeIn = ({ options }: TypedDefinition, field: GraphQLInputField): string =>
      outcomeOf(field, inputFieldOptions(options, type.name, field.name), settings);
    const differing = Object.values(type.getFields()).find(
      (field) => outcomeIn(owner, field) !== outcomeIn(operation, field),
    );
    if (!differing) return;
    diagnostics.warn(
      `The ${describe(operation.definition)} and the ${describe(owner.definition)} have different options for "${type.name}.${differing.name}". The input has one Go type, with the options of "${owner.definition.name}". Give both the same options, or give one of the variables a "typename".`,
      placeOfName(operation.definition),
    );
  }
}
