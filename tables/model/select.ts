// Which rows and columns of a source are shown.
import { quote, quoteAll, withDefaults } from "../../core/check.ts";
import { ENGLISH } from "../../core/style.ts";
import type { ColumnOptions, ComputedColumn, TableOptions } from "../options.ts";
import {
  numberedColumn,
  propertyReader,
  type Source,
  type SourceColumn,
} from "../sources/source.ts";
import { tooManyRows } from "../sources/row_limit.ts";

/** The most rows that are taken of a source that says how many it has. */
const MOST_SELECTED = 50_000_000;

/** The rows that are shown, by their index in the source. */
export interface RowSelection {
  shown: number[];
  /** How many of them stand above the `⋮` row. */
  gapAt: number;
  /** `Infinity` when there are more, but nobody has counted them. */
  omitted: number;
  /** Every row that passes the filter. Only there for a summary. */
  all?: number[];
  /** The rows that are gone through for subtotals. In a stream, those of this batch. */
  grouped?: number[];
  /** Whether a stream has more rows, so that the last group is still open. */
  continues?: boolean;
}

/** The rows that pass the filter, as far as one beyond `enough`. */
function scanRows(source: Source, options: TableOptions, enough: number): number[] {
  const passing: number[] = [];
  for (let row = source.rows.first; passing.length <= enough && source.rows.has(row); row++) {
    if (!options.filterRows || source.branch || options.filterRows(source.record(row), row)) {
      passing.push(row);
    }
  }
  return passing;
}

/** Filters the rows, and crops them to `limit`. */
export function selectRows(source: Source, options: TableOptions, limit: number): RowSelection {
  const { count, first } = source.rows;
  const summarized = (options.summary?.length ?? 0) > 0;
  const perGroup = options.summary?.some((row) => row.perGroup);
  const needsAll = perGroup || (summarized && !source.topRows);
  const stopsEarly = count === undefined && !needsAll;
  if (count !== undefined && Math.min(count - first, needsAll ? Infinity : limit) > MOST_SELECTED) {
    throw tooManyRows(MOST_SELECTED, "use maxRows with no summary, or tableView()");
  }
  const passing = count === undefined || needsAll || options.filterRows
    ? scanRows(source, options, stopsEarly ? limit : Infinity)
    : undefined;
  const total = passing?.length ?? count! - first;
  const size = Math.min(total, limit);
  const unknown = (stopsEarly && total > limit) || source.isPartial || source.isCut?.();
  const gapAt = options.cropRows === "middle" && !unknown ? Math.ceil(size / 2) : size;
  const shown = new Array<number>(size);
  for (let index = 0; index < size; index++) {
    const position = index < gapAt ? index : total - size + index;
    shown[index] = passing ? passing[position] : first + position;
  }
  const omitted = unknown ? Infinity : total - size;
  const all = summarized ? source.topRows?.() ?? passing : undefined;
  return { shown, gapAt, omitted, all, grouped: perGroup ? passing : undefined };
}

/** A column of the source, with its description. */
export interface PickedColumn extends SourceColumn {
  options: ColumnOptions;
  /** Its place among the picked columns, before any are filtered out. Headers and spans use it. */
  position: number;
}

/** Whether `name` is the column's key or its index in the source. */
export function namesColumn(name: string | number, key: string | number, index: number): boolean {
  return name === key || name === index || String(name) === key;
}

/** Reads a key with dots as a path, in each row that has no such key itself. */
function pathReader(
  path: string,
  source: Source,
  known: ReadonlyMap<unknown, SourceColumn>,
): SourceColumn["derive"] {
  const steps = path.split("."),
    heads = steps.slice(1).map((_, at) => steps.slice(0, at + 1).join("."));
  const head = heads.findLast((key) => known.has(key)) ?? heads.find((key) => source.admits(key));
  if (head === undefined) return undefined;
  const rest = steps.slice(heads.indexOf(head) + 1).map(propertyReader);
  return (from) => {
    const [readOwn, readHead] = [path, head].map((key) =>
      from.reader(known.get(key) ?? { key, index: Infinity, name: key })
    );
    return (row) => readOwn(row) ?? rest.reduce((value, step) => step(value), readHead(row));
  };
}

/** The key of a computed column. */
function computedKey({ key, header }: ComputedColumn, position: number): string {
  return key ?? (header === undefined ? ENGLISH.columnHeader(position + 1) : String(header));
}

/** Finds columns by key or by index, and names the known ones when it cannot. */
export function columnFinder(
  source: Source,
  known: SourceColumn[],
): (name: string | number, option: string) => SourceColumn {
  const byKey = new Map(known.toReversed().map((column) => [column.key, column]));
  let added = known.length;
  return (name, option) => {
    const indexed = typeof name === "number";
    let column = byKey.get(name) ?? (indexed ? byKey.get(String(name)) ?? known[name] : undefined);
    // A key that some rows have may be a path in others.
    const isPath = !indexed && !column?.derive && !(column && source.buildsRecords);
    const derive = isPath ? pathReader(name, source, byKey) : undefined;
    if (column) return derive ? { ...column, derive } : column;
    if (!derive && !source.admits(name)) throw unknownColumn(name, option, known);
    column = indexed ? numberedColumn(name) : { key: name, index: added++, name, derive };
    byKey.set(name, column);
    return column;
  };
}

/** The error for an option that names a column which is not there. */
export function unknownColumn(
  name: string | number,
  option: string,
  known: readonly SourceColumn[],
): RangeError {
  const keys = quoteAll(known.map(({ key }) => key));
  return new RangeError(`Unknown column ${quote(name)} in "${option}": expected one of ${keys}`);
}

/** The columns of the shown rows, or of the first row when none is shown. */
export function knownColumns(source: Source, shown: readonly number[]): SourceColumn[] {
  const { first } = source.rows;
  return source.columns(shown.length === 0 && source.rows.has(first) ? [first] : shown);
}

/** Marks a formatter or a highlighter with the columns that it was told to apply to. */
export const NAMED_COLUMNS = Symbol("named columns");

/** Each column that the options name by a string, with the option that does. */
export function columnNamesIn(options: TableOptions): [name: string, option: string][] {
  const named = (callback: object) => NAMED_COLUMNS in callback ? callback[NAMED_COLUMNS] : [];
  const computed = options.columns?.flatMap((entry, position) =>
    typeof entry === "object" && entry.value ? computedKey(entry, position) : []
  );
  return Object.entries({
    columns: options.columns?.map((entry) => typeof entry === "object" ? entry.key : entry),
    formatters: options.formatters?.flatMap(named),
    highlighters: options.highlighters?.flatMap(named),
    summary: options.summary?.flatMap(({ columns = [] }) => columns),
  }).flatMap(([option, names = []]) =>
    names.flatMap((name): [string, string][] =>
      typeof name === "string" && !computed?.includes(name) ? [[name, option]] : []
    )
  );
}

/** Throws if no row has one of these columns. */
export function checkColumnNames(source: Source, names: [name: string, option: string][]): void {
  const find = columnFinder(source, knownColumns(source, []));
  for (const [name, option] of names) find(name, option);
}

/** Picks, orders and filters the columns. A header that is `headerWidth` wide may add some. */
export function selectColumns(
  source: Source,
  known: SourceColumn[],
  options: TableOptions,
  headerWidth: number,
): PickedColumn[] {
  const find = columnFinder(source, known);
  const defaults = withDefaults({}, options.column);
  const picked = options.columns?.map((entry, position): PickedColumn => {
    if (typeof entry !== "object") {
      return { ...find(entry, "columns"), options: defaults, position };
    }
    const described = withDefaults(defaults, entry as ColumnOptions);
    if (entry.value) {
      const key = computedKey(entry, position), { value } = entry;
      const derive = (from: Source) => (row: number) => value(from.record(row));
      return {
        key,
        name: entry.key === undefined && entry.header === undefined
          ? numberedColumn(position).name
          : key,
        index: known.length + position,
        derive,
        options: described,
        position,
      };
    }
    const column = entry.key === undefined ? known[position] : undefined;
    return { ...column ?? find(entry.key ?? position, "columns"), options: described, position };
  }) ?? Array.from({ length: Math.max(known.length, headerWidth) }, (_, position) => {
    const { key, index, name } = known[position] ?? numberedColumn(position);
    return { key, index, name, options: defaults, position };
  });
  return picked.filter(({ key, index }) =>
    !options.filterColumns || options.filterColumns(key, index)
  );
}
