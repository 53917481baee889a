// Lays out a tree view's page and its last line, and remembers what was shown.
import {
  type Block,
  currentTheme,
  sized,
  type Space,
  stackBlocks,
  whenShown,
} from "../../core/layout.ts";
import { shorten, stringWidth } from "../../core/text.ts";
import { drawPanePage, gutterOf, type RowList, type ScrollBar } from "../../kit/internal.ts";
import type { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT } from "../widget.ts";
import { pathOf, pathText } from "./path.ts";
import type { TreeReader } from "./reader.ts";
import { rowLine, TreeRowText } from "./row_text.ts";
import type { ValueNode } from "./value_node.ts";

/** No line has room for more of a path. */
const MOST_KEYS = 200;

/** What the last line says besides the path. */
export interface Notice {
  text: string;
  isError?: boolean;
}

/** Draws a tree view. */
export class TreeScreen {
  /** The rows on the screen, each with the column where its mark ends. */
  shown: { node: ValueNode; markEnd: number }[] = [];
  readonly #reader: TreeReader;
  readonly #list: RowList<ValueNode>;
  readonly #prompt: SearchPrompt;
  readonly #scrollBar: ScrollBar;

  constructor(
    reader: TreeReader,
    list: RowList<ValueNode>,
    prompt: SearchPrompt,
    scrollBar: ScrollBar,
  ) {
    this.#reader = reader;
    this.#list = list;
    this.#prompt = prompt;
    this.#scrollBar = scrollBar;
  }

  /** The path, or while there is a search, the query with the path at the right. */
  #lastLine(
    width: number,
    path: string,
    notice: Notice | undefined,
    { paint }: TreeRowText,
  ): Block {
    const { query } = this.#prompt, { ellipsis } = currentTheme().glyphs;
    const room = Math.max(0, query === undefined ? width : width - stringWidth(query) - 3);
    const note = notice &&
      paint[notice.isError ? "message" : "hint"](shorten(rowLine(notice.text), room));
    const place = (room: number) => paint.hint(shorten(path, Math.max(0, room), ellipsis, "start"));
    if (query !== undefined) return this.#prompt.draw(width, note ?? place(room));
    return this.#prompt.draw(width, note ?? "", place(width - (note ? stringWidth(note) + 1 : 0)));
  }

  draw(space: Space, focused: boolean, notice: Notice | undefined): Block {
    const { options } = this.#reader, list = this.#list, asked = options.height ?? space.height;
    const room = Math.min(asked ?? NATURAL_HEIGHT, space.height ?? Infinity);
    // In a short space one row comes first.
    const size = room > 1 ? room - 1 : room, page = list.page(size), nodes = page.places;
    const text = new TreeRowText(options, this.#prompt.search), shown: TreeScreen["shown"] = [];
    const body = drawPanePage({
      width: space.width,
      count: nodes.length,
      cursor: nodes.indexOf(list.place!),
      focused,
      row(index, room) {
        const node = nodes[index];
        shown[index] = { node, markEnd: gutterOf() + stringWidth(text.lead(node, room)) };
        return text.line(node, room);
      },
      extent: list.extentOf(page),
      scrollBar: this.#scrollBar,
      barStyle: options.styles?.active,
    });
    whenShown(() => this.shown = shown);
    const path = rowLine(pathText(pathOf(this.#reader, list.place!.trail.slice(-MOST_KEYS))));
    const width = space.width < Infinity
      ? space.width
      : Math.max(body.width, stringWidth(path) + 1);
    const rows = sized(body, width, asked === undefined ? nodes.length : size);
    if (size === room) return rows;
    const last = this.#lastLine(width, path, notice, text);
    const caret = last.caret && { x: last.caret.x, y: rows.lines.length };
    return { ...stackBlocks([rows, last]), caret, hiddenLines: 0 };
  }
}
