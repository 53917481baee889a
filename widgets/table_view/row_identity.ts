// Which row of new data is the one that the cursor was on.
import { sameContent } from "../../core/compare.ts";
import { nearestIndex, NEIGHBOUR_REACH } from "./bookmark.ts";
import { columnFinder, columnReader, propertyReader } from "../../tables/internal.ts";
import type { TableViewOptions } from "./options.ts";
import { MAX_READ } from "./row_order.ts";
import type { Sheet } from "./sheet.ts";

/** A row as it was, taken down before its data could change. */
export interface RowNote {
  row: number;
  record: unknown;
  key: unknown;
  /** The columns that its data had. */
  known: Sheet["known"];
}

type RowKey = TableViewOptions["rowKey"];

/** Reads the key of each row, if the view has a `rowKey`. */
export function keyReader(
  { source, known }: Sheet,
  rowKey: RowKey,
): ((row: number) => unknown) | undefined {
  if (rowKey === undefined) return undefined;
  if (typeof rowKey === "function") return (row) => rowKey(source.record(row));
  return columnReader(source, columnFinder(source, [...known.values()])(rowKey, "rowKey"));
}

/** Takes a row down. */
export function noteRow(sheet: Sheet, row: number, rowKey: RowKey): RowNote {
  const { source, known } = sheet, key = keyReader(sheet, rowKey);
  return {
    row,
    known,
    key: key?.(row),
    record: key && source.buildsRecords ? undefined : source.record(row),
  };
}

/** The index that a row has now, no further than `reach` from the one that it had. */
export function findRow(
  sheet: Sheet,
  note: RowNote,
  rowKey: RowKey,
  reach: number,
): number | undefined {
  const { source } = sheet, { record } = note, key = keyReader(sheet, rowKey);
  // A column may have come or gone, so the last resort is the columns that both have.
  const shared = [...sheet.known.values()].filter((column) => note.known.has(column.key))
    .map((column) => [source.reader(column), propertyReader(column.key)(record)] as const);
  const hasCells = (row: number) =>
    shared.length > 0 && shared.every(([read, was]) => sameContent(read(row), was));
  // Getters may show what the own keys do not hold.
  const showsSame = (row: number) =>
    sheet.columns.every(({ key }) =>
      sameContent(propertyReader(key)(source.record(row)), propertyReader(key)(record))
    );
  const tests = key
    ? [(row: number) => sameContent(key(row), note.key)]
    : source.buildsRecords
    ? [hasCells]
    : [
      (row: number) => Object.is(source.record(row), record),
      (row: number) => sameContent(source.record(row), record) && showsSame(row),
      ...shared.length < Math.max(sheet.known.size, note.known.size) ? [hasCells] : [],
    ];
  // An iterator is read only a little further than it was.
  if (source.rows.count === undefined) source.rows.has(note.row + NEIGHBOUR_REACH);
  const count = source.rows.count ?? note.row + NEIGHBOUR_REACH;
  return nearestIndex(note.row, count, Math.min(reach, MAX_READ), tests);
}
