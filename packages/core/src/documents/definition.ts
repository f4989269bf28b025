import {
  Kind,
  type DirectiveNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
  type ValueNode,
} from "graphql";
import { placeOf, type Place } from "../diagnostics/diagnostic.js";
import { MAX_NESTING } from "../limits.js";

export type DefinitionNode = OperationDefinitionNode | FragmentDefinitionNode;

export interface Depth {
  fields: number;
  nesting: number;
}

/** An operation or a fragment, with what one pass over it finds out. */
export interface Definition<TNode extends DefinitionNode = DefinitionNode> {
  readonly name: string;
  readonly node: TNode;
  readonly spreads: { readonly node: FragmentSpreadNode; readonly at: Depth }[];
  readonly directives: { readonly node: DirectiveNode; readonly location: string }[];
  /** For each variable that it uses: whether any of those uses is sent to the server. */
  readonly usedVariables: Map<string, boolean>;
  /** Its own at first; `linkFragments` adds that of its fragments. */
  readonly depth: Depth;
  /** Every fragment that it reaches, filled in by `linkFragments`. */
  readonly reach: Set<Definition>;
}

export function isOperation(
  definition: Definition,
): definition is Definition<OperationDefinitionNode> {
  return definition.node.kind === Kind.OPERATION_DEFINITION;
}

export function describe({ node, name }: Definition): string {
  return `${node.kind === Kind.OPERATION_DEFINITION ? node.operation : "fragment"} "${name}"`;
}

export function placeOfName({ node }: Definition): Place | undefined {
  return (node.name && placeOf(node.name)) ?? placeOf(node);
}

/** These are left out of the request, so that the server sends the whole result at once. */
export function isIncremental({ name }: DirectiveNode): boolean {
  return name.value === "defer" || name.value === "stream";
}

const SELECTION_LOCATIONS = {
  [Kind.FIELD]: "FIELD",
  [Kind.INLINE_FRAGMENT]: "INLINE_FRAGMENT",
  [Kind.FRAGMENT_SPREAD]: "FRAGMENT_SPREAD",
};

export function scanDefinition(node: DefinitionNode): Definition {
  const definition: Definition = {
    name: node.name?.value ?? "",
    node,
    spreads: [],
    directives: [],
    usedVariables: new Map(),
    depth: { fields: 0, nesting: 0 },
    reach: new Set(),
  };
  const { usedVariables, depth } = definition;

  function scanValue(value: ValueNode, isSent: boolean): void {
    if (value.kind === Kind.VARIABLE) {
      if (!usedVariables.get(value.name.value)) usedVariables.set(value.name.value, isSent);
    } else if (value.kind === Kind.LIST) {
      for (const item of value.values) scanValue(item, isSent);
    } else if (value.kind === Kind.OBJECT) {
      for (const field of value.fields) scanValue(field.value, isSent);
    }
  }

  function scanDirectives(nodes: readonly DirectiveNode[] | undefined, location: string): void {
    if (!nodes?.length) return;
    for (const directive of nodes) {
      definition.directives.push({ node: directive, location });
      for (const { value } of directive.arguments ?? [])
        scanValue(value, !isIncremental(directive));
    }
  }

  function scanSelections({ selections }: SelectionSetNode, fields: number, nesting: number): void {
    depth.fields = Math.max(depth.fields, fields);
    depth.nesting = Math.max(depth.nesting, nesting);
    if (nesting > MAX_NESTING) return;
    for (const selection of selections) {
      scanDirectives(selection.directives, SELECTION_LOCATIONS[selection.kind]);
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        definition.spreads.push({ node: selection, at: { fields: fields - 1, nesting } });
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        scanSelections(selection.selectionSet, fields, nesting + 1);
      } else {
        selection.arguments?.forEach(({ value }) => scanValue(value, true));
        if (selection.selectionSet) scanSelections(selection.selectionSet, fields + 1, nesting + 1);
      }
    }
  }

  if (node.kind === Kind.OPERATION_DEFINITION) {
    scanDirectives(node.directives, node.operation.toUpperCase());
    for (const variable of node.variableDefinitions ?? []) {
      scanDirectives(variable.directives, "VARIABLE_DEFINITION");
    }
  } else {
    scanDirectives(node.directives, "FRAGMENT_DEFINITION");
  }
  scanSelections(node.selectionSet, 1, 1);
  return definition;
}
