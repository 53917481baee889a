// Where windows, dialogs, toasts and anchored items land, and how containers scroll.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { heard } from "../support/driver.ts";
import { numbered, Pane } from "./pane.ts";

/** The left, top, width and height of the border that has the focus. */
function outline(pane) {
  const [left, top] = pane.find("┏"), [right, bottom] = pane.find("┛");
  return [left, top, right - left + 1, bottom - top + 1];
}

Deno.test("a window goes where it is placed, and is centred where it is not", async () => {
  using pane = new Pane("", 20, 9);
  const window = pane.ui.openWindow("abcdef");
  const cases = [
    [{}, [5, 3, 10, 3]],
    [{ left: 1, bottom: 1 }, [1, 5, 10, 3]],
    [{ right: "10%", top: 0, height: 5 }, [8, 0, 10, 5]],
    [{ center: 2, middle: -1 }, [7, 2, 10, 3]],
    [{ center: "25%", width: "50%" }, [0, 3, 10, 3]],
    [{ left: 6, right: 6 }, [6, 2, 8, 4]],
    [{ left: 7, right: 6 }, [7, 3, 10, 3]],
    [{ width: 7, height: 4 }, [6, 2, 7, 4]],
    [{ left: 99, top: -5, width: 99 }, [0, 0, 20, 3]],
  ];
  for (const [placement, expected] of cases) {
    await pane.after(() => window.place(placement));
    deepEqual(outline(pane), expected, JSON.stringify(placement));
  }
});

Deno.test("a window is dragged by its title alone, within the screen, and closes once", async () => {
  using pane = new Pane("", 20, 9);
  const window = pane.ui.openWindow("abcdef"), closes = heard(window, "close");
  await pane.after(() => {});
  const drag = (button, from, ...cells) => {
    pane.mouse(button, ...from);
    for (const cell of cells) pane.mouse("drag", ...cell);
    return outline(pane).slice(0, 2);
  };
  deepEqual(drag("press", [6, 4], [8, 6]), [5, 3]);
  deepEqual(drag("right", [6, 3], [8, 6]), [5, 3]);
  deepEqual(drag("press", [6, 3], [7, 2], [8, 1]), [7, 1]);
  deepEqual(drag("press", [8, 1], [19, 8]), [10, 6]);
  deepEqual(drag("press", [11, 6], [10, 5]), [9, 5]);
  equal((await pane.after(window.close)).trim(), "");
  window.close();
  equal(closes.length, 1);
});

Deno.test("an inline app makes room for a window, and prints above itself", async () => {
  using pane = new Pane(m.pager("a"), 30, 9, { inline: true });
  equal(pane.lines.length, 3);
  for (const [height, expected] of [[undefined, 4], [6, 6], [99, 9]]) {
    let window;
    await pane.after(() => window = pane.ui.openWindow("a\nb", { height }));
    equal(pane.lines.length, expected);
    window.close();
  }
  await pane.after(() => pane.ui.log("note"));
  match(pane.screen, /^note\n/);
  pane.ui.copy("a");
  match(pane.output, /\]52;c;YQ==/);
  await rejects(pane.ui.run(), /running already/);
});

Deno.test("F2 and F3 skip what takes no focus, and Escape leaves a window that is not closable", async () => {
  using pane = new Pane("ground");
  const sizes = heard(pane.ui, "resize");
  const open = (options) => pane.ui.openWindow("text", options);
  const windows = [open({ closable: false })];
  await pane.after(() => {});
  windows.push(open(), open({ focusable: false }), open());
  await pane.after(() => {});
  const focused = (key) => (pane.press(key), windows.findIndex(({ hasFocus }) => hasFocus));
  deepEqual(["f9", "f2", "f2", "f3", "f3", "f2", "escape"].map(focused), [3, 0, 1, 0, 3, 0, 0]);
  pane.resize(30, 7);
  deepEqual(sizes, [{ columns: 30, rows: 7 }]);
});

Deno.test("a dialog is 30 to 64 wide, and its buttons and letters answer", async () => {
  using pane = new Pane("", 80, 12);
  const { ui } = pane;
  for (
    const [message, width] of [["a", 30], ["word ".repeat(20), 64], [m.input({ width: 70 }), 74]]
  ) {
    await pane.after(() => ui.dialog(message));
    equal(outline(pane)[2], width);
    pane.press("escape");
  }
  const cases = [
    [() => ui.confirm("?"), "x enter", true],
    [() => ui.confirm("?"), "n", false],
    [() => ui.confirm("?", { value: false }), "enter", false],
    [() => ui.confirm("?", { value: false }), "y", true],
    [() => ui.choose("?", ["a", "b"]), "enter", "a"],
    [() => ui.choose("?", ["a", "b"], { value: "b" }), "enter", "b"],
    [() => ui.prompt("?", { required: true }), "tab enter a tab enter", "a"],
    [() => ui.prompt("?"), "a tab tab enter", undefined],
    [() => ui.dialog(m.form({}, { cancelButton: true })), "tab enter", undefined],
  ];
  for (const [ask, keys, expected] of cases) {
    let answer = "none";
    await pane.after(() => ask().then((given) => answer = given));
    await pane.after(() => pane.keys(keys));
    equal(answer, expected, `${ask}`);
  }
});

Deno.test("a long message scrolls by row and by page, and a short one leaves the arrows", async () => {
  using pane = new Pane("", 40, 8);
  await pane.after(() => pane.ui.alert(numbered(20).join("\n")));
  const top = (key) => Number(/line (\d+)/.exec(pane.keys(key).frame)[1]);
  deepEqual(["up", "down", "pagedown", "up", "end", "home"].map(top), [0, 1, 5, 4, 16, 0]);
  match(pane.status, /↑↓ more/);
});

Deno.test("once an app has ended, a dialog is cancelled and a toast is gone at once", async () => {
  const pane = new Pane("text"), { ui } = pane, field = m.input();
  ui.toast("before");
  ui.exit();
  await pane.result;
  ui.toast("after");
  deepEqual([await ui.dialog(field), await ui.prompt("?"), m.render(ui)], [
    undefined,
    undefined,
    "text",
  ]);
  const result = ui.run({ terminal: pane }), answers = [ui.dialog(field), ui.dialog(field)];
  await pane.after(() => {});
  pane.keys("a enter");
  deepEqual(await Promise.all(answers), ["a", "a"]);
  ui.exit();
  await result;
});

Deno.test("toasts and hints show as far as they fit exactly", async () => {
  using pane = new Pane("", 20, 6);
  await pane.after(() =>
    ["a", "b", "c"].map((text) => pane.ui.toast(text, { duration: Infinity }))
  );
  deepEqual(pane.frame.match(/[abc]/g), ["b", "c"]);
  pane.mouse("down", ...pane.find("c"));
  deepEqual(pane.frame.match(/[abc]/g), ["b", "c"]);
  const bindings = [{ keys: "a", description: "Add", run() {} }];
  using hinted = new Pane("text", 13, 2, { footer: true, bindings });
  equal(hinted.frame, "text\na Add  ? Help");
  hinted.resize(12, 2);
  equal(hinted.frame, "text\na Add");
  hinted.resize(12, 1);
  equal(hinted.frame, "text");
});

Deno.test("a picker gives up its message, then its query, and has a width of its own", async () => {
  using pane = new Pane("", 30, 9);
  await pane.after(() => pane.ui.pick("Which?", ["tea", "jam"]));
  const parts = (
    rows,
  ) => (pane.resize(30, rows), pane.frame.match(/Which|2\/2|tea|jam/g).join(" "));
  deepEqual([6, 5, 4, 3].map(parts), ["Which 2/2 tea jam", "Which 2/2 tea", "2/2 tea", "tea"]);
  pane.resize(90, 9);
  deepEqual(outline(pane).slice(2), [60, 6]);
  match(pane.keys("z z enter").frame, /0\/2[^]*No matches/);
});

Deno.test("anchored items take their natural room, and an error names them by name or text", () => {
  const layout = m.anchored([
    { content: "abcd", name: "first", left: 1, top: 1 },
    { content: "xy", center: { to: "first" }, top: { to: "first", side: "bottom" } },
    { content: "z", left: { to: "first", side: "right", offset: 1 }, middle: { to: "first" } },
    { content: "q", right: { side: "center" }, top: 0 },
  ]);
  equal(m.render(layout, { width: 7 }), "  q\n abcd z\n  xy");
  const lost = { left: { to: "none" } };
  const cases = [
    [{ content: "a", name: "mine", ...lost }, /place "mine": its "left" is tied to "none", which/],
    [{ content: "a", ...lost }, /place items\[0\] \("a"\):/],
    [{ content: "", ...lost }, /place items\[0\]:/],
    [{ content: m.panel("a"), left: { to: m.panel("b") } }, /\[0\]: .* a widget that is not/],
  ];
  for (const [item, message] of cases) throws(() => m.anchored([item]), message);
});

Deno.test("a container scrolls by keys, wheel and bars, and leaves a key that moves nothing", async () => {
  const box = m.container("a".repeat(40), { contentWidth: 40, contentHeight: 30 });
  using pane = new Pane(box, 14, 7);
  const place = () => `${box.scroll.x},${box.scroll.y}`;
  const keys = "up left down right pagedown up left pageup end end home".split(" ");
  equal(
    keys.map((key) => (pane.press(key), place())).join(" "),
    "0,0 0,0 0,1 2,1 2,6 2,5 0,5 0,0 0,25 0,25 0,0",
  );
  deepEqual(pane.unused, ["up", "left", "end"]);
  const wheels = ["down", "on", "shiftDown", "back", "up"];
  equal(wheels.map((way) => (pane.mouse(way, 3, 3), place())).join(" "), "0,3 3,3 6,3 3,3 3,0");
  pane.click(13, 5);
  pane.mouse("press", pane.lines[6].search(/[^┗━]/), 6);
  pane.mouse("drag", 13, 6);
  equal(place(), "30,25");
  await pane.after(() => box.setContent("b"));
  equal(place(), "0,0");
});

Deno.test("a container's padding gives way to a row and a wide character, and its title counts", () => {
  const box = m.container("日", { border: "none", padding: [1, 2] });
  const drawn = (width, height) => box.render({ width, height }).lines;
  deepEqual(drawn(6, 3), ["      ", "  日  ", "      "]);
  deepEqual(drawn(2, 1), ["日"]);
  deepEqual(drawn(4, 1), [" 日 "]);
  for (const text of ["title", "subtitle"]) {
    const titled = m.container("a", { [text]: "a longer text" });
    match(titled.render({ width: Infinity }).lines.join(), /a longer text/);
  }
  const { width, lines } = m.gallery(["a"], { width: 9, height: 5 }).render({
    width: 20,
    height: 9,
  });
  deepEqual([width, lines.length], [9, 5]);
});

Deno.test("a gallery turns by a click on its title, and by none elsewhere", () => {
  const pages = m.gallery(["a", "b"]), changes = heard(pages, "change");
  using pane = new Pane(pages);
  pane.click(5, 2);
  pane.mouse("down", 5, 0);
  for (const x of [5, 6]) pane.click(x, 0);
  deepEqual(changes, [1, 0]);
});

Deno.test("a bar of tabs shows the titles that fit whole, and a click is on the title under it", () => {
  const view = m.tabs([..."abcd"].map((name) => ({ title: name.repeat(3), content: "page" })));
  const bar = (index, width) => (view.index = index, m.render(view, { width }).split("\n")[0]);
  deepEqual(
    [[0, 20], [0, 19], [0, 15], [3, 11], [3, 10], [1, 7], [1, 6]].map((one) => bar(...one)),
    [
      "[aaa] bbb  ccc  ddd",
      "[aaa] bbb  ccc ›",
      "[aaa] bbb ›",
      "‹ ccc [ddd]",
      "‹[ddd]",
      "‹[bbb]›",
      "‹[b…]›",
    ],
  );
  deepEqual([1, 2].map((height) => view.render({ width: 4, height }).lines.indexOf("page")), [
    0,
    1,
  ]);
  using pane = new Pane(view);
  deepEqual([[4, 0], [5, 0], [12, 1], [30, 0]].map((at) => (pane.click(...at), view.index)), [
    0,
    1,
    1,
    1,
  ]);
  pane.mouse("right", 0, 0);
  equal(view.index, 1);
});

Deno.test("a wide gap has its divider in the middle, and each cell of it can be held", () => {
  const items = ["a", "b", "c"].map((content) => ({ content, size: 4 }));
  const resizable = { resizable: true, gap: 3 };
  equal(m.render(m.columns(items, resizable)), "a    │ b    │ c");
  equal(m.render(m.rows(["a", "b"], resizable), { width: 2 }), "a\n\n──\n\nb");
  const sizes = [10, 11, 13, 14].map((x) => {
    const layout = m.columns(items, resizable);
    using pane = new Pane(layout);
    pane.mouse("press", x, 0);
    pane.mouse("drag", x + 1, 0);
    return ["a", "b", "c"].map((name) => layout.sizeOf(name)).join("");
  });
  deepEqual(sizes, ["444", "453", "453", "444"]);
  deepEqual([3, 4].map((width) => m.render(m.columns(["a", "b"], { gap: 2 }), { width })), [
    "ab",
    "a  b",
  ]);
});

Deno.test("a label aligns any renderable, and paints the width that it is offered", () => {
  const lines = (content, options, width = 5) => m.label(content, options).render({ width }).lines;
  deepEqual(lines(m.vstack(["ab"]), { align: "right" }), ["   ab"]);
  deepEqual(lines(m.vstack(["ab"]), {}), ["ab"]);
  deepEqual(lines("ab", { align: "right" }, Infinity), ["ab"]);
  deepEqual(lines("ab", { style: { bg: "red" } }).map((line) => m.stringWidth(line)), [5]);
  match(lines("ab", { panel: { title: "T" } }, 12)[0], / T /);
});

Deno.test("a drag ends when its layout leaves the screen", async () => {
  const layout = m.columns([{ content: "a", size: 4 }, { content: "b", size: 4 }], {
    resizable: true,
  });
  using pane = new Pane(layout);
  pane.mouse("press", 4, 0);
  for (const content of ["", layout]) await pane.after(() => pane.ui.setContent(content));
  layout.intercept({ type: "point", action: "drag", button: "left", x: 6, y: 0 });
  equal(layout.sizeOf("a"), 4);
});

Deno.test("of columns side by side, only a shorter widget is stretched to the tallest", () => {
  const fills = [];
  const spy = {
    measure: () => ({ min: 1, max: 1 }),
    render: ({ fill }) => (fills.push(fill), { width: 1, lines: ["x"] }),
  };
  const drawn = m.columns([spy, m.container("a"), "1\n2\n3\n4"]).render({ width: 9 }).lines;
  match(drawn[3], /╰─+╯/);
  deepEqual(fills, [false]);
});
