import { ANYTHING, arrayOf, check, checkOptions, quote } from "../../core/check.ts";
import {
  type Block,
  currentTheme,
  type Measure,
  type Space,
  withViewState,
} from "../../core/layout.ts";
import { words } from "../../core/style.ts";
import { errorText } from "../../core/values.ts";
import { moveActions, RowList, ScrollBar } from "../../kit/internal.ts";
import {
  type Action,
  bindActions,
  Control,
  described,
  fitsClipboard,
  isBoundTo,
  isClick,
  MAX_COPIED_BYTES,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import type { TreeNode } from "../../trees/internal.ts";
import { SearchPrompt } from "../search_prompt.ts";
import { WHEEL_ROWS } from "../widget.ts";
import { copyText } from "./copy_text.ts";
import {
  TREE_VIEW_RULES,
  type TreeView,
  type TreeViewEvents,
  type TreeViewOptions,
} from "./options.ts";
import { follow, pathOf, pathText } from "./path.ts";
import { type Notice, TreeScreen } from "./screen.ts";
import { type Heading, TreeSearch } from "./tree_search.ts";
import type { ValueNode } from "./value_node.ts";
import { ValueRows } from "./value_rows.ts";

const LEAST_WIDTH = 20, NATURAL_WIDTH = 80;

class TreeBrowser extends Control<TreeViewEvents<unknown>> implements TreeView {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: TreeViewOptions;
  readonly #rows: ValueRows;
  readonly #list: RowList<ValueNode>;
  readonly #prompt = new SearchPrompt(() => this.#searchAnew());
  readonly #search: TreeSearch;
  readonly #scrollBar = new ScrollBar((share) => this.#list.scrollTo(share));
  readonly #screen: TreeScreen;
  /** The node that the listeners know the cursor to be on. */
  #told: ValueNode;
  /** Where the query that is being typed began, and the branches that its match has opened. */
  #trial: { origin: ValueNode; opened: ValueNode[] } | undefined;
  /** A path that was set, while a branch on its way is loading. */
  #awaited: readonly unknown[] | undefined;
  /** It shows until the next key. */
  #notice: Notice | undefined;

  constructor(value: unknown, options: TreeViewOptions) {
    super("change", "submit");
    this.#options = options;
    this.grow = { width: true, height: options.height === undefined };
    const isShown = () => this.host !== undefined,
      fail = (error: unknown) => this.host?.fail?.(error);
    const rows = this.#rows = new ValueRows(value, options, () => this.redraw());
    this.#list = new RowList(rows, {
      isShown,
      fail,
      redraw: () => this.redraw(),
      drifted: () => this.#tell(),
    });
    this.#search = new TreeSearch(rows, {
      isShown,
      fail,
      ended: (match, rows) => this.#showMatch(match, rows),
    });
    this.#screen = new TreeScreen(rows.reader, this.#list, this.#prompt, this.#scrollBar);
    this.#told = rows.root;
  }

  override refresh(): void {
    this.#list.refresh();
    if (!this.#awaited) return;
    const { node, isWaiting, problem, key } = follow(
      this.#rows.reader,
      this.#rows.root,
      this.#awaited,
    );
    if (!isWaiting) this.#awaited = undefined;
    if (problem) this.#notice = { text: words().cannotGoTo(quote(key)), isError: true };
    this.#place(node);
  }

  protected override hostsChanged(): void {
    if (!this.host) this.#search.stop();
  }

  get #node(): ValueNode {
    this.refresh();
    return this.#list.place!;
  }

  /** Moves the cursor for code, which is told nothing. */
  #place(node: ValueNode): void {
    if (node !== this.#list.place) this.#list.goTo(this.#told = node);
  }

  #tell(): void {
    const node = this.#list.place!;
    if (node !== this.#told) this.events.emit("change", (this.#told = node).value);
  }

  get takesText(): boolean {
    return this.#prompt.isTyping;
  }

  get value(): unknown {
    return this.#node.value;
  }

  get path(): unknown[] {
    return pathOf(this.#rows.reader, this.#node.trail);
  }

  set path(path: readonly unknown[]) {
    check("path", path, arrayOf(ANYTHING));
    this.refresh();
    const { node, isWaiting, problem } = follow(this.#rows.reader, this.#rows.root, path);
    if (problem) throw new RangeError(`Invalid "path": ${problem}`);
    this.#search.stop();
    this.#awaited = isWaiting ? [...path] : undefined;
    this.#place(node);
    this.redraw();
  }

  setData(value: unknown): void {
    this.#rows.load(value);
    this.refresh();
    this.redraw();
  }

  #seek(from: ValueNode, heading: Heading): boolean {
    const { search } = this.#prompt;
    if (search) this.#search.start(search, this.#rows.instead(from), heading);
    else this.#search.stop();
    return search !== undefined;
  }

  /** Each letter searches from where the query began, and closes what the last one opened. */
  #searchAnew(): void {
    const trial = this.#trial;
    if (!trial || !this.#prompt.search) return this.#search.stop();
    this.#list.rearrange(() => {
      for (const node of trial.opened.splice(0)) node.isOpen = false;
    }, () => this.#rows.shownFor(this.#rows.instead(trial.origin)));
    this.#seek(trial.origin, "here");
  }

  #showMatch(match: ValueNode | undefined, rowsRead: number | undefined): void {
    if (match) {
      for (const { parent } of match.trail) if (!parent!.isOpen) this.#trial?.opened.push(parent!);
      this.#list.goTo(match);
    } else {
      const { notFound, inFirstRows } = words();
      this.#notice = { text: rowsRead ? inFirstRows(notFound, rowsRead) : notFound, isError: true };
    }
    this.redraw();
    this.#tell();
  }

  #openSearch(): void {
    this.#prompt.open();
    this.#trial = { origin: this.#node, opened: [] };
  }

  /** Returns whether it is a branch. */
  #setOpen(node: ValueNode, isOpen: boolean): boolean {
    if (!node.isBranch) return false;
    this.#list.rearrange(() => node.isOpen = isOpen);
    return true;
  }

  #unfold(node: ValueNode): void {
    if (!node.isOpen) this.#setOpen(node, true);
    else if (node.childAt(0)) this.#list.move("down", this.#pageSize);
  }

  #fold(node: ValueNode): void {
    if (node.isOpen) this.#setOpen(node, false);
    else if (node.parent) this.#list.goTo(node.parent);
  }

  #copy(what: "value" | "path"): void {
    const node = this.#node, { host } = this;
    try {
      if (!host?.copy) throw new Error(words().noClipboard);
      if (what === "value" && node.isNote) throw new Error(words().nothingToCopy);
      const text = what === "path" ? pathText(this.path) : copyText(node.value, MAX_COPIED_BYTES);
      if (!fitsClipboard(text)) throw new Error(words().tooLongToCopy(MAX_COPIED_BYTES));
      host.copy(text);
      this.#notice = { text: what === "path" ? words().copiedPath : words().copiedValue };
    } catch (error) {
      this.#notice = { text: errorText(error), isError: true };
    }
  }

  #submit(): boolean {
    const { value, isNote } = this.#node;
    return isNote || this.answer("submit", value, value);
  }

  get #pageSize(): number {
    return this.#screen.shown.length || 1;
  }

  protected override actions(): Action[] {
    const { keymap } = this.#options, depthKeys = [keymap?.depth ?? [..."123456789"]].flat();
    return bindActions({
      ...moveActions((move) => this.#list.move(move, this.#pageSize)),
      unfold: described("unfoldOrDescend", {
        keys: "right",
        run: () => this.#unfold(this.#node),
      }),
      fold: described("foldOrAscend", { keys: "left", run: () => this.#fold(this.#node) }),
      toggle: described("foldOrUnfold", {
        keys: "space",
        run: () => void this.#setOpen(this.#node, !this.#node.isOpen),
      }),
      depth: described("unfoldToDepth", {
        keys: depthKeys,
        run: (event) => {
          const index = depthKeys.findIndex((keys) => isBoundTo({ keys, run() {} }, event));
          this.#list.rearrange(() => this.#rows.openTo(Math.max(0, index) + 1));
        },
      }),
      search: described("search", { keys: "/", run: () => this.#openSearch() }),
      next: described("nextMatch", { keys: "n", run: () => this.#seek(this.#node, "next") }),
      previous: described("previousMatch", {
        keys: "N",
        run: () => this.#seek(this.#node, "previous"),
      }),
      copy: described("copyValue", { keys: "y", run: () => this.#copy("value") }),
      copyPath: described("copyPath", { keys: "Y", run: () => this.#copy("path") }),
      submit: described("pickValue", { keys: "enter", run: () => this.#submit() }),
      quit: { keys: "q", run: () => this.finishAlone(undefined) },
    }, keymap);
  }

  #point(event: PointEvent): boolean {
    if (this.#scrollBar.handle(event)) return true;
    const list = this.#list, step = wheelStep(event);
    for (let turn = 0; step && turn < WHEEL_ROWS; turn++) {
      list.move(step < 0 ? "up" : "down", this.#pageSize);
    }
    if (!isClick(event)) return step !== 0;
    const row = this.#screen.shown[event.y], node = row && this.#rows.find(row.node);
    if (!node) return true;
    const isAgain = node === list.place;
    list.goTo(node);
    if (isAgain || event.x < row.markEnd) this.#setOpen(node, !node.isOpen);
    return true;
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    if (this.#list.isStale(event) && this.host) return true;
    const before = this.#node, { query } = this.#prompt, notice = this.#notice;
    this.#notice = undefined;
    const isTyped = event.type !== "point" && this.#prompt.handle(event);
    // The Enter that keeps a query leaves it said that nothing was found.
    if (isTyped && this.#prompt.query === query) this.#notice = notice;
    // What a match has opened stays open, once the user has done anything but type.
    if (!isTyped && this.#trial) this.#trial = { origin: before, opened: [] };
    const round = this.#search.round;
    const used = isTyped || (event.type === "point" ? this.#point(event) : super.respond(event));
    if (this.#list.place !== before) {
      this.#awaited = undefined;
      // A match that came now would pull the cursor from where the user has put it.
      if (this.#search.round === round && !isTyped) this.#search.stop();
    }
    this.#tell();
    return used;
  }

  protected widths(height: number | undefined): Measure {
    const { width } = withViewState(undefined, () => this.draw({ width: Infinity, height }));
    return { min: Math.min(width, LEAST_WIDTH), max: Math.min(width, NATURAL_WIDTH) };
  }

  protected draw(space: Space): Block {
    const searching = this.#search.round &&
      { text: `${words().searching}${currentTheme().glyphs.ellipsis}` };
    return this.#screen.draw(
      space,
      this.focused || !this.host?.focusPath.length,
      this.#notice ?? searching,
    );
  }
}

/**
 * Browses a {@link TreeNode}, which may be lazy. The view has folds of its own.
 *
 * @param value The root.
 * @param options How to find children, and labels, depth and keys.
 * @returns The widget.
 */
export function treeView<Value>(
  value: TreeNode<Value>,
  options?: TreeViewOptions<Value>,
): TreeView<Value>;
/**
 * Browses values whose children a function gives, now or later.
 *
 * @param value The root.
 * @param options How to find children, and labels, depth and keys.
 * @returns The widget.
 */
export function treeView<Value>(
  value: Value,
  options: TreeViewOptions<Value> & Required<Pick<TreeViewOptions<Value>, "children">>,
): TreeView<Value>;
/**
 * Browses any objects, arrays, Maps and Sets, and reads only what is opened. Right and Left unfold
 * and fold, `1` to `9` open to a depth, `/` searches, `y` copies and Enter picks.
 *
 * @param value The root.
 * @param options Labels, depth and keys.
 * @returns The widget.
 */
export function treeView(value: unknown, options?: TreeViewOptions): TreeView;
export function treeView(value: unknown, options: TreeViewOptions = {}): TreeView {
  checkOptions(options, TREE_VIEW_RULES);
  return new TreeBrowser(value, options);
}
