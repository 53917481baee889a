import { Table } from "console-table-printer";

const rows = [{ name: "Ada", age: 36 }, { name: "Lin", age: 7 }, { name: "Cy", age: 51 }];
console.log(new Table({ rows, shouldDisableColors: true }).render());
