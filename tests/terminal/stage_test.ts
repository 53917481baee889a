// How events, the focus and overlays reach components that are written by hand.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { emitter, hstack, live, run, vstack } from "@mullion/term";
import { drawContent, sizeBlock, textBlock, widget } from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { bystander, cropToFocus, Scene, withRoomFor } from "../../terminal/internal.ts";

/** Makes components that write what they get into one log. */
function stage() {
  const log = [];
  const part = (name, content = name, members = {}) => ({
    name,
    focusable: typeof content === "string",
    measure: () => ({ min: 1, max: drawContent(content, { width: 20 }).width }),
    render: (space) => drawContent(content, space),
    handle({ type, key, action, x, y }) {
      log.push(`${name} ${action ? `${action} ${x},${y}` : key ?? type}`);
      return false;
    },
    onFocus: () => log.push(`${name} focus`),
    onBlur: () => log.push(`${name} blur`),
    attach(host) {
      this.host = host;
      return () => this.host = undefined;
    },
    ...members,
  });
  const show = (content, options) => {
    const terminal = new TestTerminal({ columns: 12, rows: 5 });
    terminal.result = run(content, { terminal, fullscreen: true, mouse: true, ...options });
    return terminal;
  };
  return { part, show, log, heard: () => log.splice(0).join("; ") };
}

const focusOf = ({ host }) => host.focusPath[0]?.name;

Deno.test("a key is intercepted from the outside in, and bubbles from the inside out", () => {
  const { part, show, log, heard } = stage();
  const hooks = (name, keys) => ({
    intercept: ({ key }) => key === "i" && log.push(`${name} intercepts`) > 0,
    bindings: [{ keys, run: () => (log.push(`${name} runs`), false) }],
    afterKey: ({ key }) => key === "z" && log.push(`${name} after`),
  });
  const inner = part("in", "in", hooks("in", "b"));
  const terminal = show(part("out", inner, hooks("out", ["b", "c"])));
  equal(heard(), "in focus");
  for (
    const [key, expected] of [
      ["i", "out intercepts"],
      ["b", "in b; in runs"],
      ["c", "in c; out c; out runs"],
      ["z", "in z; out z; in after; out after"],
      ["shift+enter", "in enter; out enter; in enter; out enter"],
      ["enter", "in enter; out enter"],
    ]
  ) {
    terminal.press(key);
    equal(heard(), expected);
  }
  terminal.resize(10, 5);
  equal(heard(), "out resize; in resize");
  inner.host.finish();
  deepEqual([heard(), inner.host], ["in blur", undefined]);
});

Deno.test("the mouse goes to what is under it, and a drag to what was pressed", () => {
  const { part, show, heard } = stage();
  const terminal = show(vstack([part("aa"), hstack([part("bb"), part("cc")], { gap: 1 })]));
  heard();
  terminal.send("\x1b[<64;1;2M");
  equal(heard(), "bb scrollUp 0,0");
  terminal.send("\x1b[<0;5;2M\x1b[<32;1;1M\x1b[<0;2;1m");
  equal(heard(), "aa blur; cc focus; cc press 1,0; cc drag -3,-1; cc release -2,-1");
  terminal.click(2, 1);
  terminal.click(0, 2);
  equal(heard(), "");
});

Deno.test("a modal component keeps keys and clicks, and the focus goes back when it goes", () => {
  const { part, show, heard } = stage(), [a, b] = [part("a"), part("b")];
  const dialog = part("dialog", vstack([part("x"), part("y")]), { focusScope: "modal" });
  const terminal = show(part("root", vstack([a, b])));
  terminal.press("tab");
  const close = a.host.overlay(dialog, { x: 3, y: 0 });
  terminal.press("tab", "tab");
  equal(focusOf(a), "x");
  heard();
  terminal.click(0, 0);
  terminal.press("k");
  equal(heard(), "x k; dialog k");
  close();
  terminal.press("k");
  deepEqual([focusOf(a), terminal.frame.trim(), dialog.host], ["b", "a\nb", undefined]);
});

Deno.test("Tab follows focusOrder within a scope, and a click on a label stays in its own", () => {
  const { part, show } = stage(), [a, b, c, d] = [..."abcd"].map((name) => part(name));
  const label = (name) => part(name, name, { focusable: false });
  const terminal = show(part(
    "root",
    vstack([
      hstack([a, b, part("off", part("n"), { focusScope: "none" })]),
      part("own", hstack([label("l"), c, d]), { focusScope: "cycle" }),
      part("bare", label("m"), { focusScope: "cycle" }),
    ]),
    { focusOrder: [b] },
  ));
  const after = (key) => (terminal.press(key), focusOf(a));
  deepEqual([focusOf(a), ...["tab", "tab", "shift+tab", "down"].map(after)], [..."babaa"]);
  terminal.click(0, 1);
  deepEqual([focusOf(a), ...["tab", "tab"].map(after)], [..."cdc"]);
  terminal.click(0, 2);
  equal(focusOf(a), "c");
  d.host.focus(a);
  equal(after("k"), "a");
});

Deno.test("an arrow leads to the nearest peer, and sideways only along the same rows", () => {
  // Each is x, y, width and height. The start is 2 by 2 at 10, 10.
  for (
    const [direction, areas, expected] of [
      ["right", [[12, 12, 1, 1], [12, 9, 1, 1], [11, 10, 1, 1]], undefined],
      ["right", [[14, 10, 1, 1], [12, 11, 1, 1], [12, 10, 1, 1]], 1],
      ["left", [[12, 10, 1, 1], [5, 9, 1, 2], [9, 8, 1, 2]], 1],
      ["down", [[12, 12, 1, 1], [10, 13, 1, 1]], 1],
      ["down", [[9, 12, 1, 1], [10, 13, 1, 1]], 1],
      ["up", [[10, 6, 1, 1], [12, 9, 1, 1], [10, 12, 1, 1]], 1],
    ]
  ) {
    const regions = [[10, 10, 2, 2], ...areas].map(([x, y, width, height], index) => (
      { x, y, width, height, target: { handle() {}, focusable: true, index: index - 1 } }
    ));
    equal(new Scene(regions).neighbour(regions[0].target, direction)?.index, expected);
  }
});

Deno.test("an overlay goes below its point, or above if only that fits, and goes with its owner", () => {
  for (
    const [y, x, height, expected] of [
      [0, 1, 2, "o| #| #||"],
      [2, 0, 2, "o|||#|#"],
      [3, 0, 2, "o|#|#||"],
      [3, 0, 3, "#|#|#||"],
      [2, 20, 3, `o||${Array(3).fill("#".padStart(12)).join("|")}`],
    ]
  ) {
    const { part, show } = stage(), owner = part("o"), parts = [owner];
    const holder = part("", { ...owner, render: (space) => drawContent(vstack(parts), space) });
    const terminal = show(holder);
    owner.host.overlay(Array(height).fill("#").join("\n"), { x, y });
    terminal.press("k");
    equal(terminal.frame.replaceAll("\n", "|"), expected);
    for (parts[0] of ["gone", owner]) {
      terminal.press("k");
      ok(!terminal.frame.includes("#"));
    }
  }
});

Deno.test("the caret shows only inside its component, and where nothing covers it", () => {
  const { part, show } = stage(), caret = { x: 1, y: 0 };
  const field = part("f", "f", { render: () => ({ width: 2, lines: ["ab"], caret }) });
  const terminal = show(vstack(["top", field])), seen = () => (terminal.press("k"), terminal.caret);
  deepEqual(seen(), { x: 1, y: 1 });
  const close = field.host.overlay(part("##", "##", { focusable: false }), { x: 0, y: -1 });
  equal(seen(), undefined);
  close();
  caret.x = 2;
  equal(seen(), undefined);
});

Deno.test("the last widget that asked for the focus before it was shown gets it, once", () => {
  const { show } = stage(), events = [];
  const widgets = [..."abc"].map((name) => {
    const one = widget({}, { render: () => textBlock([name], { width: 1 }) });
    for (const event of ["focus", "blur"]) one.on(event, () => events.push(`${name} ${event}`));
    return one;
  });
  widgets[2].focus();
  widgets[1].focus();
  show(vstack(widgets)).press("tab", "k");
  deepEqual(events, ["b focus", "b blur", "c focus"]);
  deepEqual(widgets.map(({ focused }) => focused), [false, false, true]);
  throws(() => widgets[0].bind({ keys: "a" }), /"binding.run"/);
  throws(() => widgets[0].render({ width: -1 }), /width"/);
});

Deno.test("a widget's key listeners hear each key once and nothing else, and its own keys can go", () => {
  const { show } = stage(), log = [], render = () => textBlock(["x"], { width: 1 });
  const one = widget({}, { render, refresh: () => log.push("refresh") });
  one.handle({ type: "paste", text: "" });
  deepEqual([log.splice(0), one.hasFocus], [["refresh"], false]);
  const other = widget({}, { render }), terminal = show(other);
  other.on("key", ({ key }) => (log.push(`heard ${key}`), key === "u"));
  const [, unbind] = ["old", "new"].map((name) =>
    other.bind({ keys: ["b", "u"], run: () => log.push(name) })
  );
  terminal.paste("text");
  terminal.click(0, 0);
  terminal.press("shift+enter", "u", "b");
  unbind();
  terminal.press("b");
  deepEqual(log, ["heard enter", "heard u", "heard b", "new", "heard b", "old"]);
});

Deno.test("a display's last frame has no height, and a display has no focus", () => {
  const { part, heard } = stage(), heights = new Set();
  const render = (space) => (heights.add(space.height), textBlock(["x"], space));
  live(part("x", "x", { render }), { terminal: new TestTerminal({ rows: 5 }) }).stop();
  deepEqual([heights.has(5), heights.has(undefined), heights.size, heard()], [true, true, 2, ""]);
});

Deno.test("a drawing that always asks for another stops once it repeats, or after four passes", () => {
  for (const [text, most] of [[() => "x", 2], [(count) => `${count}`, 4]]) {
    const { part, show } = stage();
    let count = 0, isRestless = false;
    const one = part("x", "x", {
      render(space) {
        if (isRestless) one.host.redraw();
        return textBlock([text(++count)], space);
      },
    });
    const terminal = show(one);
    [count, isRestless] = [0, true];
    terminal.press("k");
    isRestless = false;
    equal(count, most);
  }
});

Deno.test("a focus that has no room gets the least that shows it, and is cropped into view", () => {
  const target = {};
  const drawing = (x, y) => ({ width, height }) => ({
    ...sizeBlock({ width: 0, lines: [] }, { width, height }),
    regions: [{ target, x, y, width: +(width > x), height: +(height > y), origin: { x, y } }],
  });
  for (
    const [x, y, size, corner] of [
      [1, 1, [4, 4], [1, 1]],
      [0, 4, [4, 5], [0, 3]],
      [0, 40, [4, 41], [0, 3]],
      [9, 0, [21, 4], [3, 0]],
    ]
  ) {
    const space = { width: 4, height: 4 }, draw = drawing(x, y);
    const block = withRoomFor(target, draw(space), space, draw);
    const [region] = cropToFocus(target, block, 4, 4).regions;
    deepEqual([[block.width, block.lines.length], [region.x, region.y]], [size, corner]);
  }
  for (const [space, y] of [[{ width: 4, height: 4 }, 200], [{ width: 4, height: 0 }, 1]]) {
    const block = drawing(0, y)(space);
    equal(withRoomFor(target, block, space, drawing(0, y)), block);
    equal(cropToFocus({}, block, 1, 1), block);
  }
});

Deno.test("an emitter checks its names, forwards, and does not count a bystander", () => {
  const source = emitter("a"), events = emitter("b"), got = [];
  events.on("b", bystander(() => {}));
  equal(events.isHeard("b"), false);
  events.on("b", (detail) => got.push(detail) > 0);
  const stop = events.forward(source, "a", "b");
  deepEqual([events.isHeard("b"), source.emit("a", 1)], [true, true]);
  stop();
  deepEqual([source.emit("a", 2), got], [false, [1]]);
  throws(() => events.forward(source, "a"), /"event"/);
  throws(() => events.on("b", 1), /"listener"/);
});
