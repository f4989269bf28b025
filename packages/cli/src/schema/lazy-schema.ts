// A schema that builds each type when it is first asked for. Documents use a small part of a large
// schema, and building all of it would take longer than generating does. Whoever does ask for
// everything, as a suggestion in an error does, gets everything.
import {
  GraphQLSchema,
  isInterfaceType,
  isObjectType,
  specifiedDirectives,
  type GraphQLDirective,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from "graphql";
import { getOrCreate } from "../core.js";
import type { SchemaIndex } from "./index-schema.js";
import { compareNames } from "./natural-order.js";
import { TypeBuilder } from "./type-builder.js";
import { BUILT_IN_TYPES } from "./whole-schema.js";

type Implementations = ReturnType<GraphQLSchema["getImplementations"]>;

export class LazySchema extends GraphQLSchema {
  readonly #index: SchemaIndex;
  readonly #builder = new TypeBuilder((name) => this.getType(name) as GraphQLNamedType);
  readonly #types = new Map<string, GraphQLNamedType | undefined>();
  readonly #implementations = new Map<string, Implementations>();
  #directives: GraphQLDirective[] | undefined;

  constructor(index: SchemaIndex) {
    super({ assumeValid: true });
    this.#index = index;
    this.extensions = {
      // Go output takes the order of fields from here.
      get extendedSources() {
        return [{ document: { definitions: index.enumsAndInputs() } }];
      },
    };
  }

  override getType(name: string): GraphQLNamedType | undefined {
    return getOrCreate(this.#types, name, () => {
      const indexed = this.#index.types.get(name);
      const builtIn = BUILT_IN_TYPES.get(name);
      if (!builtIn) return indexed && this.#builder.type(indexed);
      return indexed || this.#index.usedNames.has(name) ? builtIn : super.getTypeMap()[name];
    });
  }

  override getTypeMap(): Record<string, GraphQLNamedType> {
    const names = new Set([...this.#index.types.keys(), ...BUILT_IN_TYPES.keys()]);
    const types = [...names].sort(compareNames).flatMap((name) => this.getType(name) ?? []);
    const entries = types.map((type) => [type.name, type] as const);
    return Object.assign(Object.create(null) as object, Object.fromEntries(entries));
  }

  override getQueryType(): GraphQLObjectType | undefined {
    return this.#root(this.#index.rootNames.query);
  }

  override getMutationType(): GraphQLObjectType | undefined {
    return this.#root(this.#index.rootNames.mutation);
  }

  override getSubscriptionType(): GraphQLObjectType | undefined {
    return this.#root(this.#index.rootNames.subscription);
  }

  override getImplementations({ name }: GraphQLInterfaceType): Implementations {
    return getOrCreate(this.#implementations, name, () => {
      const names: string[] = [];
      this.#index.types.forEach(
        ({ interfaces }, each) => interfaces.includes(name) && names.push(each),
      );
      const types = names.sort(compareNames).map((each) => this.getType(each));
      return { objects: types.filter(isObjectType), interfaces: types.filter(isInterfaceType) };
    });
  }

  override getDirectives(): readonly GraphQLDirective[] {
    if (this.#directives) return this.#directives;
    const own = this.#index.directives.map((node) => this.#builder.directive(node));
    const others = specifiedDirectives.filter(({ name }) =>
      own.every((each) => each.name !== name),
    );
    return (this.#directives = [...own, ...others].sort((a, b) => compareNames(a.name, b.name)));
  }

  #root(name = ""): GraphQLObjectType | undefined {
    return this.getType(name) as GraphQLObjectType | undefined;
  }
}
