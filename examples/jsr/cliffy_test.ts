import { link } from "@cliffy/ansi/ansi-escapes";
import { colors } from "@cliffy/ansi/colors";
import { KeyPressEvent } from "@cliffy/keypress";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { app, input, render, table } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { assertSealed, show } from "../../tests/support/emulator.ts";
import { scratchFolder } from "../../tests/support/process.ts";
import { ptyTest, Session } from "../../tests/support/pty.ts";
import { readmeExample } from "../../tools/doc_examples.ts";

Deno.test("a chain of colours is a style, however often it is used", () => {
  const styled = table([["a"], ["b"]], { column: { style: colors.bold.red.bgBlue } });
  for (const line of render(styled, { color: true }).split("\n").slice(3, 5)) {
    const { fg, bg, styles } = show(line).cell(2);
    assertEquals({ fg, bg, styles }, { fg: 1, bg: 4, styles: "Bold" });
    assertSealed(line, 10);
  }
  assertStringIncludes(styled.toMarkdown(), "**b**");
});

Deno.test("link() is a link in all four formats", () => {
  const url = "https://example.com/docs", linked = table([{ see: link("the docs", url) }]);
  for (const line of render(linked, { width: 8, color: true }).split("\n").slice(3, 5)) {
    assertEquals(show(line).cell(2).url, url);
    assertSealed(line, 8);
  }
  assertStringIncludes(linked.toHtml(), `<a href="${url}">the docs</a>`);
  assertStringIncludes(linked.toMarkdown(), `[the docs](${url})`);
  assertStringIncludes(linked.toLatex(), `\\href{${url}}{the docs}`);
});

Deno.test("an app takes KeyPressEvents, and its own have the same fields", async () => {
  const keys = new EventTarget(), field = input(), ui = app<string>(field), seen: unknown[] = [];
  const fieldsOf = ({ key, char, ctrlKey, metaKey, shiftKey }: Partial<KeyPressEvent>) => (
    { key, char, ctrlKey, metaKey, shiftKey }
  );
  field.on("key", ({ type: _, ...event }) => void seen.push(fieldsOf(event)));
  field.on("submit", (text) => ui.exit(text));
  const result = ui.run({ terminal: new TestTerminal(), keys });
  const events = [
    { name: "a", char: "A", shift: true },
    { name: "space", char: " " },
    { name: "é", char: "é" },
    { name: "left" },
    { name: "return" },
  ].map((init) => new KeyPressEvent("keydown", init));
  for (const event of events) keys.dispatchEvent(event);
  assertEquals(await result, "A é");
  assertEquals(seen.slice(0, 4), events.slice(0, 4).map(fieldsOf));
});

/** A program, with no permission flag. `IMPORT_MAP` points it to local copies of the packages. */
function start(program = "examples/jsr/cli.ts"): Session {
  const map = '${IMPORT_MAP:+--import-map="$IMPORT_MAP"}';
  return new Session(
    `"$0" run -q --check --no-prompt --config examples/jsr/deno.json ${map} ${program}`,
  );
}

ptyTest("the README's pairing runs", async () => {
  using folder = scratchFolder();
  await using session = start(
    folder.write("pairing.ts", readmeExample("With Deno's standard library and Cliffy")),
  );
  await session.until("→ Ship");
  await session.type("\r");
  await session.ended();
  assertStringIncludes(session.screen, "│ app.js │ 48 kB │");
});

ptyTest("the real keypress() drives a menu", async () => {
  await using session = start();
  await session.until("→ ⬚ 1.2.0");
  await session.type("\x1b[B", "→ ⬚ 1.1.0");
  await session.type(" ", "→ ✓ 1.1.0");
  await session.type("\r");
  await session.ended();
  assertEquals(session.screen.split("\n"), [
    "Which releases?",
    "   ⬚ 1.2.0",
    " → ✓ 1.1.0",
    "   ⬚ 1.0.0",
    "┌─────────┬─────────┬───────┬──────────┐",
    "│ version │    size │ build │ coverage │",
    "├─────────┼─────────┼───────┼──────────┤",
    "│ 1.1.0   │ 1.79 MB │ 1m 1s │    78.4% │",
    "└─────────┴─────────┴───────┴──────────┘",
  ]);
});

for (const [name, key, status] of [["Escape", "\x1b", 1], ["Ctrl+C", "\x03", 130]] as const) {
  ptyTest(`${name} through keypress() ends the program, and restores the terminal`, async () => {
    await using session = start();
    await session.until("→ ⬚ 1.2.0");
    await session.type(key);
    await session.ended(status);
  });
}

ptyTest(
  "the real keypress() drives a wizard, back and forth, in a theme of both libraries",
  async () => {
    await using session = start("examples/jsr/wizard.ts");
    await session.until("→ 1.2.0");
    await session.type("\r", "Ship it?");
    await session.type("\x1b", "→ 1.2.0");
    await session.type("\x1b[B", "→ 1.1.0");
    await session.type("\r", "Ship it?");
    await session.type("\r");
    await session.ended();
    assertStringIncludes(session.screen, "✓ Release · 1.1.0\n✓ Ship it? · Yes");
    assertStringIncludes(session.screen, "1.79 MB");
    assertEquals(session.cell(0, 0).fg, 5);
  },
);
