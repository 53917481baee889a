// Mullion beside its peers, on the same input. Each output is checked against the peers'.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import boxen from "boxen";
import CliTable from "cli-table3";
import cliTruncate from "cli-truncate";
import { Table as ConsoleTable } from "console-table-printer";
import fastStringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import peerStringWidth from "string-width";
import { table as gajusTable } from "table";
import { panel, render, stringWidth, stripAnsi, table, truncate, wrap } from "@mullion/term";
import { contest } from "./contest.ts";
import { lines, records, WORKLOADS } from "./inputs.ts";
import type { Finding } from "./measure.ts";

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
    atLeast: 5.5,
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
