// Where keys, the mouse and code take a table view's cursor, and what then shows.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { button, columns, render, tableView } from "@mullion/term";
import { heard } from "../support/driver.ts";
import { manualCalls } from "../support/turns.ts";
import { Pane } from "./pane.ts";

const counted = (count) => Array.from({ length: count }, (_, n) => ({ n, word: `w${n % 3}` }));
const wide = () => [Object.fromEntries([..."abcdef"].map((key) => [key, key.repeat(6)]))];

Deno.test("the wheel moves three rows or one column, and each move is told once", () => {
  const view = tableView(counted(20)), changes = heard(view, "change");
  using pane = new Pane(view);
  const places = ["down", "down", "up", "on", "on", "back", "right"].map((button) => {
    pane.mouse(button, 3, 2);
    return `${view.cursor} ${view.cursorColumn}`;
  });
  deepEqual(places, ["3 n", "6 n", "3 n", "3 word", "3 word", "3 n", "3 n"]);
  pane.keys("left pagedown pageup home home");
  deepEqual([changes.map(({ n }) => n), pane.unused[0]], [[3, 6, 3, 8, 3, 0], "left"]);
});

Deno.test("a click sorts by a title, ticks, goes to a row or picks it, and does nothing elsewhere", () => {
  const view = tableView(counted(2), { multiple: true, rowNumbers: true });
  const changes = heard(view, "change"), submits = heard(view, "submit");
  using pane = new Pane(view);
  const [x] = pane.find("word");
  for (const [x, y] of [[2, 0], [39, 0], [12, 1], [12, 5]]) pane.click(x, y);
  deepEqual([view.sort, view.cursor, changes], [undefined, 0, []]);
  pane.click(2, 3);
  deepEqual([view.cursor, view.checked.length, changes.length], [1, 1, 1]);
  pane.click(x, 2);
  deepEqual([view.cursor, submits], [0, []]);
  pane.click(x, 2);
  deepEqual(submits, [{ n: 0, word: "w0" }]);
  const sorts = [x - 2, x - 1, x, x].map((x) => (pane.click(x, 0), view.sort));
  deepEqual(sorts, [
    { key: "n", descending: false },
    { key: "word", descending: false },
    { key: "word", descending: true },
    undefined,
  ]);
  const bare = tableView(counted(2), { header: false });
  using other = new Pane(bare);
  other.keys("down").click(3, 0);
  deepEqual([bare.sort, bare.cursor], [undefined, 0]);
});

Deno.test("Space and Ctrl+A tick what shows, tell of it, and are left alone with no rows", () => {
  const view = tableView(counted(6), { multiple: true }), changes = heard(view, "change");
  using pane = new Pane(view);
  const ticked = () => view.checked.map(({ n }) => n);
  pane.keys("space");
  view.filter = "w1";
  pane.keys("ctrl+a");
  deepEqual([ticked(), changes.length, pane.unused], [[0, 1, 4], 2, []]);
  view.checked = [];
  view.filter = "none";
  pane.keys("space enter e");
  deepEqual([ticked(), changes.length, pane.unused], [[], 2, ["space", "enter", "e"]]);
  equal(pane.status, "/none No matches");
});

Deno.test("a short view keeps a row first, then the header, the status and the rule", () => {
  const kinds = (height, filter) => {
    const view = Object.assign(tableView(counted(9)), { filter });
    return view.render({ width: 30, height }).lines
      .map((line) =>
        /word/.test(line) ? "H" : /─/.test(line) ? "-" : /Row|Match/.test(line) ? "S" : "r"
      )
      .join("");
  };
  deepEqual([1, 2, 3, 4, 5].map((height) => kinds(height)), ["r", "Hr", "HrS", "HrrS", "H-rrS"]);
  deepEqual([1, 2, 3].map((height) => kinds(height, "w")), ["r", "rS", "HrS"]);
  equal(tableView(counted(30)).render({ width: 30 }).lines.length, 20);
  equal(tableView(counted(1), { height: 7 }).render({ width: 30, height: 9 }).lines.length, 7);
});

Deno.test("columns scroll no further than the cursor needs, and arrows point at the others", () => {
  using pane = new Pane(tableView(wide()), 26, 5);
  const shown = () => pane.lines[0].replace(/ /g, "");
  const steps = "f9 right right right right right left left left".split(" ");
  deepEqual(steps.map((key) => (pane.press(key), shown())), [
    "›abc▸",
    "a›bc▸",
    "ab›c▸",
    "◂bc›d▸",
    "◂cd›e▸",
    "◂de›f",
    "◂d›ef",
    "◂›def",
    "◂›cde▸",
  ]);
  pane.keys("right right right");
  const widths = [31, 32, 34, 49, 50];
  deepEqual(widths.map((width) => (pane.resize(width, 5), pane.lines[2].match(/\w+…?/g)[0])), [
    "dddddd",
    "ccc…",
    "cccccc",
    "aaaa…",
    "aaaaaa",
  ]);
  equal(pane.status, "Row 1 of 1");
  pane.resize(34, 5);
  equal(pane.status, "Column 6 of 6 Row 1 of 1");
  using bare = new Pane(tableView(wide(), { header: false, cursorColumn: "e" }), 34, 3);
  equal(bare.status, "◂Column 5 of 6 ▸ Row 1 of 1");
});

Deno.test("a column shows at the edge from four cells on, and is frozen while ten are left", () => {
  const row = (width, options) => render(tableView(wide(), options), { width }).split("\n")[2];
  deepEqual([15, 16].map((width) => row(width)), ["→ aaaaaa", "→ aaaaaa  bbb…"]);
  const frozen = { frozenColumns: 1, cursorColumn: "f" };
  deepEqual([19, 20].map((width) => row(width, frozen)), ["→ eeeeee  ffffff", "→ aaaaaa  ffffff"]);
  const long = (column) =>
    render(tableView([{ a: "a".repeat(60), b: "b".repeat(60) }], { column }), { width: 70 })
      .match(/a{2,}…?/)[0].length;
  deepEqual([{}, { minWidth: 50 }, { maxWidth: 45 }].map(long), [40, 50, 45]);
});

Deno.test("widths hold while the view scrolls, and shrink for new data", async () => {
  const data = counted(20).map(({ n }) => ({ a: n ? "x" : "a long first one", b: "y" }));
  const view = tableView(data);
  using pane = new Pane(view);
  const [x] = pane.find("y");
  equal(pane.keys("end").find("y")[0], x);
  await pane.after(() => view.setData(data.slice(1)));
  equal(pane.find("y")[0], 7);
});

Deno.test("a printed view has a thumb, and one without the focus a resting mark", () => {
  const view = tableView(counted(8), { height: 7 });
  view.cursor = 7;
  const edge = render(view, { width: 20 }).split("\n").map((line) => line[19] ?? " ").join("");
  equal(edge, "    ██ ");
  using pane = new Pane(columns([button("a"), tableView(counted(1))]));
  deepEqual([pane.find("→"), pane.find("›n")], [undefined, undefined]);
  ok(pane.keys("tab").find("→") && pane.find("›n"));
});

Deno.test("the cursor that code sets stops at the last row, and -1 leaves it", () => {
  const view = tableView(counted(4));
  deepEqual([2, -1, 0, 9].map((row) => (view.cursor = row, view.cursor)), [2, 2, 0, 3]);
  deepEqual([tableView([]).cursor, tableView([]).value], [-1, undefined]);
  view.hiddenColumns = ["word"];
  throws(() => view.cursorColumn = "word", /the hidden "word"/);
});

Deno.test("the column cursor stays with its key, or takes the nearest place", () => {
  const view = tableView(wide(), { cursorColumn: "e" });
  const after = (hidden) => (view.hiddenColumns = [...hidden], view.cursorColumn);
  deepEqual(["bcd", "", "e", "ef", "abcdef", "f"].map(after), ["e", "e", "f", "d", undefined, "d"]);
  const late = tableView([], { cursorColumn: "c" });
  late.setData(wide());
  equal(late.cursorColumn, "c");
});

Deno.test("a view follows its end only while the cursor was left there", () => {
  for (const [follow, away, back] of [[true, "up", "end"], ["first", "down", "home"]]) {
    let data = counted(4);
    const view = tableView(data, { follow });
    using pane = new Pane(view);
    const follows = () => {
      const row = { n: data.length, word: "w0" };
      view.setData(data = follow === "first" ? [row, ...data] : [...data, row]);
      return view.value === row;
    };
    const steps = [
      () => {},
      () => pane.press(away),
      () => pane.press(back),
      () => view.cursor = 2,
      () => view.cursor = follow === "first" ? 0 : 99,
    ];
    deepEqual(steps.map((step) => (step(), follows())), [true, false, true, false, true]);
  }
});

Deno.test("with onArrange the view only asks, and its cursor keeps its index", () => {
  for (const children of [undefined, "kids"]) {
    const asked = [], onArrange = ({ sort, filter }) => asked.push([sort?.key, filter]);
    const view = tableView(counted(4).reverse(), { onArrange, children });
    using pane = new Pane(view);
    pane.keys("down s");
    equal(view.value.n, 3);
    pane.keys("/ 3 enter end");
    deepEqual(asked, [["n", undefined], ["n", "3"]]);
    match(pane.status, /4 of 4/);
    view.setData(counted(5));
    equal(view.cursor, 3);
    view.setData(counted(2));
    equal(view.cursor, 1);
  }
});

Deno.test("a column that comes late can be named and searched, in an iterator too", () => {
  const data = () => [...counted(600), { late: "needle" }];
  equal(tableView(data(), { cursorColumn: "late" }).cursorColumn, "late");
  for (const rows of [data(), data().values()]) {
    const view = tableView(rows);
    view.filter = "needle";
    deepEqual([view.cursor, view.cursorColumn], [600, "late"]);
  }
  using pane = new Pane(tableView(counted(300).values()));
  equal(pane.keys("end").status, "Row 300 of 300");
  equal(pane.keys("s").status, "Row 1 of 300");
});

Deno.test("hiding a column takes its matches from a filter, and showing it brings them back", () => {
  for (const children of [undefined, "kids"]) {
    const view = Object.assign(tableView(counted(3), { children }), { filter: "w1" });
    const after = (hidden) => (view.hiddenColumns = hidden, view.value?.n);
    deepEqual([[], ["word"], []].map(after), [1, undefined, 1]);
  }
});

const files = () => [
  { name: "src", kids: [{ name: "lib", kids: [{ name: "deep" }] }, { name: "mod", kids: [] }] },
  { name: "doc" },
];
const names = (pane) => pane.lines.slice(2, -1).join().match(/[a-z]+/g)?.join(" ");

Deno.test("in a tree a click folds on the guide alone, and a search opens the way to its match", () => {
  const view = tableView(files(), { children: "kids" }), changes = heard(view, "change");
  using pane = new Pane(view, 40, 9);
  const [x, y] = pane.find("lib");
  pane.click(x, y);
  equal(names(pane), "src lib deep mod doc");
  pane.press("home");
  pane.click(x - 1, y);
  equal(names(pane), "src lib mod doc");
  equal(names(pane.keys("home space")), "src doc");
  deepEqual(changes.map(({ name }) => name), ["lib", "src", "lib", "src"]);
  pane.send("/deep\r");
  deepEqual([names(pane), view.value.name], ["src lib deep", "deep"]);
  equal(pane.status, "/deep Row 3 of 3");
  deepEqual(pane.keys("space").unused, ["space"]);
  deepEqual([names(pane.keys("escape")), view.value.name], ["src lib deep mod doc", "deep"]);
});

Deno.test("a tree ends at maxDepth and at a cycle, and reads an iterator of children once", () => {
  const shallow = tableView(files(), { children: "kids", maxDepth: 1, multiple: true });
  throws(() => shallow.checked = [{ name: "deep" }], /"checked/);
  shallow.checked = [{ name: "mod", kids: [] }];
  deepEqual(["mod", "deep"].map((name) => (shallow.filter = name, shallow.value?.name)), [
    "mod",
    undefined,
  ]);
  shallow.filter = "name";
  equal(shallow.value, undefined, "the children are no cell to search");
  const ring = { name: "ring" }, shared = { name: "twin", kids: [{ name: "hit" }] };
  ring.kids = [ring];
  const data = [ring, shared, { name: "once", kids: [shared].values() }];
  const view = tableView(data, { children: "kids", multiple: true });
  using pane = new Pane(view, 40, 12);
  pane.send("x/hit\r");
  deepEqual([names(pane), view.checked], ["twin hit once twin hit", [ring]]);
});

Deno.test("children are asked for once for each data, and again after a failure", async () => {
  const { calls, call } = manualCalls(), data = () => [{ name: "top" }, { name: "leaf" }];
  let isBroken = true;
  const view = tableView(data(), {
    children: (row) => isBroken ? row.no.such : call(row),
    hasChildren: ({ name }) => name !== "leaf",
  });
  using pane = new Pane(view, 60, 9);
  match(pane.keys("space").frame, /top.*✗ Cannot read/);
  isBroken = false;
  equal(names(pane.keys("space down space up")), "top loading leaf");
  await pane.after(() => calls[0].resolve([{ name: "sub" }]));
  pane.keys("space space down space");
  await pane.after(() => calls[1].resolve([{ name: "end" }]));
  await pane.after(() => view.setData(data()));
  equal(names(pane), "top sub end leaf");
  await pane.after(() => calls[2].resolve([{ name: "new" }, { name: "sub" }]));
  deepEqual([names(pane), view.value.name], ["top new sub end leaf", "sub"]);
  deepEqual(calls.map(({ value }) => value.name), ["top", "sub", "top", "sub"]);
});
