// Rows with children, as one list in depth-first order.
import { isIterable, isObject, quote } from "../../core/check.ts";
import { words } from "../../core/style.ts";
import type { TableOptions } from "../options.ts";
import { rowsSource } from "./recognize.ts";
import { isList, LazyRows } from "./lazy_rows.ts";
import { tooManyRows } from "./row_limit.ts";
import { propertyReader, type Source } from "./source.ts";

/** No tree table goes deeper. */
export const MAX_TREE_DEPTH = 1000;
/** The most rows of a printed tree, unless `maxRows` asks for more. */
const MAX_TREE_ROWS = 1_000_000;

/** A row's place in its tree. */
export interface Branch {
  record: unknown;
  depth: number;
  parent: Branch | undefined;
  /** Whether no sibling follows. */
  isLast: boolean;
  /** Whether the row is one of its own ancestors, and so shows no children. */
  isCircular: boolean;
  /** In a view, which keeps a column for the mark of a fold. */
  fold?: "folded" | "unfolded" | "leaf";
  /** Stands after the first cell's text, clean and in the theme that is being drawn. */
  note?: () => string;
}

/** Each row and then its children, which are asked for only when the walk goes on past it. */
export function* walkBranches(
  tops: Iterable<unknown>,
  maxDepth: number,
  visit: (branch: Branch, mayOpen: boolean) => () => Iterable<unknown> | undefined,
): Generator<Branch> {
  const open = (rows: Iterable<unknown>, parent?: Branch) => {
    const iterator = rows[Symbol.iterator]();
    return { iterator, parent, upcoming: iterator.next() };
  };
  const levels = [open(tops)], ancestors = new Set<unknown>();
  for (let level; (level = levels.at(-1));) {
    const { parent, upcoming: { done, value: record } } = level, depth = levels.length - 1;
    if (done) {
      ancestors.delete(levels.pop()!.parent?.record);
      continue;
    }
    const isLast = (level.upcoming = level.iterator.next()).done === true;
    const isCircular = ancestors.has(record);
    const note = isCircular
      ? () => `[${words().circular}]`
      : depth === MAX_TREE_DEPTH
      ? () => `(${words().stoppedAtLevels(depth)})`
      : undefined;
    const branch: Branch = { record, depth, parent, isLast, isCircular, note };
    const mayOpen = !isCircular && depth < Math.min(maxDepth, MAX_TREE_DEPTH);
    const children = visit(branch, mayOpen);
    yield branch;
    const rows = mayOpen ? children() : undefined;
    if (!rows) continue;
    levels.push(open(rows, branch));
    if (isObject(record)) ancestors.add(record);
  }
}

/** What a `children` option gave, if that is rows. */
export function childRows(given: unknown): Iterable<unknown> | undefined {
  if (given === null || given === undefined || given === false) return undefined;
  if (given instanceof Map) return given.values();
  if (isIterable(given)) return given;
  const hint = given instanceof Promise ? "; only a table view waits for a promise" : "";
  throw new TypeError(
    `Invalid "children": expected rows or nothing, received ${quote(given)}${hint}`,
  );
}

/** The rows of a source, as its callbacks get them. */
export function* recordsOf(source: Source): Generator<unknown> {
  for (let row = 0; source.rows.has(row); row++) yield source.record(row);
}

/** Branches as a source. The key that holds the children is no column. */
export function branchSource(branches: Iterable<Branch>, children: unknown): Source {
  const list = new LazyRows(branches), branch = (row: number) => list.at(row) as Branch;
  const records = Array.isArray(branches) ? branches.map(({ record }) => record) : (function* () {
    for (let row = 0; list.has(row); row++) yield branch(row).record;
  })();
  const source = rowsSource(new LazyRows(records));
  return {
    ...source,
    branch,
    columns: (rows) =>
      source.columns(rows).filter(({ key }) => key !== children)
        .map((column, index) => ({ ...column, index })),
  };
}

/** Whether a row has the value in a field, and so will give it again. */
function holds(row: unknown, value: unknown): boolean {
  if (row instanceof Map) return row.values().some((own) => own === value);
  return isObject(row) &&
    Object.values(Object.getOwnPropertyDescriptors(row)).some((own) => own.value === value);
}

/**
 * The whole tree under some top rows. A row that the filter drops takes its descendants along.
 * `kept` has the rows of the iterators among the children, from one drawing to the next.
 */
export function treeSource(
  top: Source,
  options: TableOptions,
  kept: WeakMap<object, LazyRows>,
): Source {
  const { children, filterRows, maxDepth = Infinity, maxRows = Infinity } = options;
  const childrenOf = typeof children === "function" ? children : propertyReader(children!);
  const passing = (rows: Iterable<unknown>) =>
    filterRows ? Iterator.from(rows).filter((row, index) => filterRows(row, index)) : rows;
  // The iterators that the walk is inside. A stored one is all that a later drawing has.
  const open = new Map<LazyRows, { isStored: boolean }>();
  let isCut = false;
  function* read(rows: Iterable<unknown>, record: unknown): Generator<unknown> {
    const list = kept.get(rows) ?? new LazyRows(rows), isIterator = "next" in rows;
    if (isIterator) kept.set(rows, list);
    open.set(list, { isStored: isIterator && holds(record, rows) });
    yield* list;
    open.delete(list);
    isCut ||= list.isCut;
  }
  const limit = maxRows < Infinity ? Math.max(maxRows + 1, MAX_TREE_ROWS) : MAX_TREE_ROWS;
  let count = 0;
  const flat = branchSource(
    walkBranches(passing(recordsOf(top)), maxDepth, ({ record }) => {
      if (++count > limit) {
        throw tooManyRows(MAX_TREE_ROWS, "the tree may be endless; set maxRows or maxDepth");
      }
      return () => {
        const rows = childRows(childrenOf(record));
        return rows && passing(isList(rows) ? rows : read(rows, record));
      };
    }),
    children,
  );
  // A summary reads the top rows, by negative indices, with no walk through what lies between.
  const tops = rowsSource(new LazyRows(passing(recordsOf(top))));
  return {
    ...flat,
    topRows: () => Array.from(recordsOf(tops), (_, row) => ~row),
    prepare: undefined,
    close(forGood) {
      for (const [list, { isStored }] of [...open].reverse()) {
        if (forGood || !isStored) list.close();
      }
      top.close?.(forGood);
    },
    isCut: () => isCut || top.isCut?.() === true,
    record: (row) => row < 0 ? tops.record(~row) : flat.record(row),
    reader(column) {
      const [read, readTop] = [flat, tops].map((source) => source.reader(column));
      return (row) => row < 0 ? readTop(~row) : read(row);
    },
  };
}
