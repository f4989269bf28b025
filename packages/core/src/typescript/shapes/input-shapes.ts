// Finds the shapes of variables, and of the input types that they reach. Enter at `shapeVariables`.
// An input has one type in the whole project, so every operation's options must give it the same shape.
import {
  getNamedType,
  isRequiredInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from "graphql";
import { describe } from "../../check/documents/definition.js";
import { SHAPE_OPTIONS, type Option, type Options } from "../../check/options/options.js";
import { placeOf, type Place } from "../../diagnostics/diagnostic.js";
import { inputFieldOptions } from "../../resolve/field-options.js";
import { isTooDeep, reportTooDeep } from "../../resolve/list-depth.js";
import type { TypedDefinition, TypedVariable } from "../../resolve/typed-definition.js";
import { getOrCreate } from "../../support/collections.js";
import { sameType } from "./compare-shapes.js";
import { emptinessOf, optionsKey } from "./omit-rules.js";
import { checkProperties, propertyFor } from "./properties.js";
import type { ShapeContext } from "./shape-context.js";
import { newReference } from "./shape-table.js";
import type { FieldShape, ObjectShape, ShapeReference, ValueShape } from "./shape.js";
import { nullabilityOf, schemaNameSource } from "./value-types.js";

/** A variable through which an input is reached. */
interface Route {
  readonly operation: TypedDefinition;
  /** Equal for operations whose options shape inputs alike. */
  readonly shapeKey: string;
  readonly place: Place | undefined;
}

/** An input's fields under the options of one route. */
interface RoutedFields {
  readonly route: Route;
  readonly fields: readonly FieldShape[];
}

interface Input {
  readonly type: GraphQLInputObjectType;
  readonly typename: Option<string> | undefined;
  readonly reference: ShapeReference;
  /** The `shapeKey` of each route by which it has been reached. */
  readonly shapeKeys: Set<string>;
  first?: RoutedFields;
}

function isOneOf(type: GraphQLInputObjectType): boolean {
  // A schema that was merged from several files can keep the directive and lose the flag.
  return (
    type.isOneOf || Boolean(type.astNode?.directives?.some(({ name }) => name.value === "oneOf"))
  );
}

export class InputShaper {
  readonly #context: ShapeContext;
  readonly #inputs = new Map<string, Input>();
  /** A queue, because a chain of inputs can be longer than the stack is deep. */
  readonly #pending: [Input, Route][] = [];

  constructor(context: ShapeContext) {
    this.#context = context;
  }

  get inputs(): ShapeReference[] {
    return [...this.#inputs.values()].map(({ reference }) => reference);
  }

  shapeVariables(operation: TypedDefinition): ObjectShape {
    const { definition, options, variables } = operation;
    const shapeKey = optionsKey(options, SHAPE_OPTIONS);
    const fields: FieldShape[] = [];
    const unsentFields: FieldShape[] = [];
    for (const variable of variables) {
      const { node, use } = variable;
      const field = this.#variable(variable, { operation, shapeKey, place: placeOf(node) });
      if (use === "unused" || use === "client") unsentFields.push({ ...field, optional: true });
      else fields.push(field);
    }
    checkProperties([...fields, ...unsentFields], "these variables", this.#context, ({ key }) => {
      const variable = variables.find(({ name }) => name === key);
      return variable && placeOf(variable.node);
    });
    for (const [input, route] of this.#pending) this.#define(input, route);
    this.#pending.length = 0;
    return {
      kind: "object",
      namedAfter: { kind: "operation", name: definition.name, suffix: "Variables" },
      role: "variables",
      origin: { definition: definition.name, path: [] },
      graphqlType: "",
      fields,
      bases: [],
      ownFields: fields,
      unsentFields,
    };
  }

  #variable(
    { name, type, isOptional, options, description }: TypedVariable,
    route: Route,
  ): FieldShape {
    return {
      key: name,
      property: propertyFor(name, options, this.#context),
      name,
      type: this.#valueType(type, options, route),
      optional: isOptional,
      description,
      omit: isOptional ? emptinessOf(options) : undefined,
    };
  }

  #valueType(type: GraphQLInputType, options: Options, route: Route): ValueShape {
    const namedType = getNamedType(type);
    return this.#context.valueTypes.shapeOf(
      {
        namedType,
        nullability: nullabilityOf(type),
        options,
        side: "input",
        place: route.place,
      },
      () => this.#reach(namedType as GraphQLInputObjectType, options.typename, route),
    );
  }

  #reach(
    type: GraphQLInputObjectType,
    typename: Option<string> | undefined,
    route: Route,
  ): ShapeReference {
    const key = typename ? `${typename.value} ${type.name}` : type.name;
    const input = getOrCreate(this.#inputs, key, () => ({
      type,
      typename,
      reference: newReference(),
      shapeKeys: new Set<string>(),
    }));
    if (!input.shapeKeys.has(route.shapeKey)) {
      input.shapeKeys.add(route.shapeKey);
      this.#pending.push([input, route]);
    }
    return input.reference;
  }

  #fieldsOf(type: GraphQLInputObjectType, route: Route): FieldShape[] {
    const oneOf = isOneOf(type);
    const optionsOf = (name: string): Options =>
      inputFieldOptions(route.operation.options, type.name, name);
    const fields = Object.values(type.getFields()).flatMap((field) => {
      if (isTooDeep(field.type)) {
        reportTooDeep(`${type.name}.${field.name}`, route.place, this.#context.diagnostics);
        return [];
      }
      const options = optionsOf(field.name);
      const property = propertyFor(field.name, options, this.#context);
      const valueType = this.#valueType(field.type, options, route);
      return {
        key: field.name,
        property,
        name: field.name,
        type: oneOf && valueType.kind === "nullable" ? valueType.of : valueType,
        optional: !isRequiredInputField(field),
        description: field.description ?? undefined,
        deprecationReason: field.deprecationReason ?? undefined,
      };
    });
    checkProperties(
      fields,
      `input ${type.name}`,
      this.#context,
      ({ key }) => optionsOf(key).alias?.place ?? route.place,
    );
    return fields;
  }

  #define(input: Input, route: Route): void {
    const { type, typename, reference, first } = input;
    const fields = this.#fieldsOf(type, route);
    if (first) return this.#checkSameShape(type, first, { route, fields });
    input.first = { route, fields };
    const shape: ObjectShape = {
      kind: "object",
      namedAfter: schemaNameSource(type, typename),
      role: "input",
      description: type.description ?? undefined,
      graphqlType: type.name,
      fields,
      bases: [],
      ownFields: fields,
      oneOf: isOneOf(type),
    };
    this.#context.table.add(shape, reference);
  }

  #checkSameShape(type: GraphQLInputObjectType, a: RoutedFields, b: RoutedFields): void {
    const differing = a.fields.find((field, index) => {
      const other = b.fields[index];
      return (
        other?.property !== field.property || !sameType(field.type, other.type, (x, y) => x === y)
      );
    });
    if (!differing) return;
    const [first, second] = [a, b].map(({ route }) => describe(route.operation.definition));
    this.#context.diagnostics.error(
      `Input "${type.name}" would have two shapes: ${first} and ${second} give its field "${differing.key}" different options.`,
      'Give both the same options, or give one of the variables its own "typename".',
      ...[a, b].map(({ route }) => {
        const options = inputFieldOptions(route.operation.options, type.name, differing.key);
        return (options.alias ?? options.bind ?? options.typename)?.place ?? route.place;
      }),
    );
  }
}
