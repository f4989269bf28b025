// A document transform that prints and parses its documents loses their comments and positions.
// Giving its nodes the locations of the ones that they came from brings both back.
import { Kind, type ASTNode, type DocumentNode } from "graphql";
import { groupBy } from "../collections.js";

/** What graphql-js calls a text that it was given without a name. */
export const UNNAMED_SOURCE = "GraphQL request";

function identityOf(node: ASTNode): string {
  switch (node.kind) {
    case Kind.FIELD:
      return (node.alias ?? node.name).value;
    case Kind.VARIABLE_DEFINITION:
      return `$${node.variable.name.value}`;
    case Kind.INLINE_FRAGMENT:
      return `on ${node.typeCondition?.name.value}`;
    default:
      return `${node.kind} ${"name" in node ? node.name?.value : ""}`;
  }
}

function childrenOf(node: ASTNode): ASTNode[] {
  return [
    ...(("variableDefinitions" in node && node.variableDefinitions) || []),
    ...(("selectionSet" in node && node.selectionSet?.selections) || []),
  ];
}

function restoreNode(node: ASTNode, original: ASTNode): void {
  Object.assign(node, { loc: original.loc });
  if ("name" in node && node.name && "name" in original) {
    Object.assign(node.name, { loc: original.name?.loc });
  }
  const counterparts = groupBy(childrenOf(original), identityOf);
  for (const child of childrenOf(node)) {
    const counterpart = counterparts.get(identityOf(child))?.shift();
    if (counterpart) restoreNode(child, counterpart);
  }
}

/** Whether a definition no longer points into a text that its author wrote. */
export function isReparsed({ loc }: ASTNode): boolean {
  return !loc || (loc.source.name === UNNAMED_SOURCE && !loc.source.body.includes("@genqlient"));
}

/** Changes the nodes of `document`, which the transform made and nothing else holds. */
export function restoreLocations(document: DocumentNode, originals: readonly ASTNode[]): void {
  const byIdentity = groupBy(originals, identityOf);
  const isOneToOne = originals.length === document.definitions.length;
  document.definitions.forEach((definition, index) => {
    // A renamed definition is still where it was in its file.
    const original =
      byIdentity.get(identityOf(definition))?.[0] ?? (isOneToOne ? originals[index] : undefined);
    if (original?.kind === definition.kind && isReparsed(definition)) {
      restoreNode(definition, original);
    }
  });
}
