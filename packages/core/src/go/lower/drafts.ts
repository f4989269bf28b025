// Declarations before their names are settled. Until then a type is referred to by its draft's `id`,
// in a `GoType` and a `GoEmbed` too.
import type { GraphQLEnumType, GraphQLSchema } from "graphql";
import type { Option } from "../../check/options/options.js";
import type { Diagnostics, Place } from "../../diagnostics/diagnostic.js";
import type { GoBindings } from "../bindings/resolve-bindings.js";
import type { GoBuiltinName, GoEmbed, GoField, GoStruct } from "../model.js";
import type { Claim } from "../names/package-scope.js";
import type { GoSettings } from "../settings.js";

export interface DraftField extends GoField {
  readonly place: Place | undefined;
  /** `isNullable` and `pointer` are for input fields, which may have to become pointers. */
  readonly isNullable?: boolean;
  readonly pointer?: Option<boolean> | undefined;
}

export type DraftMember = DraftField | GoEmbed;

interface Drafted extends Claim, Pick<GoStruct, "graphQLName" | "description" | "origin"> {
  readonly id: string;
}

export interface DraftStruct extends Drafted {
  readonly kind: "struct";
  readonly isInput: boolean;
  readonly members: DraftMember[];
}

export interface DraftInterface extends Drafted {
  readonly kind: "interface";
  readonly members: readonly DraftMember[];
  /** By GraphQL type. */
  readonly implementers: ReadonlyMap<string, DraftStruct>;
  readonly other: DraftStruct | undefined;
}

export interface DraftEnum extends Drafted {
  readonly kind: "enum";
  readonly type: GraphQLEnumType;
}

export interface DraftScalar extends Drafted {
  readonly kind: "scalar";
  readonly underlying: GoBuiltinName;
}

export type Draft = DraftStruct | DraftInterface | DraftEnum | DraftScalar;

export interface LowerInputs {
  readonly schema: GraphQLSchema;
  readonly settings: GoSettings;
  readonly bindings: GoBindings;
  readonly diagnostics: Diagnostics;
  readonly cwd: string;
}

export interface Lowering extends LowerInputs {
  /** By id. */
  readonly drafts: Map<string, Draft>;
  /** The mistakes that are reported at their first place only, such as a scalar with no binding. */
  readonly reported: Set<unknown>;
}

export function isFirstReport(mistake: unknown, { reported }: Lowering): boolean {
  return reported.size < reported.add(mistake).size;
}

export function addDraft<T extends Draft>(draft: T, { drafts }: Lowering): T {
  drafts.set(draft.id, draft);
  return draft;
}
