// What holds for every engine, wherever its data comes in.
import { isObject } from "../../core/check.ts";
import { arrowColumn } from "./arrow.ts";
import { polarsColumn } from "./polars.ts";

/** What has no rows yet, by a method that it has, with the call that gives them. */
const UNREAD = [
  ["collectSync", "a Polars LazyFrame: call its collectSync(), or await its collect(), first"],
  [
    "fetchChunk",
    "an unread DuckDB result: await connection.runAndReadAll(sql) in its place, or give it to streamTable()",
  ],
  ["runTask", "a pending DuckDB result: await its readAll() first"],
  ["runAndReadAll", "a DuckDB statement or connection: await its runAndReadAll() first"],
];

/** Throws if the data is an engine's query that is yet to be read. */
export function refuseUnread(data: unknown): void {
  const found = isObject(data) &&
    UNREAD.find(([method]) => method in data && typeof data[method] === "function");
  if (found) throw new TypeError(`Cannot make a table of ${found[1]}`);
}

/** The converted values of a Polars Series or an Arrow vector, and any others as they are. */
export function plainColumn(values: Iterable<unknown>): Iterable<unknown> {
  return arrowColumn(values) ?? polarsColumn(values) ?? values;
}
