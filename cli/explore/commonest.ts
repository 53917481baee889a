// The commonest values of a column, by the command's own gather and sort steps.
import type { Request } from "../arguments.ts";
import { Distinct } from "../figures.ts";
import { gather } from "../gather.ts";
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
  const shape = listShape({ columnNames: ["value"] }), seen = new Distinct();
  let counted = 0;
  async function* batches() {
    while (counted < rowCount && !seen.isEstimate) {
      const length = Math.min(BATCH_ROWS, rowCount - counted);
      const texts = Array.from({ length }, () => textAt(counted++));
      for (const text of texts) seen.add(text);
      yield new HeldRows(shape, texts.map((text) => [text]));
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
  const values = Array.from(order.subarray(0, MOST_LISTED), (row) => ({
    text: String(groups.cell(row, 0)),
    count: Number(groups.cell(row, 1)),
  }));
  return { values, counted, distinct: groups.rowCount };
}
