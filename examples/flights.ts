// Joins two real files from the vega-datasets package, groups them and prints a report.
//   deno run --allow-read examples/flights.ts
import { print } from "@mullion/term/core";
import { agg } from "@mullion/term/data";
import { readCsv } from "@mullion/term/data/csv";
import { format, table } from "@mullion/term/tables";
import "vega-datasets";

const folder = new URL("../data/", import.meta.resolve("vega-datasets"));
const airports = await readCsv<{ iata: string; city: string; state: string }>(
  new URL("airports.csv", folder),
);
const routes = await readCsv<{ origin: string; count: number }>(
  new URL("flights-airport.csv", folder),
);

const states = routes.join(airports, { on: { left: "origin", right: "iata" } })
  .groupBy("state")
  .aggregate({
    airports: (group) => group.distinct("iata").rowCount,
    routes: agg.count(),
    flights: agg.sum("count"),
    busiest: (group) => group.sortBy({ key: "count", descending: true }).cell(0, "city"),
  })
  .sortBy({ key: "flights", descending: true });

print(table(states, {
  title: "Flights by state of departure",
  header: ["State", "Airports", "Routes", "Flights", "Busiest route leaves"],
  maxRows: 8,
  formatters: [format.number()],
  summary: [{
    label: "All",
    value: (values) =>
      typeof values[0] === "number" ? values.reduce((sum: number, n) => sum + Number(n), 0) : null,
  }],
  sourceNote: "Source: vega-datasets",
}));
