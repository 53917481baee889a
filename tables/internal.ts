// What other folders may use of tables/.
export { format } from "./formatting/format.ts";
export { unspanned } from "./model/cells.ts";
export { enrich, type GridColumn, markedText } from "./model/grid.ts";
export { TableModel, typeName } from "./model/model.ts";
export { Presenter } from "./model/present.ts";
export {
  columnFinder,
  knownColumns,
  namesColumn,
  type PickedColumn,
  selectColumns,
  selectRows,
  unknownColumn,
} from "./model/select.ts";
export { COLUMN_NAME, columnRules, TABLE_RULES } from "./option_rules.ts";
export type { DataLayout, TableOptions, TableSource } from "./options.ts";
export type { ColumnKey, ColumnPath, ColumnReference, RowOf } from "./row_types.ts";
export { recognize, rowsSource } from "./sources/recognize.ts";
export { plainColumn, refuseUnread } from "./sources/engines.ts";
export { allOf, isList, LazyRows } from "./sources/lazy_rows.ts";
export {
  columnReader,
  IS_ROWS,
  KEY_ORDER,
  propertyReader,
  type Source,
  type SourceColumn,
} from "./sources/source.ts";
export {
  type Branch,
  branchSource,
  childRows,
  MAX_TREE_DEPTH,
  recordsOf,
  walkBranches,
} from "./sources/tree_source.ts";
export { type Table, table } from "./table.ts";
export { guideWidth } from "./text/branch_guides.ts";
export { filledWidths } from "./text/fill.ts";
export { RowPainter } from "./text/rows.ts";
export { ColumnSize, naturalWidth } from "./text/sizes.ts";
