import {
  assertEquals,
  AssertionError,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import * as colors from "@std/fmt/colors";
import { panel, render, selectMenu, stringWidth, styled, table, wrap } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { assertSealed, show } from "../../tests/support/emulator.ts";
import { RELEASES, releaseTable } from "./releases.ts";

const { bgBlue, bold, dim, red, rgb24 } = colors;

Deno.test("every function of @std/fmt/colors is a style", () => {
  const others = /^(.etColorEnabled|strip|rgb|bgRgb|reset)/;
  const styles = Object.entries(colors).filter(([name]) => !others.test(name));
  assertEquals(styles.length > 30, true);
  for (const [name, style] of styles as [string, (text: string) => string][]) {
    const expected = show(style("x")).cell(0);
    assertEquals(expected.fg >= 0 || expected.bg >= 0 || expected.styles !== "", true, name);
    const [, line] = render(panel("x", { style }), { color: true }).split("\n");
    assertEquals(show(line).cell(2), expected, name);
    assertSealed(line, 5);
  }
});

Deno.test("text from @std/fmt/colors measures and wraps, and no line leaks", () => {
  const text = bgBlue(`one ${rgb24("日本 three", 0xff8000)} ${red("four")}`);
  assertEquals(stringWidth(text), 19);
  const lines = wrap(text, 10);
  assertEquals(lines.map(colors.stripAnsiCode), ["one 日本", "three four"]);
  for (const line of lines) assertSealed(line, stringWidth(line));
  const { fg, bg } = show(lines[1]).cell(0);
  assertEquals([fg, bg], [0xff8000, 4]);
});

Deno.test("dim inside bold ends where it should", () => {
  const screen = show(styled(`a${dim("b")}c`, bold));
  assertEquals([0, 1, 2].map((x) => screen.cell(x).styles), ["Bold", "Bold Dim", "Bold"]);
});

Deno.test("bytes, duration and sprintf format columns", () => {
  assertEquals(render(releaseTable(RELEASES)).split("\n"), [
    "┌─────────┬─────────┬────────┬──────────┐",
    "│ version │    size │  build │ coverage │",
    "├─────────┼─────────┼────────┼──────────┤",
    "│ 1.2.0   │ 1.83 MB │ 1m 34s │    91.3% │",
    "│ 1.1.0   │ 1.79 MB │  1m 1s │    78.4% │",
    "│ 1.0.0   │  940 kB │    48s │    85.0% │",
    "└─────────┴─────────┴────────┴──────────┘",
  ]);
});

Deno.test("@std/assert judges rendered text and errors", () => {
  const { message } = assertThrows(
    () => assertEquals(render(panel("tea")), render(panel("jam"))),
    AssertionError,
  );
  assertStringIncludes(colors.stripAnsiCode(message), "│ tea │");
  assertThrows(() => table([], { maxRows: -1 }), RangeError, '"maxRows"');
});

Deno.test("@std/assert judges a menu on a TestTerminal", async () => {
  const terminal = new TestTerminal(), menu = selectMenu(["tea", "jam"]);
  const answer = menu.request({ terminal });
  terminal.press("down");
  assertEquals(terminal.frame, "   tea\n → jam");
  terminal.press("enter");
  assertEquals(await answer, "jam");
  terminal.press("ctrl+c");
  await assertRejects(() => menu.request({ terminal }), Error, "Ctrl+C");
});
