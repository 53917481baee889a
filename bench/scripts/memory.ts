// Runs one job over so many rows, and prints the memory that it took, in bytes.
import { equal } from "node:assert/strict";
import process from "node:process";
import { render, streamTable, table } from "@mullion/term";
import { streamCsv } from "@mullion/term/data/csv";
import { csvPieces, records } from "../inputs.ts";

const [job, rows] = [Deno.args[0], Number(Deno.args[1])];
const collect = (globalThis as unknown as { gc(): void }).gc;

/** The most that the heap holds after a collection, looked at twenty times along the way. */
async function largestHeap(items: AsyncIterable<unknown>, expected: number): Promise<number> {
  let count = 0, heap = 0;
  for await (const _ of items) {
    if (++count % (rows / 20) !== 0) continue;
    collect();
    heap = Math.max(heap, Deno.memoryUsage().heapUsed);
  }
  equal(count, expected);
  return heap;
}

if (job === "table") {
  const data = [...records(rows)];
  collect();
  const before = Deno.memoryUsage().rss, text = render(table(data));
  const peak = process.resourceUsage().maxRSS * 1024 - before;
  equal(text.split("\n").length, data.length + 4);
  console.log(JSON.stringify({ peak, output: new TextEncoder().encode(text).length }));
} else {
  const heap = job === "streamTable"
    ? await largestHeap(streamTable(records(rows), { column: { minWidth: 17 } }), rows + 4)
    : await largestHeap(streamCsv(ReadableStream.from(csvPieces(rows))), rows);
  console.log(JSON.stringify({ heap }));
}
