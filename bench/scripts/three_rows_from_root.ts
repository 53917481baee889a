import { table } from "../../mod.ts";

console.log(
  String(table([{ name: "Ada", age: 36 }, { name: "Lin", age: 7 }, { name: "Cy", age: 51 }])),
);
