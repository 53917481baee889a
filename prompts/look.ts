// The lines that questions leave behind, and where they are printed.
import {
  clipBlock,
  type Content,
  currentTheme,
  Deferred,
  linesBlock,
  type Renderable,
} from "../core/layout.ts";
import { isTerminal, print, render } from "../core/output.ts";
import { inCharset, rolePainter, styled, words } from "../core/style.ts";
import { sanitize, sanitizeLine, shorten, stringWidth } from "../core/text.ts";
import { panel, vstack } from "../panels/internal.ts";
import { Loop, type Outcome, PROCESS_TERMINAL, type RunOptions } from "../terminal/internal.ts";
import type { WizardOptions } from "./options.ts";

/** The columns before an open question's rows. */
export const INDENT = 2;

/** What stands between the parts of a line. */
export function dot(): string {
  return inCharset(" · ", " - ");
}

const oneLine = (text: string) => sanitizeLine(text.trim().replace(/\s*\r?\n\s*/g, " "));

/** A settled question as one line. With no `answer`, it was cancelled. */
export function collapsedLine(message: string, answer: (() => string) | undefined): Renderable {
  const line = (width: number) => {
    const role = answer ? "success" : "error",
      mark = `${rolePainter(role)(currentTheme().glyphs[role])} `;
    const text = answer ? oneLine(answer()) : words().cancelled, hint = rolePainter("hint");
    const tail = text && hint(dot()) + (answer ? rolePainter("accent") : hint)(text);
    // A long message leaves the answer half of the line.
    const room = width - stringWidth(mark), kept = Math.min(stringWidth(tail), Math.ceil(room / 2));
    return mark + shorten(oneLine(message), Math.max(0, room - kept)) + tail;
  };
  return {
    measure: () => ({ min: 0, max: stringWidth(line(Infinity)) }),
    render: ({ width, height }) => clipBlock(linesBlock([line(width)], width), width, height),
  };
}

/** The title above some questions. */
export function introOf(title: string): Renderable {
  return new Deferred(() => `\n${rolePainter("selected", "title")(` ${sanitizeLine(title)} `)}\n`);
}

/** Content in a box. */
export function noteOf(content: Content, title: string | undefined): Renderable {
  return new Deferred(() => {
    const { accent } = currentTheme().styles, borderStyle = rolePainter("hint", "border");
    return vstack(["", panel(content, { title, titleStyle: accent, borderStyle })]);
  });
}

/** A closing line. */
export function outroOf(text: string): Renderable {
  return new Deferred(() => `\n${styled(sanitize(text), rolePainter("title", "success"))}\n`);
}

/** Prints for good. Where stdout is no terminal it goes to stderr, so that a pipe holds only data. */
export function leave(content: Renderable, { terminal, theme, plain }: WizardOptions): void {
  if (!terminal) {
    return print(content, {
      stream: isTerminal("stdout") ? "stdout" : "stderr",
      theme,
      color: plain ? false : undefined,
    });
  }
  if (plain) return terminal.write(`${render(content, { theme }).replaceAll("\n", "\r\n")}\r\n`);
  showUntilStopped(content, { terminal, theme }).stop();
}

/** Shows content as a display does, but keys that are typed meanwhile are kept. */
export function showUntilStopped(
  content: Renderable,
  { terminal = PROCESS_TERMINAL, theme, captureConsole }: RunOptions,
): { redraw(): void; stop(): void } {
  const loop = Loop.of(terminal);
  let failure: { error: unknown } | undefined;
  const settle = (outcome: Outcome) => failure = "error" in outcome ? outcome : undefined;
  const run = loop.start({ content, reading: "none", theme, captureConsole, settle });
  return {
    redraw: () => loop.redraw(),
    stop() {
      loop.end(run, { value: undefined });
      if (failure) throw failure.error;
    },
  };
}
