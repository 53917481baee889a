// The public kit: the list that the manual builds from it, and each of its names.
import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import {
  app,
  button,
  columns,
  form,
  input,
  panel,
  render,
  run,
  stringWidth,
  styled,
  themed,
  vstack,
} from "@mullion/term";
import * as kit from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { ROOT } from "../support/process.ts";

const {
  box,
  currentTheme,
  drawContent,
  keysInForce,
  listModel,
  matcher,
  measureContent,
  overlayBlock,
  sizeBlock,
  stackBlocks,
  textBlock,
  textModel,
  whenShown,
  widget,
} = kit;

// The page's own code, up to where it begins to use the list.
const source = /```ts\n([^]*?)\nconst fruit/.exec(
  Deno.readTextFileSync(`${ROOT}docs/components.md`),
)[1]
  .replace(/"(@mullion[^"]+)"/g, (_, name) => JSON.stringify(import.meta.resolve(name)));
const { picker } = await import(`data:application/typescript,${encodeURIComponent(source)}`);
const FRUIT = ["apple", "banana", "cherry", "grape", "mango", "papaya", "plum"];

/** Shows content in an app while `drive` runs. */
async function inApp(content, drive, size = { columns: 50, rows: 24 }) {
  const terminal = new TestTerminal(size), ui = app(content), done = ui.run({ terminal });
  terminal.press("f12");
  try {
    await drive(terminal);
  } finally {
    ui.exit();
    await done;
  }
}

function heard(source, name) {
  const details = [];
  source.on(name, (detail) => void details.push(detail));
  return details;
}

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve));
}

const plain = (block) => block.lines.map((line) => line.replace(/\x1b\[[\d;]*m/g, ""));
const wheelDown = (terminal) => terminal.send("\x1b[<65;3;2M");

Deno.test("the manual's list scrolls, filters and answers alone", async () => {
  const terminal = new TestTerminal(), answer = picker("Fruit", FRUIT).request({ terminal });
  terminal.press("end");
  deepEqual(terminal.frame.split("\n"), [
    "┏━━━━ Fruit ━━━━━━━━━━━┓",
    "┃   grape              ┃",
    "┃   mango              ┃",
    "┃   papaya             █",
    "┃ → plum               █",
    "┗━━━━━━━━━━━━━━━━━━━━━━┛",
  ]);
  terminal.press("/", "g", "o", "left");
  deepEqual(terminal.frame.split("\n").slice(1, 3), [
    "┃ → mango              ┃",
    "┃ /go                  ┃",
  ]);
  deepEqual(terminal.caret, { x: 4, y: 2 });
  terminal.press("z", "enter");
  ok(terminal.frame.includes("No matches"));
  terminal.press("backspace", "escape", "up", "enter");
  equal(await answer, "grape");
  const again = picker("Fruit", FRUIT).request({ terminal });
  terminal.press("escape");
  equal(await again, undefined);
});

Deno.test("the manual's list is a field of a form", async () => {
  const fruit = picker("Fruit", FRUIT), order = form({ name: input(), fruit });
  const changes = heard(order, "change"), terminal = new TestTerminal();
  fruit.value = "cherry";
  const answer = order.request({ terminal });
  terminal.press("x", "tab", "down", "enter");
  deepEqual(await answer, { name: "x", fruit: "grape" });
  deepEqual(changes, [{ name: "x", fruit: "cherry" }, { name: "x", fruit: "grape" }]);
});

Deno.test("the manual's list has the focus, the help and clicks in an app", async () => {
  const fruit = picker("Fruit", FRUIT),
    changes = heard(fruit, "change"),
    submits = heard(fruit, "submit");
  await inApp([button("Go"), fruit], (terminal) => {
    ok(terminal.frame.includes("╭──── Fruit"));
    terminal.click(5, 4);
    ok(fruit.focused && terminal.frame.includes("┏━━━━ Fruit"));
    deepEqual([changes, submits], [["cherry"], []]);
    terminal.click(5, 4);
    terminal.click(5, 1);
    wheelDown(terminal);
    terminal.press("pageup", "up", "pagedown", "enter");
    deepEqual([changes, submits], [["cherry", "grape", "apple", "mango"], ["cherry", "mango"]]);
    terminal.press("?");
    for (const line of [/PgDn +Page down/, /\/ +Filter/, /Enter +Submit/]) {
      ok(line.test(terminal.frame), terminal.frame);
    }
  });
});

Deno.test("the manual's list fits any size, and keeps to ASCII", async () => {
  for (let width = 1; width <= 9; width++) {
    for (let rows = 1; rows <= 5; rows++) {
      const terminal = new TestTerminal({ columns: width, rows });
      const answer = picker("Fruit", FRUIT).request({ terminal, theme: { charset: "ascii" } });
      for (const key of ["down", "/", "z", "backspace", "p", "l", "u"]) {
        terminal.press(key);
        const lines = terminal.frame.split("\n");
        ok(
          lines.length <= rows &&
            lines.every((line) => /^[ -~]*$/.test(line) && line.length <= width),
          terminal.frame,
        );
      }
      terminal.press("enter");
      equal(await answer, "plum");
    }
  }
  equal(render(picker("Fruit", FRUIT), { width: 0, height: 0 }), "");
});

Deno.test("currentTheme follows what is around the drawing", () => {
  const probe = {
    measure: () => ({ min: 9, max: 9 }),
    render(space) {
      const { paint, glyphs, charset } = currentTheme();
      return textBlock([paint("accent", glyphs.cursor + charset)], space);
    },
  };
  const inColor = (content, theme) => render(content, { color: true, theme });
  equal(inColor(themed(probe, { accent: "red" })), inColor(styled("→unicode", { fg: "red" })));
  equal(
    inColor(probe, { charset: "ascii", accent: "blue" }),
    inColor(styled(">ascii", { fg: "blue" })),
  );
  equal(currentTheme().charset, "unicode");
  throws(() => currentTheme().paint("acent", "x"), /"role".*"accent".*received "acent"/);
  throws(() => currentTheme().paint("accent", 1), /"text"/);
});

Deno.test("whenShown runs for the drawing on the screen, in any renderable", async () => {
  for (const extra of [{}, { handle: () => false }]) {
    const seen = new Set();
    const probe = {
      ...extra,
      measure: () => ({ min: 1, max: probe.render({ width: 33 }).width }),
      render(space) {
        whenShown(() => seen.add(space.width));
        return textBlock(["x"], space);
      },
    };
    const unseen = { ...probe };
    const chooser = {
      measure: () => measureContent(probe),
      render() {
        const [, chosen] = [5, 6, 7].map((width) => drawContent(probe, { width }));
        measureContent(panel(unseen, { height: 3 }));
        render(unseen, { width: 8 });
        return chosen;
      },
    };
    render(chooser);
    equal(seen.size, 0);
    await inApp([panel(chooser), button("Go")], (terminal) => terminal.click(2, 1));
    deepEqual([...seen], [6]);
  }
  throws(() => whenShown(1), /"remember"/);
});

Deno.test("a widget has members, events, keys and a life on the screen", async () => {
  const log = [];
  const counter = widget({
    value: 0,
    get error() {
      return this.value > 1 ? undefined : "Too few";
    },
  }, {
    events: ["full"],
    takesText: true,
    grow: { width: true },
    focusScope: "cycle",
    bindings: [{ keys: "+", run: () => (counter.value++, false) }],
    intercept: (event) => event.key === "i" && log.push("intercepted") > 0,
    attach: () => (log.push("on"), () => log.push("off")),
    render: () => textBlock([`n=${counter.value}`, "more"], { width: Infinity }),
  });
  deepEqual([counter.takesText, counter.grow, counter.focusScope], [
    true,
    { width: true },
    "cycle",
  ]);
  deepEqual([`${counter}`, counter.measure()], ["n=0\nmore", { min: 4, max: 4 }]);
  deepEqual(counter.render({ width: 2, height: 1 }).lines, ["n="]);
  counter.on("full", (detail) => detail === 3);
  equal(counter.emit("full", 3), true);
  counter.bind({ keys: "r", run: () => log.push("bound") });
  const terminal = new TestTerminal(), answer = counter.request({ terminal });
  terminal.press("enter", "i", "r");
  counter.value = 1;
  await until(() => terminal.frame.startsWith("n=1"));
  terminal.press("+", "enter");
  equal(await answer, 2);
  deepEqual(log, ["on", "intercepted", "bound", "off"]);
});

Deno.test("a widget holds others, which keep their focus and clicks", async () => {
  const inner = button("Go"), presses = heard(inner, "press");
  const holder = widget({}, {
    focusable: false,
    measure: () => ({ min: 1, max: 12 }),
    render(space) {
      const base = sizeBlock(drawContent("ab", space), { width: 10, height: 2, x: -1 });
      const both = overlayBlock(base, drawContent(inner, space), { x: 3, y: 1 });
      return box(space).draw(stackBlocks([textBlock(["top"], { width: 3 }), both]));
    },
  });
  deepEqual([holder.measure(), holder.bindings], [{ min: 1, max: 12 }, []]);
  await inApp(holder, (terminal) => {
    deepEqual(terminal.frame.split("\n").slice(1, 4), [
      "│ top        │",
      "│ b          │",
      "│    [›Go‹]  │",
    ]);
    terminal.click(6, 3);
    deepEqual([presses.length, holder.focused, holder.hasFocus], [1, false, true]);
  });
});

Deno.test("textBlock makes lines safe, and of one width", () => {
  deepEqual(textBlock(["abcdef", "a", "b"], { width: 4, height: 2 }).lines, ["abc…", "a   "]);
  const { width, lines } = textBlock(["a\nb\x1b[2J", "日本語"], { width: Infinity });
  ok(lines.every((line) => stringWidth(line) === width && !/[\n\x1b]/.test(line)));
  deepEqual(measureContent("one three"), { min: 5, max: 9 });
});

Deno.test("box has a title, a status and scroll bars, and gives way", () => {
  const frame = box({ width: 12, height: 4 }, {
    title: "T",
    border: "square",
    titleAlign: "center",
  });
  deepEqual([frame.inner.width, frame.inner.height, frame.inset], [8, 2, { x: 2, y: 1 }]);
  const content = textBlock(["a", "b", "c"], { width: 9 }), half = { first: 0, shown: 2, total: 4 };
  deepEqual(plain(frame.draw(content, { status: "1", vertical: half })), [
    "┌─── T ────┐",
    "│ a        █",
    "│ b        │",
    "└──── 1 ───┘",
  ]);
  equal(plain(frame.draw(content, { horizontal: half }))[3], "└─■■■■─────┘");
  deepEqual(box({ width: 3, height: 9 }).draw(content).lines, ["a  ", "b  ", "c  "]);
});

Deno.test("a list model keeps its cursor and ticks with their items", () => {
  const job = (id, name) => ({ id, name }), by = ({ name }) => name;
  const list = listModel([job(1, "j10"), job(2, "j9"), job(3, "k")], {
    label: by,
    itemKey: ({ id }) => id,
    order: { by },
  });
  const labels = () => list.page(9).rows.map(({ label }) => label), changes = heard(list, "change");
  deepEqual([labels(), list.value.id], [["j9", "j10", "k"], 2]);
  list.checked = [job(3), job(1)];
  list.items = [job(4, "a"), job(2, "z"), job(1, "m")];
  deepEqual([list.value, list.checked, changes], [job(2, "z"), [job(1, "m")], []]);
  list.order = { by, descending: true };
  deepEqual([labels(), list.value.id, list.order.descending], [["z", "m", "a"], 2, true]);
  deepEqual(list.page(9).rows.map(({ checked }) => checked), [false, true, false]);
  list.order = undefined;
  list.filter = "M";
  deepEqual([list.page(9).total, list.value.id], [1, 1]);
  list.value = job(4);
  deepEqual([list.filter, labels()], [undefined, ["a", "z", "m"]]);
  list.items = [job(2, "z")];
  list.refresh();
  deepEqual(changes, [job(2, "z")]);
  throws(() => list.value = job(9), /"value": expected one of the items/);
  throws(() => list.checked = [job(9)], /"checked": expected one of the items/);
});

Deno.test("a page marks matches, and cuts a label around its match", () => {
  const list = listModel(["a long way before the needle"]);
  list.filter = "needle";
  const [{ label }] = list.page(1, { width: 10 }).rows;
  ok(label.includes(currentTheme().paint("match", "needle")) && stringWidth(label) <= 10, label);
  deepEqual(list.drawFilter(Infinity), { width: 8, lines: ["/needle "], caret: { x: 7, y: 0 } });
});

const listWidget = (list) =>
  widget({}, {
    bindings: list.bindings,
    handle: (event) => list.handle(event),
    refresh: () => list.refresh(),
    render: (space) => textBlock(list.page(3).rows.map(({ label }) => label), space),
  });

Deno.test("a list model ticks, takes a keymap, and redraws when it is set", async () => {
  const list = listModel(["a b", "c", "d"], { multiple: true, keymap: { down: "j" } }),
    changes = heard(list, "change");
  await inApp(listWidget(list), async (terminal) => {
    terminal.press("j", "space");
    terminal.click(0, 2);
    deepEqual([list.checked, changes], [["c", "d"], ["c", "c", "d"]]);
    terminal.press("/", "a", "space", "b", "space");
    deepEqual([list.filter, list.checked], ["a b", ["a b", "c", "d"]]);
    list.items = ["za b"];
    await until(() => terminal.frame.startsWith("za b"));
  });
});

Deno.test("setting any member of a model brings a frame", async () => {
  const list = listModel(["a", "b"]), text = textModel();
  let frames = 0;
  for (
    const [draw, changes] of [
      [() => list.draw({ width: 9 }), [
        () => list.value = "b",
        () => list.checked = ["a"],
        () => list.order = { by: String },
        () => list.filter = "",
      ]],
      [() => list.drawFilter(9), [() => list.filter = "a"]],
      [() => text.draw(9), [() => text.insert("a")]],
    ]
  ) {
    await inApp(widget({}, { render: () => (frames++, draw()) }), async () => {
      for (const change of changes) {
        frames = 0;
        change();
        await null;
        ok(frames > 0, `${change}`);
      }
    });
  }
});

Deno.test("a widget is refreshed, leaves Enter alone in an app, and lets go of its host", async () => {
  let refreshes = 0;
  const parts = { refresh: () => refreshes++, render: () => textBlock(["abc"], { width: 3 }) };
  const field = widget({ value: 1 }, parts), enter = { type: "key", key: "enter" };
  deepEqual(field.render({ width: 2, height: 5 }).lines, ["ab"]);
  deepEqual(field.render({ width: 9, height: 0 }).width, 3);
  await inApp(field, () => equal(field.handle(enter), false));
  deepEqual([refreshes > 0, field.host], [true, undefined]);
});

Deno.test("with typeToFilter, typing filters and Escape ends the run", async () => {
  const list = listModel(["a/b", "c"], { typeToFilter: true }), terminal = new TestTerminal();
  const done = run(listWidget(list), { terminal });
  terminal.press("c", "backspace", "backspace", "/");
  deepEqual([list.filter, terminal.frame], ["/", "a/b"]);
  terminal.press("escape");
  equal(await done, undefined);
});

Deno.test("a long search ends in the background, and what it throws ends the run", async () => {
  const items = Array.from({ length: 150_000 }, (_, index) => `n${index}`);
  const list = listModel([...items, "last"], { typeToFilter: true });
  await inApp(listWidget(list), async (terminal) => {
    terminal.press("l");
    await until(() => terminal.frame.startsWith("last"));
  });
  const label = (item) => item ?? item.missing, terminal = new TestTerminal();
  const done = run(listWidget(listModel([...items, null], { typeToFilter: true, label })), {
    terminal,
  });
  terminal.press("l");
  await rejects(done, /missing/);
});

Deno.test("a text model edits, scrolls and takes clicks", async () => {
  const text = textModel("one", { maxLength: 9 }), changes = heard(text, "change");
  const field = widget({}, {
    bindings: text.bindings,
    handle: (event) => text.handle(event),
    render(space) {
      const frame = box({ ...space, width: 10 });
      return frame.draw(text.draw(frame.inner.width, frame.inset));
    },
  });
  await inApp(columns([field, vstack(["beside"])]), async (terminal) => {
    terminal.paste(" two three");
    ok(terminal.frame.includes("│ two t  │"), terminal.frame);
    terminal.click(3, 1);
    for (const [x, y] of [[4, 0], [1, 1], [8, 1]]) terminal.click(x, y);
    deepEqual([text.caret, terminal.caret], [5, { x: 3, y: 1 }]);
    terminal.press("ctrl+k");
    text.value = "👩‍🚀x";
    await until(() => terminal.frame.includes("👩‍🚀x"));
    text.caret = 1;
    await until(() => terminal.caret.x === 4);
    deepEqual([text.caret, changes], [5, ["one two t", "one t"]]);
  });
  deepEqual(textModel("ab", { mask: true }).draw(Infinity).lines, ["•• "]);
});

Deno.test("matcher grades and marks, plainly or fuzzily", () => {
  const { grade, mark } = matcher("cafe"), fuzzy = matcher("gc", { fuzzy: true });
  deepEqual([grade("Le Café"), grade("c a f e"), matcher("", { fuzzy: true }).grade("x")], [
    0,
    undefined,
    0,
  ]);
  equal(mark("Le Café"), `Le ${currentTheme().paint("match", "Café")}`);
  ok(fuzzy.grade("git commit") < fuzzy.grade("magic"));
  equal(fuzzy.grade("cg"), undefined);
});

Deno.test("keysInForce leaves out what is taken, typed, resting or not described", () => {
  const ran = [],
    bind = (keys, description, when) => ({
      keys,
      description,
      when,
      run: ({ key }) => ran.push(key),
    });
  const inner = {
    takesText: true,
    bindings: [bind("up", "In"), bind("f2"), bind("f3", "Off", () => false)],
  };
  const outer = { bindings: [bind(["up", "q", "f2", "ctrl+n"], "Out"), bind("up", "Hidden")] };
  const found = keysInForce([inner, outer]);
  deepEqual(found.map(({ keys, description, owner }) => [keys, description, owner]), [[
    ["↑"],
    "In",
    inner,
  ], [["Ctrl+N"], "Out", outer]]);
  found[1].run();
  deepEqual(ran, ["n"]);
  // Whether a component that runs its own bindings keeps a key is not known.
  deepEqual(keysInForce([{ ...inner, handlesBindings: true }, outer])[1].keys, ["F2", "Ctrl+N"]);
  equal(keysInForce([{ ...inner, focusScope: "modal" }, outer]).length, 1);
});

Deno.test("the kit names what is wrong with an argument", () => {
  const empty = { width: 0, lines: [] }, draw = () => empty;
  for (
    const [call, message] of [
      [() => widget({ focus: 1 }, { render: draw }), /member "focus"/],
      [() => widget({}, {}), /"render"/],
      [() => widget({}, { render: draw, draw }), /Unknown option "draw"/],
      [() => render(widget({}, { render: () => "text" })), /"render result"/],
      [() => listModel("abc"), /"items"/],
      [() => listModel([], { order: {} }), /"order.by"/],
      [() => listModel([1], { label: (n) => n }).page(1), /"label result"/],
      [() => listModel([]).page(-1), /"size"/],
      [() => listModel([]).page(1, { top: 0.5 }), /"top"/],
      [() => listModel([]).page(1, { width: -1 }), /"width"/],
      [() => textBlock([], { width: 1, height: -1 }), /"space.height"/],
      [() => measureContent("", { height: -1 }), /"space.height"/],
      [() => listModel([]).filter = 1, /"filter"/],
      [() => textModel("", { mask: 1 }), /"mask"/],
      [() => textModel().caret = -1, /"caret"/],
      [() => matcher(/a/), /"query"/],
      [() => box({ width: -1 }), /"space.width"/],
      [() => box({ width: 9 }).draw(empty, { vertical: {} }), /"vertical.first"/],
      [() => textBlock([1], { width: 1 }), /"lines\[0\]"/],
      [() => stackBlocks(["a"]), /"blocks\[0\]"/],
      [() => sizeBlock(empty, { width: 1 }), /"area.height"/],
      [() => overlayBlock(empty, empty, { x: 0.5, y: 0 }), /"at.x"/],
      [() => drawContent(1, { width: 1 }), /"content"/],
      [() => keysInForce(undefined), /"path"/],
      [() => widget(1, { render: draw }), /"members"/],
      [() => listModel([]).order = {}, /"order.by"/],
      [() => listModel([]).checked = 1, /"checked"/],
      [() => listModel([]).draw({ width: 1, height: -1 }), /"space.height"/],
      [() => listModel([]).draw({ width: 1 }, { focused: 1 }), /"focused"/],
      [
        () => listModel([1]).draw({ width: 9 }, { row: () => 1 }),
        /"row result": expected a string/,
      ],
      [() => listModel([]).drawFilter(-1), /"width"/],
      [() => textModel(1), /"value"/],
      [() => textModel().value = 1, /"value"/],
      [() => textModel().draw(-1), /"width"/],
      [() => textModel().draw(1, { x: 0.5 }), /x"/],
      [() => matcher("", { fuzzy: 1 }), /"fuzzy"/],
      [() => matcher("").grade(1), /"text"/],
      [() => matcher("").mark(1), /"text"/],
      [() => box(), /"space"/],
      [() => box({ width: 9 }, { title: 1 }), /"title"/],
      [() => box({ width: 9 }).draw({ lines: [] }), /"content"/],
      [() => box({ width: 9 }).draw({ width: 1 }), /"content"/],
      [() => sizeBlock("a", { width: 1, height: 1 }), /"block"/],
      [() => overlayBlock("a", empty, { x: 0, y: 0 }), /"base"/],
      [() => overlayBlock(empty, "a", { x: 0, y: 0 }), /"top"/],
      [() => measureContent(1), /"content"/],
      [() => drawContent("", { width: -1 }), /"space.width"/],
      [() => currentTheme().cursorBar(1, 1, true), /"text"/],
      [() => currentTheme().cursorBar("", -1, true), /"width"/],
      [() => currentTheme().cursorBar("", 1), /"focused"/],
      [() => kit.checkOptions({}), /"rules"/],
    ]
  ) throws(call, message);
});
