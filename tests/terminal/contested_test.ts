// Terminals that measure text otherwise.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { graphemes, live, run, stringWidth, styled, vstack } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { hasContested } from "../../core/text/scanner.ts";
import { Emulator, OTHER_WIDTHS } from "../support/emulator.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { PRELUDE, programTest } from "../support/pty.ts";
import { forAll } from "../support/random.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";

const COLUMNS = 12, ROWS = 4;
// deno-fmt-ignore
const CONTESTED = [
  "⚠️", "❤️", "👍🏽", "👨‍👩‍👧", "1️⃣", "🇯🇵", "🫩", "⭐", "☝", "क्षि", "का", "🏳️‍🌈", "😀\u200d", "\xad",
];
const SETTLED = ["a", "b", "7", " ", "│", "日", "é", "ж\u0301"];
const STYLES = [{}, {}, { bg: "red" }, { inverse: true }];

const cell = fc.tuple(
  fc.oneof(fc.constantFrom(...SETTLED), fc.constantFrom(...CONTESTED)),
  fc.constantFrom(...STYLES),
);
const fitted = (cells) => {
  let used = 0;
  // A joiner would make one cluster of two cells.
  return cells.filter(([text], index) => !text.endsWith("\u200d") || cells[index + 1]?.[0] === "│")
    .filter(([text]) => (used += stringWidth(text)) <= COLUMNS);
};
/** Frames that each differ from the last in a few cells. */
const frames = fc.tuple(
  fc.array(fc.array(cell, { maxLength: 10, size: "max" }), { minLength: ROWS, maxLength: ROWS }),
  fc.array(fc.array(fc.tuple(fc.nat(ROWS - 1), fc.nat(9), fc.nat(2), cell), { maxLength: 4 }), {
    minLength: 1,
    maxLength: 5,
  }),
).map(([rows, steps]) =>
  [[], ...steps].map((edits) => {
    for (const [y, x, cut, put] of edits) rows = rows.with(y, rows[y].toSpliced(x, cut, put));
    return rows.map(fitted);
  })
);
const textOf = (frame) =>
  frame.map((row) => row.map(([text, style]) => styled(text, style)).join("")).join("\n");

/** Every cell but those of contested glyphs holds its own text and background. */
function assertShows(emulator, frame) {
  frame.forEach((row, y) => {
    let x = 0;
    for (const [text, { bg }] of [...row, ...Array(COLUMNS).fill([" ", {}])]) {
      if (x < COLUMNS && !CONTESTED.includes(text)) {
        const found = emulator.cell(x, y);
        // A glyph that a terminal counts as nothing joins the cell on its left.
        deepEqual(
          [found.char.slice(0, text.length), found.bg],
          [text, bg ? 1 : -1],
          `at ${x}, ${y}`,
        );
      }
      x += stringWidth(text);
    }
  });
  deepEqual([emulator.buffer.baseY, emulator.xterm.modes.wraparoundMode], [0, true]);
}

const WAYS = {
  live(terminal) {
    const display = live("", { terminal });
    return (text) => display.update(text);
  },
  "a full screen"(terminal) {
    let shown = "";
    const render = (space) => vstack([shown]).render(space);
    run({ measure: () => ({ min: 0, max: 0 }), render, handle: () => true }, {
      terminal,
      fullscreen: true,
    });
    return (text) => {
      shown = text;
      terminal.press("x");
    };
  },
};

for (const [rule, widths] of Object.entries(OTHER_WIDTHS)) {
  for (const [way, begin] of Object.entries(WAYS)) {
    Deno.test(`${way}, ${rule} widths: every other cell is where it was counted`, async () => {
      await forAll([frames], (sequence) => {
        const terminal = new TestTerminal({ columns: COLUMNS, rows: ROWS }), show = begin(terminal);
        const emulator = new Emulator(COLUMNS, ROWS, { widths });
        for (const frame of sequence) {
          show(textOf(frame));
          assertShows(emulator.write(terminal.output), frame);
          terminal.output = "";
        }
      }, 50);
    });
  }
}

Deno.test("every character on which the emulators disagree with us is contested", () => {
  const services = [OTHER_WIDTHS["Unicode 6"], undefined]
    .map((widths) => new Emulator(4, 2, { widths }).xterm._core.unicodeService);
  const missed = [];
  for (let code = 0xa0; code < 0x32000; code++) {
    const text = `a${String.fromCodePoint(code)}`;
    if (!text.isWellFormed() || hasContested(text)) continue;
    if (services.some((one) => one.getStringCellWidth(text) !== stringWidth(text))) {
      missed.push(code.toString(16));
    }
  }
  deepEqual(missed, []);
});

Deno.test("ASCII, CJK, accents and box drawing get no sequence of their own", () => {
  const terminal = new TestTerminal(), text = "a1# 日本語、한글 Ｗ é e\u0301 ┌─┬╮│█░ … → ✓ ⠋";
  live(text, { terminal }).stop();
  ok(terminal.output.includes(text) && !terminal.output.includes("?7l"));
});

const ICONS = ["⚠️", "👨‍👩‍👧", "👍🏽", "1️⃣", "🇯🇵", "🫩"];
const ROWS_SOURCE = `const rows = ${JSON.stringify(ICONS)}.map((icon, n) => ({ icon, n }));`;
const PRINTERS = {
  print: `m.print(m.panel(m.table(rows), { title: "👨‍👩‍👧⚠️", padding: 0 }))`,
  streamTable: `await m.streamTable(rows, { border: "rounded" }).print()`,
  "a log": `const d = m.live("", { clearOnExit: true }); d.log(m.table(rows)); d.stop()`,
};
for (const [name, call] of Object.entries(PRINTERS)) {
  for (const [rule, widths] of Object.entries(OTHER_WIDTHS)) {
    programTest(
      `${name}, ${rule} widths: the borders are straight`,
      ROWS_SOURCE + call,
      async (session) => {
        await session.ended();
        const lines = session.screen.split("\n"), width = stringWidth(lines.at(-1));
        ok(lines.length >= 10);
        for (const y of lines.keys()) {
          const edge = session.cell(width - 1, y).char + session.cell(width, y).char;
          ok(/^[│┐┤┘╮╯] $/.test(edge), `row ${y} of\n${session.screen}`);
        }
      },
      { widths },
    );
  }
}

programTest(
  "print goes on from the middle of a line, and wraps what is wider than the window",
  `Deno.stdout.writeSync(new TextEncoder().encode("Status: "));
  m.print("⚠️ one\\n⚠️ two");
  m.print("⚠️" + "x".repeat(30), { width: 99 });`,
  async (session) => {
    await session.ended();
    deepEqual([0, 11].map((x) => session.cell(x).char), ["S", "o"]);
    equal(session.cell(3, 1).char, "t");
    equal(session.screen.match(/x/g).length, 30);
  },
  { columns: 20, widths: OTHER_WIDTHS.narrower },
);

for (
  const [name, options, env] of [
    ["with color: false", "{ color: false }", {}],
    ["on a dumb terminal", "{}", { TERM: "dumb" }],
  ]
) {
  programTest(
    `print ${name} writes the text alone`,
    `m.print("⚠️ x", ${options});`,
    async (session) => {
      await session.ended();
      ok(session.output.startsWith("⚠️ x\r\n"), JSON.stringify(session.output));
    },
    { env, line: (main) => `run --allow-env ${main}` },
  );
}

Deno.test("a pipe gets the text alone, in colour too", async () => {
  using folder = scratchFolder();
  const main = folder.write("main.ts", `${PRELUDE} m.print("⚠️ x", { color: true });`);
  equal((await runDeno([main])).stdout, "⚠️ x\n");
});

tmuxTest("in tmux, every other cell of random frames is where it was counted", async () => {
  const sequence = (await fc.sample(frames, { seed: 5, numRuns: 8 })).flat();
  const texts = sequence.map((frame, n) => `${textOf(frame)}\nframe ${n}.`);
  using tmux = new Tmux(
    `${PRELUDE} const texts = ${JSON.stringify(texts)}, view = m.label(texts.shift());
    view.on("key", () => view.text = texts.shift());
    await m.run(view, { fullscreen: true });`,
    { columns: COLUMNS, rows: ROWS + 1 },
  );
  sequence.forEach((frame, n) => {
    if (n > 0) tmux.run("send-keys", "x");
    tmux.until(new RegExp(`frame ${n}\\.`));
    // A capture has no columns, so the contested cells are first painted over with dots.
    const dots = frame.flatMap((row, y) => {
      let x = 0;
      return row.map(([text]) => {
        const start = x, width = stringWidth(text);
        x += width;
        return CONTESTED.includes(text) ? `\x1b[${y + 1};${start + 1}H${".".repeat(width)}` : "";
      });
    });
    const device = tmux.run("display", "-p", "#{pane_tty}").trim();
    Deno.writeTextFileSync(
      device,
      `\x1b7${dots.join("")}\x1b[${ROWS + 1};${COLUMNS}H${n % 10}\x1b8`,
    );
    const lines = tmux.until(new RegExp(`${n % 10}$`)).split("\n").slice(0, ROWS);
    const expected = frame.map((row) =>
      row.map(([text]) => CONTESTED.includes(text) ? ".".repeat(stringWidth(text)) : text).join("")
    );
    const bases = (line) => Array.from(graphemes(line), ([base]) => base).join("").trimEnd();
    deepEqual(lines.map(bases), expected.map(bases), `frame ${n}`);
  });
});
