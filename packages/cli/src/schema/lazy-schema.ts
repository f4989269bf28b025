// A schema that builds each type when it is first asked for. Documents use a small part of a large
// schema, and building all of it would take longer than generating does. Whoever does ask for
// everything gets everything.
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
import type { IndexedType, SchemaIndex } from "./index-schema.js";
import { lazyRecord } from "./lazy-record.js";
import { sortNames } from "./natural-order.js";
import { TypeBuilder } from "./type-builder.js";
import { BUILT_IN_TYPES } from "./whole-schema.js";

type Implementations = ReturnType<GraphQLSchema["getImplementations"]>;

export class LazySchema extends GraphQLSchema {
  readonly #index: SchemaIndex;
  readonly #builder = new TypeBuilder((name) => this.getType(name) as GraphQLNamedType);
  readonly #types: Record<string, GraphQLNamedType>;
  readonly #implementations = new Map<string, Implementations>();
  #directives: GraphQLDirective[] | undefined;

  constructor(index: SchemaIndex) {
    super({ assumeValid: true });
    this.#index = index;
    // So far the schema has what every schema has: the introspection types, `String` and `Boolean`.
    const builtIn = [...BUILT_IN_TYPES.keys()].filter(
      (name) => name in super.getTypeMap() || index.usedNames.has(name),
    );
    this.#types = lazyRecord(
      new Set([...index.types.keys(), ...builtIn]),
      (name) =>
        BUILT_IN_TYPES.get(name) ?? this.#builder.type(index.types.get(name) as IndexedType),
    );
    this.extensions = {
      // Go output takes the order of fields from here.
      get extendedSources() {
        return [{ document: { definitions: index.enumsAndInputs() } }];
      },
    };
  }

  override getTypeMap(): Record<string, GraphQLNamedType> {
    return this.#types;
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
      const types = sortNames(names).map((each) => this.getType(each));
      return { objects: types.filter(isObjectType), interfaces: types.filter(isInterfaceType) };
    });
  }

  override getDirectives(): readonly GraphQLDirective[] {
    if (this.#directives) return this.#directives;
    const own = this.#index.directives.map((node) => this.#builder.directive(node));
    const byName = new Map([...specifiedDirectives, ...own].map((each) => [each.name, each]));
    return (this.#directives = sortNames(byName.keys()).flatMap((name) => byName.get(name) ?? []));
  }

  #root(name = ""): GraphQLObjectType | undefined {
    return this.getType(name) as GraphQLObjectType | undefined;
  }
}
