// Runs one job over so many rows, and prints last the memory that it took, in bytes.
import { strictEqual as equal } from "node:assert/strict";
import process from "node:process";
import { print, render, streamTable, type Table, table } from "@mullion/term";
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

/** On Linux, `maxRSS` would start from the size of the process that spawned this one. */
function peakResident(): number {
  if (Deno.build.os !== "linux") return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1]) * 1024;
}

/** The most memory that the process takes for a table, beyond what its data takes. */
function peakOf(show: (report: Table) => void): number {
  const data = [...records(rows)];
  collect();
  const before = Deno.memoryUsage().rss;
  show(table(data));
  return peakResident() - before;
}

if (job === "print") {
  console.log(peakOf(print));
} else if (job === "render") {
  let text = "";
  // Reading a character makes V8 flatten the string, as any use of it would.
  const peak = peakOf((report) => equal((text = render(report)).at(-1), "┘"));
  console.log(`${text}\n${peak}`);
} else {
  const heap = job === "streamTable"
    ? await largestHeap(streamTable(records(rows), { column: { minWidth: 17 } }), rows + 4)
    : await largestHeap(streamCsv(ReadableStream.from(csvPieces(rows))), rows);
  console.log(heap);
}
