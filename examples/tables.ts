// A table with typed columns.
import { print } from "@mullion/term/core";
import { table } from "@mullion/term/tables";

const planets = [
  { name: "Mercury", radius: 2439.7, moons: 0 },
  { name: "Earth", radius: 6371, moons: 1 },
  { name: "Mars", radius: 3389.5, moons: 2 },
];
print(table(planets, {
  columns: [
    { key: "name", header: "Planet" },
    { key: "radius", header: "Radius", format: (km) => `${km.toFixed(0)} km` },
    "moons",
  ],
}));
