// `--where` and `--aggregate` against Miller, on real files.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { dataset } from "../support/datasets.ts";
import { scratchFolder } from "../support/process.ts";
import { mullion } from "./support.ts";

function miller(...args) {
  return new TextDecoder().decode(new Deno.Command("mlr", { args }).outputSync().stdout);
}

function lacksMiller() {
  try {
    return !miller("--version");
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return true;
    throw error;
  }
}

const ignore = lacksMiller();
const theirs = (path, ...verb) => JSON.parse(miller("--icsv", "--ojson", ...verb, path));
const ours = async (...args) => JSON.parse((await mullion([...args, "--format=json"])).stdout);

/** A file that is too large to be held, and so takes the other way. */
function largeFile(folder) {
  const [header, ...rows] = Deno.readTextFileSync(dataset("birdstrikes.csv")).trim().split(/\r?\n/);
  return folder.write("large.csv", [header, ...rows, ...rows].join("\n"));
}

Deno.test("--where keeps the rows that Miller's filter does", { ignore }, async () => {
  using folder = scratchFolder();
  for (
    const [path, conditions, filter] of [
      [
        dataset("seattle-weather.csv"),
        ["temp_min<=-1.1", "weather!=sun", "date>=2013-01-01"],
        '$temp_min<=-1.1 && $weather!="sun" && $date>="2013-01-01"',
      ],
      [dataset("airports.csv"), ["name~Muni", "latitude>47"], '$name=~"Muni" && $latitude>47'],
      [
        largeFile(folder),
        ["Speed IAS in knots<60", "Cost Repair=0"],
        "is_not_empty(${Speed IAS in knots}) && ${Speed IAS in knots}<60 && ${Cost Repair}==0",
      ],
    ]
  ) {
    const flags = conditions.map((condition) => `--where=${condition}`);
    const { stdout } = await mullion([path, ...flags, "--format=csv"]);
    deepEqual(stdout, miller("--csv", "filter", filter, path));
    ok(stdout.split("\n").length > 5);
  }
});

Deno.test("--aggregate gives the figures of Miller's stats1", { ignore }, async () => {
  using folder = scratchFolder();
  const kinds = ["count", "sum", "mean", "median", "min", "max", "distinct"];
  for (
    const [path, group, column] of [
      [dataset("seattle-weather.csv"), "weather", "temp_min"],
      [dataset("stocks.csv"), "symbol", "price"],
      [largeFile(folder), "Phase of flight", "Speed IAS in knots"],
    ]
  ) {
    const list = kinds.map((kind) => `${kind}:${column}`).join();
    const rows = await ours(path, "--group", group, "--aggregate", list);
    const stats = ["stats1", "-i", "-a", `${kinds}_count`, "-f", column, "-g", group];
    const expected = theirs(path, ...stats, "then", "sort", "-c", group).map(Object.values);
    deepEqual(rows.map((row) => row[group]), expected.map(([name]) => name));
    rows.forEach((row, at) =>
      Object.values(row).slice(1).forEach((figure, kind) =>
        ok(
          typeof figure === "number" && Math.abs(figure - expected[at][kind + 1]) < 1e-8,
          `${kinds[kind]} of ${row[group]}: ${figure}`,
        )
      )
    );
  }
});
