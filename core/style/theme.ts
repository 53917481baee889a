// The one theme: what a user may set, and every default.
import type { Border, BorderName } from "./border.ts";
import type { Color } from "./color.ts";
import type { Style } from "./style.ts";
import { ENGLISH, type ThemeWords, type Words } from "./words.ts";

/** The styles of a theme, by the part that they play. An element's own `styles` win over them. */
export interface ThemeStyles {
  /** Titles, headers, row labels and summaries. Bold. */
  title?: Style;
  /** Hints, notes, placeholders, row numbers, status lines and what is disabled. Dim. */
  hint?: Style;
  /** Borders, rules and the guides of trees. Those of widgets and trees are also a `hint`. */
  border?: Style;
  /** Cursors, the border of what has the focus, spinners, bars and a tree's keys. The accent. */
  accent?: Style;
  /** The row that the cursor is on. Bold, in the accent. */
  active?: Style;
  /** In a pane of an app, the bar on the cursor's row. The accent, inverted. */
  cursorBar?: Style;
  /** The same, while something else has the focus. White on grey. */
  restingBar?: Style;
  /** What lies behind a dialog, under its own colours. Dim grey. */
  behindDialog?: Style;
  /** The button or choice that has the focus. The accent, inverted. */
  selected?: Style;
  /** What a filter or a search has found. Underlined, in the warning colour. */
  match?: Style;
  /** Ticks, what has succeeded, and a tree's strings. */
  success?: Style;
  /** Warnings, and a tree's numbers and booleans. */
  warning?: Style;
  /** Invalid text, the message that says why, and what has failed. */
  error?: Style;
  /** In code, keywords, tags and keys. The accent. */
  keyword?: Style;
  /** In code, strings. The colour of success. */
  string?: Style;
  /** In code, numbers and the names of types. The warning colour. */
  constant?: Style;
  /** In code, comments. Dim and italic. */
  comment?: Style;
  /** In code, under a line of `highlightLines`. Bold. */
  highlightedLine?: Style;
  /** In a diff, an added line. The colour of success. */
  added?: Style;
  /** In a diff, a removed line. The colour of errors. */
  removed?: Style;
  /** Over those two, the words that differ. Inverted. */
  changedWord?: Style;
}

/** The marks that a theme draws. */
export interface ThemeGlyphs {
  /** Before the row that the cursor is on: `→`. */
  cursor?: string;
  /** The same, while something else in an app has the focus: `·`. */
  restingCursor?: string;
  /** There are rows above: `↑`. */
  up?: string;
  /** There are rows below: `↓`. */
  down?: string;
  /** Both, on a page of one row: `↕`. */
  upDown?: string;
  /** A ticked box in a menu: `✓`. */
  checked?: string;
  /** An empty box in a menu: `⬚`. */
  unchecked?: string;
  /** A parent of which only some descendants are ticked: `◐`. */
  partial?: string;
  /** A folded node that has children: `+`. */
  folded?: string;
  /** In a pane of an app, a branch that is closed: `▸`. */
  closedBranch?: string;
  /** In a pane of an app, a branch that is open: `▾`. */
  openBranch?: string;
  /** What has succeeded: `✓`. */
  success?: string;
  /** What has failed: `✗`. */
  error?: string;
  /** A warning: `▲`. */
  warning?: string;
  /** A notice: `●`. */
  info?: string;
  /** An open question: `?`. */
  question?: string;
  /** Where text is cut: `…`. */
  ellipsis?: string;
}

/** Colours, borders, marks and words. What is left out comes from the enclosing theme. */
export interface Theme {
  /** The colour of the focus, of cursors and of progress. */
  accent?: Color;
  /** The colour of ticks, and of what went well. */
  success?: Color;
  /** The colour of warnings and of matches. */
  warning?: Color;
  /** The colour of errors. */
  error?: Color;
  /** Styles that replace those made from the colours. */
  styles?: ThemeStyles;
  /** The border of tables, panels, rules and widgets. */
  border?: Border;
  /** With `"ascii"`, all that the library itself draws is ASCII. */
  charset?: "unicode" | "ascii";
  /** Marks that replace the charset's. */
  glyphs?: ThemeGlyphs;
  /** Words that replace the English ones. */
  words?: ThemeWords;
}

/** The marks of each charset. */
// deno-fmt-ignore
export const CHARSETS: Record<"unicode" | "ascii", Required<ThemeGlyphs>> = {
  unicode: {
    cursor: "→", restingCursor: "·", up: "↑", down: "↓", upDown: "↕", folded: "+",
    checked: "✓", unchecked: "⬚", partial: "◐", success: "✓", error: "✗", ellipsis: "…",
    warning: "▲", info: "●", question: "?", closedBranch: "▸", openBranch: "▾",
  },
  ascii: {
    cursor: ">", restingCursor: ".", up: "^", down: "v", upDown: "I", folded: "+",
    checked: "[X]", unchecked: "[ ]", partial: "[-]", success: "+", error: "x", ellipsis: "...",
    warning: "!", info: "i", question: "?", closedBranch: "+", openBranch: "-",
  },
};

/** Entries of the fixed palette that have a contrast of 3:1 or more on both black and white. */
export const DEFAULT_COLORS = { accent: 32, success: 28, warning: 166, error: 196 } as const;

/** A theme with nothing left out. */
export class FullTheme {
  readonly given: Theme;
  readonly ascii: boolean;
  readonly styles: Required<ThemeStyles>;
  readonly glyphs: Required<ThemeGlyphs>;
  /** The same object as in the enclosing theme, unless this one has words of its own. */
  readonly words: Words;
  /** Merging gives the same object each time, so what was drawn for it can be kept. */
  readonly #merged = new WeakMap<Theme, FullTheme>();

  constructor(given: Theme, words: Words = Object.freeze(ENGLISH)) {
    const { accent, success, warning, error } = { ...DEFAULT_COLORS, ...given };
    this.given = given;
    this.ascii = given.charset === "ascii";
    this.glyphs = { ...CHARSETS[given.charset ?? "unicode"], ...given.glyphs };
    this.words = words;
    const keepsToPalette = /^[a-z]+$/i.test(`${accent}`);
    this.styles = {
      title: { bold: true },
      hint: { dim: true },
      border: {},
      accent: { fg: accent },
      active: { fg: accent, bold: true },
      cursorBar: { fg: accent, inverse: true, bold: true },
      // This grey is as far from black as from white.
      restingBar: keepsToPalette ? { fg: 15, bg: 8 } : { fg: 231, bg: 243 },
      // Some terminals dim by darkening, which does nothing to black text.
      behindDialog: { fg: keepsToPalette ? 8 : 246, dim: true },
      selected: { fg: accent, inverse: true },
      match: { fg: warning, underline: true },
      success: { fg: success },
      warning: { fg: warning },
      error: { fg: error },
      keyword: { fg: accent },
      string: { fg: success },
      constant: { fg: warning },
      comment: { dim: true, italic: true },
      highlightedLine: { bold: true },
      added: { fg: success },
      removed: { fg: error },
      changedWord: { inverse: true },
      ...given.styles,
    };
  }

  /** This theme with another over it, which is checked and never changes. */
  with(inner: Theme | undefined): FullTheme {
    if (!inner) return this;
    if (!this.#merged.has(inner)) {
      const { given } = this, styles = { ...given.styles, ...inner.styles };
      const glyphs = { ...given.glyphs, ...inner.glyphs };
      const hasWords = Object.keys(inner.words ?? {}).length > 0;
      const words = hasWords ? Object.freeze({ ...this.words, ...inner.words }) : this.words;
      this.#merged.set(inner, new FullTheme({ ...given, ...inner, styles, glyphs }, words));
    }
    return this.#merged.get(inner)!;
  }

  /** The theme of HTML, Markdown and LaTeX. A document is no terminal, so only the words reach it. */
  get forDocuments(): FullTheme {
    return new FullTheme({}, this.words);
  }

  /** The border of an element that has none of its own, and is `usual` unless a theme says. */
  border(usual: BorderName): Border {
    const { border = usual } = this.given;
    return !this.ascii || /^(ascii|markdown|simple|compact|borderless|none)/.test(`${border}`)
      ? border
      : "ascii";
  }
}

/** The theme of a process that has set none. */
export const BUILT_IN_THEME: FullTheme = new FullTheme({});
