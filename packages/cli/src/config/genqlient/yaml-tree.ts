// YAML as a tree that keeps positions, with aliases and merge keys followed.
//
// genqlient decides what a scalar means by the key that it is under: `no` is false for
// `use_extensions`, and a name for `package`. So every scalar is text here.
import type { Node, Pair } from "yaml";
import { inputError } from "../../input-error.js";

export interface Tree {
  /** Of its key, if it has one. */
  readonly offset: number;
  readonly value: null | string | Tree[] | Map<string, Tree>;
}

const NULL = /^(?:~|null|Null|NULL|)$/;

export async function parseTree(file: string, text: string): Promise<Tree> {
  const { isAlias, isMap, isScalar, isSeq, parseDocument } = await import("yaml");
  const document = parseDocument(text, { schema: "failsafe", prettyErrors: false });
  const invalid = (reason: string, offset: number, fix = "Correct the syntax here."): Error =>
    inputError(`This is not valid YAML. ${reason}.`, fix, { file, text, offset });
  // genqlient reads the first document, and ignores any others.
  const error = document.errors.find(({ code }) => code !== "MULTIPLE_DOCS");
  if (error) throw invalid(error.message, error.pos[0]);

  function entriesOf({ key, value }: Pair, parents: readonly unknown[]): [string, Tree][] {
    const name = isScalar(key) ? String(key.value) : String(key);
    const tree = { ...treeOf(value, parents), offset: treeOf(key, parents).offset };
    if (name !== "<<") return [[name, tree]];
    // Of several maps, the first wins.
    return (Array.isArray(tree.value) ? tree.value.toReversed() : [tree]).flatMap((merged) => {
      if (merged.value instanceof Map) return [...merged.value];
      throw invalid('Only a map can follow "<<"', tree.offset);
    });
  }

  function treeOf(written: unknown, parents: readonly unknown[]): Tree {
    const offset = (written as Node | null)?.range?.[0] ?? 0;
    const node = isAlias(written) ? written.resolve(document) : written;
    if (node === undefined) {
      const fix = 'Put a pattern that starts with "*" in quotes, or define the anchor above.';
      throw invalid('The "*" starts an alias, and no anchor has that name', offset, fix);
    }
    if (parents.includes(node)) throw invalid("This alias is inside its own anchor", offset);
    const within = [...parents, node];
    if (isSeq(node)) return { offset, value: node.items.map((item) => treeOf(item, within)) };
    if (isMap(node))
      return { offset, value: new Map(node.items.flatMap((pair) => entriesOf(pair, within))) };
    if (!isScalar(node)) return { offset, value: null };
    const value = node.source ?? "";
    return { offset, value: node.type === "PLAIN" && NULL.test(value) ? null : value };
  }

  return treeOf(document.contents, []);
}

export function childOf({ value }: Tree, key: string): Tree | undefined {
  return value instanceof Map ? value.get(key) : undefined;
}

/** A single value stands for a list of one. Empty values are left out. */
export function itemsOf(tree: Tree | undefined): Tree[] {
  const items = Array.isArray(tree?.value) ? tree.value : tree ? [tree] : [];
  return items.filter(({ value }) => value !== null);
}

/** Follows nested keys as far as they exist. A list of one stands for its item. */
export function follow(tree: Tree, [key, ...rest]: readonly string[]): Tree {
  const [only, ...others] = itemsOf(tree);
  const child = key !== undefined && only && others.length === 0 && childOf(only, key);
  return child ? follow(child, rest) : tree;
}
