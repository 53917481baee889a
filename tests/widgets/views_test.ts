import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import {
  app,
  button,
  canvas,
  gallery,
  live,
  pager,
  progressBar,
  render,
  spinner,
  table,
  tableView,
} from "@mullion/term";
import { ask, Driver, heard, KEY, start, wheel } from "../support/driver.ts";
import { assertPicture } from "../support/picture.ts";

const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n + 1}`).join("\n");

Deno.test("a progress bar shows percent, count, rate and time left, and sheds them for room", () => {
  let time = 0;
  const bar = progressBar({ label: "Copy", total: 200, now: () => time });
  time = 4000;
  bar.advance(50);
  equal(render(bar, { width: 46 }), "Copy ██▌░░░░░░░  25%  50/200  12.5/s 0:12 left");
  equal(render(bar, { width: 20 }), "Copy ██▌░░░░░░░  25%");
  bar.value = 199.9;
  match(render(bar), / 99% /);
  match(render(progressBar({ total: 0 })), /█ 100%/);
  match(render(progressBar({ total: Infinity, value: 7 })), /░ 7$/);
  throws(() => bar.value = NaN, /"value": expected a finite number/);
});

Deno.test("a bar and a spinner redraw by themselves in live()", async () => {
  const terminal = new Driver(20, 3), bar = progressBar({ total: 4, show: ["count"] });
  {
    using _ = live(bar, { terminal });
    bar.advance(2);
    equal(terminal.screen, "████████░░░░░░░░ 2/4");
  }
  const busy = spinner("Working", { frames: ["a", "b"], interval: 1 }),
    awake = setInterval(() => {}, 1e6);
  using _ = live(busy, { terminal });
  while (!terminal.screen.endsWith("b Working")) await terminal.nextWrite();
  clearInterval(awake);
  busy.succeed("Done");
  await null;
  match(terminal.screen, /\n✓ Done$/);
});

Deno.test("a pager wraps, numbers its lines, and scrolls by key and wheel", () => {
  const view = pager(`a first line that is long enough to wrap\n${numbered(299)}\n`, {
    lineNumbers: true,
    title: "T",
  });
  using terminal = start(app(view, { mouse: true }), 30, 6);
  terminal.shows(`
    ┏━━━━ T ━━━━━━━━━━━━━━━━━━━━━┓
    ┃   1 a first line that is   █
    ┃     long enough to wrap    ┃
    ┃   2 line 1                 ┃
    ┃   3 line 2                 ┃
    ┗━━━━━━ Lines: 1:3 of 300 ━━━┛
  `);
  const steps = [
    [KEY.down, "1:4"],
    ["\x1b[6~", "5:8"],
    [wheel(true, 3, 3), "8:11"],
    ["\x1b[F", "297:300"],
    [KEY.down, "297:300"],
    ["\x1b[5~", "293:296"],
    ["\x1b[H", "1:3"],
  ];
  for (const [keys, lines] of steps) {
    terminal.send(keys);
    match(terminal.screen, new RegExp(`Lines: ${lines} of 300`));
  }
});

Deno.test("a pager searches, and a style runs on over its lines", () => {
  const view = pager(`\x1b[31m${numbered(300)}`);
  using terminal = start(app(view), 30, 6);
  terminal.send("/LINE 25");
  deepEqual([view.line, terminal.emulator.cursor], [24, { x: 10, y: 4 }]);
  deepEqual([terminal.emulator.cell(2, 1).styles, terminal.emulator.cell(2, 2).fg], [
    "Inverse Underline",
    1,
  ]);
  terminal.send("\rn");
  equal(view.line, 249);
  terminal.send("NN");
  equal(view.line, 258);
  terminal.send("/q?");
  match(terminal.screen, /\/q\? +Not found/);
  terminal.press("escape");
  equal(view.search, undefined);
});

Deno.test("a pager lays out only what is near the view, and follows appended text", () => {
  let painted = 0;
  const view = pager(numbered(100_000), {
    follow: true,
    styles: { match: (text) => (painted++, text) },
  });
  view.search = "line";
  using terminal = start(app(view), 40, 10);
  terminal.send("\x1b[F");
  ok(painted < 40, `${painted} lines were laid out`);
  view.append("\nmore\n");
  terminal.send("x");
  match(terminal.screen, /more/);
  terminal.send(KEY.up);
  view.append("most\n");
  terminal.send("x");
  match(terminal.screen, /:100000 of 100002/);
});

Deno.test("a pager shows a renderable, and scrolls sideways if it is told to", () => {
  const view = pager(table([["abcdefghij", "klmnopqrstuvwxyz"]], { header: false }), {
    overflow: "scroll",
    border: "none",
  });
  using terminal = start(app(view), 12, 3);
  terminal.send(KEY.right);
  equal(terminal.screen.split("\n")[1], "…hij │ klm…");
});

const PEOPLE = [
  { name: "Cy", age: 7, city: "Oslo" },
  { name: "Ada", age: 36, city: "London" },
  { name: "Bo", age: null, city: "Lund" },
  { name: "Di", age: 100, city: "Rome" },
];

Deno.test("a table view has a fixed header and a row cursor; Enter picks", async () => {
  assertPicture(
    tableView(PEOPLE.slice(0, 1)),
    `
      name      age  city
     ───────────────────────
    → Cy          7  Oslo
                  Row 1 of 1
  `,
  );
  const view = tableView(PEOPLE),
    changes = heard(view, "change"),
    { terminal, answer } = ask(view, 28, 5);
  terminal.send(KEY.down.repeat(2));
  terminal.shows(`
      ›name     age  city
     ───────────────────────
      Ada        36  London
    → Bo             Lund      █
                     Row 3 of 4
  `);
  terminal.send("\r");
  deepEqual([await answer, changes], [PEOPLE[2], [PEOPLE[1], PEOPLE[2]]]);
});

Deno.test("a table view sorts, searches and scrolls sideways", () => {
  const view = tableView(PEOPLE, {
    columns: ["name", { key: "age", format: (age) => `${age}y` }, "city"],
  });
  using terminal = start(app(view, { mouse: true }), 28, 7);
  const names = () => terminal.screen.match(/\b(Cy|Ada|Bo|Di)\b/g).join();
  terminal.send(`${KEY.right}s`);
  equal(names(), "Cy,Ada,Di,Bo");
  terminal.send("s");
  deepEqual([names(), view.sort, view.cursor], [
    "Di,Ada,Cy,Bo",
    { key: "age", descending: true },
    3,
  ]);
  terminal.clickOn("name");
  terminal.send("/l\r");
  equal(names(), "Ada,Bo,Cy");
  terminal.clickOn("Bo");
  terminal.press("escape");
  deepEqual([names(), view.value], ["Ada,Bo,Cy,Di", PEOPLE[2]]);
  view.filter = "36Y";
  equal(view.value, PEOPLE[1]);
  terminal.resize(16, 7);
  terminal.send(KEY.right.repeat(2));
  match(terminal.screen, /^◂ +age +›city\n.*\n→ +36y +London/);
  terminal.resize(28, 7);
  match(terminal.screen, /^ +name▲/);
  view.setData([...PEOPLE, { name: "Al", age: 36, city: "Rio" }]);
  terminal.send("\x1b[H");
  match(terminal.screen, /Ada.*\n +Al /);
  throws(() => view.sort = { key: "size" }, /Unknown column "size" in "sort"/);
});

Deno.test("a table view reads only the rows in view, of a billion or of no end", () => {
  let reads = 0;
  const columnNames = Array.from({ length: 10_000 }, (_, n) => `c${n}`);
  const source = { rowCount: 1e9, columnNames, cell: (row) => (reads++, row) };
  using terminal = start(app(tableView(source)), 60, 13);
  reads = 0;
  terminal.send("\x1b[F");
  match(terminal.screen, /→ 999999999 .*\n.*Row 1,000,000,000 of 1,000,000,000/);
  ok(reads <= 200, `${reads} cells were read`);
  terminal.send("s");
  match(terminal.screen, /Cannot sort more than 5,000,000 rows/);

  let made = 0;
  function* endless() {
    for (;;) yield made === 30 ? { n: made++, late: "yes" } : { n: made++ };
  }
  using other = start(app(tableView(endless())), 30, 13);
  other.send("\x1b[6~".repeat(3));
  match(other.screen, /late\n[^]*30 +yes/);
  ok(made < 60, `${made} rows were made`);
});

Deno.test("a gallery turns its pages, and keeps the focus", () => {
  const pages = gallery(["one", button("two"), { title: "Last", content: "three" }], {
    title: "Name",
  });
  const changes = heard(pages, "change");
  using terminal = start(app([pages, button("other")], { mouse: true }), 18, 4);
  terminal.send(KEY.right);
  terminal.shows(`
    ┏━━━ Name 2/3 ━━━┓
    ┃ [›two‹]        ┃
    ┗━━━━━━━━━━━━━━━━┛
    [ other ]
  `);
  terminal.send(KEY.right.repeat(2));
  match(terminal.screen, /━ Last 3\/3 ━.*\n┃ three/);
  terminal.clickOn("Last");
  deepEqual(changes, [1, 2, 0]);
});

Deno.test("a canvas keeps wide characters whole", () => {
  const board = canvas({ width: 6, height: 3 });
  board.set(0, 0, "日本語");
  board.set(1, 0, "a");
  board.set(4, 0, "b");
  board.set(-1, 1, "日本語語");
  board.set(0, 2, "x\x1b[2J👍🏽\0");
  board.set(99, 99, "gone");
  assertPicture(
    board,
    `
     a本b
     本語
    x👍🏽␀
  `,
  );
  deepEqual([board.get(2, 0), board.get(3, 0), board.get(0, 0)], ["本", "", " "]);
  equal(render(board, { width: 3 }).split("\n")[0], " a");
});

Deno.test("a canvas with keys and listeners is a widget of one's own", () => {
  const board = canvas(), marks = [];
  board.bind({ keys: "x", run: () => marks.push({ x: 0, y: 0 }) });
  board.on("point", (event) => event.action === "press" && marks.push(event) > 0);
  board.on("draw", ({ width, height }) => {
    board.set(width - 1, height - 1, "#");
    for (const { x, y } of marks) board.set(x, y, "o", { fg: "green" });
  });
  using terminal = start(app(["top", board], { mouse: true }), 5, 3);
  terminal.send("x");
  terminal.click(2, 2);
  equal(terminal.screen, "top\no\n  o #");
  equal(terminal.emulator.cell(2, 2).fg, 2);
});

Deno.test("a table view keeps its row through new data, or follows the end until moved", () => {
  const [a, b, c, d] = [..."abcd"].map((name) => ({ name }));
  const kept = tableView([a, b]);
  kept.cursor = 1;
  kept.setData([c, a, b]);
  equal(kept.value, b);

  const log = tableView([], { follow: true });
  using terminal = start(app(log));
  log.setData([a, b]);
  equal(log.value, b);
  terminal.send(KEY.up);
  log.setData([a, b, c]);
  equal(log.value, a);
  terminal.press("end");
  log.setData([a, b, c, d]);
  equal(log.value, d);
});
