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
  columns,
  container,
  type Content,
  listBox,
  multiSelectMenu,
  pager,
  panel,
  render,
  rows,
  run,
  selectMenu,
  styled,
  tableView,
  toggleMenu,
  treeMenu,
  TreeNode,
} from "@mullion/term";
import { currentTheme, type CustomWidget, listModel, textBlock, widget } from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { eachRun } from "../../core/text.ts";
import { TreeRuler } from "../../menus/tree_ruler.ts";
import { start } from "../support/driver.ts";

const names = Array.from({ length: 100 }, (_, n) => `item${n}`);

/** A test that shows things in apps, all of which end with it. */
function paneTest(
  name: string,
  body: (show: (content: Content, columns: number, rows: number) => TestTerminal) => void,
): void {
  Deno.test(name, async () => {
    const ends: (() => Promise<unknown>)[] = [];
    try {
      body((content, columns, rows) => {
        const terminal = new TestTerminal({ columns, rows, color: 256 });
        const ui = app(content, { mouse: true }), done = ui.run({ terminal });
        ends.push(() => (ui.exit(), done));
        return terminal;
      });
    } finally {
      for (const end of ends) await end();
    }
  });
}

const linesOf = ({ frame }: TestTerminal) => frame.split("\n").map((line) => line.trimEnd());

function drag(terminal: TestTerminal, [x, y]: number[], [toX, toY]: number[]): void {
  const to = `${toX + 1};${toY + 1}`;
  terminal.send(`\x1b[<0;${x + 1};${y + 1}M\x1b[<32;${to}M\x1b[<0;${to}m`);
}

/** The colour behind each cell of a row. */
function groundsOf(terminal: TestTerminal, row: number): string[] {
  const grounds: string[] = [];
  eachRun(terminal.styledFrame.split("\n")[row], (run, { attributes, fg, bg }) => {
    grounds.push(...Array.from(run, () => attributes & 1 << 7 ? fg : bg));
  });
  return grounds;
}

function flatTree(): TreeNode<string> {
  return TreeNode.from("root", (name) => name === "root" ? names : undefined);
}

function ownList(items: string[]): CustomWidget {
  const list = listModel(items);
  const own: CustomWidget = widget({}, {
    grow: { width: true, height: true },
    bindings: list.bindings,
    handle: (event) => list.handle(event),
    render: (space) => list.draw(space, { focused: own.focused }),
  });
  return own;
}

const MENUS: Record<string, (options?: { pageSize: number }) => Content> = {
  select: (options) => selectMenu(names, options),
  multiSelect: (options) => multiSelectMenu(names, options),
  toggle: (options) => toggleMenu(names, { states: ["y", "n"], ...options }),
  tree: (options) => treeMenu(flatTree(), { showRoot: false, ...options }),
  listBox: (options) => listBox(names, options),
};

paneTest("a menu takes the rows set aside for it, unless it has a page size", (show) => {
  const count = (content: Content) => show(content, 30, 30).frame.match(/item/g)!.length;
  for (const [name, make] of Object.entries(MENUS)) {
    equal(count(container(make())), 28, name);
    equal(count(rows([{ content: make(), size: 20 }, "below"])), 20, name);
    equal(count(container(make({ pageSize: 4 }))), 4, name);
  }
  equal(count(rows([MENUS.select(), pager("text")])), 10);
  equal(count(rows([MENUS.toggle(), pager("text")])), 15);
});

paneTest("the cursor is a bar over any colours, and grey without the focus", (show) => {
  const label = `${styled("a", { fg: "red", bg: "blue" })}\x1b[0mb${
    styled("c", { inverse: true })
  }`;
  for (const make of [listBox<string>, ownList]) {
    const terminal = show(columns([make([label, "x"]), make([label, "y"])]), 16, 2);
    const [blue, grey] = ["38;5;32", "48;5;243"].map((color) => new Array(8).fill(color));
    deepEqual(linesOf(terminal), ["→ abc   · abc", "  x       y"]);
    deepEqual(groundsOf(terminal, 0), [...blue, ...grey]);
    deepEqual(groundsOf(terminal, 1).filter(Boolean), []);
    terminal.press("tab");
    deepEqual(groundsOf(terminal, 0), [...grey, ...blue]);
  }
});

paneTest("a menu's own active style colours its bar", (show) => {
  const red = (text: string) => `\x1b[31m${text}\x1b[39m`;
  for (
    const [active, ground] of [[{ fg: "red" }, "31"], [{ bg: "red" }, "41"], [red, "31"]] as const
  ) {
    const terminal = show(listBox(["a"], { styles: { active } }), 5, 1);
    deepEqual(groundsOf(terminal, 0), new Array(5).fill(ground));
  }
});

paneTest("only a running app has panes", (show) => {
  const list = listBox(["a"]);
  const probe = widget({}, {
    render(space) {
      const { inPane, cursorBar } = currentTheme();
      return textBlock([cursorBar(`${inPane} and more`, 7, true), render(list)], space);
    },
  });
  deepEqual(linesOf(show(probe, 9, 2)), ["true a…", " → a"]);
  match(render(app(probe), { width: 9 }), /^false …/);
});

paneTest("a tree marks open and closed branches, and its guides reach the text", (show) => {
  const below: Record<string, string[]> = { top: ["src", "lib", "a"], src: ["b"], lib: ["c"] };
  const root = TreeNode.from("top", (name) => below[name]);
  root.children[1].fold();
  const terminal = show(treeMenu(root, { guides: true }), 20, 5);
  deepEqual(linesOf(terminal), ["→ ▾ top", "  ├─ ▾ src", "  │  └─ b", "  ├─ ▸ lib", "  └─ a"]);
  const bare = show(treeMenu(root, { showRoot: false, nodeHint: (name) => name[0] }), 12, 4);
  deepEqual(linesOf(bare), ["→ ▾ src    s", "      b    b", "  ▸ lib    l", "  a        a"]);
  terminal.click(7, 3);
  ok(root.children[1].folded);
  terminal.click(6, 1);
  ok(root.children[0].folded);
});

paneTest("every scroll bar takes clicks and drags", (show) => {
  const text = names.join("\n"), border = "none";
  const panes: [Content, number][] = [
    ...Object.values(MENUS).map((make): [Content, number] => [make(), 0]),
    [ownList(names), 0],
    [pager(text, { border }), 0],
    [container(text, { border }), 0],
    [pager(text), 1],
    [container(text), 1],
  ];
  for (const [index, [content, top]] of panes.entries()) {
    const terminal = show(content, 30, 10 + 2 * top);
    const view = () => {
      const lines = linesOf(terminal).slice(top, top + 10);
      return [lines[0].match(/item(\d+)/)![1], lines.findIndex((line) => line[29] === "█"), index];
    };
    deepEqual(view(), ["0", 0, index]);
    terminal.click(29, top + 9);
    deepEqual(view(), ["90", 9, index]);
    drag(terminal, [29, top + 9], [3, top + 4]);
    deepEqual(view(), ["40", 4, index]);
    terminal.click(29, top + 4);
    drag(terminal, [28, top + 4], [29, top + 8]);
    deepEqual(view(), ["40", 4, index]);
    drag(terminal, [29, top + 4], [29, 0]);
    deepEqual(view(), ["0", 0, index]);
  }
});

paneTest("scrolling moves the cursor no further than it must, and says so", (show) => {
  const list = listBox(names.slice(0, 12), { header: "Head", value: "item5" });
  const heard: string[] = [], terminal = show(list, 12, 9);
  list.on("change", (value) => heard.push(value));
  terminal.click(11, 8);
  deepEqual([linesOf(terminal)[1], heard], ["  item4    │", []]);
  terminal.press("end");
  terminal.click(11, 1);
  deepEqual([linesOf(terminal)[8], heard], ["→ item7    │", ["item11", "item7"]]);
});

Deno.test("a tree's ruler numbers the rows as a walk does", () => {
  const root = TreeNode.from(
    "",
    (path) => path.length < 4 ? [..."abcdef"].map((c) => path + c) : [],
  );
  const all = [...root.nodes()];
  for (let round = 0; round < 12; round++) {
    const showRoot = round % 2 === 0, ruler = new TreeRuler(() => root, showRoot);
    for (const step of [1, 2]) {
      all[1 + (round * 131 + step * 43) % (all.length - 1)].toggle();
      const shown = [...root.nodes()].slice(showRoot ? 0 : 1);
      deepEqual([ruler.count, ruler.at(shown.length)], [shown.length, undefined]);
      for (const position of [700, 0, 5, 2, shown.length - 1, 400, 420, 700]) {
        ok(ruler.at(position) === shown[position]);
        equal(ruler.positionOf(shown[position]), position);
      }
    }
  }
});

paneTest("a line that is cut sideways shows that", (show) => {
  const text = "abcdefghijklmnopqrstuvwxyz\nshort";
  const paged = show(pager(text, { overflow: "scroll", border: "none" }), 11, 2);
  deepEqual(linesOf(paged), ["abcdefghi…", "short"]);
  paged.press("right");
  deepEqual(linesOf(paged), ["…jklmnopq…", "…"]);
  paged.press("/", "q", "r", "enter");
  match(paged.frame, /qr/);
  const boxed = show(container(text, { contentWidth: 26 }), 14, 4);
  deepEqual(linesOf(boxed).slice(1, 3), ["┃ abcdefghi… ┃", "┃ short      ┃"]);
  boxed.click(11, 3);
  equal(linesOf(boxed)[1], "┃ …rstuvwxyz ┃");
});

paneTest("what has the focus is in view at any size", (show) => {
  const contents = [
    () => container(["Heading", listBox(names)]),
    () => container(["One", "Two", "Three", selectMenu(names), "Below"]),
    () => container(container(["Heading", listBox(names)]), { padding: 1 }),
    () => container(listBox(names), { contentHeight: 30 }),
    () => container(["Heading", ownList(names)]),
    () => rows(["One", "Two", listBox(names)]),
    () => panel(listBox(names), { title: "Title", width: "fill" }),
    () => columns([{ size: 40, content: "Left" }, listBox(names)]),
    () => container(["Heading", columns([{ size: 40, content: "Left" }, listBox(names)])]),
  ];
  for (const make of contents) {
    for (let height = 1; height <= 8; height++) {
      const terminal = show(make(), 30, height);
      for (let step = 1; step <= 8; step++) {
        terminal.press("down");
        ok(terminal.frame.includes(`→ item${step}`), `${make}\n${terminal.frame}`);
      }
    }
  }
  match(show(container(["One", "Two", button("Go")]), 20, 3).frame, /Go/);
});

paneTest("the focus may still be scrolled out of sight by hand", (show) => {
  const terminal = show(container([button("Go"), names.join("\n")], { contentHeight: 101 }), 20, 5);
  terminal.click(19, 3);
  match(terminal.frame, /^┏[^]*item99[^]*┛$/);
});

Deno.test("a container has a subtitle and padding as a panel has", () => {
  for (const padding of [undefined, 0, 1, [0, 3], { left: 2, bottom: 1 }] as const) {
    for (const subtitleAlign of [undefined, "right"] as const) {
      const options = { subtitle: "sub", subtitleAlign, padding }, space = { width: 20 };
      equal(
        render(container("text", options), space),
        render(panel("text", { ...options, width: "fill" }), space),
      );
      const fitted = { subtitle: "a long subtitle", padding };
      equal(container("text", fitted).measure({}).max, panel("text", fitted).measure({}).max);
      equal(
        container("text", { padding }).measure({}).max,
        panel("text", { padding }).measure({}).max,
      );
    }
  }
  throws(() => container("", { padding: -1 }), /padding/);
});

paneTest("a pager's title and a container's subtitle can be set", (show) => {
  const options = { title: "old" }, view = pager("text", options), box = container(view);
  const terminal = show(box, 40, 6);
  view.title = "new";
  box.subtitle = "below";
  terminal.press("down");
  match(terminal.frame, /new[^]*below/);
  deepEqual([view.title, box.subtitle, options.title], ["new", "below", "old"]);
  throws(() => view.title = 1 as never, /title/);
  throws(() => box.subtitle = 1 as never, /subtitle/);
});

Deno.test("an action that is unbound is not among the bindings", () => {
  const said = (keymap: object) =>
    listBox(["a"], { keymap }).bindings!.map((one) => one.description);
  deepEqual(said({ filter: [] }), said({}).filter((text) => text !== "Filter"));
});

Deno.test("a root of the user's own that orders the focus is no app", async () => {
  const terminal = new TestTerminal(), stop = new AbortController();
  const root = {
    focusOrder: [],
    handle: () => false,
    measure: () => ({ min: 5, max: 5 }),
    render: () => textBlock([`${currentTheme().inPane}`], { width: 5 }),
  };
  const done = run(root, { terminal, signal: stop.signal }).catch(() => {});
  equal(terminal.frame, "false");
  stop.abort();
  await done;
});

Deno.test("behind a dialog, plain text is grey, colours stay, and a resting bar goes", () => {
  const ui = app([styled("R", { fg: 160, bg: 22 }), listBox(["item"])]);
  using terminal = start(ui, 40, 12);
  ui.alert("!");
  terminal.press("f9");
  const colours = (x, y) => (({ fg, bg }) => [fg, bg])(terminal.emulator.cell(x, y));
  deepEqual([colours(0, 0), colours(2, 1)], [[160, 22], [246, -1]]);
});

Deno.test("a data bar on the cursor's row is drawn on the bar, and not cut out of it", () => {
  const view = tableView([{ n: 5 }], { columns: [{ key: "n", bar: true }] });
  using terminal = start(app(view, { theme: { accent: 33 } }), 40, 6);
  const line = terminal.screen.split("\n")[2];
  const look = (text) => {
    const cell = terminal.emulator.xterm.buffer.active.getLine(2).getCell(line.indexOf(text));
    return [cell.getFgColor(), cell.getBgColor(), Boolean(cell.isInverse())];
  };
  deepEqual([look("5"), look("█")], [[33, -1, true], [-1, 33, false]]);
});

Deno.test("the picker's rows are those of any pane", () => {
  const ui = app("", { theme: { accent: 33 } });
  using terminal = start(ui, 24, 7);
  ui.pick("", [..."abcdefghijklmnop"], { label: (text) => styled(text, { fg: 160 }) });
  terminal.press("f9");
  equal(terminal.screen.split("\n")[2], "┃ → a                █ ┃");
  equal(terminal.emulator.cell(4, 2).fg, 33);
});
