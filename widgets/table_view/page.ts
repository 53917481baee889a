// Draws the rows of a table view that are in view, through the table model.
import { currentTheme, shareOut } from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import type { Search } from "../../core/search.ts";
import { inCharset } from "../../core/style.ts";
import { fitLine } from "../../core/text.ts";
import {
  ColumnSize,
  enrich,
  filledWidths,
  type GridColumn,
  markedText,
  naturalWidth,
  RowPainter,
  type TableModel,
} from "../../tables/internal.ts";
import type { Paints } from "../widget.ts";
import type { Sheet } from "./sheet.ts";

/** What is marked on a page. Columns are counted among those of the sheet. */
export interface Marks {
  paint: Paints;
  /** The column that a sort would go by, while the view has the focus. */
  current?: number;
  sorted?: { key: string | number; descending?: boolean };
  search?: Search;
  /** Gives the rows a column of ticks. */
  isTicked?(row: number): boolean;
}

/** The first column in view, and the widths. They and the scales only ever grow, so that scrolling does not shake them. */
export interface Sideways {
  first: number;
  widths: ReadonlyMap<number, number>;
  /** The numbers that bars and heat maps are scaled to, by key. */
  ranges?: TableModel["ranges"];
}

/** The columns of a page that are none of the sheet's. */
export const ROW_NUMBERS = -1, TICKS = -2;

/** What a page is drawn from. */
export interface PageContent {
  sheet: Sheet;
  rows: number[];
  marks: Marks;
  /** How many of the first columns do not scroll. */
  frozen: number;
  /** Whether the columns are spread over all the width. */
  fills: boolean;
}

/** A column that has been read and measured. */
interface Measured {
  index: number;
  column: GridColumn;
  size: ColumnSize;
  wanted: number;
  /** The width that it takes when others need the room too. */
  least: number;
}

/** A drawn page. */
export interface Page {
  width: number;
  /** The header and the line below it, if there is a header. */
  head: string[];
  /** One line for each row. */
  body: string[];
  /** The columns of the sheet that show, and where each ends. */
  edges: { column: number; end: number }[];
  sideways: Sideways;
}

/** A wider column is cut to this, unless there is room to spare. */
const WIDEST = 40;
/** No less than this of a column is worth showing at the right edge. */
const NARROWEST = 4;
/** The padding on both sides of a cell. */
const SPACING = 2;

/** Frozen columns leave the others this much, or else scroll with them. */
const LEAST_SCROLLED = 10;

const roomFor = (columns: readonly Measured[]) => sum(columns.map(({ least }) => least + SPACING));

/** Draws one page. It reads only the columns that it tries for a place. */
export class PagePainter {
  readonly #content: PageContent;
  readonly #first: number;
  readonly #widths: Map<number, number>;
  readonly #ranges: TableModel["ranges"];
  /** That of the column which is tried first. It has the row numbers. */
  readonly #model: TableModel;
  readonly #measured = new Map<number, Measured>();

  /** It goes on from the last page that was shown. */
  constructor(content: PageContent, { first, widths, ranges }: Sideways) {
    this.#content = content;
    this.#ranges = new Map(ranges);
    this.#first = clamp(first, 0, Math.max(0, content.sheet.columns.length - 1));
    this.#widths = new Map(widths);
    this.#model = content.sheet.model(content.rows, this.#first, true);
  }

  /** Marks a column's header and matches. It must be done once, before the column is measured. */
  #mark({ cells }: GridColumn, index: number): void {
    const { sheet, marks: { paint, current, sorted, search } } = this.#content;
    this.#model.kinds.forEach((kind, row) => {
      if (kind === "header") {
        const arrow = sorted?.key === sheet.columns[index].key
          ? inCharset("▲▼", "^v")[Number(sorted.descending)]
          : "";
        const title = markedText(cells[row]),
          pointer = current === index ? inCharset("›", ">") : "";
        const text = pointer + title + arrow;
        cells[row] = { text: pointer ? paint.focus(text) : text, align: enrich(cells[row]).align };
      } else if (search) {
        const cell = enrich(cells[row]);
        cells[row] = { ...cell, text: search.mark(cell.text, paint.match) };
      }
    });
  }

  #ticks(): GridColumn {
    const { rows, marks: { paint, isTicked } } = this.#content, { glyphs } = currentTheme();
    const cells = [
      ...this.#model.kinds[0] === "header" ? [""] : [],
      ...rows.map((row) =>
        isTicked!(row) ? paint.bar(glyphs.checked) : paint.hint(glyphs.unchecked)
      ),
    ];
    const rigid = new Uint8Array(cells.length), align = "left";
    return {
      role: "rowLabel",
      options: {},
      align,
      headerAlign: align,
      anchored: false,
      cells,
      rigid,
    };
  }

  #read(index: number): GridColumn {
    if (index < 0) return index === TICKS ? this.#ticks() : this.#model.column(0);
    const { sheet, rows } = this.#content;
    const model = index === this.#first ? this.#model : sheet.model(rows, index, false);
    model.ranges = this.#ranges;
    return model.column(model.leadCount);
  }

  #at(index: number): Measured {
    if (this.#measured.has(index)) return this.#measured.get(index)!;
    const { kinds, options } = this.#model, column = this.#read(index);
    // A title keeps room for its two marks, so that moving over it shifts nothing.
    const title = index >= 0 && kinds[0] === "header" ? naturalWidth(column.cells[0]) + 2 : 0;
    if (index >= 0) this.#mark(column, index);
    const size = new ColumnSize(column, kinds, options);
    const wanted = size.bound(Math.max(size.max, title, this.#widths.get(index) ?? 1));
    const measured = { index, column, size, wanted, least: cap(column, wanted) };
    this.#widths.set(index, wanted);
    this.#measured.set(index, measured);
    return measured;
  }

  /** The columns that do not scroll: ticks, row numbers, and the frozen ones that there is room for. */
  #fixed(width: number): { fixed: Measured[]; frozen: number } {
    const { sheet, marks, frozen: asked } = this.#content, count = sheet.columns.length;
    const fixed = [...marks.isTicked ? [TICKS] : [], ...this.#model.leadCount ? [ROW_NUMBERS] : []]
      .map((index) => this.#at(index));
    let frozen = 0, used = roomFor(fixed);
    for (; frozen < Math.min(asked, count - 1); frozen++) {
      used += this.#at(frozen).least + SPACING;
      if (used + LEAST_SCROLLED > width) break;
      fixed.push(this.#at(frozen));
    }
    return { fixed, frozen };
  }

  /** The first of the columns that scroll, moved no more than it takes to show `column` whole. */
  #firstFor(column: number, frozen: number, room: number): number {
    const wanted = Math.max(frozen, room === Infinity ? 0 : this.#first);
    if (column <= wanted) return Math.max(frozen, column < frozen ? wanted : column);
    let first = column, used = Math.max(this.#at(column).least, NARROWEST) + SPACING;
    while (first > wanted && (used += this.#at(first - 1).least + SPACING) <= room) first--;
    return first;
  }

  /** The columns that show. */
  #choose(width: number, column: number): { shown: Measured[]; first: number } {
    const { fixed, frozen } = this.#fixed(width), room = width - roomFor(fixed);
    const count = this.#content.sheet.columns.length, shown: Measured[] = [];
    let first = this.#firstFor(column, frozen, room), used = 0;
    const take = (one: Measured) => (used += one.least + SPACING, one);
    do shown.push(take(this.#at(first + shown.length))); while (
      first + shown.length < count && used + SPACING + NARROWEST <= room
    );
    if (first + shown.length === count) {
      // Room that has come free goes to the columns that had been scrolled away.
      while (first > frozen && used + this.#at(first - 1).wanted + SPACING <= room) {
        shown.unshift(take(this.#at(--first)));
      }
      // What is still blank goes to one more of them, cut short.
      const spare = room - used - SPACING;
      if (first > frozen && spare >= NARROWEST) {
        const cut = Math.min(spare, this.#at(first - 1).wanted);
        shown.unshift({ ...this.#at(first - 1), least: cut, wanted: cut });
      }
    }
    return { shown: [...fixed, ...shown], first };
  }

  /** Draws the rows in a width, with a column in view. */
  draw(width: number, column: number): Page {
    const { sheet, rows, marks } = this.#content, { options, kinds } = this.#model;
    const kept = { widths: this.#widths, ranges: this.#ranges };
    if (sheet.columns.length === 0) {
      const body = rows.map(() => "");
      return { width: 0, head: [], body, edges: [], sideways: { first: 0, ...kept } };
    }
    const { shown, first } = this.#choose(width, column), room = width - SPACING * shown.length;
    const columns = shown.map(({ column }) => column);
    let widths = shareOut(shown.map(({ least, wanted }) => ({ min: least, max: wanted })), room);
    widths.push(Math.max(1, widths.pop()! - Math.max(0, roomFor(shown) - width)));
    if (this.#content.fills) widths = filledWidths(columns, kinds, widths, room);
    columns.forEach(({ cells }, at) => {
      for (const cell of marks.search ? cells : []) {
        if (typeof cell === "object") cell.text = marks.search!.excerpt(cell.text, widths[at]);
      }
    });
    const painter = new RowPainter({
      grid: { options, kinds, columns, omitted: "" },
      sizes: shown.map(({ size }) => size),
      widths,
      walls: new Array<boolean>(shown.length + 1).fill(false),
      padding: 1,
    });
    const drawn = Math.min(width, sum(widths) + SPACING * shown.length);
    const head: string[] = [], body: string[] = [];
    kinds.forEach((kind, row) => {
      painter.drawRows(row, row + 1);
      const line = fitLine(painter.take().lines[0], drawn, "left", "");
      (kind === "header" ? head : body).push(line);
    });
    if (head.length > 0) head.push(marks.paint.border(inCharset("─", "-").repeat(drawn)));
    let end = 0;
    const edges = shown.map(({ index }, at) => ({
      column: index,
      end: end += widths[at] + SPACING,
    }));
    return { width: drawn, head, body, edges, sideways: { first, ...kept } };
  }
}

/** The width that a column takes when others need the room too. */
function cap({ options }: GridColumn, wanted: number): number {
  return options.width ??
    Math.min(wanted, options.maxWidth ?? Math.max(WIDEST, options.minWidth ?? 0));
}
