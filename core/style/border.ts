// The one glyph table, for panels, rules, tables and windows.
import { either, oneOf, type Rule, sameRule, shape, STRING } from "../check.ts";
import { sanitizeLine } from "../text/sanitize.ts";
import { stringWidth } from "../text/width.ts";

/** The built-in borders. */
export type BorderName =
  | "square"
  | "rounded"
  | "heavy"
  | "heavyHead"
  | "heavyEdge"
  | "double"
  | "doubleHead"
  | "doubleEdge"
  | "minimal"
  | "horizontals"
  | "ascii"
  | "asciiDots"
  | "asciiRounded"
  | "markdown"
  | "simple"
  | "compact"
  | "borderless"
  | "matrix"
  | "none";

/** A border of your own. Each glyph is one column wide; one that is left out is `square`'s. */
export interface BorderGlyphs {
  /** `─` */
  horizontal?: string;
  /** `│` */
  vertical?: string;
  /** The lines between a table's columns. Defaults to `vertical`. */
  innerVertical?: string;
  /** `┌` */
  topLeft?: string;
  /** `┬` */
  topJoin?: string;
  /** `┐` */
  topRight?: string;
  /** `├` */
  leftJoin?: string;
  /** `┼` */
  cross?: string;
  /** `┤` */
  rightJoin?: string;
  /** `└` */
  bottomLeft?: string;
  /** `┴` */
  bottomJoin?: string;
  /** `┘` */
  bottomRight?: string;
}

/** A border, by name or by its glyphs. */
export type Border = BorderName | BorderGlyphs;

/** The glyphs of a horizontal line. */
export interface LineGlyphs {
  left: string;
  line: string;
  /** Where a vertical line meets it on every side that has one. */
  cross: string;
  right: string;
  /** Where a vertical line only leaves downward. */
  down: string;
  /** Where a vertical line only leaves upward. */
  up: string;
  /** Where the line begins at an inner vertical line. */
  begin: string;
  /** Where the line ends at an inner vertical line. */
  end: string;
}

/** The vertical lines beside content. */
export interface WallGlyphs {
  left: string;
  inner: string;
  right: string;
}

/** Every glyph of a border, and which lines it draws in a table unless told otherwise. */
export interface BorderSet {
  top: LineGlyphs;
  headWalls: WallGlyphs;
  headLine: LineGlyphs;
  walls: WallGlyphs;
  line: LineGlyphs;
  bottom: LineGlyphs;
  horizontalLines: readonly ("top" | "header" | "bottom")[];
  verticalLines: "all" | readonly ("left" | "right")[];
}

// Top, walls, line between rows and bottom; then the header's walls and line, where they differ.
// Each line lists its glyphs in the order of LineGlyphs.
const PICTURES: Record<BorderName, string[]> = {
  square: ["┌─┬┐", "│││", "├─┼┤┬┴├┤", "└─┴┘"],
  rounded: ["╭─┬╮", "│││", "├─┼┤┬┴├┤", "╰─┴╯"],
  heavy: ["┏━┳┓", "┃┃┃", "┣━╋┫┳┻┣┫", "┗━┻┛"],
  heavyHead: ["┏━┳┓", "│││", "├─┼┤┬┴├┤", "└─┴┘", "┃┃┃", "┡━╇┩┯┻┡┩"],
  heavyEdge: ["┏━┯┓", "┃│┃", "┠─┼┨┬┴├┤", "┗━┷┛"],
  double: ["╔═╦╗", "║║║", "╠═╬╣╦╩╠╣", "╚═╩╝"],
  doubleHead: ["┌─┬┐", "│││", "├─┼┤┬┴├┤", "└─┴┘", "│││", "╞═╪╡╤╧╞╡"],
  doubleEdge: ["╔═╤╗", "║│║", "╟─┼╢┬┴├┤", "╚═╧╝"],
  minimal: ["  ╷ ", " │ ", "╶─┼╴┬┴├┤", "  ╵ "],
  horizontals: [" ── ", "   ", " ── ──  ", " ── "],
  ascii: ["+-++", "|||", "+-++", "+-++"],
  asciiDots: ["....", ":::", ":.::.:::", ":.::"],
  asciiRounded: [".-..", "|||", ":-+:.'::", "'-''"],
  markdown: ["|-||", "|||", "|-||", "|-||"],
  simple: ["== =", "   ", "== =", "== ="],
  compact: [" -  ", "   ", " -  ", " -  "],
  borderless: ["    ", "   ", "    ", "    "],
  matrix: ["┌  ┐", "│││", "│  │", "└  ┘"],
  none: ["    ", "   ", "    ", "    "],
};

const DEFAULT_LINES: { [Name in BorderName]?: Partial<BorderSet> } = {
  markdown: { horizontalLines: ["header"] },
  borderless: { horizontalLines: ["header"] },
  matrix: { horizontalLines: ["top", "bottom"], verticalLines: ["left", "right"] },
  none: { horizontalLines: [], verticalLines: [] },
};

const SQUARE: Required<BorderGlyphs> = {
  horizontal: "─",
  vertical: "│",
  innerVertical: "│",
  topLeft: "┌",
  topJoin: "┬",
  topRight: "┐",
  leftJoin: "├",
  cross: "┼",
  rightJoin: "┤",
  bottomLeft: "└",
  bottomJoin: "┴",
  bottomRight: "┘",
};

/** Accepts a string that takes one column and is safe to print. */
export const GLYPH: Rule = {
  ...STRING,
  expects: "a glyph that is one column wide",
  allows: (glyph: string) => stringWidth(glyph) === 1 && sanitizeLine(glyph) === glyph,
};

/** Accepts a {@link Border}. */
export const BORDER: Rule = either(
  oneOf(...Object.keys(PICTURES)),
  shape(sameRule(GLYPH, Object.keys(SQUARE))),
);

function pictureOf(glyphs: BorderGlyphs): string[][] {
  const row = (...names: (keyof BorderGlyphs)[]) => names.map((n) => glyphs[n] ?? SQUARE[n]);
  return [
    row("topLeft", "horizontal", "topJoin", "topRight"),
    row("vertical", glyphs.innerVertical ? "innerVertical" : "vertical", "vertical"),
    [
      ...row("leftJoin", "horizontal", "cross", "rightJoin"),
      ...row("topJoin", "bottomJoin", "leftJoin", "rightJoin"),
    ],
    row("bottomLeft", "horizontal", "bottomJoin", "bottomRight"),
  ];
}

/** A horizontal line from four or eight glyphs, in the order of {@link LineGlyphs}. */
export function lineGlyphs(glyphs: Iterable<string>): LineGlyphs {
  const [left, line, cross, right, down = cross, up = cross, begin = left, end = right] = glyphs;
  return { left, line, cross, right, down, up, begin, end };
}

function wallGlyphs([left, inner, right]: Iterable<string>): WallGlyphs {
  return { left, inner, right };
}

/** Looks up or completes a border's glyphs. */
export function borderSet(border: Border): BorderSet {
  const named = typeof border === "string";
  const [top, walls, line, bottom, headWalls = walls, headLine = line] = named
    ? PICTURES[border]
    : pictureOf(border);
  return {
    top: lineGlyphs(top),
    headWalls: wallGlyphs(headWalls),
    headLine: lineGlyphs(headLine),
    walls: wallGlyphs(walls),
    line: lineGlyphs(line),
    bottom: lineGlyphs(bottom),
    horizontalLines: ["top", "header", "bottom"],
    verticalLines: "all",
    ...(named ? DEFAULT_LINES[border] : undefined),
  };
}
