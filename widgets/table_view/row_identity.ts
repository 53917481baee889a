// Which row of new data is the one that the cursor was on.
import { isObject } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";
import { Identity, nearestIndex, NEIGHBOUR_REACH } from "../../kit/internal.ts";
import { columnReader, propertyReader } from "../../tables/internal.ts";
import { MAX_READ } from "./row_order.ts";
import type { Sheet } from "./sheet.ts";

/** A row as it was. */
export interface RowNote {
  row: number;
  /** The sheet that it was a row of. */
  sheet: Sheet;
  /** What it held, unless reading that has been put off. */
  content?: RowContent;
}

/** What a row is known by. A record that would have to be built is left out where there is a key. */
export interface RowContent {
  key: unknown;
  record: unknown;
}

/** Reads what a row is known by. */
export function contentOf(sheet: Sheet, row: number): RowContent {
  const { source } = sheet, key = sheet.keyOf?.(row);
  return {
    key,
    record: key !== undefined && source.buildsRecords ? undefined : source.record(row),
  };
}

/** An instance may keep its state private, so that only its cells can show it to be equal. */
function isInstance(record: unknown): boolean {
  return isObject(record) && !Array.isArray(record) &&
    (Object.getPrototypeOf(record) ?? Object.prototype) !== Object.prototype;
}

/** Tells whether a row has an old record's cells, where the records themselves cannot be compared. */
function cellsTest(sheet: Sheet, old: Sheet, record: unknown) {
  const { source, known } = sheet;
  const cells = [...known.values()].filter(({ key }) => old.known.has(key))
    .map((column) => ({ read: source.reader(column), was: propertyReader(column.key)(record) }));
  const hasOtherColumns = cells.length < Math.max(known.size, old.known.size);
  if (isInstance(record)) {
    const probe = sheet.probe();
    for (const column of sheet.allColumns) {
      if (!column.derive && (known.has(column.key) || old.known.has(column.key))) continue;
      const was = columnReader(probe.sheet.source, column)(probe.holding(record));
      cells.push({ read: columnReader(source, column), was });
    }
  } else if (!source.buildsRecords && !hasOtherColumns) return undefined;
  if (cells.length === 0) return undefined;
  return (row: number) => cells.every(({ read, was }) => sameContent(read(row), was));
}

/** The index that a row has now, no further than `reach` from the one that it had. */
export function findRow(
  sheet: Sheet,
  { row: was, sheet: old, content }: Required<RowNote>,
  reach: number,
): number | undefined {
  const { source } = sheet, key = sheet.keyOf, most = Math.min(reach, MAX_READ);
  // An iterator is read only a little further than it was.
  if (source.rows.count === undefined) source.rows.has(was + NEIGHBOUR_REACH);
  const length = source.rows.count ?? was + NEIGHBOUR_REACH;
  // A row of the sheet is its index, so that a million of them make no objects.
  const record = (row: number | RowContent) => {
    if (source.buildsRecords) return undefined;
    return (typeof row === "number" ? source.record(row) : row.record) ?? null;
  };
  const identity = new Identity<number | RowContent>({
    key: key && ((row) => typeof row === "number" ? key(row) : row.key),
    self: record,
    value: record,
  });
  const found = identity.find(content, { length, at: (row) => row }, was, most);
  if (found !== undefined || content.key !== undefined) return found;
  const hasCells = cellsTest(sheet, old, content.record);
  return hasCells &&
    nearestIndex(was, length, most, (row) => hasCells(row) && key?.(row) === undefined);
}
