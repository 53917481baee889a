import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { link, panel, render, styled } from "@mullion/term";
import { IS_WINDOWS, runDeno, runShell, scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

const script = (folder, body) =>
  folder.write("main.ts", `import * as m from "@mullion/term"; ${body}`);

Deno.test("colours reduce to the nearest that the depth offers", () => {
  const text = styled("x", { fg: "#ff8700", bg: 196 });
  deepEqual([true, 256, 16, false].map((color) => render(text, { color })), [
    "\x1b[38;2;255;135;0;48;5;196mx\x1b[39;49m",
    "\x1b[38;5;208;48;5;196mx\x1b[39;49m",
    "\x1b[33;101mx\x1b[39;49m",
    "x",
  ]);
  match(render("\x1b[38:2::128:128:128mx", { color: 256 }), /38;5;244m/);
  equal(render(link("x", "https://a.test")), "x");
});

Deno.test("render drops only unstyled spaces at the ends of lines", () => {
  const bar = styled("  ", { bg: "red" });
  equal(render(`long line\n${bar} `, { color: 16 }), `long line\n${bar}`);
  equal(render("a\nb\nc", { height: 2 }), "a\nb");
  throws(() => render(5), /"content".*a string or a renderable/);
});

Deno.test("renderables nest 200 deep and no deeper", () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => panel(inner), "x");
  equal(render(nest(200)).split("\n").length, 401);
  throws(() => render(nest(201)), { name: "RangeError", message: /more than 200 deep/ });
  equal(render(nest(1)), "╭───╮\n│ x │\n╰───╯");
});

Deno.test("a renderable shows itself when it is inspected", () => {
  const box = panel("x", { borderStyle: { fg: "red" } });
  equal(Deno.inspect(box), `${box}`);
  ok(Deno.inspect(box, { colors: true }).includes("\x1b[31m"));
});

Deno.test("a pipe gets the natural width, every byte, and colour only when forced", async () => {
  using folder = scratchFolder();
  const main = script(
    folder,
    `m.print(m.styled("word ".repeat(200_000) + "end", { fg: "red" }), { height: "screen" });`,
  );
  deepEqual(await runDeno([main]), {
    code: 0,
    stdout: `${"word ".repeat(200_000)}end\n`,
    stderr: "",
  });
  ok((await runDeno([main], { env: { FORCE_COLOR: "1" } })).stdout.startsWith("\x1b[31m"));
});

Deno.test(
  "printing stops quietly when the reader closes the pipe",
  { ignore: IS_WINDOWS },
  async () => {
    using folder = scratchFolder();
    const main = script(folder, `for (let i = 0; i < 3; i++) m.print("line\\n".repeat(100_000));`);
    deepEqual(await runShell(`run ${main} | head -2`), {
      code: 0,
      stdout: "line\nline\n",
      stderr: "",
    });
  },
);

ptyTest("a terminal gets its own width, height and colour", async () => {
  using folder = scratchFolder();
  const main = script(
    folder,
    `m.print(m.panel("x\\n".repeat(50), { width: "fill", borderStyle: { fg: "#ff8700" } }), { height: "screen" });`,
  );
  const colors = [
    ["", {}, 208],
    ["", { NO_COLOR: "1" }, -1],
    ["", { TERM: "dumb" }, 208],
    ["--allow-env", { TERM: "dumb" }, -1],
    ["--allow-env", { COLORTERM: "truecolor" }, 0xff8700],
  ];
  for (const [flags, env, color] of colors) {
    await using session = new Session(`run ${flags} ${main}`, { columns: 30, rows: 8, env });
    await session.ended();
    deepEqual(session.history.split("\n").map((line) => line.length), [30, 30, 30, 30, 30, 30]);
    equal(session.cell(0).fg, color);
  }
});

ptyTest("in a notebook all goes through console, though the kernel has a terminal", async () => {
  using folder = scratchFolder();
  const main = script(
    folder,
    `import { format } from "node:util";
    Object.defineProperty(globalThis, "Deno", { value: Object.create(Deno, { jupyter: { value: {} } }) });
    const cell = [], { log } = console;
    for (const name of ["log", "error"]) {
      console[name] = (...values) => cell.push(name + ": " + format(...values).replace(/[.0-9]+s$/, "Ns"));
    }
    m.print(m.styled("100%% sure", { fg: "red" }));
    m.print("");
    m.log.warn("careful");
    await m.task("Build", () => {});
    log(cell.join("|\\n"));`,
  );
  await using session = new Session(`run ${main}`);
  await session.ended();
  deepEqual(session.screen.split("|\n"), [
    "log: 100%% sure",
    "log: ",
    "error: ▲ careful",
    "error: → Build",
    "error: ✓ Build  Ns",
  ]);
});

ptyTest("a terminal on Windows gets 24-bit colour unasked", async () => {
  using folder = scratchFolder();
  const main = script(
    folder,
    `Object.defineProperty(globalThis, "Deno", { value: Object.create(Deno, { build: { value: { os: "windows" } } }) });
    m.print(m.styled("x", { fg: "#ff8700" }));`,
  );
  for (
    const [env, color] of [[{}, 0xff8700], [{ FORCE_COLOR: "2" }, 208], [{ NO_COLOR: "1" }, -1]]
  ) {
    await using session = new Session(`run --allow-env ${main}`, { env });
    await session.ended();
    equal(session.cell(0).fg, color);
  }
});
