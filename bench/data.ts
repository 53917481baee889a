// DataTable and CSV beside their peers.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as aq from "arquero";
import Papa from "papaparse";
import { inferSchema, initParser } from "udsv";
import { agg, DataTable } from "@mullion/term";
import { parseCsv } from "@mullion/term/data/csv";
import { contest } from "./contest.ts";
import { birdstrikes, csvPieces, generator } from "./inputs.ts";
import type { Finding } from "./measure.ts";

/** Grouping, joining and sorting. */
export async function* data(): AsyncGenerator<Finding> {
  const random = generator(3), size = 1_000_000;
  const column = <Value>(length: number, value: (row: number) => Value) =>
    Array.from({ length }, (_, row) => value(row));
  const cities = column(1000, (row) => `city ${row}`);
  const facts = {
    id: column(size, (row) => row),
    user: column(size, () => random(size / 10)),
    city: column(size, () => cities[random(cities.length)]),
    price: column(size, () => random(1e7) / 100),
  };
  const users = {
    user: column(size / 10, (row) => row),
    name: column(size / 10, (row) => `user ${row}`),
  };
  const [left, right] = [DataTable.fromColumns(facts), DataTable.fromColumns(users)];
  const [aqLeft, aqRight] = [aq.table(facts), aq.table(users)];
  const sameColumn =
    (name: string) => (ours: { column(name: never): unknown[] }, peer: aq.ColumnTable) =>
      deepEqual(ours.column(name as never), [...peer.array(name) as unknown[]]);
  yield* contest("Group and mean, 1M rows", {
    ours: () => left.groupBy("city").aggregate({ mean: agg.mean("price") }),
    peers: { arquero: () => aqLeft.groupby("city").rollup({ mean: aq.op.mean("price") }) },
    atLeast: 1.5,
    check: (ours, peer: aq.ColumnTable) =>
      ok(ours.column("mean").every((mean, row) => Math.abs(mean! - peer.get("mean", row)) < 1e-6)),
  });
  yield* contest("Join, 1M and 100,000 rows", {
    ours: () => left.join(right, { on: "user" }),
    peers: { arquero: () => aqLeft.join(aqRight, "user") },
    atLeast: 2,
    check: (ours, peer: aq.ColumnTable) => sameColumn("name")(ours, peer.orderby("id").reify()),
  });
  const places = { city: cities, zone: column(1000, (row) => row % 24) };
  const [few, aqFew] = [DataTable.fromColumns(places), aq.table(places)];
  const readOut = (peer: aq.ColumnTable) =>
    Object.fromEntries(peer.columnNames().map((name) => [name, peer.array(name) as number[]]));
  const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
  yield* contest("Join, 1M and 1,000 rows, read out", {
    ours: () => left.join(few, { on: "city" }).toColumns(),
    peers: { arquero: () => readOut(aqLeft.join(aqFew, "city")) },
    atLeast: 2,
    check: (ours, peer: Record<string, number[]>) => equal(total(ours.zone), total(peer.zone)),
  });
  yield* contest("Sort, 1M rows", {
    ours: () => left.sortBy("price"),
    peers: { arquero: () => aqLeft.orderby("price").reify() },
    atLeast: 2,
    check: sameColumn("id"),
  });
  yield* contest("Sort, 1M rows, read out", {
    ours: () => left.sortBy("price").toColumns(),
    peers: { arquero: () => readOut(aqLeft.orderby("price")) },
    atLeast: 2,
    check: (ours, peer: Record<string, number[]>) => deepEqual(ours.id, peer.id),
  });
}

/** Parsing CSV. */
export async function* parsing(): AsyncGenerator<Finding> {
  for (
    const [name, csv] of [["1.2 MB of CSV", [...csvPieces(23_000)].join("")], [
      "birdstrikes.csv",
      birdstrikes(),
    ]]
  ) {
    // papaparse leaves a date without a time as text.
    const spelled = (rows: unknown) => JSON.stringify(rows).replaceAll("T00:00:00.000Z", "");
    yield* contest(`Parse ${name}, typed`, {
      ours: () => parseCsv(csv),
      peers: {
        papaparse: () =>
          Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
      },
      yardsticks: { udsv: () => initParser(inferSchema(csv)).typedObjs(csv) },
      atLeast: 1,
      check: (ours, peer) => ok(spelled(ours) === spelled(peer)),
    });
  }
}
