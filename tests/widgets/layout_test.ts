import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import {
  anchored,
  app,
  button,
  canvas,
  columns,
  container,
  input,
  label,
  listBox,
  pager,
  render,
  rows,
  table,
  tableView,
  textArea,
} from "@mullion/term";
import { KEY, start, wheel } from "../support/driver.ts";
import { assertPicture } from "../support/picture.ts";

/** Fills whatever it is given with one letter. */
function filler(letter) {
  const board = canvas();
  board.on(
    "draw",
    ({ width, height }) => board.set(0, 0, `${letter.repeat(width)}\n`.repeat(height)),
  );
  return board;
}
const split = (layout, sizes, space) =>
  render(layout(sizes.map((size, index) => ({ size, content: filler("abcd"[index]) }))), space);

Deno.test("rows and columns take cells, percentages and shares, and lose no cell", () => {
  const across = (sizes, width) => split(columns, sizes, { width, height: 1 });
  equal(across([2, "30%", "1fr", "2fr"], 20), "aabbbbbbccccdddddddd");
  equal(across(["50%", "50%"], 5), "aabbb");
  equal(across([9, 9], 4), "aabb");
  equal(split(rows, [1, undefined, "25%"], { width: 1, height: 4 }), "a\nb\nb\nc");
  equal(
    render(columns(["fit", filler("a"), "end"], { gap: 1 }), { width: 11, height: 1 }),
    "fit aaa end",
  );
  throws(() => rows([{ content: "x", size: "30" }]), /"items\[0\].size": expected .* "30%"/);
});

Deno.test("containers side by side end on one line, and show where the focus is", () => {
  const ui = app(
    rows([columns([container(input(), { title: "A" }), container(["b", button("c")])]), "end"]),
  );
  using terminal = start(ui, 24, 6);
  terminal.shows(`
    ┏━━━━ A ━━━┓╭──────────╮
    ┃ [      ] ┃│ b        │
    ┃          ┃│ [ c ]    │
    ┗━━━━━━━━━━┛╰──────────╯
    end
  `);
  terminal.send("\t");
  match(terminal.screen, /^╭.*╮┏━+┓/);
});

Deno.test("a container scrolls over a table, of which it reads little", () => {
  let reads = 0;
  const data = { rowCount: 1e6, columnNames: ["n"], cell: (row) => (reads++, row) };
  const box = container(table(data, { border: "none", header: false }));
  using terminal = start(app(box, { mouse: true }), 12, 4);
  reads = 0;
  terminal.send(`${KEY.down}${wheel(true, 1, 1)}`);
  deepEqual([terminal.screen.match(/\d+/g), box.scroll, reads < 2000], [
    ["4", "5"],
    { x: 0, y: 4 },
    true,
  ]);
});

Deno.test("anchors tie items to the parent and to siblings, again at each size", () => {
  const title = label("Title");
  const layout = anchored([
    { content: "under", top: { to: title, side: "bottom", offset: 1 }, left: { to: title } },
    { content: title, top: 0, center: 0 },
    {
      content: filler("-"),
      name: "bar",
      left: 1,
      right: { to: "corner", side: "left" },
      bottom: 0,
      height: 1,
    },
    { content: "end", name: "corner", right: 0, bottom: { to: "parent" } },
    { content: filler("#"), left: "0%", middle: 0, width: "20%", height: 1 },
  ]);
  using terminal = start(app(layout), 15, 5);
  terminal.shows(`
         Title

    ###  under

     -----------end
  `);
  terminal.resize(10, 7);
  terminal.shows(`
      Title

      under
    ##


     ------end
  `);
  assertPicture(
    anchored([{ content: title, left: 2, top: 1 }, {
      content: "x",
      left: { to: title, side: "right" },
    }]),
    `
           x
      Title
  `,
  );
});

Deno.test("a missing, circular or wrong-axis anchor names the widget", () => {
  const a = label("Alpha"), b = label("Beta");
  throws(
    () => anchored([{ content: a, top: { to: b } }]),
    /items\[0\] \("Alpha"\): its "top" is tied to a widget that is not in this layout/,
  );
  throws(
    () => anchored([{ content: a, name: "a", top: { to: "c" } }]),
    /"a": its "top" is tied to "c", which is not/,
  );
  throws(
    () => anchored([{ content: a, name: "a", top: { side: "left" } }]),
    /"a": its "top" is tied to a "left"/,
  );
  throws(
    () =>
      anchored([{ content: a, name: "a", left: { to: b } }, {
        content: b,
        name: "b",
        right: { to: a },
      }]),
    /circular: "a" → "b" → "a"/,
  );
  throws(() => anchored([{ content: a, left: 0, right: 0, width: 3 }]), /"Alpha".*leave one out/);
  const layout = anchored([{ content: a }, { content: b, top: { to: a, side: "bottom" } }]);
  throws(() => layout.remove(a), /"Beta"/);
  equal(render(layout), "Alpha\nBeta");
});

Deno.test("widgets come and go while the app runs, and the focus stays on one", async () => {
  const first = button("1"), second = button("2"), layout = rows([first]);
  using terminal = start(app(layout), 8, 3);
  layout.add(second, 0);
  await null;
  equal(terminal.screen, "[ 2 ]\n[›1‹]");
  layout.remove(first);
  await null;
  equal(terminal.screen, "[›2‹]");
  throws(() => layout.add(second), /that widget is there already/);
});

Deno.test("whatever scrolls goes to both ends in a row that has less room than it asked for", () => {
  const lines = Array.from({ length: 30 }, (_, n) => `line ${n}`), text = lines.join("\n");
  const scrollers = {
    container: container(text),
    pager: pager(text),
    listBox: listBox(lines),
    tableView: tableView(lines),
    textArea: textArea({ value: text, height: 12 }),
  };
  for (const [name, content] of Object.entries(scrollers)) {
    using terminal = start(app(rows([{ content, size: "fit" }, "a\nb\nc"])), 30, 9);
    for (let step = 0; step < 29; step++) terminal.press("down");
    ok(/line 29/.test(terminal.screen), `${name}:\n${terminal.screen}`);
    terminal.press("up");
    // Those with a cursor move it within the page before they scroll.
    equal(/line 29/.test(terminal.screen), !["container", "pager"].includes(name), name);
    for (let step = 0; step < 28; step++) terminal.press("up");
    ok(/line 0/.test(terminal.screen), `${name}:\n${terminal.screen}`);
  }
});
