import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { DataTable, render, streamTable, table, tableView, tree, treeView } from "@mullion/term";

/** Makes generators, and counts those that have begun and not ended. */
function watched() {
  const state = {
    open: 0,
    *rows(count = Infinity, rowOf = (n) => ({ n })) {
      state.open++;
      try {
        for (let n = 0; n < count; n++) yield rowOf(n);
      } finally {
        state.open--;
      }
    },
  };
  return state;
}

const fail = () => {
  throw new Error("broken");
};

Deno.test("an iterator is closed at maxRows, and every later drawing is still right", () => {
  for (
    const extra of [{}, { maxRows: 0 }, { filterRows: ({ n }) => n % 2 }, { children: "kids" }]
  ) {
    const source = watched(), options = { maxRows: 4, ...extra };
    const shown = table(source.rows(), options), fresh = () => table(watched().rows(), options);
    equal(render(shown, { height: 6 }), render(fresh(), { height: 6 }));
    equal(render(shown), render(fresh()));
    equal(source.open, 0);
    equal(render(shown, { height: 7 }), render(fresh(), { height: 7 }));
    equal(shown.toHtml(), fresh().toHtml());
    match(render(shown), /more rows omitted/);
  }
});

Deno.test("a height or a notebook leaves an iterator open for a larger drawing", () => {
  const shown = table(watched().rows(150));
  render(shown, { height: 8 });
  shown[Symbol.for("Jupyter.display")]();
  equal(render(shown), render(table([...watched().rows(150)])));
});

Deno.test("a closed iterator's last row does not pass for the last of all", () => {
  let least = 0;
  const shown = table(watched().rows(), { maxRows: 2, filterRows: ({ n }) => n >= least });
  render(shown);
  least = 2;
  match(render(shown), /more rows omitted/);
});

Deno.test("a tree lets go of its children's iterators, and keeps those that rows hold", () => {
  const source = watched(), children = () => source.rows(3);
  render(table([{ n: 0 }], { children, maxRows: 5, columns: ["n"] }));
  render(table([{ n: 0 }], { children }), { height: 9 });
  render(tree(0, { children, maxDepth: 3 }), { height: 5 });
  render(tree(0, { children: () => source.rows(), maxChildren: 1, maxDepth: 1 }));
  equal(source.open, 0);

  for (const children of ["kids", (row) => row.kids]) {
    const make = (kids) => table([{ n: -1, kids }], { children, columns: ["n"], maxRows: 20 });
    const shown = make(source.rows(30)), expected = render(make([...source.rows(30)]));
    render(shown, { height: 7 });
    deepEqual([render(shown), render(shown), source.open], [expected, expected, 0]);
  }
});

Deno.test("an error closes the iterator, and one from the iterator is not forgotten", async () => {
  const source = watched();
  for (const options of [{ filterRows: fail }, { children: fail }]) {
    throws(() => render(table(source.rows(), options)), /broken/);
  }
  throws(() => render(tree(0, { children: (n) => n === 0 ? source.rows() : fail() })), /broken/);
  await rejects(Array.fromAsync(streamTable(source.rows(), { filterRows: fail })), /broken/);
  await Array.fromAsync(streamTable(source.rows(), { maxRows: 1 }));
  equal(source.open, 0);
  const broken = table(source.rows(5, (n) => n < 2 ? { n } : fail()));
  for (const _ of [1, 2]) throws(() => render(broken), /broken/);
});

Deno.test("a view closes the iterator that other data replaces", () => {
  for (const options of [{}, { children: "kids" }]) {
    const source = watched(), view = tableView(source.rows(), options);
    render(view, { height: 8 });
    equal(source.open, 1);
    view.setData([{ n: 1 }]);
    equal(source.open, 0);
  }
});

Deno.test("a table view keeps the children that an iterator gave", () => {
  const draw = (kids) => render(tableView([{ n: -1, kids }], { children: "kids" }), { height: 9 });
  equal(draw(watched().rows(2)), draw([...watched().rows(2)]));
});

Deno.test("a tree view closes children that are past its limit, or replaced", () => {
  const source = watched(), children = (value) => value === "root" ? source.rows() : undefined;
  render(treeView("root", { children, maxChildren: 2 }), { height: 9 });
  equal(source.open, 0);
  const view = treeView("root", { children });
  view.path = [1];
  equal(source.open, 1);
  view.setData("other");
  render(view, { height: 9 });
  equal(source.open, 0);
});

Deno.test("an endless source is refused at a stated limit", async () => {
  const source = watched(),
    long = { text: "x".repeat(1e6) },
    heavy = () => source.rows(Infinity, () => long);
  throws(
    () => render(table(source.rows(Infinity, () => 1))),
    /more than 5,000,000 rows: .*maxRows/,
  );
  const summary = [{ label: "n", aggregate: "count" }];
  for (
    const take of [
      () => table(heavy(), { maxRows: 1, summary }).toHtml(),
      () => render(table([{ kids: heavy() }], { children: "kids" })),
      () => DataTable.fromRows(heavy()),
      () => DataTable.fromColumns({ a: heavy() }),
      () => render(table({ a: heavy() }, { as: "columns" })),
    ]
  ) throws(take, /more than 1 GB of rows/);
  await rejects(Array.fromAsync(streamTable(heavy(), { summary, maxRows: 0 })), /1 GB.*summary/);
  equal(source.open, 0);
  throws(() => render(table([{}], { children: () => [{}, {}] })), /1,000,000 rows: .*maxDepth/);
  const vast = { rowCount: 1e12, columnNames: ["n"], cell: (row) => row };
  throws(() => render(table(vast)), /50,000,000 rows/);
  match(render(table(vast, { maxRows: 1 })), /omitted/);
});
