// Builds the grid from a source and its options. A column is read only when it is asked for.
import { isObject } from "../../core/check.ts";
import { inCharset, said, words } from "../../core/style.ts";
import { type Align, stripAnsi } from "../../core/text.ts";
import { isNumeric } from "../../core/values.ts";
import type { TableOptions } from "../options.ts";
import { Matrix } from "../sources/matrix.ts";
import { columnReader, type Source, type SourceColumn } from "../sources/source.ts";
import { barsOf, type Range, rangeOf } from "./bars.ts";
import { SpanCell, unspanned } from "./cells.ts";
import { decimalMarkOf } from "./decimal_point.ts";
import {
  enrich,
  type Grid,
  type GridCell,
  type GridColumn,
  hasValues,
  isHead,
  markedText,
  omittedNote,
  type RowKind,
  spell,
} from "./grid.ts";
import { Presenter, realign, resolveAlign } from "./present.ts";
import { Sections } from "./sections.ts";
import {
  columnFinder,
  knownColumns,
  type PickedColumn,
  type RowSelection,
  selectColumns,
} from "./select.ts";
import { SpanMap } from "./spans.ts";
import { digitsOf, invitesTotal, totalOf } from "./totals.ts";

/** The rows of a `header` option. Without one there is a single row, of the columns' names. */
export function headerRows({ header }: TableOptions): readonly (readonly unknown[])[] {
  if (header === false) return [];
  if (header === undefined || header === true) return [[]];
  return Array.isArray(header[0]) ? header as unknown[][] : [header];
}

/** `number`, `string`, or the name of an object's class. */
export function typeName(value: unknown): string {
  return isObject(value)
    ? Object.getPrototypeOf(value)?.constructor?.name || "Object"
    : typeof value;
}

/** What a format, and the fitting of text, need of a table. */
export interface Model {
  readonly options: TableOptions;
  readonly rows: RowSelection;
  readonly kinds: readonly RowKind[];
  /** The number of columns before the data: row numbers and labels. */
  readonly leadCount: number;
  /** The number of columns of data that pass the filter. */
  readonly dataCount: number;
  /** The most columns that may be shown, those before the data included. */
  readonly columnCount: number;
  /** Whether there is nothing to draw but titles and notes. */
  readonly isEmpty: boolean;
  /** A column by its rank: when only some can show, those of the lowest rank do. */
  ranked(rank: number): GridColumn;
  /** The grid of `count` columns, and a `⋯` column if any are left out. */
  grid(count?: number): Grid;
}

/** A table's rows and columns, chosen but not yet read. */
export class TableModel implements Model {
  readonly options: TableOptions;
  readonly rows: RowSelection;
  readonly kinds: readonly RowKind[];
  /** The columns of data that pass the filter. */
  readonly picked: readonly PickedColumn[];
  readonly leadCount: number;
  readonly columnCount: number;
  /** By key, the numbers that bars and heat maps are scaled to. Those put here first are widened. */
  ranges = new Map<string | number, Range>();
  /** A stream's rows are all drawn to the scale of its first. */
  readonly #keepsRanges: boolean;
  /** The index of the column of each rank, where that is another. */
  readonly #order: number[] | undefined;
  readonly #sections: Sections;
  readonly #source: Source;
  readonly #header: Matrix;
  readonly #spans: SpanMap;
  readonly #columns: GridColumn[] = [];
  readonly #footnoteColumns: SourceColumn[];

  /** With `earlier`, this is a stream's next batch: it has the same columns, and no header. */
  constructor(source: Source, options: TableOptions, rows: RowSelection, earlier?: TableModel) {
    this.#source = source;
    this.options = options;
    this.rows = rows;
    const header = earlier ? [] : headerRows(options);
    this.#header = new Matrix((row) => header[row]);
    if (rows.all) source.prepare?.(rows.all);
    const known = knownColumns(source, rows.shown);
    this.picked = earlier?.picked ??
      selectColumns(source, known, options, this.#header.place(header.keys()));
    const find = columnFinder(source, [...known, ...this.picked.filter(({ derive }) => derive)]);
    if ((this.#keepsRanges = earlier !== undefined)) this.ranges = earlier!.ranges;
    this.#footnoteColumns = earlier
      ? earlier.#footnoteColumns
      : options.footnotes?.map(({ column }) => find(column, "footnotes")) ?? [];
    this.#sections = new Sections(
      source,
      options,
      rows,
      header.length,
      earlier && earlier.#sections,
    );
    this.kinds = this.#sections.kinds;
    this.#spans = new SpanMap(this.kinds, this.#sections.indices);
    if (this.picked.length > 0) this.#addLeadColumns();
    this.leadCount = this.#columns.length;
    this.columnCount = this.leadCount +
      Math.min(this.picked.length, options.maxColumns ?? Infinity);
    this.#order = this.picked.some(({ options }) => options.priority)
      ? this.#byPriority()
      : undefined;
  }

  /** A first column that carries a tree's guides, or the labels of totals, goes last. */
  #byPriority(): number[] {
    const carries = this.#source.branch || this.options.summary?.some(({ inline }) => inline);
    const weigh = (index: number) =>
      index < this.leadCount + (carries ? 1 : 0)
        ? Number.MAX_VALUE
        : Math.min(this.picked[index - this.leadCount].options.priority ?? 0, Number.MAX_VALUE);
    return Array.from({ length: this.leadCount + this.dataCount }, (_, index) => index)
      .sort((a, b) => weigh(b) - weigh(a) || a - b);
  }

  get dataCount(): number {
    return this.picked.length;
  }

  get isEmpty(): boolean {
    return this.picked.length === 0 || this.kinds.length === 0;
  }

  #addLeadColumns(): void {
    const { rowNumbers, rowLabels, summary = [], lineBreaks } = this.options;
    if (rowNumbers) {
      const { header = words().rowHeader, align = "right", start = 1 } = rowNumbers === true
        ? {}
        : rowNumbers;
      const numbers = this.#fixedColumn(
        "rowNumber",
        align,
        (kind, index) =>
          kind === "header" ? spell(header) : kind === "body" ? String(index + start) : "",
      );
      this.kinds.forEach((kind, row) => numbers.rigid[row] = kind === "body" ? 1 : 0);
      this.#columns.push(numbers);
    }
    if (!rowLabels && summary.every(({ inline }) => inline)) return;
    const { labels, header = "", align = "left" } = rowLabels && "labels" in rowLabels
      ? rowLabels
      : { labels: rowLabels ?? [] };
    this.#columns.push(this.#fixedColumn("rowLabel", align, (kind, index) => {
      if (kind === "body") return spell(labels[index] ?? "", lineBreaks);
      if (hasValues(kind) && !summary[index].inline) return spell(summary[index].label);
      return spell(kind === "header" ? header : "");
    }));
  }

  /** A column that does not come from the data. */
  #fixedColumn(
    role: GridColumn["role"],
    align: Align,
    cellAt: (kind: RowKind, index: number) => GridCell,
  ): GridColumn {
    const gap = inCharset(role === "crop" ? "⋱" : "⋮", ":");
    const cells = this.kinds.map((kind, row) =>
      kind === "gap"
        ? this.#gap(gap)
        : this.#sections.groups.get(row) ?? cellAt(kind, this.#sections.indices[row])
    );
    const rigid = new Uint8Array(cells.length);
    return { role, options: {}, align, headerAlign: align, anchored: false, cells, rigid };
  }

  #gap(mark: string): GridCell {
    return this.options.omittedAlign ? { text: mark, align: this.options.omittedAlign } : mark;
  }

  ranked(rank: number): GridColumn {
    return this.column(this.#order?.[rank] ?? rank);
  }

  /** The column at an index below `columnCount`. Those before it are read first. */
  column(index: number): GridColumn {
    while (this.#columns.length <= index) {
      this.#columns.push(this.#readColumn(this.picked[this.#columns.length - this.leadCount]));
    }
    return this.#columns[index];
  }

  #readColumn(column: PickedColumn): GridColumn {
    const { kinds, options } = this, { position } = column;
    const indices = this.#sections.indices, spans = this.#spans;
    const source = this.#source,
      read = columnReader(source, column),
      isFirst = column === this.picked[0];
    let range = this.#keepsRanges ? this.ranges.get(column.key) : undefined;
    const shownValues = () =>
      kinds.map((kind, row) => kind === "body" ? unspanned(read(indices[row])) : undefined);
    const rangeShown = () => {
      this.ranges.set(column.key, range ??= rangeOf(shownValues(), this.ranges.get(column.key)));
      return range;
    };
    const presenter = new Presenter(source, options, column, rangeShown);
    const cells = new Array<GridCell>(kinds.length), rigid = new Uint8Array(kinds.length);
    const types = options.showTypes ? new Set<string>() : undefined;
    let numbers = 0, others = 0, invites: boolean | undefined;
    const isInvited = () =>
      invites ??= invitesTotal(
        (this.rows.all ?? this.rows.shown).map((row) => unspanned(read(row))),
      );

    for (let row = 0; row < kinds.length; row++) {
      const kind = kinds[row];
      const covering = kind === "group" ? this.#sections.groups.get(row) : spans.at(row, position);
      if (covering || kind === "gap") {
        cells[row] = covering ?? this.#gap(inCharset("⋮", ":"));
      } else if (kind === "summary" || kind === "subtotal") {
        const summary = options.summary![indices[row]], isLabel = isFirst && summary.inline;
        const total = isLabel
          ? undefined
          : totalOf(summary, column, () => this.#covered(row, read), isInvited);
        cells[row] = isLabel
          ? spell(summary.label)
          : presenter.summary(total, numbers > 0 && others === 0);
        rigid[row] = isNumeric(total?.value) ? 1 : 0;
      } else {
        const inBody = kind === "body";
        const given = inBody ? read(indices[row]) : this.#header.cell(indices[row], position);
        const span = given instanceof SpanCell ? given : undefined;
        const value = span ? span.value : given;
        const numeric = isNumeric(value);
        let cell = inBody
          ? presenter.body(value, indices[row])
          : this.#headerCell(value, indices[row], column);
        if (span) {
          cell = enrich(cell);
          if (span.columns > 1) {
            cell.wide = true;
            cell.align ??= inBody ? resolveAlign(column.options.align, numeric) : "center";
          }
          spans.add(cell, span, row, position);
        }
        cells[row] = cell;
        if (!inBody || value === null || value === undefined) continue;
        if (numeric || value instanceof Date) rigid[row] = 1;
        if (span && span.columns > 1) continue;
        if (numeric) numbers++;
        else others++;
        types?.add(typeName(value));
      }
    }
    const typesRow = types ? indices.indexOf(Infinity) : -1;
    if (typesRow >= 0) cells[typesRow] = spell([...types!].join(" | "));
    this.#markFootnotes(cells, column);

    const { align: asked, headerAlign, anchor, bar } = column.options;
    const branches = isFirst && source.branch
      ? kinds.map((kind, row) => kind === "body" ? source.branch!(indices[row]) : undefined)
      : undefined;
    const align = resolveAlign(asked, numbers > 0 && others === 0 && !branches);
    const bars = bar && (numbers > 0 || this.ranges.has(column.key) || shownValues().some(digitsOf))
      ? barsOf(shownValues(), rangeShown(), bar)
      : undefined;
    return {
      role: "data",
      options: column.options,
      align,
      headerAlign: resolveAlign(headerAlign ?? (bars ? "left" : align), align === "right"),
      anchored: asked === "decimal" || anchor !== undefined,
      decimalMark: asked !== "decimal" ? undefined : decimalMarkOf(
        cells.map((cell, row) => hasValues(kinds[row]) ? stripAnsi(markedText(cell)) : ""),
        (row) => kinds[row] === "body" ? unspanned(read(indices[row])) : undefined,
      ),
      cells,
      rigid,
      branches,
      bars,
    };
  }

  /** The values that the totals in a row of the grid cover. */
  #covered(row: number, read: (row: number) => unknown): unknown[] {
    return this.#sections.covered.get(row)!.map((row) => read(row)).map((value) =>
      value instanceof SpanCell && value.remainder ? undefined : unspanned(value)
    );
  }

  #headerCell(given: unknown, row: number, column: PickedColumn): GridCell {
    const { index, key, name } = column;
    const record = headerRows(this.options)[row];
    if (!record) return "";
    const value = given ??
      (row === 0 && given === undefined ? column.options.header ?? said(name) : "");
    const align = this.options.headerCellAlign?.({ value, row, column: index, key, record });
    return realign(spell(value, this.options.lineBreaks), "headerCellAlign", align, value);
  }

  #markFootnotes(cells: GridCell[], column: PickedColumn): void {
    const { kinds } = this, { indices } = this.#sections;
    // A merged header belongs to its first column. The others have their sub-headers.
    const isBorrowed = (row: number) => {
      const cell = this.#header.cell(row, column.position);
      return cell instanceof SpanCell && cell.remainder;
    };
    this.options.footnotes?.forEach((note, number) => {
      if (
        this.#footnoteColumns[number].key !== column.key ||
        (!column.derive && this.#footnoteColumns[number].index !== column.index)
      ) return;
      const row = kinds.findIndex((kind, row) =>
        note.summary !== undefined
          ? (kind === "summary" || kind === "subtotal") && indices[row] === note.summary
          : note.row !== undefined
          ? kind === "body" && indices[row] === note.row
          : isHead(kind) && (!isBorrowed(row) || !isHead(kinds[row + 1]))
      );
      if (row < 0) return;
      const cell = cells[row] = enrich(cells[row]);
      cell.notes = [...cell.notes ?? [], number + 1];
    });
  }

  grid(count: number = this.columnCount): Grid {
    const indices = Array.from({ length: count }, (_, rank) => this.#order?.[rank] ?? rank);
    const columns = indices.sort((a, b) => a - b).map((index) => this.column(index));
    const hidden = this.picked.length - Math.max(0, count - this.leadCount);
    if (hidden > 0) columns.push(this.#fixedColumn("crop", "center", () => inCharset("⋯", "~")));
    const silent = this.options.showOmitted === false;
    const omitted = silent ? "" : omittedNote(hidden, this.rows.omitted);
    return { options: this.options, kinds: this.kinds, columns, omitted };
  }
}
