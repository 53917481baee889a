// What the compiler must infer and refuse. types_test.ts type-checks it; nothing runs it.
import { agg, DataTable, table } from "@mullion/term";
import { parseCsv } from "@mullion/term/data/csv";

type Same<A, B> = [A] extends [B]
  ? [B] extends [A] ? (keyof A extends keyof B ? true : false) : false
  : false;
const hasRow = <Expected>() => <Row>(_table: DataTable<Row>, _proof: Same<Row, Expected>) => {};

const people = DataTable.fromColumns({
  id: new Int32Array(2),
  name: ["a", "b"],
  age: [1, null],
  team: "x",
});
type Person = { id: number; name: string; age: number | null; team: string };
const orders = DataTable.fromRows([{ id: 1, name: "pen", at: new Date() }]);

hasRow<Person>()(people, true);
hasRow<{ a: number; b: string | null }>()(DataTable.fromRows([{ a: 1 }, { a: 2, b: "x" }]), true);
hasRow<{ n: number; s: string }>()(DataTable.fromMatrix([[1, "a"]], ["n", "s"]), true);
hasRow<{ a: number }>()(DataTable.from([{ a: 1 }]), true);
hasRow<{ a: number }>()(DataTable.from({ a: [1] }), true);
hasRow<Person>()(DataTable.from(people), true);
hasRow<{ name: string }>()(people.select("name"), true);
hasRow<{ id: number; team: string }>()(people.without("name", "age"), true);
hasRow<{ who: string }>()(people.select("name").rename({ name: "who" }), true);
hasRow<{ name: number; old: boolean; n: number; tags: string }>()(
  people.select("name").with({ name: (row) => row.name.length, old: true, n: 0, tags: ["x", "y"] }),
  true,
);
hasRow<{ initial: string }>()(people.map((row) => ({ initial: row.name[0] })), true);
hasRow<Person & { name_right: string; at: Date }>()(people.join(orders, { on: "id" }), true);
hasRow<Person & { at: Date | null }>()(
  people.join(orders, { on: ["id", "name"], how: "left" }),
  true,
);
hasRow<{ team: string | null; at: Date | null }>()(
  people.select("team").join(orders.select("at"), {
    on: { left: "team", right: (row) => row.at.toJSON() },
    how: "outer",
  }),
  true,
);
hasRow<
  {
    team: string;
    n: number;
    total: number;
    mean: number | null;
    last: string | null;
    names: string[];
  }
>()(
  people.groupBy("team").aggregate({
    n: agg.count(),
    total: agg.sum("age"),
    mean: agg.mean("age"),
    last: agg.max("name"),
    names: (group) => group.column("name"),
  }),
  true,
);
hasRow<{ key: number; n: number }>()(
  people.groupBy((row) => row.name.length).aggregate({ n: agg.count("age") }),
  true,
);
people.groupBy("team", "id").get(["x", 1])?.sortBy("age", {
  key: (row) => row.id,
  descending: true,
});
table(people, { columns: [{ key: "age", format: (age) => age.toFixed(1) }] });

const loose: DataTable<Record<string, unknown>> = DataTable.fromColumns({ a: [1] });
loose.setColumn("b", 0).deleteColumn("a").push({ b: 1 }, [2]);
parseCsv("a").join(people, { on: "id" }).with({ b: 1 }).groupBy("a").aggregate({
  mean: agg.mean("c"),
});

// @ts-expect-error: unknown column
people.column("nmae");
// @ts-expect-error: unknown column
people.select("id", "nmae");
// @ts-expect-error: unknown column
people.sortBy({ key: "nmae" });
// @ts-expect-error: unknown column
people.rename({ id: "key", nmae: "x" });
// @ts-expect-error: only one side has it
people.join(orders, { on: "age" });
// @ts-expect-error: unknown column
people.groupBy("team").aggregate({ last: agg.max("nmae") });
// @ts-expect-error: not numbers
people.groupBy("team").aggregate({ mean: agg.mean("name") });
// @ts-expect-error: wrong type
people.set(0, "id", "one");
// @ts-expect-error: a column is missing
people.push({ id: 1 });
// @ts-expect-error: the columns are fixed
people.setColumn("new", 1);
// @ts-expect-error: the columns are fixed
people.deleteColumn("id");
// @ts-expect-error: unknown column
table(people, { columns: ["nmae"] });
DataTable.fromRows([new Map([["a", 1]])]).column("a") satisfies (number | null)[];
