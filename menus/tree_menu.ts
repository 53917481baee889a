import {
  arrayOf,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  ITERABLE,
} from "../core/check.ts";
import { currentTheme } from "../core/layout.ts";
import {
  GUIDES,
  perTheme,
  resolveGuides,
  rolePainter,
  type TreeGuides,
  type WordName,
  words,
} from "../core/style.ts";
import { fitLine, sanitizeLine, shorten, spaces, stringWidth } from "../core/text.ts";
import { errorText, valueText } from "../core/values.ts";
import { gutterOf } from "../kit/internal.ts";
import { type Action, described, type Emitter, type TerminalEvent } from "../terminal/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import type { MenuKind } from "./kind.ts";
import type { Look } from "./look.ts";
import { type MenuSettings, MenuView } from "./menu.ts";
import { tickBox } from "./multi_select_menu.ts";
import { menuRules } from "./option_rules.ts";
import type { Menu, MenuEvents, MenuOptions } from "./options.ts";
import { TREE_NODE, TreeRows } from "./tree_rows.ts";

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
  /** The tree. Setting another keeps the folds, the ticks and the cursor with their nodes. */
  root: TreeNode<T>;
}

/** Options for {@link treeMenu}. */
export interface TreeMenuOptions<T, Answer = TreeNode<T>>
  extends MenuOptions<TreeMenu<T, Answer>, "toggle" | "fold" | "unfold"> {
  /** Gives a node's text. Defaults to the value as text. */
  label?(value: T, node: TreeNode<T>): string;
  /** Gives fainter text for the right edge of a node's row. The filter does not search it. */
  nodeHint?(value: T, node: TreeNode<T>): string | undefined;
  /** Says which sibling is which in another `root`. Without it, equal values are the same. */
  nodeKey?(value: T): unknown;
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
  nodeKey: FUNCTION,
  guides: either(BOOLEAN, GUIDES),
  showRoot: BOOLEAN,
  multiple: BOOLEAN,
  checked: ITERABLE,
};
const INDENT = 2;

/** Says that a node's children are on their way, or why they did not come. */
function loadingNote<T>({ loading, error }: TreeNode<T>): string | undefined {
  const { glyphs } = currentTheme();
  if (loading) return `${words().loading}${glyphs.ellipsis}`;
  return error === undefined
    ? undefined
    : rolePainter("error")(`${glyphs.error} ${sanitizeLine(errorText(error))}`);
}

/** A menu with the members that reach its tree. */
class TreeMenuView<T> extends MenuView<TreeNode<T> | TreeNode<T>[], TreeNode<T>> {
  readonly #rows: TreeRows<T>;
  /** The cursor's node in an earlier root, while its place in this one is still loading. */
  #awaited: TreeNode<T>[] | undefined;

  constructor(
    options: MenuSettings,
    rows: TreeRows<T>,
    kind: MenuKind<TreeNode<T> | TreeNode<T>[], TreeNode<T>>,
  ) {
    super(options, rows, () => kind, "fold", "unfold");
    this.#rows = rows;
  }

  get root(): TreeNode<T> {
    return this.#rows.root;
  }

  set root(root: TreeNode<T>) {
    check("root", root, TREE_NODE);
    this.refresh();
    const rows = this.#rows, { place } = this.list;
    const awaited = this.#awaited ?? (place && rows.note(place));
    rows.replaceRoot(root);
    this.#awaited = rows.isArriving ? awaited : undefined;
    this.refresh();
    this.redraw();
  }

  override refresh(): void {
    super.refresh();
    const rows = this.#rows, node = this.#awaited && rows.find(this.#awaited);
    if (node || !rows.isArriving) this.#awaited = undefined;
    if (!node || node === this.list.place) return;
    this.list.goTo(node);
    if (!rows.ticks) this.changed();
  }

  protected override respond(event: TerminalEvent): boolean {
    const before = this.list.place, used = super.respond(event);
    if (this.list.place !== before) this.#awaited = undefined;
    return used;
  }

  override get value(): TreeNode<T> | TreeNode<T>[] | undefined {
    this.refresh();
    return super.value;
  }

  override get cursor(): TreeNode<T> {
    this.refresh();
    return super.cursor;
  }

  /** Going to a node shows it among its siblings, so a filter closes. */
  override set cursor(node: TreeNode<T>) {
    super.cursor = node;
    this.#awaited = undefined;
    if (this.list.search) this.filter = undefined;
  }
}

/** A tree menu with unchecked options. */
export function makeTreeMenu<T>(
  root: TreeNode<T>,
  options: TreeMenuOptions<T, never> & MenuSettings,
): MenuView<TreeNode<T> | TreeNode<T>[], TreeNode<T>> {
  type Node = TreeNode<T>;
  const { label = (value: T) => value, showRoot = true, multiple, checked = [] } = options;
  const labelOf = (node: Node) => valueText(label(node.value, node));
  const rows = new TreeRows(root, {
    showRoot,
    multiple: multiple === true,
    label: labelOf,
    nodeKey: options.nodeKey,
  });
  for (const node of checked) rows.ticks?.set(rows.own("checked", node), true);

  const guides = perTheme(() =>
    options.guides ? resolveGuides(options.guides === true ? undefined : options.guides) : undefined
  );
  const levelOf = (node: Node) => node.depth - rows.root.depth - (showRoot ? 0 : 1);
  const indentOf = (node: Node) => (guides()?.width ?? INDENT) * levelOf(node);
  /** Whether no later sibling of a node has a row. */
  const isLastShown = (node: Node) => {
    if (!list.search) return node.parent?.lastChild === node;
    let next = list.peek(node);
    while (next && next.depth > node.depth) next = list.peek(next);
    return next?.parent !== node.parent;
  };
  /** However deep a node lies, half of the row is left for its label. */
  const drawIndent = (node: Node, width: number) => {
    const room = Math.min(indentOf(node), Math.floor(width / 2)), glyphs = guides();
    if (!glyphs) return spaces(room);
    let line = "";
    for (let at = node; levelOf(at) > 0 && stringWidth(line) <= room; at = at.parent!) {
      const isLast = isLastShown(at);
      line = (at === node
        ? isLast ? glyphs.last : glyphs.branch
        : isLast
        ? glyphs.blank
        : glyphs.vertical) + line;
    }
    return rolePainter("hint", "border")(fitLine(shorten(line, room, undefined, "start"), room));
  };
  /** A branch's mark and a space. In a pane, a leaf's text begins right at its guide or the edge. */
  const markOf = (node: Node, { glyphs, inPane }: Look, isClosed: boolean) => {
    if (node.hasChildren) return `${isClosed ? glyphs.folded : glyphs.unfolded} `;
    return inPane && (guides() || levelOf(node) === 0)
      ? ""
      : spaces(stringWidth(glyphs.folded) + 1);
  };
  /** A branch that cannot be loaded, such as a forbidden folder, says so and stays folded. */
  const setFolded = (node: Node, folded: boolean) => {
    try {
      if (!node.hasChildren || node.folded === folded) return;
      node.folded = folded;
    } catch (error) {
      menu.message = words().cannotUnfold(errorText(error));
      return;
    }
    (menu.events as unknown as Emitter<TreeMenuEvents<T>>).emit(folded ? "fold" : "unfold", node);
  };
  const toggle = (node: Node) => {
    if (!rows.ticks) return setFolded(menu.cursor = node, !node.folded);
    list.toggle(node);
    menu.changed();
  };
  const unfold = (node: Node) => {
    menu.cursor = node;
    if (node.folded) setFolded(node, false);
    else if (node.hasChildren && !node.loading) menu.move("down");
  };
  const fold = (node: Node) => {
    if (!node.folded && node.hasChildren && !list.search) setFolded(node, true);
    else if (node !== rows.root && rows.isRow(node.parent!)) list.goTo(node.parent);
  };
  const atCursor = (keys: string, word: WordName, act: (node: Node) => void): Action => (
    // With no row at all, the key tries a hidden root again.
    described(word, { keys, run: () => list.place ? act(list.place) : setFolded(rows.root, false) })
  );

  const menu: TreeMenuView<T> = new TreeMenuView(options, rows, {
    answersCursor: !rows.ticks,
    answersPlace: !rows.ticks,
    value: () =>
      rows.ticks ? [...rows.ticks.ticked()].filter((node) => rows.isRow(node)) : list.place,
    take(value) {
      if (!rows.ticks) return void (menu.cursor = rows.own("value", value as Node));
      check("value", value, arrayOf(TREE_NODE));
      const nodes = (value as Node[]).map((node) => rows.own("value", node));
      rows.ticks.set(rows.root, false);
      for (const node of nodes) rows.ticks.set(node, true);
    },
    row(node, width, look) {
      const revealed = list.search && list.peek(node)?.parent === node;
      const mark = markOf(node, look, node.folded && !revealed);
      return {
        prefix: `${drawIndent(node, width)}${mark}${
          rows.ticks ? tickBox(look, rows.ticks.of(node)) : ""
        }`,
        label: labelOf(node),
        hint: loadingNote(node),
      };
    },
    refusal: () => rows.ticks && rows.isArriving ? words().stillLoading : undefined,
    edgeHint: (node) => options.nodeHint?.(node.value, node),
    emptyNote: () => showRoot ? undefined : loadingNote(rows.root),
    clicked(again, x, look) {
      const node = list.place!, { noMark, noCursor } = look.glyphs;
      const gutter = look.inPane ? gutterOf(look.glyphs) : stringWidth(`${noMark}${noCursor} `);
      if (x < gutter + indentOf(node) + stringWidth(markOf(node, look, node.folded))) {
        setFolded(node, !node.folded);
      } else if (again || rows.ticks) toggle(node);
    },
    actions: {
      toggle: atCursor("space", rows.ticks ? "tick" : "foldOrUnfold", toggle),
      unfold: atCursor("right", "unfoldOrDescend", unfold),
      fold: atCursor("left", "foldOrAscend", fold),
    },
  });
  const { list } = menu;
  list.refresh();
  return menu;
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
