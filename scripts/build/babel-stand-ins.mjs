// Built into the plucker in place of @babel/traverse and @babel/types. It only walks a tree and asks
// what type a node is, and those two, with their scope analysis, would triple the time to read code.
// The plucker's version is pinned, because another might use more of them.

/** @typedef {{ type: string, [key: string]: unknown }} Node */
/** @typedef {(path: { node: Node, parent: Node | undefined }) => void} Visit */
/** @typedef {Record<string, { enter?: Visit, exit?: Visit } | undefined> & { exit(): void }} Visitor */

/** @param {string} type */
const is = (type) => (/** @type {Node | undefined} */ node) => node?.type === type;

export const isIdentifier = is("Identifier");
export const isImportDefaultSpecifier = is("ImportDefaultSpecifier");
export const isImportSpecifier = is("ImportSpecifier");
export const isTemplateLiteral = is("TemplateLiteral");
export const isTSAsExpression = is("TSAsExpression");
export const isTSTypeReference = is("TSTypeReference");
export const isVariableDeclarator = is("VariableDeclarator");

/**
 * @param {Node} root
 * @param {Visitor} visitor
 */
export default function traverse(root, visitor) {
  /**
   * @param {unknown} value
   * @param {Node | undefined} parent
   */
  function walk(value, parent) {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) return value.forEach((item) => walk(item, parent));
    const node = /** @type {Node} */ (value);
    if (node.type === undefined) return;
    const handlers = visitor[node.type];
    handlers?.enter?.({ node, parent });
    for (const key in node) walk(node[key], node);
    handlers?.exit?.({ node, parent });
  }
  walk(root, undefined);
  visitor.exit();
}
