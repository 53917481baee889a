// Lays out a table view's header, page, scroll bar and status line, and remembers what was shown.
import {
  type Block,
  currentTheme,
  frame,
  isInPane,
  linesBlock,
  overlayBlock,
  sized,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import { fitLine, sliceColumns, stringWidth } from "../../core/text.ts";
import {
  drawPanePage,
  type RowList,
  ScrollBar,
  type ScrollExtent,
  thumbOf,
} from "../../kit/internal.ts";
import { guideWidth, type Source } from "../../tables/internal.ts";
import type { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, type Paints } from "../widget.ts";
import type { CellEditor } from "./cell_editor.ts";
import { editHint, MARGIN, placeOf, tallyOf, withColumnHints, withCursorMark } from "./marks.ts";
import type { TableViewOptions } from "./options.ts";
import { type Page, PagePainter, type Sideways } from "./page.ts";
import type { TableRows } from "./table_rows.ts";

const HEAD_ROWS = 2;
/** At the right edge, an editor moves left until it has this much room. */
const LEAST_EDITOR = 8;

/** The state of the view that a drawing shows besides the rows. */
interface Look {
  paint: Paints;
  column: number;
  message: string;
  isFocused: boolean;
  hasKeys: boolean;
  editor: CellEditor | undefined;
}

/** The frame that is on the screen. */
interface Shown {
  /** Indices into `source`. */
  rows: number[];
  source?: Source;
  isAtTop: boolean;
  /** The lines above the first row. */
  top: number;
  edges: Page["edges"];
  /** In a tree, the columns of each row's guide and mark. */
  guides: number[];
  shape: string;
}

/** Draws a table view. */
export class TableScreen {
  shown: Shown = { rows: [], isAtTop: false, top: 0, edges: [], guides: [], shape: "" };
  readonly scrollBar = new ScrollBar((share) => this.#list.scrollTo(share));
  readonly #rows: TableRows;
  readonly #list: RowList<number>;
  readonly #prompt: SearchPrompt;
  frozenColumns: number;
  readonly #options: TableViewOptions;
  #sideways: Sideways = { first: 0, widths: new Map() };

  constructor(
    rows: TableRows,
    list: RowList<number>,
    prompt: SearchPrompt,
    options: TableViewOptions,
  ) {
    this.#rows = rows;
    this.#list = list;
    this.#prompt = prompt;
    this.#options = options;
    this.frozenColumns = options.frozenColumns ?? 0;
  }

  /** Lets the columns be as narrow as new data allows. */
  forgetWidths(): void {
    this.#sideways = { ...this.#sideways, widths: new Map() };
  }

  /** The rows in a pane, which look like those of any other. */
  #paneBody(
    page: Page,
    current: number,
    extent: ScrollExtent | undefined,
    width: number,
    top: number,
    look: Look,
  ): Block {
    const { cursor, restingCursor } = currentTheme().glyphs;
    const narrowed = (mark: string) => fitLine(mark, 1, "left", "");
    return drawPanePage({
      width,
      count: page.body.length,
      cursor: current,
      focused: look.hasKeys,
      // The pane's gutter stands in for the first cell's padding.
      row: (index) => look.paint.text(sliceColumns(page.body[index], 1)),
      extent,
      scrollBar: this.scrollBar,
      top,
      marks: { cursor: narrowed(cursor), restingCursor: narrowed(restingCursor) },
      barStyle: this.#options.styles?.active,
    });
  }

  /** The rows where the view is printed or runs alone, with a thumb and no track. */
  #plainBody(
    page: Page,
    current: number,
    extent: ScrollExtent | undefined,
    width: number,
    top: number,
    { paint, hasKeys }: Look,
  ): Block {
    const lines = withCursorMark(page.body, current, width, paint, hasKeys), { length } = lines;
    const [start, size] = thumbOf(extent, length);
    this.scrollBar.place(extent, { x: width - 1, y: top, length });
    const thumb = new Array<string>(size).fill(paint.hint(inCharset("█", "#")));
    const body = sized(linesBlock(lines, width), width, length);
    return overlayBlock(body, { width: 1, lines: thumb }, width - 1, start);
  }

  /** Lays the editor over its cell, and over its neighbours as far as its text needs. */
  #withEditor(
    view: Block,
    editor: CellEditor,
    { edges }: Page,
    column: number,
    y: number,
    indent: number,
  ): Block {
    const at = edges.findIndex((edge) => edge.column === column);
    if (at < 0 || view.width <= MARGIN + 1) return view;
    const start = (edges[at - 1]?.end ?? 0) + MARGIN + indent, end = view.width - 1;
    const wanted = Math.max(edges[at].end - start, editor.width);
    const x = Math.max(MARGIN, Math.min(start, end - LEAST_EDITOR));
    const field = editor.draw(Math.min(wanted, end - x), { x, y });
    return { ...overlayBlock(view, field, x, y), caret: { x: x + field.caret!.x, y } };
  }

  /** Draws the view, with `pageWidth` for its columns. */
  draw(space: Space, pageWidth: number, look: Look): Block {
    const { paint, column, isFocused, editor } = look;
    const message = editor?.message ?? look.message;
    const asked = this.#options.height ?? space.height;
    const room = Math.min(asked ?? NATURAL_HEIGHT, space.height ?? Infinity);
    const list = this.#list, data = this.#rows;
    // In a short space one row comes first, then the header, the status, and the line between.
    const hasNews = this.#prompt.query !== undefined || editor !== undefined;
    const statusRows = room >= 3 || (room === 2 && hasNews) ? 1 : 0;
    const wantedHead = this.#options.header === false ? 0 : room >= 5 ? HEAD_ROWS : 1;
    const headRows = clamp(room - statusRows - 1, 0, wantedHead);
    const size = list.place === undefined ? 0 : room - statusRows - headRows;
    const inView = list.page(size), rows = inView.places;
    const first = rows.length > 0 ? list.rows.positionOf!(rows[0])! : -1;
    const sheet = data.sheet.meeting(rows);
    // Widths that were kept for another space would make a resized view differ from a fresh one.
    const shape = `${pageWidth} ${room}`;
    const sideways = shape === this.shown.shape
      ? this.#sideways
      : { ...this.#sideways, widths: new Map() };
    const { multiple } = this.#options, { search } = this.#prompt, frozen = this.frozenColumns;
    const fills = this.#options.width === "fill" && space.width < Infinity;
    const marks = {
      paint,
      current: isFocused ? column : undefined,
      sorted: data.sort,
      search,
      isTicked: multiple ? (row: number) => data.ticks.of(row) === "checked" : undefined,
    };
    const page = new PagePainter({ sheet, rows, marks, frozen, fills }, sideways).draw(
      pageWidth,
      column,
    );
    const top = Math.min(headRows, page.head.length);
    const guides = rows.map((row) => data.branchAt(row)).map((one) => one ? guideWidth(one) : 0);
    const hint = editor ? editHint(editor) : placeOf(list, data, Boolean(search));
    const status = `${message ? paint.message(message) : paint.hint(hint)} `;
    whenShown(() => {
      if (data.sheet.source === sheet.source) data.sheet = sheet;
      this.#sideways = page.sideways;
      this.shown = {
        rows,
        isAtTop: first === 0,
        top,
        edges: page.edges,
        guides,
        shape,
        source: sheet.source,
      };
    });
    const width = space.width < Infinity ? space.width : Math.max(
      page.width + MARGIN,
      stringWidth(status) + stringWidth(this.#prompt.query ?? "") + 2,
    );
    const height = asked === undefined ? top + rows.length + statusRows : room;

    const { head, idle } = withColumnHints(page, top, width, {
      paint,
      current: column,
      count: sheet.columns.length,
    });
    const current = rows.indexOf(list.place!), { count } = tallyOf(list, data);
    const body = isInPane()
      ? this.#paneBody(page, current, list.extentOf(inView), width, top, look)
      : this.#plainBody(
        page,
        current,
        count && rows.length ? { first, shown: rows.length, total: count } : undefined,
        width,
        top,
        look,
      );
    const table = sized(linesBlock([...head, ...body.lines], width), width, height - statusRows);
    const prompt = frame(
      // A search's text would leave no room for what is wrong with an edit.
      editor
        ? linesBlock([fitLine(` ${status}`, width)], width)
        : this.#prompt.draw(width, status, idle),
      width,
      height,
      0,
      height - statusRows,
    );
    const view = { ...overlayBlock(prompt, table, 0, 0), hiddenLines: 0 };
    if (!editor || current < 0) return view;
    return this.#withEditor(
      view,
      editor,
      page,
      column,
      top + current,
      column ? 0 : guides[current],
    );
  }
}
