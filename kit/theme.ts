// What a drawing may ask about its surroundings.
import { BOOLEAN, check, FUNCTION, oneOf, ROOM, STRING } from "../core/check.ts";
import {
  currentTheme as fullTheme,
  isInPane,
  whenShown as addToViewState,
} from "../core/layout.ts";
import type { ThemeGlyphs, ThemeStyles, ThemeWords } from "../core/mod.ts";
import { painter, words } from "../core/style.ts";
import { fitLine, sanitizeLine, shorten } from "../core/text.ts";
import { cursorBar } from "./pane.ts";

/** A theme as a drawing uses it. Its members need no `this`. */
export interface ThemeInForce {
  /** The text in the style of a role. Styles that it has already lie over that one. */
  paint(role: keyof ThemeStyles, text: string): string;
  /** Every mark, in the theme's charset. */
  readonly glyphs: Readonly<Required<ThemeGlyphs>>;
  /** Every word that Mullion puts on a screen, in the language of the run, in its handlers too. */
  readonly words: Readonly<Required<ThemeWords>>;
  /** With `"ascii"`, draw nothing of your own that is not ASCII. */
  readonly charset: "unicode" | "ascii";
  /** Whether this is drawn in an app that is on a screen, and not printed or run alone. */
  readonly inPane: boolean;
  /** One line as the cursor's bar, cut or padded to `width`. Its own colours give way to the bar's. */
  cursorBar(text: string, width: number, focused: boolean): string;
}

/**
 * The theme of what is being measured or drawn, with every `themed` around it and that of its run.
 * At any other time it is the default theme, so ask in `render`, and do not keep the answer.
 *
 * @returns Its styles, marks, words and charset.
 */
export function currentTheme(): ThemeInForce {
  const { styles, glyphs, ascii } = fullTheme(), role = oneOf(...Object.keys(styles));
  return {
    paint(name, text) {
      check("role", name, role);
      check("text", text, STRING);
      return painter(styles[name])(text);
    },
    glyphs: { ...glyphs },
    words: words(),
    charset: ascii ? "ascii" : "unicode",
    inPane: isInPane(),
    cursorBar(text, width, focused) {
      check("text", text, STRING);
      check("width", width, ROOM);
      check("focused", focused, BOOLEAN);
      const line = shorten(sanitizeLine(text), width);
      return cursorBar(width < Infinity ? fitLine(line, width) : line, focused);
    },
  };
}

/**
 * Says what to remember of the drawing that is under way, such as a scroll position. A layout may
 * draw a part in several sizes, and only the drawing that it shows is remembered.
 *
 * @param remember Called once the frame is laid out. Never for measuring, `render()` or `print()`.
 */
export function whenShown(remember: () => void): void {
  check("remember", remember, FUNCTION);
  addToViewState(remember);
}
