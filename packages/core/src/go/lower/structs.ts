// Finishes structs once types have their names: what each reaches through the fragments that it
// embeds, and a name for each field that no other field, getter or embedded type has.
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { getOrCreate } from "../../support/collections.js";
import { mustGet } from "../../support/must-get.js";
import type { GoField, GoReachableField, GoStruct, GoType } from "../model.js";
import type { Draft, DraftField, DraftStruct } from "./drafts.js";
import { innermost } from "./value-types.js";

export interface Named {
  /** By id, as are `names`. */
  readonly drafts: ReadonlyMap<string, Draft>;
  readonly names: ReadonlyMap<string, string>;
  readonly diagnostics: Diagnostics;
}

function withNames(type: GoType, names: Named["names"]): GoType {
  if (type.kind === "declared") return { kind: "declared", name: mustGet(names, type.name) };
  return "of" in type ? { ...type, of: withNames(type.of, names) } : type;
}

export function finishField(field: DraftField, name: string, names: Named["names"]): GoField {
  const { kind, key, type, omitEmpty, description, deprecationReason } = field;
  return {
    kind,
    name,
    key,
    type: withNames(type, names),
    omitEmpty,
    description,
    deprecationReason,
  };
}

/** Short names go first, so that `id` keeps `Id` and `GetId()` beside `_id` and `getId`. */
function byRightToName(a: DraftField, b: DraftField): number {
  return a.name.length - b.name.length || a.key.length - b.key.length;
}

export class Structs {
  readonly #named: Named;
  /** By name. */
  readonly #finished = new Map<string, GoStruct>();
  readonly #warned = new Set<DraftField>();

  constructor(named: Named) {
    this.#named = named;
  }

  of(draft: DraftStruct): GoStruct {
    const name = mustGet(this.#named.names, draft.id);
    return getOrCreate(this.#finished, name, () => this.#finish(draft, name));
  }

  /** The field whose getter Go finds on a struct, which may be promoted from one that it embeds. */
  getterOf(struct: GoStruct, fieldName: string): GoField | undefined {
    const own = struct.reachableFields.find(({ field }) => field.name === fieldName);
    if (own) return own.field;
    const promoted = struct.members
      .flatMap(({ kind, name }) => (kind === "embed" ? mustGet(this.#finished, name) : []))
      .flatMap(({ reachableFields }) => reachableFields)
      .filter(({ field }) => field.name === fieldName);
    return promoted.length === 1 ? promoted[0]?.field : undefined;
  }

  #finish(draft: DraftStruct, name: string): GoStruct {
    const { drafts, names } = this.#named;
    const fields = draft.members.filter((member) => member.kind === "field");
    const embeds = draft.members
      .filter((member) => member.kind === "embed")
      .map((embed) => this.of(mustGet(drafts, embed.name) as DraftStruct));
    const inherited = this.#inherited(embeds, new Set(fields.map(({ key }) => key)));
    const hasJSONMethods = embeds.length > 0 || fields.some(({ type }) => this.#needsCode(type));

    const taken = new Set(["DecodeGraphQL", ...embeds.map((embed) => embed.name)]);
    if (hasJSONMethods) taken.add("MarshalJSON").add("UnmarshalJSON");
    for (const each of inherited) this.#takeGetter(each, taken, draft);
    const fieldNames = new Map(
      fields.toSorted(byRightToName).map((field) => [field, this.#takeName(field, taken, name)]),
    );

    const members = draft.members.map((member) =>
      member.kind === "embed"
        ? { kind: member.kind, name: mustGet(names, member.name) }
        : finishField(member, mustGet(fieldNames, member), names),
    );
    const own = members.flatMap((field) => (field.kind === "field" ? { through: [], field } : []));
    const { kind, graphQLName, description, origin, isInput } = draft;
    const declared = { kind, name, graphQLName, description, origin, isInput };
    return { ...declared, members, reachableFields: [...own, ...inherited], hasJSONMethods };
  }

  /** Breadth first, so the shallowest field with a key is the one that is kept. */
  #inherited(embeds: readonly GoStruct[], keys: Set<string>): GoReachableField[] {
    const inherited: GoReachableField[] = [];
    const routes = new Map(embeds.map((embed) => [embed, [embed.name]]));
    for (const [{ members }, through] of routes) {
      for (const member of members) {
        if (member.kind === "embed") {
          const inner = mustGet(this.#finished, member.name);
          getOrCreate(routes, inner, () => [...through, member.name]);
        } else if (!keys.has(member.key)) {
          keys.add(member.key);
          inherited.push({ through, field: member });
        }
      }
    }
    return inherited;
  }

  /** Whether encoding/json cannot handle a field of this type by itself. */
  #needsCode(type: GoType): boolean {
    const inner = innermost(type);
    if (inner.kind === "bound") return Boolean(inner.marshaler ?? inner.unmarshaler);
    return inner.kind === "declared" && this.#named.drafts.get(inner.name)?.kind === "interface";
  }

  /** A fragment's field has one name everywhere, so it cannot give way here. */
  #takeGetter({ through, field }: GoReachableField, taken: Set<string>, draft: DraftStruct): void {
    const getter = `Get${field.name}`;
    if (taken.has(getter)) {
      this.#named.diagnostics.error(
        `In ${draft.what}, the getter of "${field.key}" from ${through.at(-1)} would be "${getter}", and so is the name of another getter or of a fragment.`,
        `Give "${field.key}" another Go name in its fragment, with # @genqlient(alias: "...")`,
        draft.place,
      );
    }
    taken.add(getter);
  }

  #takeName(field: DraftField, taken: Set<string>, struct: string): string {
    let { name } = field;
    while (taken.has(name) || taken.has(`Get${name}`)) name += "_";
    taken.add(name).add(`Get${name}`);
    if (name !== field.name && !this.#warned.has(field)) {
      this.#warned.add(field);
      this.#named.diagnostics.warn(
        `In Go, "${field.key}" is the field "${name}" of ${struct}, because "${field.name}" or its getter would clash with another field, getter or fragment.`,
        field.place,
      );
    }
    return name;
  }
}
