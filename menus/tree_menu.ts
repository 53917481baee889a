import { BOOLEAN, check, checkOptions, either, FUNCTION, ITERABLE } from "../core/check.ts";
import { currentTheme } from "../core/layout.ts";
import { GUIDES, perTheme, resolveGuides, rolePainter, type TreeGuides } from "../core/style.ts";
import { fitLine, sanitizeLine, shorten, spaces, stringWidth } from "../core/text.ts";
import { errorText, valueText } from "../core/values.ts";
import { type Action, type Emitter, withMembers } from "../terminal/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import { type MenuSettings, MenuView } from "./menu.ts";
import { tickBox } from "./multi_select_menu.ts";
import { menuRules } from "./option_rules.ts";
import type { Menu, MenuEvents, MenuOptions } from "./options.ts";
import { TREE_NODE, TreeRows } from "./tree_rows.ts";
import { TreeTicks } from "./tree_ticks.ts";

/** The events of a tree menu. */
export interface TreeMenuEvents<T, Answer = TreeNode<T>> extends MenuEvents<Answer> {
  /** The user folded a node. */
  fold: TreeNode<T>;
  /** The user unfolded a node. Its children may still be loading. */
  unfold: TreeNode<T>;
}

/** A menu of a folding tree. It answers with a node, or with `multiple` the ticked nodes. */
export interface TreeMenu<T, Answer = TreeNode<T>>
  extends Menu<Answer, TreeNode<T>, TreeMenuEvents<T, Answer>> {
  /** The tree. */
  readonly root: TreeNode<T>;
}

/** Options for {@link treeMenu}. */
export interface TreeMenuOptions<T, Answer = TreeNode<T>>
  extends MenuOptions<TreeMenu<T, Answer>, "toggle" | "fold" | "unfold"> {
  /** Gives a node's text. Defaults to the value as text. */
  label?(value: T, node: TreeNode<T>): string;
  /** Gives fainter text for the right edge of a node's row. The filter does not search it. */
  nodeHint?(value: T, node: TreeNode<T>): string | undefined;
  /** Draws the lines of a tree: `true` for those that suit the theme. */
  guides?: boolean | TreeGuides;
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
  nodeHint: FUNCTION,
  guides: either(BOOLEAN, GUIDES),
  showRoot: BOOLEAN,
  multiple: BOOLEAN,
  checked: ITERABLE,
};
const INDENT = 2;

/** Says that a node's children are on their way, or why they did not come. */
function loadingNote<T>({ loading, error }: TreeNode<T>): string | undefined {
  const { glyphs } = currentTheme();
  if (loading) return `loading${glyphs.ellipsis}`;
  return error === undefined
    ? undefined
    : rolePainter("error")(`${glyphs.error} ${sanitizeLine(errorText(error))}`);
}

/** A tree menu with unchecked options. */
export function makeTreeMenu<T>(
  root: TreeNode<T>,
  options: TreeMenuOptions<T, never> & MenuSettings,
): MenuView<TreeNode<T> | TreeNode<T>[], TreeNode<T>> {
  type Node = TreeNode<T>;
  const { label = (value: T) => value, showRoot = true, multiple, checked = [] } = options;
  const menu = new MenuView<Node | Node[], Node>(options, "fold", "unfold");
  const labelOf = (node: Node) => valueText(label(node.value, node));
  const rows = new TreeRows(menu, root, showRoot, labelOf), { list } = rows;
  const ticks = multiple ? new TreeTicks(root) : undefined;
  for (const node of checked) ticks?.set(rows.own("checked", node), true);

  const guides = perTheme(() =>
    options.guides ? resolveGuides(options.guides === true ? undefined : options.guides) : undefined
  );
  const levelOf = (node: Node) => node.depth - root.depth - (showRoot ? 0 : 1);
  const indentOf = (node: Node) => (guides()?.width ?? INDENT) * levelOf(node);
  /** However deep a node lies, half of the row is left for its label. */
  const drawIndent = (node: Node, width: number) => {
    const room = Math.min(indentOf(node), Math.floor(width / 2)), glyphs = guides();
    if (!glyphs) return spaces(room);
    let line = "";
    for (let at = node; levelOf(at) > 0 && stringWidth(line) <= room; at = at.parent!) {
      const isLast = rows.isLastShown(at);
      line = (at === node
        ? isLast ? glyphs.last : glyphs.branch
        : isLast
        ? glyphs.blank
        : glyphs.vertical) + line;
    }
    return rolePainter("hint", "border")(fitLine(shorten(line, room, undefined, "start"), room));
  };
  /** A branch that cannot be loaded, such as a forbidden folder, says so and stays folded. */
  const setFolded = (node: Node, folded: boolean) => {
    try {
      if (!node.hasChildren || node.folded === folded) return;
      node.folded = folded;
    } catch (error) {
      menu.message = `Cannot unfold: ${errorText(error)}`;
      return;
    }
    rows.watch(node);
    (menu.events as unknown as Emitter<TreeMenuEvents<T>>).emit(folded ? "fold" : "unfold", node);
  };
  const toggle = (node: Node) => {
    if (!ticks) return setFolded(menu.cursor = node, !node.folded);
    ticks.set(node, ticks.of(node) !== "checked");
    menu.changed();
  };
  const unfold = (node: Node) => {
    menu.cursor = node;
    if (node.folded) setFolded(node, false);
    else if (node.hasChildren && !node.loading) menu.move("down");
  };
  const fold = (node: Node) => {
    if (!node.folded && node.hasChildren && !menu.search) setFolded(node, true);
    else if (node !== root && rows.isRow(node.parent!)) list.jumpTo(node.parent);
  };
  const atCursor = (keys: string, description: string, act: (node: Node) => void): Action => (
    // With no row at all, the key tries a hidden root again.
    { keys, description, run: () => list.place ? act(list.place) : setFolded(root, false) }
  );

  menu.kind = {
    rows,
    answersCursor: !ticks,
    value: () => ticks ? [...ticks.ticked()].filter((node) => rows.isRow(node)) : list.place,
    row(node, width, look) {
      const revealed = menu.search && list.sequence.next(node)?.parent === node;
      const mark =
        look.glyphs[node.folded && node.hasChildren && !revealed ? "folded" : "unfolded"];
      rows.watch(node);
      return {
        prefix: `${drawIndent(node, width)}${mark} ${ticks ? tickBox(look, ticks.of(node)) : ""}`,
        label: labelOf(node),
        hint: loadingNote(node),
      };
    },
    edgeHint: (node) => options.nodeHint?.(node.value, node),
    emptyNote: () => showRoot ? undefined : loadingNote(root),
    clicked(again, x, { glyphs: { noMark, noCursor, folded } }) {
      const node = list.place!;
      if (x <= stringWidth(`${noMark}${noCursor} ${folded}`) + indentOf(node)) {
        setFolded(node, !node.folded);
      } else if (again || ticks) toggle(node);
    },
    actions: {
      toggle: atCursor("space", ticks ? "Tick" : "Fold or unfold", toggle),
      unfold: atCursor("right", "Unfold, then descend", unfold),
      fold: atCursor("left", "Fold, then go up", fold),
    },
  };
  rows.sync();
  return withMembers(menu, { root });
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
  check("root", root, TREE_NODE);
  checkOptions(options, RULES);
  return makeTreeMenu(root, options);
}
