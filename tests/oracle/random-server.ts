// Resolvers that invent a reply, and note enough to say what a client should make of it.
import {
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  responsePathAsArray,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from "graphql";
import type { Expectations } from "./expectations.ts";
import type { Random } from "./random.ts";
import { fromWire, isStrict, randomWireValue } from "./scalars.ts";

/** Past this many values in one reply, lists are short, so that deep operations stay quick. */
const BUDGET = 400;

export class RandomServer {
  readonly #random: Random;
  readonly #expectations: Expectations;
  /** For each abstract field in the document: how many of its implementers have had a turn. */
  readonly #turns = new Map<FieldNode, { taken: number; needed: number }>();
  #fieldTypes = new Map<string, GraphQLOutputType>();
  #objectTypes = new Map<string, string>();
  /** How many values of the strict scalar `expected` has met. */
  strictValues = 0;

  constructor(random: Random, expectations: Expectations) {
    this.#random = random;
    this.#expectations = expectations;
  }

  get hasTriedEveryImplementer(): boolean {
    return [...this.#turns.values()].every(({ taken, needed }) => taken >= needed);
  }

  startReply(rootType: string): void {
    this.#fieldTypes = new Map();
    this.#objectTypes = new Map([["", rootType]]);
    this.strictValues = 0;
  }

  readonly fieldResolver: GraphQLFieldResolver<unknown, unknown> = (
    _source,
    _args,
    _context,
    info,
  ) => {
    const path = responsePathAsArray(info.path)
      .map((key) => `/${key}`)
      .join("");
    const [node] = info.fieldNodes;
    this.#fieldTypes.set(path, info.returnType);
    return this.#invent(info.returnType, path, node as FieldNode, info);
  };

  #invent(
    declared: GraphQLOutputType,
    path: string,
    node: FieldNode,
    info: GraphQLResolveInfo,
  ): unknown {
    const random = this.#random;
    if (!isNonNullType(declared) && random.chance(0.15)) return null;
    const type = isNonNullType(declared) ? declared.ofType : declared;
    if (isListType(type)) {
      const most = this.#fieldTypes.size < BUDGET ? 3 : 1;
      return random.times(0, most, (index) =>
        this.#invent(type.ofType, `${path}/${index}`, node, info),
      );
    }
    if (isLeafType(type)) return randomWireValue(type, random);
    let name = (type as GraphQLCompositeType).name;
    if (isAbstractType(type)) {
      const possible = info.schema.getPossibleTypes(type);
      if (possible.length === 0) return null;
      const turns = this.#turns.get(node) ?? { taken: 0, needed: possible.length };
      this.#turns.set(node, turns);
      name = possible[turns.taken++ % possible.length]?.name ?? "";
    }
    this.#objectTypes.set(path, name);
    return { __typename: name };
  }

  /**
   * The reply with its scalars converted. A client may add a `__typename`, so where `actual` has
   * one, the true one is expected.
   */
  expected(reply: unknown, actual: unknown, path = ""): unknown {
    const given = (actual ?? {}) as Record<string, unknown>;
    const entries = Object.entries(reply as object).map(([key, value]) => {
      const type = this.#fieldTypes.get(`${path}/${key}`);
      const property = this.#expectations.property(key);
      return [
        property,
        type ? this.#expectedField(type, value, given[property], `${path}/${key}`) : value,
      ];
    });
    if ("__typename" in given) entries.unshift(["__typename", this.#objectTypes.get(path)]);
    return Object.fromEntries(entries);
  }

  #expectedField(type: GraphQLOutputType, value: unknown, actual: unknown, path: string): unknown {
    if (isNonNullType(type))
      return this.#expectedValue(type.ofType as GraphQLOutputType, value, actual, path);
    const inner = Array.isArray(actual)
      ? actual
      : ((actual as { some?: unknown } | null)?.some ?? actual);
    return this.#expectations.nullable(
      value === null ? null : this.#expectedValue(type, value, inner, path),
      "output",
    );
  }

  #expectedValue(type: GraphQLOutputType, value: unknown, actual: unknown, path: string): unknown {
    if (isListType(type)) {
      return (value as unknown[]).map((item, index) =>
        this.#expectedField(
          type.ofType,
          item,
          (actual as unknown[] | undefined)?.[index],
          `${path}/${index}`,
        ),
      );
    }
    if (!isLeafType(type)) return this.expected(value, actual, path);
    if (isStrict(type)) this.strictValues++;
    return fromWire(type, value);
  }
}
