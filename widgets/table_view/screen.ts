// Lays out a table view's header, page, scroll bar and status line, and remembers what was shown.
import {
  type Block,
  frame,
  linesBlock,
  overlayBlock,
  sized,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import { stringWidth } from "../../core/text.ts";
import { type RowList, thumbOf } from "../../kit/internal.ts";
import type { Source } from "../../tables/internal.ts";
import type { SearchPrompt } from "../search_prompt.ts";
import { NATURAL_HEIGHT, type Paints } from "../widget.ts";
import { MARGIN, placeOf, tallyOf, withColumnHints, withCursorMark } from "./marks.ts";
import type { TableViewOptions } from "./options.ts";
import { type Page, PagePainter, type Sideways } from "./page.ts";
import type { TableRows } from "./table_rows.ts";

const HEAD_ROWS = 2;

/** The state of the view that a drawing shows besides the rows. */
interface Look {
  paint: Paints;
  column: number;
  message: string;
  isFocused: boolean;
  hasKeys: boolean;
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
  shape: string;
}

/** Draws a table view. */
export class TableScreen {
  shown: Shown = { rows: [], isAtTop: false, top: 0, edges: [], shape: "" };
  readonly #rows: TableRows;
  readonly #list: RowList<number>;
  readonly #prompt: SearchPrompt;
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
  }

  /** Lets the columns be as narrow as new data allows. */
  forgetWidths(): void {
    this.#sideways = { ...this.#sideways, widths: new Map() };
  }

  /** Draws the view, with `pageWidth` for its columns. */
  draw(space: Space, pageWidth: number, look: Look): Block {
    const { paint, column, message, isFocused, hasKeys } = look;
    const asked = this.#options.height ?? space.height;
    const room = Math.min(asked ?? NATURAL_HEIGHT, space.height ?? Infinity);
    const list = this.#list, data = this.#rows;
    // In a short space one row comes first, then the header, the status, and the line between.
    const statusRows = room >= 3 || (room === 2 && this.#prompt.query !== undefined) ? 1 : 0;
    const wantedHead = this.#options.header === false ? 0 : room >= 5 ? HEAD_ROWS : 1;
    const headRows = clamp(room - statusRows - 1, 0, wantedHead);
    const size = list.place === undefined ? 0 : room - statusRows - headRows;
    const rows = list.page(size).places;
    const first = rows.length > 0 ? list.rows.positionOf!(rows[0])! : -1;
    const sheet = data.sheet.meeting(rows);
    // Widths that were kept for another space would make a resized view differ from a fresh one.
    const shape = `${pageWidth} ${room}`;
    const sideways = shape === this.shown.shape
      ? this.#sideways
      : { ...this.#sideways, widths: new Map() };
    const page = new PagePainter(sideways).draw(sheet, rows, pageWidth, column, {
      paint,
      current: isFocused ? column : undefined,
      sorted: data.sort,
      search: this.#prompt.search,
    });
    const top = Math.min(headRows, page.head.length), { search } = this.#prompt;
    const status = `${
      message ? paint.message(message) : paint.hint(placeOf(list, data, Boolean(search)))
    } `;
    whenShown(() => {
      if (data.sheet.source === sheet.source) data.sheet = sheet;
      this.#sideways = page.sideways;
      this.shown = {
        rows,
        isAtTop: first === 0,
        top,
        edges: page.edges,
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
    const body = withCursorMark(page.body, rows.indexOf(list.place!), width, paint, hasKeys);
    const table = sized(
      linesBlock([...head, ...body], width),
      width,
      height - statusRows,
    );
    const prompt = frame(
      this.#prompt.draw(width, status, idle),
      width,
      height,
      0,
      height - statusRows,
    );
    const { count = Infinity } = tallyOf(list, data),
      extent = { first, shown: rows.length, total: count };
    const [start, length] = thumbOf(rows.length > 0 && count < Infinity ? extent : undefined, size);
    const thumb = {
      width: 1,
      lines: new Array<string>(length).fill(paint.hint(inCharset("█", "#"))),
    };
    return {
      ...overlayBlock(overlayBlock(prompt, table, 0, 0), thumb, width - 1, top + start),
      hiddenLines: 0,
    };
  }
}
