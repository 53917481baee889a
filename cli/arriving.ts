// Rows that come once, and perhaps slowly.
import { HeldRows } from "./rows.ts";
import type { Flow, Shape } from "./steps.ts";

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
