// The commonest values of a column, by the command's own gather and sort steps.
import type { Request } from "../arguments.ts";
import { MOST_DISTINCT } from "../figures.ts";
import { gather } from "../gather.ts";
import { ownCopy } from "../memory.ts";
import { BATCH_ROWS, flowOf, HeldRows, listShape } from "../rows.ts";
import { sorting } from "../sort.ts";
import type { Work } from "./turns.ts";

const MOST_LISTED = 1000;

/** The values of a column, the commonest first, in the first `counted` rows. */
export interface Commonest {
  values: { text: string; count: number }[];
  counted: number;
  distinct: number;
}

/** Counts the texts of `rowCount` rows. It ends early once it has met more than are counted exactly. */
export async function commonest(
  textAt: (row: number) => string,
  rowCount: number,
  request: Request,
  work: Work,
): Promise<Commonest> {
  // The gather step sorts its groups in one go, which is quick for numbers and slow for text.
  const shape = listShape({ columnNames: ["value"] }), numbers = new Map<string, number>();
  const numberOf = (text: string) =>
    numbers.get(text) ?? numbers.set(ownCopy(text), numbers.size).size - 1;
  let counted = 0;
  async function* batches() {
    while (counted < rowCount && numbers.size <= MOST_DISTINCT) {
      const length = Math.min(BATCH_ROWS, rowCount - counted);
      yield new HeldRows(shape, Array.from({ length }, () => [numberOf(textAt(counted++))]));
      if (work.isDue) await work.rest("Counting values", counted / rowCount);
    }
  }
  const { whole } = await gather(
    { ...flowOf(new HeldRows(shape, [])), whole: undefined, batches: batches() },
    { ...request, describe: false, group: "value", aggregate: [{ kind: "count" }] },
    () => {},
  );
  const groups = whole!, byCount = { column: 1, keyOf: Number, descending: true };
  const order = await work.run("Counting values", sorting(groups, [byCount]));
  const texts = [...numbers.keys()];
  const values = Array.from(order.subarray(0, MOST_LISTED), (row) => ({
    text: texts[Number(groups.cell(row, 0))],
    count: Number(groups.cell(row, 1)),
  }));
  return { values, counted, distinct: groups.rowCount };
}
