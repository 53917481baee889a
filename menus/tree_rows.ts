// The rows of a menu that shows a tree.
import { check, isObject, type Rule, typed } from "../core/check.ts";
import type { Search } from "../core/search.ts";
import { type Change, Identity, type Sequence } from "../kit/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import type { MenuRows } from "./kind.ts";
import { TreeHandover } from "./tree_handover.ts";
import { TreeRuler } from "./tree_ruler.ts";
import { TreeTicks } from "./tree_ticks.ts";

/** Accepts a tree's node, without loading its class. */
export const TREE_NODE: Rule = typed(
  "a TreeNode",
  (value) => isObject(value) && typeof value.unfold === "function",
);

/** How a tree is listed. */
export interface TreeRules<T> {
  showRoot: boolean;
  multiple: boolean;
  label(node: TreeNode<T>): string;
  nodeKey?(value: T): unknown;
}

/** The nodes that no fold hides. A row is taken down as its node and those above it, upwards. */
export class TreeRows<T> implements MenuRows<TreeNode<T>> {
  root: TreeNode<T>;
  ticks: TreeTicks<T> | undefined;
  /** A label may depend on anything. */
  readonly isVolatile = true;
  readonly neighbours = 4;
  readonly rows: Sequence<TreeNode<T>> = {
    first: () => this.#rules.showRoot ? this.root : this.rows.next(this.root),
    last: () => {
      let node = this.root;
      while (!node.folded && node.lastChild) node = node.lastChild;
      return this.#row(node);
    },
    // The root may be a branch of a larger tree, which the rows must not run on into.
    next: (node) => {
      const following = node.next();
      return following && following.depth > this.root.depth ? following : undefined;
    },
    previous: (node) => node === this.root ? undefined : this.#row(node.previous()),
  };
  readonly ruler: TreeRuler<T>;
  readonly #rules: TreeRules<T>;
  readonly #identity: Identity<TreeNode<T>>;
  #handover: TreeHandover<T> | undefined;
  #revision = -1;

  constructor(root: TreeNode<T>, rules: TreeRules<T>) {
    this.root = root;
    this.#rules = rules;
    this.ruler = new TreeRuler(() => this.root, rules.showRoot);
    this.ticks = rules.multiple ? new TreeTicks(root) : undefined;
    const { nodeKey } = rules;
    this.#identity = new Identity({
      key: nodeKey && (({ value }) => nodeKey(value)),
      value: ({ value }) => value,
    });
  }

  /** Takes another tree, and gives its nodes the folds and ticks of those that they replace. */
  replaceRoot(root: TreeNode<T>): void {
    if (root === this.root) return;
    // If its children throw, the old tree stays. Later, every frame would throw.
    this.#openHidden(root);
    const ticks = this.ticks && new TreeTicks(root),
      handover = new TreeHandover(this.#identity, ticks);
    handover.begin(root, { node: this.root, ticks: this.ticks }, this.#handover);
    [this.root, this.ticks, this.#handover, this.#revision] = [root, ticks, handover, -1];
  }

  /** Whether nodes that take over from those of an earlier root are still on their way. */
  get isArriving(): boolean {
    return this.#handover?.isLoading === true;
  }

  get nowhere(): TreeNode<T> {
    return this.root;
  }

  /** Whether a node of the tree has a row, as all do but a hidden root. */
  isRow(node: TreeNode<T>): boolean {
    return this.#rules.showRoot || node !== this.root;
  }

  #row(node: TreeNode<T> | undefined): TreeNode<T> | undefined {
    return node && this.isRow(node) ? node : undefined;
  }

  #has(node: TreeNode<T>): boolean {
    let at: TreeNode<T> | undefined = node;
    while (at && at !== this.root) at = at.parent;
    return at !== undefined;
  }

  /** Throws unless an option's node is in the tree. */
  own(option: string, node: TreeNode<T>): TreeNode<T> {
    check(option, node, TREE_NODE);
    if (this.#has(node)) return node;
    throw new RangeError(
      `Invalid "${option}": expected a node of the menu's tree, received one of another`,
    );
  }

  placeFor(node: TreeNode<T>): TreeNode<T> | undefined {
    return this.#row(this.own("cursor", node));
  }

  #openHidden(root: TreeNode<T>): void {
    if (!this.#rules.showRoot && root.folded && root.error === undefined) root.unfold();
  }

  poll(): Change {
    const { root } = this, before = this.#revision;
    this.#openHidden(root);
    if (root.revision === before) return "same";
    this.#handover?.resume();
    this.#revision = root.revision;
    return "changed";
  }

  isSelectable(node: TreeNode<T>): boolean {
    return this.#has(node);
  }

  matcher(search: Search): (node: TreeNode<T>) => number | undefined {
    return (node) => this.isRow(node) ? search.grade(this.#rules.label(node)) : undefined;
  }

  searched(): Iterable<TreeNode<T>> {
    return this.root.nodes({ all: true });
  }

  parentOf(node: TreeNode<T>): TreeNode<T> | undefined {
    return node === this.root ? undefined : this.#row(node.parent);
  }

  shownFor(node: TreeNode<T>): TreeNode<T> | undefined {
    return this.#row(this.note(node).findLast(({ folded }) => folded) ?? node);
  }

  reveal(node: TreeNode<T>): void {
    for (const above of this.note(node).slice(1)) if (above.folded) above.unfold();
  }

  note(node: TreeNode<T>): TreeNode<T>[] {
    const path = [node];
    for (let at = node; at !== this.root && at.parent; at = at.parent) path.push(at.parent);
    return path;
  }

  holds(): boolean {
    // Nothing happens to a tree that `poll` does not tell.
    return true;
  }

  /** Follows a path down from the root, as far as the tree now has nodes that are the same. */
  #descend(path: TreeNode<T>[]): { node: TreeNode<T>; isWhole: boolean } {
    if (this.#has(path[0])) return { node: path[0], isWhole: true };
    let node = this.root;
    for (const old of path.slice(0, -1).reverse()) {
      const { children } = node;
      const same = old.parent === node ? old : children[this.#identity.find(old, children) ?? -1];
      if (!same) return { node, isWhole: false };
      node = same;
    }
    return { node, isWhole: true };
  }

  find(path: TreeNode<T>[]): TreeNode<T> | undefined {
    const { node, isWhole } = this.#descend(path);
    return isWhole ? node : undefined;
  }

  instead(path: TreeNode<T>[]): TreeNode<T> | undefined {
    return this.#row(this.#descend(path).node);
  }
}
