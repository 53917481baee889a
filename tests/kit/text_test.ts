// The text model. In each text, a bar stands for the caret.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { textModel } from "@mullion/term/kit";
import {
  FilterLine,
  LineView,
  startsBefore,
  TextBuffer,
  TextEditor,
  visible,
} from "../../kit/internal.ts";
import { runActions } from "../../terminal/internal.ts";
import { key, mouse, onScreen } from "./frame.ts";

const spelled = ({ text, caret }) => `${text.slice(0, caret)}|${text.slice(caret)}`;

function holding(holder, text) {
  holder.text = text.replace("|", "");
  holder.caret = text.indexOf("|");
  return holder;
}

/** The text before, the keys, the text after, the number of changes, and a greatest length. */
const EDITS = [
  ["a😀|b", "left", "a|😀b", 0],
  ["|e\u0301b", "right", "e\u0301|b", 0],
  ["|", "left right backspace delete ctrl+k ctrl+y ctrl+t ctrl+w", "|", 0],
  ["one, two  |x", "alt+b", "one, |two  x", 0],
  ["x|  one, two", "alt+f", "x  one|, two", 0],
  ["one| ,", "alt+f", "one ,|", 0],
  ["a\nb|c\nd", "home", "a\n|bc\nd", 0],
  ["a\nb|c\nd", "end end", "a\nbc|\nd", 0],
  ["a\nb|c\nd", "ctrl+home", "|a\nbc\nd", 0],
  ["a\nb|c\nd", "ctrl+end", "a\nbc\nd|", 0],
  ["a😀|😀b", "backspace delete", "a|b", 2],
  ["cd a/b |c", "ctrl+w", "cd |c", 1],
  ["cd a/b |c", "alt+backspace", "cd a/|c", 1],
  ["a| b c", "alt+d end ctrl+y", "a c b|", 2],
  ["a\nbc|d", "ctrl+u ctrl+u end ctrl+y", "a\ndbc|", 2],
  ["a|bc\nd", "ctrl+k", "a|\nd", 1],
  ["a|bc\nd", "ctrl+k ctrl+k", "a|d", 2],
  ["a|😀c", "ctrl+t", "😀a|c", 1],
  ["abc|\nd", "ctrl+t", "acb|\nd", 1],
  ["x\nab|", "ctrl+t", "x\nba|", 1],
  ["x\n|ab", "ctrl+t", "x\n|ab", 0],
  ["a|", "ctrl+t", "a|", 0],
  ["ab|", "ctrl+t alt+z alt+z", "ab|", 2],
  ["|", "a left right b alt+z", "a|", 3],
  // An edit may join two characters into one.
  ["|\u0301b", "e", "e\u0301|b", 1],
  ["🇯x|🇵b", "backspace", "🇯🇵|b", 1],
  ["🇯|-🇵b", "ctrl+t", "-🇯🇵|b", 1],
  ["a|😀", "b c", "ab|😀", 1, 3],
  ["ab|", "\u0301 c", "ab\u0301|", 1, 2],
  ["ab|cd", "x", "ab|cd", 0, 3],
  ["abcd|", "ctrl+u ctrl+y", "abc|", 2, 3],
];

Deno.test("each key of an editor moves or edits by whole characters, and tells of changes", () => {
  for (const [before, keys, after, count, maxLength] of EDITS) {
    let changes = 0;
    const editor = holding(new TextEditor({ multiline: true, maxLength }, () => changes++), before);
    for (const event of keys.split(" ").map(key)) {
      if (!editor.type(event)) runActions(editor.actions, event);
    }
    deepEqual([spelled(editor), changes], [after, count], `${keys} in ${before}`);
  }
});

Deno.test("a paste is cleaned for one line or for many, and is one step to undo", () => {
  for (const [multiline, expected] of [[false, "xa b cy"], [true, "xa\tb\nc\ny"]]) {
    const editor = new TextEditor({ multiline }, () => {}), { buffer } = editor;
    equal(buffer.canUndo, false);
    for (const event of [key("x"), { type: "paste", text: "a\t\0b\nc\n" }, key("y")]) {
      equal(editor.type(event), true);
    }
    equal(editor.text, expected);
    deepEqual([buffer.undo(), buffer.undo(), editor.text], [true, true, "x"]);
    editor.type(key("z"));
    editor.text = "a\r\nb";
    deepEqual([editor.text, buffer.undo()], [multiline ? "a\nb" : "a\r\nb", false]);
    editor.type(key("z"));
    deepEqual([buffer.undo(), editor.text.at(-1)], [true, "b"]);
    throws(() => editor.text = 1, /"text"/);
  }
});

Deno.test("a buffer's whole text is exchanged in one step, and measured in characters", () => {
  const buffer = holding(new TextBuffer(2), "a|b");
  deepEqual([buffer.replace("cde"), spelled(buffer)], [true, "cde|"]);
  deepEqual([buffer.replace("cde"), buffer.undo(), spelled(buffer)], [false, true, "a|b"]);
  deepEqual(["ab", "😀😀", "abc"].map((text) => buffer.canHold(text)), [true, true, false]);
  buffer.placeCaret(9);
  equal(spelled(buffer), "ab|");
});

Deno.test("characters are found backwards through text of any length", () => {
  const segmenter = new Intl.Segmenter();
  for (const text of ["x" + "🇯🇵".repeat(300), `ab${"\u0301".repeat(1200)}c`, "👨‍🍳é".repeat(200)]) {
    const starts = Array.from(segmenter.segment(text), ({ index }) => index).reverse();
    deepEqual([...startsBefore(text, text.length)], starts);
  }
});

Deno.test("a line scrolls no more than it must, and a click finds its character", () => {
  const buffer = new TextBuffer(), view = new LineView(buffer, undefined);
  const seen = () => Object.values(onScreen(() => view.draw(5, 2)));
  for (
    const [text, line, column] of [
      ["abcd|", "abcd", 4],
      ["abcdefgh|", "efgh", 4],
      ["abcde|fgh", "efgh", 1],
      ["abc|defgh", "defgh", 0],
      ["abcdefg|h", "defgh", 4],
      ["abcde|f", "cdef", 3],
      ["|日本語", "日本", 0],
      ["日本語|", "本語", 4],
    ]
  ) {
    holding(buffer, text);
    deepEqual(seen(), [line, column], text);
  }
  const clicked = (x) => (view.click(x), buffer.caret);
  deepEqual([0, 2, 3, 4, 5, 6, 40].map(clicked), [1, 1, 1, 2, 2, 3, 3]);
  buffer.text = "a";
  equal(clicked(6), 1);
  equal(new LineView(holding(buffer, "a😀|"), "#").draw(9, 0).line, "##");
  equal(visible("a\t\0\x1b"), "a⇥␀␛");
});

Deno.test("a text model takes the clicks that are on its line", () => {
  const model = textModel("abcdef");
  equal(model.handle(mouse("press", 0, 0)), false);
  model.caret = 0;
  onScreen(() => model.draw(4, { x: 2, y: 1 }));
  const clicked = ([x, y]) => model.handle(mouse("press", x, y)) && model.caret;
  deepEqual([[1, 1], [2, 1], [5, 1], [6, 1], [3, 0]].map(clicked), [false, 0, 3, false, false]);
});

Deno.test("a filter line edits its owner's query, and leaves the keys that do nothing", () => {
  let query;
  const line = new FilterLine(() => query, (next) => query = next);
  const press = (method, name) => [line[method](key(name)), query];
  deepEqual([press("type", "a"), press("edit", "ctrl+y")], [[false, undefined], [
    false,
    undefined,
  ]]);
  query = "abc";
  equal(line.typing("x"), "abcx");
  for (
    const [method, name, ...expected] of [
      ["edit", "right", false, "abc"],
      ["type", "left", false, "abc"],
      ["edit", "left", true, "abc"],
      ["edit", "delete", true, "ab"],
      ["type", "backspace", true, "a"],
      ["type", "ctrl+u", true, ""],
      ["type", "backspace", true, undefined],
      ["edit", "ctrl+y", false, undefined],
    ]
  ) deepEqual(press(method, name), expected, name);
  query = "xy";
  deepEqual([0, 1, 2, 4].map((width) => Object.values(line.draw(width))), [
    ["", 0],
    ["", 0],
    ["/", 1],
    ["/xy", 3],
  ]);
  deepEqual(press("type", "escape"), [true, undefined]);
});
