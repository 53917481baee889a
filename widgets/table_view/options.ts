// A table view, as its user sees it.
import { arrayOf, BOOLEAN, either, FUNCTION, type Rules, SIZE, STRING } from "../../core/check.ts";
import { MOVES } from "../../kit/internal.ts";
import {
  COLUMN_NAME,
  type ColumnKey,
  type ColumnPath,
  type ColumnReference,
  TABLE_RULES,
  type TableOptions,
} from "../../tables/internal.ts";
import { type ControlEvents, type Keymap, keymapRule } from "../../terminal/internal.ts";
import { type Widget, WIDGET_RULES, type WidgetOptions } from "../widget.ts";

/** What the keys of a table view do. */
export type TableViewAction =
  | "up"
  | "down"
  | "pageUp"
  | "pageDown"
  | "home"
  | "end"
  | "left"
  | "right"
  | "sort"
  | "filter"
  | "toggle"
  | "submit";

/** The column that rows are sorted by. */
export interface TableSort<Row = unknown> {
  /** Its key, as in `sortBy` of a DataTable. */
  key: ColumnKey<Row>;
  /** Largest first. What is missing comes last either way. */
  descending?: boolean;
}

/** Options for {@link tableView}. Those that a table has too mean the same. */
export interface TableViewOptions<Row = unknown> extends
  WidgetOptions,
  Pick<
    TableOptions<Row>,
    | "columns"
    | "column"
    | "as"
    | "rowNumbers"
    | "formatters"
    | "highlighters"
    | "cellAlign"
    | "headerCellAlign"
    | "missing"
    | "maxDepth"
  > {
  /** `false` for no header, or a title for each column. */
  header?: boolean | readonly string[];
  /** Rows, with header and status line. Defaults to what is offered, or up to 20 with no limit. */
  height?: number;
  /** Starts on the last row, and stays there through `setData` until the user moves up. */
  follow?: boolean;
  /**
   * A column, or a function of the row, that says which row is which, so that the cursor stays with
   * its own in new data. Without it a row is known by identity, and then by its content.
   */
  rowKey?: ColumnKey<Row> | ColumnPath<Row> | { key(row: Row): unknown }["key"];
  /**
   * Makes a tree that Space folds. Children under a key start unfolded. A function is called when its
   * row is opened, and may return a promise.
   */
  children?:
    | Extract<ColumnKey<Row>, string>
    | {
      children(
        row: Row,
      ): Iterable<unknown> | null | undefined | PromiseLike<Iterable<unknown> | null | undefined>;
    }["children"];
  /** Tells which rows are leaves, with no call of the `children` function. */
  hasChildren?(row: Row): boolean;
  /**
   * Takes over sorting and filtering, for data that is too large or too far away. The view then shows
   * the rows as `setData` gives them, and the cursor keeps its index.
   */
  onArrange?(wanted: { sort: TableSort<Row> | undefined; filter: string | undefined }): void;
  /** Other keys for actions. */
  keymap?: Keymap<TableViewAction>;
}

/** The events of a table view. */
export interface TableViewEvents<Row> extends ControlEvents {
  /** The user brought the cursor onto another row, or its row is gone from the data. */
  change: Row;
  /** The user picked a row. */
  submit: Row;
}

/** A table to browse. */
export interface TableView<Row> extends Widget<TableViewEvents<Row>, Row> {
  /** The index in the data of the row that the cursor is on, whatever the order. -1 if none is. In a tree it counts the rows that show. Setting it to a row that the filter hides clears the filter. */
  cursor: number;
  /** The row that the cursor is on. */
  readonly value: Row | undefined;
  /** How the rows are sorted, if they are. It can be set to a path or a computed column too. */
  get sort(): TableSort<Row> | undefined;
  /** @ignore The getter documents both. */
  set sort(sort: { key: ColumnReference<Row>; descending?: boolean } | undefined);
  /** The text that a row must show in some cell, if there is any. */
  filter: string | undefined;
  /** Shows other data, or the same once it has changed. The sort and the filter stay, and so does the cursor's row. */
  setData(data: unknown): void;
}

const { columns, column, as, rowNumbers, formatters, highlighters, cellAlign, missing } =
  TABLE_RULES;

/** The rules of {@link TableViewOptions}. */
export const TABLE_VIEW_RULES: Rules<TableViewOptions> = {
  ...WIDGET_RULES,
  ...{ columns, column, as, rowNumbers, formatters, highlighters, cellAlign, missing },
  header: either(BOOLEAN, arrayOf(STRING)),
  headerCellAlign: TABLE_RULES.headerCellAlign,
  children: TABLE_RULES.children,
  maxDepth: TABLE_RULES.maxDepth,
  hasChildren: FUNCTION,
  onArrange: FUNCTION,
  height: SIZE,
  follow: BOOLEAN,
  rowKey: either(COLUMN_NAME, FUNCTION),
  keymap: keymapRule(
    ...MOVES,
    "left",
    "right",
    "sort",
    "filter",
    "toggle",
    "submit",
  ),
};
