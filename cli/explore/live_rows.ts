// Rows that are held as they arrive.
import { isJsonObject } from "../json.ts";
import { checkMemory, ownCopy } from "../memory.ts";
import { HeldRows } from "../rows.ts";
import type { Rows, Shape } from "../steps.ts";

/** How much of what is followed is kept. */
export const MOST_ROWS = 1_000_000, MOST_BYTES = 256 << 20;
/** About what a value takes besides its text. */
const VALUE_BYTES = 32;

function bytesOf(record: unknown): number {
  let bytes = 0;
  for (const left = [record]; left.length > 0; bytes += VALUE_BYTES) {
    const value = left.pop();
    if (typeof value === "string") bytes += value.length;
    else if (Array.isArray(value) || isJsonObject(value)) {
      for (const part of Object.values(value)) left.push(part);
    }
  }
  return bytes;
}

/** All rows that have come, or with a limit, the latest. */
export class LiveRows extends HeldRows {
  /** So that columns are judged by a sample, however many rows come. */
  readonly isLarge = true;
  /** How many of the first rows are gone. */
  dropped = 0;
  readonly #limit: { rows: number; bytes: number } | undefined;
  readonly #sizes: number[] = [];
  #bytes = 0;

  constructor(shape: Shape, limit?: { rows: number; bytes: number }) {
    super(shape, []);
    this.#limit = limit;
  }

  /** Takes a batch, and returns how many old rows went for it. With no limit, it throws when memory is short. */
  add(batch: Rows): number {
    const records = this.records as unknown[], limit = this.#limit, sizes = this.#sizes;
    checkMemory("its rows", limit ? "lower --max-rows" : "use --where, or --follow for the last");
    for (let row = 0; row < batch.rowCount; row++) {
      const record = batch.record(row);
      records.push(Array.isArray(record) ? record.map(ownCopy) : record);
      if (limit) this.#bytes += sizes[sizes.push(bytesOf(record)) - 1];
    }
    if (!limit || (records.length <= limit.rows && this.#bytes <= limit.bytes)) return 0;
    // A tenth goes at once, so that the rest is seldom moved.
    const rows = Math.ceil(0.9 * limit.rows), bytes = 0.9 * limit.bytes;
    let count = 0;
    while (count < sizes.length - 1 && (sizes.length - count > rows || this.#bytes > bytes)) {
      this.#bytes -= sizes[count++];
    }
    records.splice(0, count);
    sizes.splice(0, count);
    this.dropped += count;
    return count;
  }
}
