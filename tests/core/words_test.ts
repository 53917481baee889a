import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { currentTheme } from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { assertPicture } from "../support/picture.ts";
import { IS_WINDOWS } from "../support/process.ts";
import { settled } from "../support/turns.ts";
import { ENGLISH, FOREIGN, MARKS, SCENES } from "./word_scenes.ts";

/** JavaScript's own names for values. */
const NOTATION = /\b(Object|Array|Map|Getter|true|false|number|string)\b/g;

/** One scene needs a path that cannot be read, and on Windows a name that is too long is only missing. */
const ON_POSIX = { ignore: IS_WINDOWS };

/** A scene gets the options for its runs, and gives all that it has put on a screen. */
async function play(scenes, options) {
  const unseen = new Set(MARKS.keys());
  for (const [title, scene] of scenes) {
    const text = m.stripAnsi([await scene(options)].flat(Infinity).join("\n"));
    const english = text.replace(NOTATION, "").match(/^.*[A-Za-z]{2}.*$/gm);
    equal(english, null, `English in "${title}":\n${[...new Set(english)].join("\n")}`);
    for (const [name, mark] of MARKS) if (text.includes(mark)) unseen.delete(name);
  }
  return [...unseen];
}

Deno.test(
  "with every word replaced, everything draws no English, and every word is drawn",
  ON_POSIX,
  async () => {
    using _ = { [Symbol.dispose]: m.setTheme({ words: FOREIGN }) };
    deepEqual(await play(Object.entries(SCENES), {}), []);
  },
);

Deno.test("a run's own words reach all that it draws and says", ON_POSIX, async () => {
  const inRuns = Object.entries(SCENES).filter(([title]) => !title.startsWith("default theme"));
  await play(inRuns, { theme: { words: FOREIGN } });
  equal(currentTheme().words, ENGLISH);
});

Deno.test("words merge, reach what was made before, and are put back", () => {
  const empty = m.selectMenu([]), cut = m.table([[1], [2], [3]], { maxRows: 1 });
  const restore = m.setTheme({ words: { noItems: "Leer", omitted: (rows) => `${rows} fehlen` } });
  try {
    match(m.render(empty), /Leer/);
    match(m.render(m.themed(empty, { words: { noItems: "Vide" } })), /Vide/);
    match(m.render(empty, { theme: { words: { yes: "Ja", noItems: undefined } } }), /Leer/);
    for (const text of [`${cut}`, cut.toHtml(), cut.toMarkdown(), cut.toLatex()]) {
      match(text, /2 fehlen/);
    }
  } finally {
    restore();
  }
  match(m.render(empty), /No items/);
});

Deno.test("a header in another language leaves the column's key, and data, as they were", () => {
  const words = { keysHeader: "键", valuesHeader: "值", columnHeader: (n) => `列${n}` };
  using _ = { [Symbol.dispose]: m.setTheme({ words }) };
  match(m.render(m.table({ a: 1 }, { columns: ["Values"] })), /^│ +值 │$/m);
  match(m.render(m.table([{ Keys: 1, Values: 2 }])), /Keys │ Values/);
  deepEqual(m.DataTable.from([[1, 2]]).columnNames, ["Col. 1", "Col. 2"]);
});

Deno.test("words stay text, and borders line up around wide ones", () => {
  const words = { rowHeader: "行\x1b[2J\n", omitted: (rows) => `省略${rows}行\x07` };
  const report = m.table([{ a: 1 }, { a: 2 }], { rowNumbers: true, maxRows: 1 });
  assertPicture(
    m.panel(m.themed(report, { words })),
    `
      ╭──────────────╮
      │ ┌──────┬───┐ │
      │ │ 行\\n │ a │ │
      │ ├──────┼───┤ │
      │ │    1 │ 1 │ │
      │ │    ⋮ │ ⋮ │ │
      │ └──────┴───┘ │
      │ 省略1行␇     │
      ╰──────────────╯
    `,
  );
  const bar = (progressDone) =>
    m.render(m.progressBar({ value: 100, show: ["timeLeft"] }), {
      width: 30,
      theme: { words: { progressDone } },
    });
  equal(bar("完了"), bar("done").replace("done", "完了"));
});

Deno.test("wrong words are refused by name", () => {
  for (
    const [words, message] of [
      ["de", /Invalid "theme.words": expected an object/],
      [{ jes: "Ja" }, /Unknown option "theme.words.jes": expected a name from ThemeWords/],
      [{ toString: "Ja" }, /Unknown option "theme.words.toString"/],
      [{ yes: () => "Ja" }, /Invalid "theme.words.yes": expected a string/],
      [{ omitted: "fehlt" }, /Invalid "theme.words.omitted": expected a function/],
    ]
  ) throws(() => m.setTheme({ words }), { name: "TypeError", message });
  throws(
    () => m.render(m.table([[1], [2]], { maxRows: 1 }), { theme: { words: { omitted: () => 1 } } }),
    /Invalid "words.omitted result": expected a string, received 1/,
  );
});

Deno.test("a confirmation's keys are the first letters of yes and no", async () => {
  for (
    const [yes, no, hint, forYes, forNo, idle] of [
      ["Ja", "Nein", "j/n", "jJ", "nN", "y"],
      ["Ndiyo", "Hapana", "n/h", "n", "h", "y"],
      ["Ναι", "Όχι", "ν/ό", "νΝy", "όοn", "x"],
      ["はい", "いいえ", "は/い", "はy", "いn", "x"],
      ["¡Sí!", "No", "s/n", "s", "n", "¡"],
      ["Ano", "Áno ne", "y/n", "y", "n", "a"],
      ["✓", "No", "y/n", "y", "n", "✓"],
    ]
  ) {
    const theme = { words: { yes, no } };
    for (const [keys, expected] of [[forYes, true], [forNo, false], [idle, undefined]]) {
      for (const key of keys) {
        for (const value of [true, false]) {
          const terminal = new TestTerminal();
          const answer = m.ask.confirm("?", { terminal, theme, value });
          await terminal.waitFor(hint);
          terminal.send(`${key}\r`);
          equal(await answer, expected ?? value, `${key} of ${yes}`);

          const ui = m.app("", { theme }), ended = ui.run({ terminal });
          const confirmed = ui.confirm("?", { value });
          await terminal.waitFor(`${no}`);
          terminal.send(expected === undefined ? `${key}\r` : key);
          equal(await confirmed, expected ?? value, `${key} of ${yes} in a dialog`);
          ui.exit();
          await ended;
        }
      }
    }
  }
});

Deno.test("a script's yes and no mean the same in every language, and its errors are English", async () => {
  const words = { ...FOREIGN, yes: "Ndiyo", no: "Hapana" };
  using _ = { [Symbol.dispose]: m.setTheme({ words }) };
  const given = (answer) => ({ answer, terminal: new TestTerminal() });
  for (const answer of ["yes", "y", "ndiyo", true]) {
    equal(await m.ask.confirm("?", given(answer)), true);
  }
  for (const answer of ["no", "n", "HAPANA", "h"]) {
    equal(await m.ask.confirm("?", given(answer)), false);
  }
  await rejects(m.ask.confirm("?", given("x")), /with "x": Must be yes or no$/);
  await rejects(m.ask.number("?", { ...given(1), min: 2 }), /Must be at least 2$/);
  throws(() => m.treeView([1]).path = [5], /there is no 5 in the root, which has the indices/);
  const huge = m.tableView({ rowCount: 5_000_001, columnNames: ["a"], cell: () => 1 });
  throws(() => huge.sort = { key: "a" }, /Cannot sort more than 5,000,000 rows/);
  for (const [line, expected] of [["n", true], ["Hapana", false], ["no", false], ["y", true]]) {
    const terminal = new TestTerminal();
    const answer = m.ask.confirm("?", { terminal, plain: true, value: !expected });
    await settled();
    terminal.send(`${line}\r`);
    equal(await answer, expected, line);
  }
});

Deno.test("two runs at once keep their own words, and so does a themed part", async () => {
  const runs = ["Nein", "Non"].map((notValid) => {
    const terminal = new TestTerminal(), validate = (text) => Promise.resolve(text !== "");
    const options = { terminal, validate, theme: { words: { notValid } } };
    return { terminal, notValid, answer: m.ask.text("?", options) };
  });
  await settled();
  for (const { terminal } of runs) terminal.press("enter");
  for (const { terminal, notValid, answer } of runs) {
    await terminal.waitFor(notValid);
    terminal.send("a\r");
    await answer;
  }
  const terminal = new TestTerminal();
  const ui = m.app(m.themed(m.treeView([1]), { words: { copiedPath: "Kopiert" } }));
  const ended = ui.run({ terminal });
  terminal.press("Y");
  await terminal.waitFor("Kopiert");
  ui.exit();
  await ended;
});

Deno.test("an open help, and a key under a keymap, follow a new theme", async () => {
  const terminal = new TestTerminal();
  const ui = m.app("", { keymap: { quit: "x" } }), ended = ui.run({ terminal });
  terminal.press("?");
  await terminal.waitFor(/x +Quit/);
  using _ = { [Symbol.dispose]: m.setTheme({ words: { quit: "Ende", helpTitle: "Tasten" } }) };
  await terminal.waitFor(/Tasten[^]*x +Ende/);
  ui.exit();
  await ended;
});
