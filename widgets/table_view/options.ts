// A table view, as its user sees it.
import {
  arrayOf,
  BOOLEAN,
  either,
  FUNCTION,
  INDEX,
  OBJECT,
  oneOf,
  type Rule,
  type Rules,
  SIZE,
  STRING,
} from "../../core/check.ts";
import { MOVES } from "../../kit/internal.ts";
import {
  COLUMN_NAME,
  type ColumnKey,
  type ColumnPath,
  type ColumnReference,
  columnRules,
  TABLE_RULES,
  type TableOptions,
} from "../../tables/internal.ts";
import { type ControlEvents, type Keymap, keymapRule } from "../../terminal/internal.ts";
import type { InputOptions, NumberInputOptions } from "../text/input.ts";
import { type Widget, WIDGET_RULES, type WidgetOptions } from "../widget.ts";
import { checkEditOptions } from "./cell_field.ts";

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
  | "tick"
  | "tickAll"
  | "edit"
  | "submit";

/** The column that rows are sorted by. */
export interface TableSort<Row = unknown> {
  /** Its key, as in `sortBy` of a DataTable. */
  key: ColumnKey<Row>;
  /** Largest first. What is missing comes last either way. */
  descending?: boolean;
}

/** What a column of a table view has, and one of a table has not. */
export interface EditableColumn {
  /** Lets `e` edit its cells. The options are those of an `input`, which validate what is typed. */
  edit?: boolean | InputOptions | Partial<NumberInputOptions>;
}

/** What the user made of a cell. The data is as it was. */
export interface CellEdit<Row = unknown> {
  /** The cell's row. */
  row: Row;
  /** The key of its column. */
  key: ColumnKey<Row>;
  /** Text, or a number, a bigint, a boolean or a Date where the cell held one. */
  value: unknown;
}

/** Options for {@link tableView}. Those that a table has too mean the same. */
export interface TableViewOptions<Row = unknown> extends
  WidgetOptions,
  Pick<
    TableOptions<Row>,
    | "as"
    | "rowNumbers"
    | "formatters"
    | "highlighters"
    | "cellAlign"
    | "headerCellAlign"
    | "missing"
    | "maxDepth"
  > {
  /** Picks, orders and describes the columns. */
  columns?: readonly (
    | ColumnKey<Row>
    | ColumnPath<Row>
    | Extract<NonNullable<TableOptions<Row>["columns"]>[number], object> & EditableColumn
  )[];
  /** Defaults for every column. */
  column?: TableOptions<Row>["column"] & EditableColumn;
  /** `"fill"` spreads the columns over the width on offer. Those of text share what is spare. */
  width?: "fill";
  /** So many of the first columns stay in view while the others scroll sideways. */
  frozenColumns?: number;
  /** The columns that are hidden at first. */
  hiddenColumns?: readonly ColumnReference<Row>[];
  /** The column that the cursor starts in. */
  cursorColumn?: ColumnReference<Row>;
  /** Lets Space tick rows, or `x` in a tree. */
  multiple?: boolean;
  /** `false` for no header, or a title for each column. */
  header?: boolean | readonly string[];
  /** Rows, with header and status line. Defaults to what is offered, or up to 20 with no limit. */
  height?: number;
  /** Keeps the cursor on the last row through `setData`, or on the `"first"`, until the user leaves it. */
  follow?: boolean | "first";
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
  /** The user brought the cursor onto another row or ticked one, or its row is gone from the data. */
  change: Row;
  /** The user picked a row. */
  submit: Row;
  /** The user confirmed a valid value for a cell. */
  edit: CellEdit<Row>;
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
  /** The keys of the columns that do not show, and are not searched. */
  hiddenColumns: readonly ColumnReference<Row>[];
  /** So many of the first columns stay in view while the others scroll sideways. */
  frozenColumns: number;
  /** The key of the column that `s` sorts by and `e` edits. Setting it scrolls there. */
  get cursorColumn(): ColumnKey<Row> | undefined;
  /** @ignore The getter documents both. */
  set cursorColumn(key: ColumnReference<Row> | undefined);
  /** The ticked rows, in the order of the data, whether they show or not. */
  checked: readonly Row[];
  /** Shows other data, or the same once it has changed. The sort, the filter, the ticks and the cursor's row stay. */
  setData(data: unknown): void;
}

const { as, rowNumbers, formatters, highlighters, cellAlign, missing, width } = TABLE_RULES;
const EDIT: Rule = either(BOOLEAN, { ...OBJECT, checkParts: checkEditOptions });

/** The rules of {@link TableViewOptions}. */
export const TABLE_VIEW_RULES: Rules<TableViewOptions> = {
  ...WIDGET_RULES,
  ...columnRules({ edit: EDIT }),
  ...{ as, rowNumbers, formatters, highlighters, cellAlign, missing, width },
  frozenColumns: INDEX,
  hiddenColumns: arrayOf(COLUMN_NAME),
  cursorColumn: COLUMN_NAME,
  multiple: BOOLEAN,
  header: either(BOOLEAN, arrayOf(STRING)),
  headerCellAlign: TABLE_RULES.headerCellAlign,
  children: TABLE_RULES.children,
  maxDepth: TABLE_RULES.maxDepth,
  hasChildren: FUNCTION,
  onArrange: FUNCTION,
  height: SIZE,
  follow: oneOf(true, false, "first"),
  rowKey: either(COLUMN_NAME, FUNCTION),
  keymap: keymapRule(
    ...MOVES,
    "left",
    "right",
    "sort",
    "filter",
    "toggle",
    "tick",
    "tickAll",
    "edit",
    "submit",
  ),
};
