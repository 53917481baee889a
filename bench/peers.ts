// Mullion beside its peers, on the same input. Each output is checked against the peers'.
import { deepEqual, equal, ok } from "node:assert/strict";
import * as aq from "arquero";
import boxen from "boxen";
import CliTable from "cli-table3";
import cliTruncate from "cli-truncate";
import { Table as ConsoleTable } from "console-table-printer";
import fastStringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import Papa from "papaparse";
import peerStringWidth from "string-width";
import { table as gajusTable } from "table";
import { inferSchema, initParser } from "udsv";
import {
  agg,
  DataTable,
  panel,
  render,
  stringWidth,
  stripAnsi,
  table,
  truncate,
  wrap,
} from "@mullion/term";
import { parseCsv } from "@mullion/term/data/csv";
import { csvPieces, generator, lines, records, WORKLOADS } from "./inputs.ts";
import { type Finding, milliseconds, race, type Work } from "./measure.ts";

interface Contest<Output> {
  ours: () => Output;
  /** The goal is set against the fastest of these. */
  peers: Record<string, Work>;
  /** Timed for scale, with no goal. */
  yardsticks?: Record<string, Work>;
  atLeast?: number;
  rounds?: number;
  check(ours: Output, peer: never, name: string): void;
}

async function* contest<Output>(job: string, plan: Contest<Output>): AsyncGenerator<Finding> {
  const [ours, ...others] = await race(
    { ours: plan.ours, ...plan.peers, ...plan.yardsticks },
    plan.rounds,
  );
  const peers = others.filter(({ name }) => name in plan.peers).sort((a, b) => a.ms - b.ms);
  for (const { name, output } of peers) plan.check(ours.output as Output, output as never, name);
  for (const { name, ms } of [peers[0], ...others.filter((other) => !peers.includes(other))]) {
    const atLeast = name in plan.peers ? plan.atLeast : undefined;
    yield {
      job,
      ours: milliseconds(ours.ms),
      against: `${name}, ${milliseconds(ms)}`,
      result: ms / ours.ms,
      atLeast,
    };
  }
}

const ink = (text: string) => stripAnsi(text).replace(/\s/g, "");

function countUnits(line: string): number {
  let width = 0;
  for (let index = 0; index < line.length; index++) {
    width += line.charCodeAt(index) > 0x10ff ? 2 : 1;
  }
  return width;
}

/** Width, truncation, wrapping and a panel. */
export async function* text(): AsyncGenerator<Finding> {
  for (const workload of WORKLOADS) {
    const input = lines(workload), isWide = workload === "CJK" || workload === "emoji";
    yield* contest(`Width: ${workload}`, {
      ours: () => input.map((line) => stringWidth(line)),
      peers: {
        "string-width": () => input.map((line) => peerStringWidth(line)),
        "fast-string-width": () => input.map((line) => fastStringWidth(line)),
      },
      yardsticks: isWide ? { "a charCodeAt loop": () => input.map(countUnits) } : {},
      atLeast: { ASCII: 0.9, ANSI: 0.9, CJK: 2.5, emoji: 1.2 }[workload],
      check: (ours, peer) => deepEqual(ours, peer),
    });
  }
  for (const workload of WORKLOADS) {
    const input = lines(workload);
    yield* contest(`Truncate to 20: ${workload}`, {
      ours: () => input.map((line) => truncate(line, 20)),
      peers: { "cli-truncate": () => input.map((line) => cliTruncate(line, 20)) },
      atLeast: 20,
      check: (ours, peer: string[]) => deepEqual(ours.map(stripAnsi), peer.map(stripAnsi)),
    });
  }
  for (const workload of WORKLOADS) {
    const input = lines(workload);
    yield* contest(`Wrap to 20: ${workload}`, {
      ours: () => input.map((line) => wrap(line, 20)),
      peers: { "fast-wrap-ansi": () => input.map((line) => wrapAnsi(line, 20, { hard: true })) },
      atLeast: 2,
      check(ours, peer: string[]) {
        equal(ink(ours.flat().join("")), ink(peer.join("")));
        ok(ours.flat().every((line) => peerStringWidth(line) <= 20));
      },
    });
  }
  const coloured = lines("ANSI", 200).join("\n");
  yield* contest("Panel of 200 coloured lines", {
    ours: () => render(panel(coloured), { color: true }),
    peers: {
      boxen: () => boxen(coloured, { borderStyle: "round", padding: { left: 1, right: 1 } }),
    },
    atLeast: 3,
    check: (ours, peer: string) => equal(stripAnsi(ours), stripAnsi(peer)),
  });
}

/** A table to a string. */
export async function* tables(): AsyncGenerator<Finding> {
  const rows = [...records(10_000)], names = Object.keys(rows[0]);
  const matrix = rows.map((row) => Object.values(row));
  const ours = () => render(table(rows));
  const cells = (drawn: string) => ink(drawn).replace(/[\u2500-\u257f]/g, "");
  const check = (drawn: string, peer: string) => equal(cells(drawn), cells(peer));
  yield* contest("Table of 10,000 × 8", {
    ours,
    peers: {
      "console-table-printer": () => new ConsoleTable({ rows, shouldDisableColors: true }).render(),
      table: () => gajusTable([names, ...matrix]),
    },
    yardsticks: {
      "padEnd and join": () =>
        rows.map((row) => Object.values(row).map((cell) => String(cell).padEnd(17)).join(" │ "))
          .join("\n"),
    },
    atLeast: 4,
    check,
  });
  const cliTable = () => {
    const drawn = new CliTable({ head: names });
    for (const row of matrix) drawn.push(row);
    return drawn.toString();
  };
  yield* contest("Table of 10,000 × 8", {
    ours,
    peers: { "cli-table3": cliTable },
    rounds: 1,
    check,
  });
}

/** Grouping, joining, sorting and CSV. */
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
    atLeast: 1.5,
    check: (ours, peer: aq.ColumnTable) => sameColumn("name")(ours, peer.orderby("id").reify()),
  });
  yield* contest("Sort, 1M rows", {
    ours: () => left.sortBy("price"),
    peers: { arquero: () => aqLeft.orderby("price").reify() },
    atLeast: 1.5,
    check: sameColumn("id"),
  });

  const csv = [...csvPieces(23_000)].join("");
  yield* contest(`Parse ${(csv.length / 1e6).toFixed(1)} MB of CSV, typed`, {
    ours: () => parseCsv(csv),
    peers: {
      papaparse: () =>
        Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
    },
    yardsticks: { udsv: () => initParser(inferSchema(csv)).typedObjs(csv) },
    atLeast: 0.6,
    check: (ours, peer) => deepEqual(ours.toRows(), peer),
  });
}
