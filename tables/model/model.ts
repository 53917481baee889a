// Builds the grid from a source and its options. A column is read only when it is asked for.
import { isObject } from "../../core/check.ts";
import { inCharset } from "../../core/style.ts";
import type { Align } from "../../core/text.ts";
import { isNumeric } from "../../core/values.ts";
import type { TableOptions } from "../options.ts";
import { Matrix } from "../sources/matrix.ts";
import type { Source, SourceColumn } from "../sources/source.ts";
import { SpanCell, unspanned } from "./cells.ts";
import {
  enrich,
  type Grid,
  type GridCell,
  type GridColumn,
  isHead,
  omittedNote,
  type RowKind,
  spell,
} from "./grid.ts";
import { Presenter, realign, resolveAlign } from "./present.ts";
import { Sections } from "./sections.ts";
import {
  columnFinder,
  knownColumns,
  namesColumn,
  type PickedColumn,
  type RowSelection,
  selectColumns,
} from "./select.ts";
import { SpanMap } from "./spans.ts";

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

/** A table's rows and columns, chosen but not yet read. */
export class TableModel {
  readonly options: TableOptions;
  readonly rows: RowSelection;
  readonly kinds: readonly RowKind[];
  /** The columns of data that pass the filter. */
  readonly picked: readonly PickedColumn[];
  /** The number of columns before the data: row numbers and labels. */
  readonly leadCount: number;
  /** The most columns that may be shown, those before the data included. */
  readonly columnCount: number;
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
    const find = columnFinder(source, known);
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
  }

  /** Whether there is nothing to draw. */
  get isEmpty(): boolean {
    return this.picked.length === 0 || this.kinds.length === 0;
  }

  #addLeadColumns(): void {
    const { rowNumbers, rowLabels, summary = [], lineBreaks } = this.options;
    if (rowNumbers) {
      const { header = "Row", align = "right", start = 1 } = rowNumbers === true ? {} : rowNumbers;
      const numbers = this.#fixedColumn(
        "rowNumber",
        align,
        (kind, index) =>
          kind === "header" ? spell(header) : kind === "body" ? String(index + start) : "",
      );
      this.kinds.forEach((kind, row) => numbers.rigid[row] = kind === "body" ? 1 : 0);
      this.#columns.push(numbers);
    }
    if (!rowLabels && summary.length === 0) return;
    const { labels, header = "", align = "left" } = rowLabels && "labels" in rowLabels
      ? rowLabels
      : { labels: rowLabels ?? [] };
    this.#columns.push(this.#fixedColumn("rowLabel", align, (kind, index) => {
      if (kind === "body") return spell(labels[index] ?? "", lineBreaks);
      return spell(kind === "header" ? header : kind === "summary" ? summary[index].label : "");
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
        ? gap
        : this.#sections.groups.get(row) ?? cellAt(kind, this.#sections.indices[row])
    );
    const rigid = new Uint8Array(cells.length);
    return { role, options: {}, align, headerAlign: align, anchored: false, cells, rigid };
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
    const read = this.#source.reader(column);
    const presenter = new Presenter(this.#source, options, column);
    const cells = new Array<GridCell>(kinds.length), rigid = new Uint8Array(kinds.length);
    const types = options.showTypes ? new Set<string>() : undefined;
    let numbers = 0, others = 0;

    for (let row = 0; row < kinds.length; row++) {
      const kind = kinds[row];
      const covering = kind === "group" ? this.#sections.groups.get(row) : spans.at(row, position);
      if (covering || kind === "gap") {
        cells[row] = covering ?? inCharset("⋮", ":");
      } else if (kind === "summary") {
        const value = this.#summarize(indices[row], column, read);
        cells[row] = presenter.summary(value, numbers > 0 && others === 0);
        rigid[row] = isNumeric(value) ? 1 : 0;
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

    const { align: asked, headerAlign, anchor } = column.options;
    const align = resolveAlign(asked, numbers > 0 && others === 0);
    return {
      role: "data",
      options: column.options,
      align,
      headerAlign: resolveAlign(headerAlign ?? align, align === "right"),
      anchored: asked === "decimal" || anchor !== undefined,
      cells,
      rigid,
    };
  }

  #summarize(row: number, { key, index }: PickedColumn, read: (row: number) => unknown): unknown {
    const summary = this.options.summary![row];
    if (summary.columns?.every((name) => !namesColumn(name, key, index))) return undefined;
    const values = this.rows.all!.map((row) => read(row)).map((value) =>
      value instanceof SpanCell && value.remainder ? undefined : unspanned(value)
    );
    return summary.value(values, index, key);
  }

  #headerCell(given: unknown, row: number, column: PickedColumn): GridCell {
    const { index, key, name } = column;
    const record = headerRows(this.options)[row];
    if (!record) return "";
    const value = given ?? (row === 0 && given === undefined ? column.options.header ?? name : "");
    const align = this.options.headerCellAlign?.({ value, row, column: index, key, record });
    return realign(spell(value, this.options.lineBreaks), "headerCellAlign", align, value);
  }

  #markFootnotes(cells: GridCell[], column: PickedColumn): void {
    this.options.footnotes?.forEach((note, number) => {
      if (this.#footnoteColumns[number].index !== column.index) return;
      // A column's mark goes on its own header, not on one that it shares with its neighbours.
      const isShared = (row: number) => {
        const cell = this.#header.cell(row, column.position);
        return cell instanceof SpanCell && (cell.columns > 1 || cell.remainder);
      };
      const row = this.kinds.findIndex((kind, row) =>
        note.row === undefined
          ? isHead(kind) && (!isShared(row) || !isHead(this.kinds[row + 1]))
          : kind === "body" && this.#sections.indices[row] === note.row
      );
      if (row < 0) return;
      const cell = cells[row] = enrich(cells[row]);
      cell.notes = [...cell.notes ?? [], number + 1];
    });
  }

  /** The grid of the first `count` columns, and a `⋯` column if any are left out. */
  grid(count: number = this.columnCount): Grid {
    const columns = Array.from({ length: count }, (_, index) => this.column(index));
    const hidden = this.picked.length - Math.max(0, count - this.leadCount);
    if (hidden > 0) columns.push(this.#fixedColumn("crop", "center", () => inCharset("⋯", "~")));
    const silent = this.options.showOmitted === false;
    const omitted = silent ? "" : omittedNote(hidden, this.rows.omitted);
    return { options: this.options, kinds: this.kinds, columns, omitted };
  }
}
