import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import spec from "commonmark-spec";
import * as fc from "fast-check";
import { input, render, run } from "@mullion/term";
import { markdown, streamMarkdown } from "@mullion/term/markdown";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { OpenText } from "../../markdown/open_text.ts";
import { Emulator } from "../support/emulator.ts";
import { runDeno, scratchFolder } from "../support/process.ts";
import { forAll } from "../support/random.ts";
import { settled } from "../support/turns.ts";

function cut(text, sizes) {
  const pieces = [];
  for (let at = 0; at < text.length; at += pieces.at(-1).length) {
    pieces.push(text.slice(at, at + sizes[pieces.length % sizes.length]));
  }
  return pieces;
}

/** The scrollback and the screen, as an emulator has them. */
function history(terminal) {
  const { columns, rows } = terminal.size();
  return new Emulator(columns, rows, { scrollback: 5000 }).write(terminal.output).history;
}

const drawn = (text, width) =>
  render(markdown(text), { width, color: true }).replace(/\x1b\[[\d;]*m|\x1b\]8;;.*?\x1b\\/g, "")
    .replace(/[^\S\n]+$|\ufeff/gm, "").trimEnd();

async function assertStreams(text, sizes, columns = 30, rows = 6) {
  const terminal = new TestTerminal({ columns, rows });
  equal(await streamMarkdown(cut(text, sizes), { terminal }), text);
  equal(terminal.screen.trimEnd(), drawn(text, columns), JSON.stringify(text));
  return terminal;
}

/** A stream whose pieces the test sends. */
function begin(terminal, options) {
  let source, isCancelled = false;
  const pieces = new ReadableStream({
    start: (controller) => void (source = controller),
    cancel: () => void (isCancelled = true),
  });
  return {
    result: streamMarkdown(pieces, { terminal, ...options }),
    source,
    isCancelled: () => isCancelled,
    send: (piece) => (source.enqueue(piece), settled()),
  };
}

const EXAMPLES = spec.tests.map((one) => one.markdown.replaceAll("→", "\t"));
const SIZES = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 });
const definesLater = (text) => /\][^]*\n[> -]*\[[^]*\]:/.test(text);

Deno.test("each example of CommonMark, cut anywhere, ends as markdown() draws it", async () => {
  await forAll([SIZES], async (sizes) => {
    for (const text of EXAMPLES) {
      // The stated limit: such a link is printed before its address is known, so that goes first.
      const definitions = definesLater(text) && text.match(/^ {0,3}\[.*\]: \S+( ".*")?$/gm);
      if (!definesLater(text)) await assertStreams(text, sizes);
      else if (definitions) await assertStreams(`${definitions.join("\n")}\n\n${text}`, sizes);
    }
  }, 1);
});

Deno.test("so do the examples one after another, in a window that their blocks overflow", async () => {
  const examples = fc.array(fc.constantFrom(...EXAMPLES.filter((text) => !text.includes("]:"))));
  await forAll(
    [examples, fc.constantFrom("", "\n"), SIZES],
    (texts, gap, sizes) => assertStreams(texts.join(gap), sizes, 12, 2),
    100,
  );
});

Deno.test("a link that is defined later stays as written, and half a definition is forgotten", async () => {
  const terminal = new TestTerminal();
  const pieces = ["[a]\n\n", "[a]: /u", "rl\n\n", "[a]\n"];
  await streamMarkdown(pieces, { terminal });
  equal(terminal.screen.trimEnd(), "[a]\n\na (/url)");
});

Deno.test("a piece may cut a surrogate pair, a CRLF or an escape sequence", async () => {
  const text = "\ufeff# 😀\r\na\r\nb \x1b[41mc\r\r\n\ufeff```\r\n\n```\r\nx\r\ny\r";
  const terminal = await assertStreams(text, [1]);
  ok(!terminal.output.includes("\x1b[41m") && !terminal.output.includes("\ufffd"));
  ok(terminal.output.isWellFormed());
  equal(history(terminal).replace("\ufeff", ""), drawn(text, 30));
});

Deno.test("a block leaves the frame as soon as nothing can change it", async () => {
  const cases = [
    ["# a\n", ""],
    ["***\n", ""],
    ["a\n", "a"],
    ["a\n\n", ""],
    ["a\n\nb", "\nb"],
    ["a\n```\nb\n", "\n▏ b"],
    ["```\nb\n```\n", ""],
    ["````\nb\n```\n", "▏ b\n▏ ```"],
    ["> a\n\n", ""],
    ["a|b\n-|-\n\n", ""],
    ["- a\n\n", "• a"],
    ["- a\n\nb\n", "\nb"],
    ["<!-- a -->\n\n# b\nc", "\nc"],
    ["<!-- a -->\n\nb\n", "b"],
    ["a\n\n<!-- b", ""],
    ["\n\nb", "b"],
    ["\na\nb\n", "a b"],
    ["a\n\n<!--\n", ""],
    ["```\n", "▏"],
    ["~~~\nb\n   ~~~~\n", ""],
    ["    ```\n    ```\n\n", "▏ ```\n▏ ```"],
    ["a\n\n[b]: c\n'd\n", "\n'd"],
  ];
  for (const [text, frame] of cases) {
    const terminal = new TestTerminal(), { send, source, result } = begin(terminal);
    await send(text);
    equal(terminal.frame, frame, text);
    source.close();
    await result;
  }
});

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n + 100));
const TALL = {
  code: ["```\n", ...numbered(80, (n) => `# line ${n}\n`)],
  list: numbered(80, (n) => `${n}. item\n`),
  table: ["|name|n|\n|-|-|\n", ...numbered(80, (n) => `|some row|${n}|\n`)],
  quote: numbered(80, (n) => `> - item ${n}\n`),
  "code in a list": ["- a\n- b\n\n  ```\n", ...numbered(80, (n) => `  # line ${n}\n`)],
  paragraph: numbered(80, (n) => `*${"word".repeat(4)}${n}* `),
};

for (const [name, pieces] of Object.entries(TALL)) {
  Deno.test(`a tall ${name} has its newest lines in view, and is printed when it ends`, async () => {
    const terminal = new TestTerminal({ columns: 20, rows: 4 });
    const { send, source, result } = begin(terminal);
    let text = "";
    for (const piece of pieces) {
      await send(piece);
      const whole = drawn(text += piece, 20).split("\n");
      if (whole.length > 8) deepEqual(terminal.frame.split("\n").slice(-3), whole.slice(-3));
    }
    const ending = `${name === "code" ? "```" : ""}\n\n# Next\nmore`;
    await send(ending);
    equal(terminal.frame, "\nmore");
    source.close();
    await result;
    equal(history(terminal), drawn(text + ending, 20));
  });

  Deno.test(`what is parsed for each piece of a ${name} does not grow`, () => {
    const open = new OpenText();
    for (const piece of pieces) {
      open.add(piece);
      equal(open.takeFinished(80), "");
      ok(open.draft.length < 170, open.draft);
    }
    equal(open.takeRest(), pieces.join(""));
  });
}

Deno.test("a burst of pieces takes few frames, and its end shows while the source waits", async () => {
  const terminal = new TestTerminal({ rows: 3 }), { source, result } = begin(terminal);
  for (let n = 0; n < 5000; n++) source.enqueue(`- item ${n}\n`);
  await terminal.waitFor("item 4999");
  ok(terminal.output.split("\x1b[?2026h").length < 1000);
  source.close();
  await result;
});

Deno.test("it stands above an inline input, which keeps its rows and its keys", async () => {
  const terminal = new TestTerminal({ columns: 20, rows: 4 }), field = input();
  const leave = new AbortController(), app = run(field, { terminal, signal: leave.signal });
  const { send, source, result } = begin(terminal);
  terminal.send("typed");
  const own = terminal.frame.trim().split("\n").length;
  await send("# A\n```\n1\n2\n3\n4\n5\n6");
  const lines = terminal.frame.split("\n");
  deepEqual([lines.length, lines.at(-own - 1), field.value], [4, "▏ 6", "typed"]);
  source.close();
  await result;
  ok(/^A\n═\n\n(▏ \d\n){6}[^▏]*typed[^▏]*$/.test(history(terminal)), history(terminal));
  leave.abort();
  await app.catch(() => {});
});

Deno.test("an abort or an error keeps what has arrived, and is passed on", async () => {
  const reason = new Error("stop");
  for (const how of ["abort", "throw"]) {
    const terminal = new TestTerminal(), stop = new AbortController();
    const { send, source, result } = begin(terminal, { signal: stop.signal });
    await send("a\n\n**b");
    if (how === "abort") stop.abort(reason);
    else source.error(reason);
    await rejects(result, reason);
    equal(history(terminal), "a\n\n**b");
  }
  const terminal = new TestTerminal();
  await rejects(streamMarkdown(["a"], { terminal, signal: AbortSignal.abort(reason) }), reason);
  equal(terminal.output, "");
});

Deno.test("bad input is refused, and the source is let go", async () => {
  const terminal = new TestTerminal();
  await rejects(streamMarkdown("text", { terminal }), /"pieces"/);
  await rejects(streamMarkdown([], { terminal, overflow: "tail" }), /overflow/);
  for (const [piece, error] of [[new Uint8Array(1), /"piece"/], ["a".repeat(1e7), /at most/]]) {
    const { send, result, isCancelled } = begin(terminal);
    await send("a");
    await Promise.all([rejects(result, error), send(piece)]);
    ok(isCancelled());
  }
});

Deno.test("in a pipe each block is printed once, when it is finished", async () => {
  using folder = scratchFolder();
  const main = folder.write(
    "main.ts",
    `import { streamMarkdown } from "@mullion/term/markdown";
    async function* answer() {
      yield* "<!-- x -->\\n\\n# A\\n[b](https://c.test)";
      console.log("meanwhile");
      yield* "\\n\\n[x]: y\\n\\n- d";
    }
    await streamMarkdown(answer());`,
  );
  const { stdout } = await runDeno([main]);
  equal(stdout, "A\n═\nmeanwhile\n\nb (https://c.test)\n\n• d\n");
});

Deno.test("the draft of a long block is its opening lines and its last characters", () => {
  const rows = (line) => numbered(12, (n) => `${line(n)}\n`).join("");
  for (
    const [text, size, draft] of [
      ["a".repeat(50), 40, "a".repeat(50)],
      [`${"a".repeat(50)}${"b".repeat(50)}`, 10, "a".repeat(40) + "b".repeat(10)],
      ["```js\n" + rows(String), 8, "```js\n110\n111\n"],
      ["a|b\n-|-\n" + rows((n) => `${n}|`), 7, "a|b\n-|-\n110|\n111|\n"],
      [rows((n) => `- ${n}`), 6, "- 111\n"],
      ["- a\n- b\n  ```\n" + rows((n) => `  ${n}`), 6, "- b\n  ```\n  111\n"],
      ["> a\n> ```\n" + rows((n) => `> ${n}`) + "> last", 6, "> a\n> ```\n> last"],
      ["- a\n\n\n  ```\n" + rows((n) => `  ${n}`), 6, "- a\n  ```\n  111\n"],
      ["```a long name\n" + rows(String), 4, "```a\n111\n"],
    ]
  ) {
    const open = new OpenText();
    open.add(text);
    deepEqual([open.takeFinished(size), open.draft, open.takeRest()], ["", draft, text]);
    deepEqual([open.draft, open.takeRest()], ["", ""]);
  }
});

Deno.test("a draft that hides the end of a block holds it back only until the text has doubled", () => {
  const open = new OpenText(), block = `<!--\n${"a\n".repeat(20)}`;
  open.add(block);
  equal(open.takeFinished(3), "");
  let finished = "", added = 0;
  for (open.add("-->\n\n"); finished === ""; added += 2) {
    open.add("b\n");
    finished = open.takeFinished(3);
    ok(added <= block.length);
  }
  equal(finished, `${block}-->\n\n`);
});

Deno.test("a stream that has ended leaves no listener, and takes nothing after an abort", async () => {
  const terminal = new TestTerminal(), stop = new AbortController(), { signal } = stop;
  let listeners = 0, reads = 0;
  for (const [name, step] of [["addEventListener", 1], ["removeEventListener", -1]]) {
    signal[name] = (...all) => (listeners += step, EventTarget.prototype[name].apply(signal, all));
  }
  await streamMarkdown(["a\n\n", "[x]: /y\n\n", "[x]: /z", "\n\n[x]"], { terminal, signal });
  deepEqual([listeners, terminal.screen.trimEnd()], [0, "a\n\nx (/y)"]);
  const source = {
    next: () => (++reads === 2 && stop.abort(new Error("stop")), { value: `${reads}` }),
    return: () => Promise.reject(new Error("cannot close")),
  };
  const other = new TestTerminal();
  await rejects(
    streamMarkdown({ [Symbol.iterator]: () => source }, { terminal: other, signal }),
    /stop/,
  );
  await settled();
  deepEqual([reads, other.screen.trimEnd()], [2, "1"]);
  await rejects(streamMarkdown({}, { terminal }), /"pieces"/);
  await rejects(streamMarkdown([], { terminal, colour: 1 }), /Unknown option "colour"/);
});

Deno.test("past a hundred pieces in one turn, a block is printed only every 100 ms, or as the turn ends", async () => {
  let time = 0;
  performance.now = () => time;
  try {
    const terminal = new TestTerminal(), { send, source, result } = begin(terminal);
    const isPrinted = async (name) => (await send(`# ${name}\n`), terminal.screen.includes(name));
    for (let count = 0; count < 99; count++) await send("");
    deepEqual([await isPrinted("A"), await isPrinted("B")], [true, false]);
    time = 100;
    deepEqual([await isPrinted("C"), await isPrinted("D")], [true, false]);
    await terminal.waitFor("D");
    ok(await isPrinted("E"));
    source.close();
    await result;
  } finally {
    delete performance.now;
  }
});
