// What other folders may use of tables/.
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
export { COLUMN_NAME, TABLE_RULES } from "./option_rules.ts";
export type { ColumnKey, DataLayout, RowOf, TableOptions, TableSource } from "./options.ts";
export { recognize } from "./sources/recognize.ts";
export { isList } from "./sources/row_list.ts";
export {
  numberedColumn,
  propertyReader,
  type Source,
  type SourceColumn,
} from "./sources/source.ts";
export { type Table, table } from "./table.ts";
export { RowPainter } from "./text/rows.ts";
export { ColumnSize, naturalWidth } from "./text/sizes.ts";
