// Small random schemas and documents. A field's name decides its type, so most merges are valid.
import {
  buildSchema,
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  isUnionType,
  parse,
  validate,
  type GraphQLCompositeType,
  type GraphQLSchema,
} from "graphql";
import type { Random } from "./random.ts";

const INTERFACES = ["Node", "Named", "Thing"];
const UNIONS = ["Any", "Result"];
const LEAVES = ["ID", "Int", "String", "Boolean", "Stamp", "Cents", "BigInt", "JSON", "Mood"];
const WRAPPERS = ["T", "T!", "T", "T!", "[T]", "[T!]!", "[[T!]]"];

export interface SchemaOptions {
  /** Lets an implementer narrow the type of an interface's field. */
  readonly covariance: boolean;
}

export function randomSchema(random: Random, { covariance }: SchemaOptions): GraphQLSchema {
  // Sometimes wide, since long lists of type names are printed another way.
  const objects = [
    "Date",
    "Pot",
    "Lid",
    ...random.times(0, random.chance(0.2) ? 30 : 3, (index) => `Kind${index}`),
  ];
  const composites = [...INTERFACES, ...UNIONS, ...objects.slice(0, 3)];
  const typed = (name: string): string => random.pick(WRAPPERS).replace("T", name);
  const pool = new Map([
    ...LEAVES.map((name) => [`the_${name.toLowerCase()}`, typed(name)] as const),
    ...composites.map((name) => [name.toLowerCase(), typed(name)] as const),
  ]);

  const parents = new Map<string, string[]>();
  const fields = new Map<string, string[]>();
  for (const name of [...INTERFACES, ...objects]) {
    const earlier = INTERFACES.slice(0, INTERFACES.includes(name) ? INTERFACES.indexOf(name) : 3);
    const direct = name === "Pot" ? earlier : random.some(earlier, 0.45);
    const all = [...new Set(direct.flatMap((parent) => [parent, ...(parents.get(parent) ?? [])]))];
    const own = random.times(2, 4, () => random.pick([...pool.keys()]));
    parents.set(name, all);
    fields.set(name, [...new Set([...all.flatMap((parent) => fields.get(parent) ?? []), ...own])]);
  }
  const typeOf = (owner: string, field: string): string => {
    const type = pool.get(field) ?? "";
    const narrows = covariance && objects.includes(owner) && random.chance(0.4);
    return narrows ? type.replace(/Node|Named|Thing/, "Pot") : type;
  };
  const types = [...fields].map(([name, names]) => {
    const heritage = parents.get(name)?.join(" & ");
    const body = names.map((field) => `${field}: ${typeOf(name, field)}`).join(" ");
    return `${INTERFACES.includes(name) ? "interface" : "type"} ${name} ${heritage && `implements ${heritage}`} { ${body} }`;
  });
  const unions = UNIONS.map(
    (name) =>
      `union ${name} = ${[...new Set([random.pick(objects), ...random.some(objects, 0.5)])].join(" | ")}`,
  );
  const inputFields = LEAVES.map((name) => `in_${name.toLowerCase()}: ${typed(name)}`);
  return buildSchema(`
    scalar Stamp scalar Cents scalar BigInt scalar JSON
    enum Mood { GLAD sad_ish }
    input Pick @oneOf { by_stamp: Stamp by_cents: [Cents!] by_count: Int }
    input Sieve { ${random.some(inputFields, 0.6).join(" ")} any_of: [[Sieve!]] not: Sieve pick: Pick page_size: Int! = 6 }
    type Query { count(by: Sieve, at: [Stamp]): Int ${[...pool].map(([name, type]) => `${name}: ${type}`).join(" ")} }
    ${types.join("\n")}
    ${unions.join("\n")}
  `);
}

export interface DocumentOptions {
  readonly conditions: boolean;
  /** Comment lines for a field, by its response key. */
  readonly comment: (key: string, isComposite: boolean) => string;
  readonly operationComment: string;
}

function attemptDocument(schema: GraphQLSchema, random: Random, options: DocumentOptions): string {
  const composites = Object.values(schema.getTypeMap()).filter(
    (type): type is GraphQLCompositeType =>
      isCompositeType(type) && !/^(__|Query|Kind\d\d)/.test(type.name),
  );
  const fragments: { name: string; type: GraphQLCompositeType; text: string }[] = [];
  const directive = (): string =>
    options.conditions && random.chance(0.25)
      ? ` @${random.pick(["skip", "include"])}(if: ${random.pick(["$a", "$a", "$b", "$b", "true", "false"])})`
      : "";

  function field(parent: GraphQLCompositeType, depth: number): string {
    const candidates = isUnionType(parent) ? [] : Object.values(parent.getFields());
    const allowed = candidates.filter(
      ({ type, args }) => args.length === 0 && (depth > 0 || !isCompositeType(getNamedType(type))),
    );
    if (allowed.length === 0 || random.chance(0.08))
      return `${random.pick(["", "", "kind: "])}__typename${directive()}`;
    const { name, type } = random.pick(allowed);
    const key = random.chance(0.15) ? `other_${name}` : name;
    const named = getNamedType(type);
    const inner = isCompositeType(named) ? selections(named, depth - 1) : "";
    return `${options.comment(key, inner !== "")}${key === name ? "" : `${key}: `}${name}${directive()} ${inner}`;
  }

  function selection(parent: GraphQLCompositeType, depth: number): string {
    const spreadable = fragments.filter(({ type }) => doTypesOverlap(schema, type, parent));
    if (spreadable.length > 0 && random.chance(0.35))
      return `...${random.pick(spreadable).name}${directive()}`;
    if (!random.chance(isUnionType(parent) ? 0.8 : 0.2)) return field(parent, depth);
    const type = random.pick([
      parent,
      ...composites.filter((each) => doTypesOverlap(schema, each, parent)),
    ]);
    const on = type === parent && random.chance(0.5) ? "" : `on ${type.name}`;
    return `... ${on}${directive()} ${selections(type, random.chance(0.5) ? depth : depth - 1, 2)}`;
  }

  function selections(parent: GraphQLCompositeType, depth: number, most = 4): string {
    return `{\n${random.times(1, most, () => (depth < -1 ? field(parent, 0) : selection(parent, depth))).join("\n")}\n}`;
  }

  // A large fragment's marshalers are called, where a small one's fields are repeated.
  function padding(type: GraphQLCompositeType): string {
    const fields = isUnionType(type) ? [] : Object.keys(type.getFields());
    const leaf = fields.find((name) => name.startsWith("the_"));
    return leaf && random.chance(0.3)
      ? random.times(11, 12, (index) => `pad${index}${leaf}: ${leaf}`).join(" ")
      : "";
  }

  const query = schema.getQueryType() as GraphQLCompositeType;
  for (let index = 0; index < 7; index++) {
    const type = index > 4 ? query : random.pick(composites);
    const name = random.chance(0.2) ? `F${index + 1}${type.name}` : `F${index}`;
    fragments.push({
      name,
      type,
      text: `fragment ${name} on ${type.name} ${selections(type, 2).replace("{", `{ ${padding(type)}`)}`,
    });
  }
  const operations = ["One", "Two", "Three"].map(
    (
      name,
    ) => `${options.operationComment}query ${name}($a: Boolean!, $b: Boolean = true, $by_sieve: Sieve, $at: [Stamp]) {
      count(by: $by_sieve, at: $at) first: count @skip(if: $a) @include(if: $b)
      ... ${selections(query, 3)}
      ... ${selections(query, 2)}
    }`,
  );
  return [...operations, ...fragments.map(({ text }) => text)].join("\n");
}

export function randomDocument(
  schema: GraphQLSchema,
  random: Random,
  options: DocumentOptions,
): string {
  for (;;) {
    const text = attemptDocument(schema, random, options);
    const errors = validate(schema, parse(text));
    if (errors.every(({ message }) => /^Fragment .* is never used/.test(message))) return text;
  }
}
