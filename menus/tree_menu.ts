import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  isObject,
  ITERABLE,
  type Rule,
  typed,
} from "../core/check.ts";
import type { Search } from "../core/search.ts";
import { spaces, stringWidth } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import type { Binding } from "../terminal/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import { lazySequence, type Sequence } from "./list_cursor.ts";
import { MenuView, type Row } from "./menu.ts";
import { menuRules } from "./option_rules.ts";
import type { Menu, MenuOptions } from "./options.ts";
import { TreeTicks } from "./tree_ticks.ts";

/** A menu of a folding tree. It answers with a node, or with `multiple` the ticked nodes. */
export interface TreeMenu<T, Answer = TreeNode<T>> extends Menu<Answer, TreeNode<T>> {
  /** The tree. */
  readonly root: TreeNode<T>;
}

/** Options for {@link treeMenu}. */
export interface TreeMenuOptions<T, Answer = TreeNode<T>>
  extends MenuOptions<TreeMenu<T, Answer>, "toggle" | "fold" | "unfold"> {
  /** Gives a node's text. Defaults to the value as text. */
  label?(value: T, node: TreeNode<T>): string;
  /** `false` begins with the root's children. */
  showRoot?: boolean;
  /** Adds tick boxes. Space then ticks, and the answer is every wholly ticked node. */
  multiple?: boolean;
  /** With `multiple`, the nodes that start ticked. */
  checked?: Iterable<TreeNode<T>>;
}

const RULES = {
  ...menuRules("toggle", "fold", "unfold"),
  label: FUNCTION,
  showRoot: BOOLEAN,
  multiple: BOOLEAN,
  checked: ITERABLE,
};
const NODE: Rule = typed(
  "a TreeNode",
  (value) => isObject(value) && typeof value.unfold === "function",
);
const INDENT = 2;

class TreeMenuView<T> extends MenuView<TreeNode<T> | TreeNode<T>[], TreeNode<T>> {
  readonly root: TreeNode<T>;
  readonly #label: (node: TreeNode<T>) => string;
  readonly #showRoot: boolean;
  readonly #ticks: TreeTicks<T> | undefined;
  /** Where the cursor goes if its node is removed. */
  #fallbacks: (TreeNode<T> | undefined)[] = [];

  constructor(root: TreeNode<T>, options: TreeMenuOptions<T, never>) {
    super(options);
    const { label = (value: T) => value, showRoot = true, multiple, checked = [] } = options;
    this.root = root;
    this.#label = (node) => valueText(label(node.value, node));
    this.#showRoot = showRoot;
    this.#ticks = multiple ? new TreeTicks(root) : undefined;
    for (const node of checked) this.#ticks?.set(this.#own("checked", node), true);
    if (!showRoot) root.unfold();
    this.list.jumpTo();
  }

  #own(option: string, node: TreeNode<T>): TreeNode<T> {
    check(option, node, NODE);
    if (this.#shownFor(node)) return node;
    throw new RangeError(
      `Invalid "${option}": expected a node of the menu's tree, received one of another`,
    );
  }

  /** The node, or its outermost folded ancestor. Nothing if it is not in the tree. */
  #shownFor(node: TreeNode<T>): TreeNode<T> | undefined {
    let shown = node;
    for (let at: TreeNode<T> | undefined = node; at; at = at.parent) {
      if (at.folded && !this.search) shown = at;
      if (at === this.root) return shown;
    }
  }

  #reveal(node: TreeNode<T> | undefined): void {
    for (let at = node; at && at !== this.root; at = at.parent) {
      if (at.parent?.folded) at.parent.unfold();
    }
  }

  protected sync(): void {
    const { place } = this.list;
    if (!this.#showRoot && this.root.folded) this.root.unfold();
    const shown = [place, ...this.#fallbacks].values().map((node) => node && this.#shownFor(node))
      .find(Boolean);
    if (place && this.search && shown !== place) this.refilter();
    else if (!place || shown !== place) {
      this.list.jumpTo(shown && !this.search && this.#isRow(shown) ? shown : undefined);
    }
    const now = this.list.place;
    this.#fallbacks = [now?.next(), now?.parent];
  }

  get cursor(): TreeNode<T> {
    this.sync();
    return this.list.place ?? this.root;
  }

  set cursor(node: TreeNode<T>) {
    this.#own("cursor", node);
    if (this.search) this.filter = undefined;
    this.#reveal(node);
    this.list.jumpTo(this.#isRow(node) ? node : undefined);
    this.redraw();
  }

  get value(): TreeNode<T> | TreeNode<T>[] | undefined {
    this.sync();
    return this.#ticks
      ? [...this.#ticks.ticked()].filter((node) => this.#isRow(node))
      : this.list.place;
  }

  #isRow(node: TreeNode<T>): boolean {
    return this.#showRoot || node !== this.root;
  }

  /** Each match that is loaded, under folds too, after those of its ancestors not yet listed. */
  *#matches(search: Search): Iterable<TreeNode<T>> {
    const unlisted: TreeNode<T>[] = [];
    for (const node of this.root.nodes({ all: true })) {
      while (unlisted.length > 0 && unlisted.at(-1)!.depth >= node.depth) unlisted.pop();
      if (!this.#isRow(node)) continue;
      unlisted.push(node);
      if (search.matches(this.#label(node))) yield* unlisted.splice(0);
    }
  }

  protected rows(search: Search | undefined): Sequence<TreeNode<T>> {
    if (search) return lazySequence(this.#matches(search));
    const row = (node: TreeNode<T> | undefined) => node && this.#isRow(node) ? node : undefined;
    // The root may be a branch of a larger tree, which the rows must not run on into.
    const next = (node: TreeNode<T>) => {
      const following = node.next();
      return following && following.depth > this.root.depth ? following : undefined;
    };
    return {
      first: () => this.#showRoot ? this.root : next(this.root),
      last: () => {
        let node = this.root;
        while (!node.folded && node.lastChild) node = node.lastChild;
        return row(node);
      },
      next,
      previous: (node) => node === this.root ? undefined : row(node.previous()),
    };
  }

  protected override refilter(): void {
    const { search, list } = this;
    if (!search) this.#reveal(list.place);
    super.refilter();
    // The cursor goes past the ancestors, which are only there to show where the match is.
    let match = list.place;
    while (search && match && !search.matches(this.#label(match))) {
      match = list.sequence.next(match);
    }
    list.jumpTo(match);
  }

  /** A branch that cannot be loaded, such as a forbidden folder, says so and stays folded. */
  #setFolded(node: TreeNode<T>, folded: boolean): void {
    try {
      if (node.hasChildren) node.folded = folded;
    } catch (error) {
      this.message = `Cannot unfold: ${error instanceof Error ? error.message : valueText(error)}`;
    }
  }

  #toggle(node: TreeNode<T>): void {
    if (!this.#ticks) {
      this.cursor = node;
      return this.#setFolded(node, !node.folded);
    }
    this.#ticks.set(node, this.#ticks.of(node) !== "checked");
    this.changed();
  }

  #unfold(node: TreeNode<T>): void {
    this.cursor = node;
    if (node.folded) this.#setFolded(node, false);
    else if (node.hasChildren) this.move("down");
  }

  #fold(node: TreeNode<T>): void {
    if (!node.folded && node.hasChildren && !this.search) node.fold();
    else if (node !== this.root && this.#isRow(node.parent!)) this.list.jumpTo(node.parent);
  }

  protected override actions(): Record<string, Binding> {
    const atCursor = (act: (node: TreeNode<T>) => void) => () =>
      this.list.place && act(this.list.place);
    return {
      toggle: {
        keys: "space",
        description: this.#ticks ? "Tick" : "Fold or unfold",
        run: atCursor((node) => this.#toggle(node)),
      },
      unfold: {
        keys: "right",
        description: "Unfold, then descend",
        run: atCursor((node) => this.#unfold(node)),
      },
      fold: {
        keys: "left",
        description: "Fold, then go up",
        run: atCursor((node) => this.#fold(node)),
      },
    };
  }

  protected override moved(): void {
    if (!this.#ticks) this.changed();
  }

  protected override clicked(again: boolean, x: number): void {
    const node = this.list.place!, { noMark, noCursor, folded } = this.look.glyphs;
    const onFoldMark = x <= stringWidth(`${noMark}${noCursor} ${folded}`) + this.#indentOf(node);
    if (onFoldMark) this.#setFolded(node, !node.folded);
    else if (again || this.#ticks) this.#toggle(node);
  }

  #indentOf(node: TreeNode<T>): number {
    return INDENT * (node.depth - this.root.depth - (this.#showRoot ? 0 : 1));
  }

  protected row(node: TreeNode<T>, width: number): Row {
    const { glyphs, paint } = this.look, tick = this.#ticks?.of(node);
    const revealed = this.search && this.list.sequence.next(node)?.parent === node;
    const fold = node.folded && node.hasChildren && !revealed ? glyphs.folded : glyphs.unfolded;
    const box = !tick
      ? ""
      : `${tick === "unchecked" ? glyphs[tick] : paint.checked(glyphs[tick])} `;
    // However deep a node lies, half of the row is left for its label.
    const indent = Math.min(this.#indentOf(node), Math.floor(width / 2));
    return { prefix: `${spaces(indent)}${fold} ${box}`, label: this.#label(node) };
  }
}

/**
 * A menu of a folding tree with tick boxes. It answers with every wholly ticked node.
 *
 * @param root The tree, which may be lazy.
 * @param options Labels, and the options of every menu.
 * @returns The menu. Call `request()` to ask.
 */
export function treeMenu<T>(
  root: TreeNode<T>,
  options: TreeMenuOptions<T, TreeNode<T>[]> & { multiple: true },
): TreeMenu<T, TreeNode<T>[]>;
/**
 * A menu of a folding tree. Space folds and unfolds; Right unfolds, then descends; Left folds, then
 * goes to the parent.
 *
 * @param root The tree, which may be lazy.
 * @param options Labels, and the options of every menu.
 * @returns The menu. Call `request()` to ask.
 */
export function treeMenu<T>(
  root: TreeNode<T>,
  options?: TreeMenuOptions<T> & { multiple?: false },
): TreeMenu<T>;
export function treeMenu<T>(root: TreeNode<T>, options: object = {}): unknown {
  check("root", root, NODE);
  checkOptions(options, RULES);
  return new TreeMenuView(root, options);
}
