// Where a node lies among the rows of a tree, for a scroll bar.
import type { Ruler } from "../kit/internal.ts";
import type { TreeNode } from "../trees/internal.ts";

/** More rows than lie between one page and the next. */
const NEARBY = 300;

/** The rows that a node's earlier siblings take, counted from the nearer end. */
function rowsBefore<T>(node: TreeNode<T>): number {
  const { children, visibleCount } = node.parent!, index = children.indexOf(node);
  if (visibleCount - 1 === children.length) return index;
  const rowsOf = (some: TreeNode<T>[]) => some.reduce((sum, one) => sum + one.visibleCount, 0);
  return index < children.length / 2
    ? rowsOf(children.slice(0, index))
    : visibleCount - 1 - rowsOf(children.slice(index));
}

/** Numbers the nodes that no fold hides. While the tree stays the same, a step costs nothing. */
export class TreeRuler<T> implements Ruler<TreeNode<T>> {
  readonly #root: () => TreeNode<T>;
  /** The rows that a hidden root would have taken. */
  readonly #hidden: number;
  #last: { root: TreeNode<T>; revision: number; node: TreeNode<T>; position: number } | undefined;

  constructor(root: () => TreeNode<T>, showRoot: boolean) {
    this.#root = root;
    this.#hidden = showRoot ? 0 : 1;
  }

  get count(): number {
    return this.#root().visibleCount - this.#hidden;
  }

  at(position: number): TreeNode<T> | undefined {
    let node: TreeNode<T> | undefined = this.#root(), rest = position + this.#hidden;
    if (rest >= node.visibleCount) return undefined;
    while (node && rest-- > 0) {
      node = node.children.find(({ visibleCount }) =>
        rest < visibleCount || void (rest -= visibleCount)
      );
    }
    return node;
  }

  positionOf(node: TreeNode<T>): number {
    const root = this.#root();
    let position = this.#nearLast(node);
    if (position === undefined) {
      position = 0 - this.#hidden;
      for (let at = node; at !== root && at.parent; at = at.parent) position += 1 + rowsBefore(at);
    }
    this.#last = { root, revision: root.revision, node, position };
    return position;
  }

  #nearLast(node: TreeNode<T>): number | undefined {
    const last = this.#last, root = this.#root();
    if (last?.root !== root || last.revision !== root.revision) return undefined;
    let below: TreeNode<T> | undefined = last.node, above: TreeNode<T> | undefined = last.node;
    for (let step = 0; step < NEARBY; step++) {
      if (below === node) return last.position + step;
      if (above === node) return last.position - step;
      [below, above] = [below?.next(), above?.previous()];
    }
  }
}
