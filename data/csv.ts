/**
 * Reads CSV as people really save it, and writes it safely.
 *
 * ```ts
 * import { deepEqual, equal } from "node:assert/strict";
 * import { formatCsv, parseCsv } from "@mullion/term/data/csv";
 *
 * const prices = parseCsv<{ code: string; price: number }>("code;price\r\n007;1.234,5\r\n");
 * deepEqual(prices.toRows(), [{ code: "007", price: 1234.5 }]);
 * equal(formatCsv(prices), "code,price\n007,1234.5\n");
 * ```
 *
 * @module
 */
export type { CsvInput } from "./csv/input.ts";
export type { CsvDetails, CsvOptions, CsvType, CsvWriteOptions } from "./csv/options.ts";
export { type CsvSource, openCsv, type OpenCsvOptions } from "./csv/open.ts";
export { parseCsv, readCsv } from "./csv/read.ts";
export { streamCsv } from "./csv/stream.ts";
export { formatCsv, writeCsv } from "./csv/write.ts";
