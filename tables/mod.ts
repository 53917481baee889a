/**
 * Tables of any data, fitted to any width.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { table } from "@mullion/term/tables";
 *
 * const people = table([{ name: "Ada", age: 36 }, { name: "Lin", age: 7 }]);
 * equal(people.toString().split("\n")[3], "│ Ada  │  36 │");
 * ```
 *
 * @module
 */
export { type Raw, raw, type RawSpellings, type Span, span, type SpanOptions } from "./cells.ts";
export type * from "./options.ts";
export { type Table, table } from "./table.ts";
