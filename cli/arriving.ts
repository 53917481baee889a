// Rows that come once, and perhaps slowly.
import { HeldRows, SAMPLE_ROWS } from "./rows.ts";
import type { Flow, Shape } from "./steps.ts";

/** Items in batches. One is handed on when it is full, or when no further item is ready. */
export async function* inBatches<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item[]> {
  let batch: Item[] = [], isOver = false, wake = () => {}, resume = () => {};
  let timer: ReturnType<typeof setTimeout> | undefined, failure: { error: unknown } | undefined;
  (async () => {
    for await (const item of items) {
      if (batch.push(item) === 1) timer = setTimeout(() => wake());
      if (batch.length < SAMPLE_ROWS) continue;
      await new Promise<void>((taken) => (resume = taken, wake()));
    }
  })().catch((error) => failure = { error }).finally(() => (isOver = true, wake()));
  while (!isOver || batch.length > 0) {
    if (!isOver && batch.length === 0) await new Promise<void>((ready) => wake = ready);
    clearTimeout(timer);
    const taken = batch;
    batch = [];
    resume();
    if (taken.length > 0) yield taken;
  }
  if (failure) throw failure.error;
}

/** A flow of records that arrive in batches. It waits for the `least` first, which are the sample. */
export async function arrivingFlow(
  shape: Shape,
  arriving: AsyncGenerator<unknown[]>,
  least = 1,
): Promise<Flow> {
  let records: unknown[] = [];
  for (let next; records.length < least && !(next = await arriving.next()).done;) {
    records = records.concat(next.value);
  }
  const first = new HeldRows(shape, records);
  async function* batches() {
    yield first;
    for await (const records of arriving) yield new HeldRows(shape, records);
  }
  return { shape, origin: "pipe", batches: batches(), sample: () => first };
}
