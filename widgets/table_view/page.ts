// Draws the rows of a table view that are in view, through the table model.
import { shareOut } from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import type { Search } from "../../core/search.ts";
import { inCharset } from "../../core/style.ts";
import { fitLine } from "../../core/text.ts";
import {
  ColumnSize,
  enrich,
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
  sorted?: { column: number; descending?: boolean };
  search?: Search;
}

/** The first column in view, and the widths. They and the scales only ever grow, so that scrolling does not shake them. */
export interface Sideways {
  first: number;
  widths: ReadonlyMap<number, number>;
  /** The numbers that bars and heat maps are scaled to, by key. */
  ranges?: TableModel["ranges"];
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

/** Draws one page. */
export class PagePainter {
  readonly #first: number;
  readonly #widths: Map<number, number>;
  readonly #ranges: TableModel["ranges"];

  /** It goes on from the last page that was shown. */
  constructor({ first, widths, ranges }: Sideways) {
    this.#ranges = new Map(ranges);
    this.#first = first;
    this.#widths = new Map(widths);
  }

  /** Marks a column's header and matches. It must be done once, before the column is measured. */
  #mark(column: GridColumn, model: TableModel, index: number, marks: Marks): void {
    const { paint, current, sorted, search } = marks, { cells } = column;
    model.kinds.forEach((kind, row) => {
      if (kind === "header") {
        const arrow = sorted?.column === index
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

  /** The columns from the first in view, as far as the width reaches. */
  #gather(sheet: Sheet, rows: number[], first: number, width: number, marks: Marks) {
    const model = sheet.model(rows, first, Math.max(1, width));
    model.ranges = this.#ranges;
    const shown: {
      index: number;
      column: GridColumn;
      size: ColumnSize;
      wanted: number;
      cut?: number;
    }[] = [];
    let used = 0;
    for (let at = 0; at < model.columnCount; at++) {
      const isData = at >= model.leadCount, index = isData ? first + at - model.leadCount : -1;
      if (at > model.leadCount && used + SPACING + NARROWEST > width) break;
      const column = model.column(at), hasTitle = isData && model.kinds[0] === "header";
      // A title keeps room for its two marks, so that moving over it shifts nothing.
      const title = hasTitle ? naturalWidth(column.cells[0]) + 2 : 0;
      if (isData) this.#mark(column, model, index, marks);
      const size = new ColumnSize(column, model.kinds, model.options);
      const wanted = size.bound(Math.max(size.max, title, this.#widths.get(index) ?? 1));
      this.#widths.set(index, wanted);
      shown.push({ index, column, size, wanted });
      used += cap(column, wanted) + SPACING;
    }
    return { model, shown, used };
  }

  /** Draws rows of the sheet, scrolled sideways no more than it takes to show a column whole. */
  draw(sheet: Sheet, rows: number[], width: number, column: number, marks: Marks): Page {
    // Every column takes some room, so those further back than this cannot be in view with it.
    let first = width === Infinity ? 0 : clamp(this.#first, column - width, column);
    let { model, shown, used } = this.#gather(sheet, rows, first, width, marks);
    const lacks = (last = shown.at(-1)?.index ?? column) =>
      last < column || (last === column && used > width);
    while (first < column && lacks()) {
      ({ model, shown, used } = this.#gather(sheet, rows, ++first, width, marks));
    }
    // Room that has come free goes to the columns that had been scrolled away.
    const last = sheet.columns.length - 1,
      before = () => this.#gather(sheet, rows, first - 1, 1, marks).shown.at(-1)!.wanted;
    while (
      first > 0 && !lacks() && shown.at(-1)?.index === last && used + before() + SPACING <= width
    ) {
      ({ model, shown, used } = this.#gather(sheet, rows, --first, width, marks));
    }
    const sideways = { first, widths: this.#widths, ranges: this.#ranges };
    if (shown.length === 0) {
      return {
        width: 0,
        head: [],
        body: rows.map(() => ""),
        edges: [],
        sideways,
      };
    }
    // What is still blank goes to one more of them, cut short.
    const spare = first > 0 && shown.at(-1)?.index === last ? width - used - SPACING : 0;
    if (spare >= NARROWEST) {
      ({ model, shown, used } = this.#gather(sheet, rows, first - 1, Infinity, marks));
      const added = shown[model.leadCount];
      added.cut = Math.min(spare, added.wanted);
      used += added.cut - cap(added.column, added.wanted);
    }

    const wants = shown.map(({ column, wanted, cut }) => ({
      min: cut ?? cap(column, wanted),
      max: cut ?? wanted,
    }));
    const widths = shareOut(wants, width - SPACING * shown.length);
    widths.push(Math.max(1, widths.pop()! - Math.max(0, used - width)));
    const { options, kinds } = model;
    shown.forEach(({ column }, at) => {
      for (const cell of marks.search ? column.cells : []) {
        if (typeof cell === "object") cell.text = marks.search!.excerpt(cell.text, widths[at]);
      }
    });
    const painter = new RowPainter({
      grid: { options, kinds, columns: shown.map(({ column }) => column), omitted: "" },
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
    return { width: drawn, head, body, edges, sideways };
  }
}

/** The width that a column takes when others need the room too. */
function cap({ options }: GridColumn, wanted: number): number {
  return options.width ??
    Math.min(wanted, options.maxWidth ?? Math.max(WIDEST, options.minWidth ?? 0));
}
