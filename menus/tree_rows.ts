// The rows of a menu that shows a tree.
import { check, isObject, type Rule, typed } from "../core/check.ts";
import type { Search } from "../core/search.ts";
import type { TreeNode } from "../trees/internal.ts";
import { type MenuPort, type MenuRows, SHORT_LIST } from "./kind.ts";
import { lazySequence, ListCursor, type Sequence } from "./list_cursor.ts";

/** Accepts a tree's node, without loading its class. */
export const TREE_NODE: Rule = typed(
  "a TreeNode",
  (value) => isObject(value) && typeof value.unfold === "function",
);

/** The nodes that show, or those that a filter finds with their ancestors. */
export class TreeRows<T> implements MenuRows<TreeNode<T>> {
  readonly list: ListCursor<TreeNode<T>>;
  readonly #menu: MenuPort;
  readonly #root: TreeNode<T>;
  readonly #showRoot: boolean;
  readonly #label: (node: TreeNode<T>) => string;
  /** Where the cursor goes if its node is removed. */
  #fallbacks: (TreeNode<T> | undefined)[] = [];
  /** How many nodes the filter has looked at. */
  #searched = 0;
  readonly #watched = new Set<TreeNode<T>>();

  constructor(
    menu: MenuPort,
    root: TreeNode<T>,
    showRoot: boolean,
    label: (node: TreeNode<T>) => string,
  ) {
    this.#menu = menu;
    this.#root = root;
    this.#showRoot = showRoot;
    this.#label = label;
    this.list = new ListCursor(this.#sequence(undefined));
  }

  /** Throws unless an option's node is in the tree. */
  own(option: string, node: TreeNode<T>): TreeNode<T> {
    check(option, node, TREE_NODE);
    if (this.#shownFor(node)) return node;
    throw new RangeError(
      `Invalid "${option}": expected a node of the menu's tree, received one of another`,
    );
  }

  /** The node, or its outermost folded ancestor. Nothing if it is not in the tree. */
  #shownFor(node: TreeNode<T> | undefined): TreeNode<T> | undefined {
    let shown = node;
    for (let at = node; at; at = at.parent) {
      if (at.folded && !this.#menu.search) shown = at;
      if (at === this.#root) return shown;
    }
  }

  #reveal(node: TreeNode<T> | undefined): void {
    for (let at = node; at && at !== this.#root; at = at.parent) {
      if (at.parent?.folded) at.parent.unfold();
    }
  }

  /** Draws again when the children of a node that is loading have come, or have failed to. */
  watch(node: TreeNode<T>): void {
    if (!node.loading || this.#watched.has(node)) return;
    this.#watched.add(node);
    node.load().catch(() => {}).then(() => {
      this.#watched.delete(node);
      if (this.#menu.search) this.list.sequence = this.#sequence(this.#menu.search);
      this.#menu.redraw();
    });
  }

  /** Whether no later sibling of a node has a row. */
  isLastShown(node: TreeNode<T>): boolean {
    if (!this.#menu.search) return node.parent?.lastChild === node;
    const { sequence } = this.list;
    let next = sequence.next(node);
    while (next && next.depth > node.depth) next = sequence.next(next);
    return next?.parent !== node.parent;
  }

  /** Whether a node of the tree has a row, as all do but a hidden root. */
  isRow(node: TreeNode<T>): boolean {
    return this.#showRoot || node !== this.#root;
  }

  isSelectable(node: TreeNode<T>): boolean {
    return this.#shownFor(node) !== undefined;
  }

  sync(): void {
    const { list } = this, { place } = list, { search } = this.#menu;
    if (!this.#showRoot && this.#root.folded && this.#root.error === undefined) this.#root.unfold();
    this.watch(this.#root);
    const isGone = place !== undefined && !this.#shownFor(place);
    if (search && (isGone || this.#searched <= SHORT_LIST)) list.sequence = this.#sequence(search);
    const shown = [place, ...this.#fallbacks].values().map((node) => this.#shownFor(node))
      .find((node) => node && this.isRow(node) && (!search || this.#isFound(node)));
    if (!place || shown !== place) list.jumpTo(shown);
    const now = list.place;
    this.#fallbacks = now ? [list.sequence.next(now), list.sequence.previous(now), now.parent] : [];
    if (now && place && (isGone || (search && now !== place))) this.#menu.cursorLost();
  }

  #isFound(node: TreeNode<T>): boolean {
    return this.list.sequence.first() === node || this.list.sequence.previous(node) !== undefined;
  }

  get cursor(): TreeNode<T> {
    return this.list.place ?? this.#root;
  }

  set cursor(node: TreeNode<T>) {
    this.own("cursor", node);
    if (this.#menu.search) this.#menu.filter = undefined;
    this.#reveal(node);
    this.list.jumpTo(this.isRow(node) ? node : undefined);
  }

  /** Each match that is loaded, under folds too, after those of its ancestors not yet listed. */
  *#matches(search: Search): Iterable<TreeNode<T>> {
    const unlisted: TreeNode<T>[] = [];
    this.#searched = 0;
    for (const node of this.#root.nodes({ all: true })) {
      this.#searched++;
      while (unlisted.length > 0 && unlisted.at(-1)!.depth >= node.depth) unlisted.pop();
      if (!this.isRow(node)) continue;
      unlisted.push(node);
      if (search.matches(this.#label(node))) yield* unlisted.splice(0);
    }
  }

  #sequence(search: Search | undefined): Sequence<TreeNode<T>> {
    if (search) return lazySequence(this.#matches(search));
    const root = this.#root;
    const row = (node: TreeNode<T> | undefined) => node && this.isRow(node) ? node : undefined;
    // The root may be a branch of a larger tree, which the rows must not run on into.
    const next = (node: TreeNode<T>) => {
      const following = node.next();
      return following && following.depth > root.depth ? following : undefined;
    };
    return {
      first: () => this.#showRoot ? root : next(root),
      last: () => {
        let node = root;
        while (!node.folded && node.lastChild) node = node.lastChild;
        return row(node);
      },
      next,
      previous: (node) => node === root ? undefined : row(node.previous()),
    };
  }

  hasMatch(search: Search): boolean {
    return this.#sequence(search).first() !== undefined;
  }

  refilter(): void {
    const { list } = this, { search } = this.#menu;
    if (!search) this.#reveal(list.place);
    list.sequence = this.#sequence(search);
    // The cursor goes past the ancestors, which are only there to show where the match is.
    let match = search ? list.sequence.first() : list.place;
    while (search && match && !search.matches(this.#label(match))) {
      match = list.sequence.next(match);
    }
    this.#fallbacks = [];
    list.jumpTo(match);
  }
}
