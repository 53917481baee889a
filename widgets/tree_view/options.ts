// A tree view, as its user sees it.
import { FUNCTION, LIMIT, type Rules, SIZE } from "../../core/check.ts";
import { type Parts, stylesRule } from "../../core/style.ts";
import { MOVES } from "../../kit/internal.ts";
import { type ControlEvents, type Keymap, keymapRule } from "../../terminal/internal.ts";
import {
  TREE_PARTS,
  TREE_RULES,
  type TreeNode,
  type TreeOptions,
  type TreeStyles,
} from "../../trees/internal.ts";
import type { Widget, WidgetStyles } from "../widget.ts";

/** What the keys of a tree view do. The keys of `depth` open to 1, 2 and so on, in their order. */
export type TreeViewAction =
  | "up"
  | "down"
  | "pageUp"
  | "pageDown"
  | "home"
  | "end"
  | "fold"
  | "unfold"
  | "toggle"
  | "depth"
  | "search"
  | "next"
  | "previous"
  | "copy"
  | "copyPath"
  | "submit";

/** Options for {@link treeView}. Those that `tree` has too mean the same. */
export interface TreeViewOptions<Value = unknown>
  extends Omit<TreeOptions<Value>, "children" | "styles" | "maxLeafWidth"> {
  /** Gives a value's children, in place of its properties. They may arrive later. */
  children?(value: Value): Iterable<Value> | undefined | PromiseLike<Iterable<Value> | undefined>;
  /** Tells which values are leaves, with no call of `children`. */
  hasChildren?(value: Value): boolean;
  /** Says which item of an array, a Set or `children` is which, for `setData` and `path`. */
  nodeKey?(value: Value): unknown;
  /** How many levels start open. Defaults to 1, which shows the root's children. */
  depth?: number;
  /** The width at which a leaf is cut, even where there is more room. */
  maxLeafWidth?: number;
  /** Rows, with the last line. Defaults to what is offered, or up to 20 with no limit. */
  height?: number;
  /** Those of a tree, and of the cursor's bar, the last line, errors and matches. */
  styles?: TreeStyles & Pick<WidgetStyles, "active" | "hint" | "message" | "match">;
  /** Other keys for actions. */
  keymap?: Keymap<TreeViewAction>;
}

/** The events of a tree view. */
export interface TreeViewEvents<Value> extends ControlEvents {
  /** The user brought the cursor onto another value, or its own is gone from the data. */
  change: Value;
  /** The user picked a value. */
  submit: Value;
}

/** A tree to browse. */
export interface TreeView<Value = unknown> extends Widget<TreeViewEvents<Value>, Value> {
  /** The value at the cursor. For a `TreeNode` it is what that holds. */
  readonly value: Value;
  /**
   * The cursor's keys from the root, such as `["users", 3, "name"]`. Setting it opens the way, and
   * throws a `RangeError` if it leads nowhere.
   */
  get path(): unknown[];
  /** @ignore The getter documents both. */
  set path(path: readonly unknown[]);
  /** Shows other data, or the same once it has changed. Folds and cursor stay with their keys. */
  setData(value: TreeNode<Value> | Value): void;
}

/** A part of a tree view that has a style. */
export type TreeViewPart = keyof NonNullable<TreeViewOptions["styles"]>;

/** The roles of those parts. */
export const TREE_VIEW_PARTS: Parts<TreeViewPart> = {
  ...TREE_PARTS,
  active: [],
  hint: ["hint"],
  message: ["error"],
  match: ["selected", "match"],
};

/** The rules of {@link TreeViewOptions}. */
export const TREE_VIEW_RULES: Rules<TreeViewOptions> = {
  ...TREE_RULES,
  hasChildren: FUNCTION,
  nodeKey: FUNCTION,
  depth: LIMIT,
  height: SIZE,
  styles: stylesRule(TREE_VIEW_PARTS),
  keymap: keymapRule(
    ...MOVES,
    ...["fold", "unfold", "toggle", "depth", "search", "next", "previous"],
    ...["copy", "copyPath", "submit"],
  ),
};
