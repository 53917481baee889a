import {
  BOOLEAN,
  check,
  either,
  FUNCTION,
  type Rule,
  type Rules,
  sameRule,
  shape,
  STRING,
} from "../check.ts";
import { fitLine } from "../text/cut.ts";
import { nextEscape, stripAnsi } from "../text/escape.ts";
import { Attribute, encodeAddress, mapPens, Pen } from "../text/pen.ts";
import { sanitizeLine } from "../text/sanitize.ts";
import { stringWidth } from "../text/width.ts";
import { eachLine } from "../text/wrap.ts";
import { COLOR, type Color, colorParameters } from "./color.ts";

/** Colours and attributes. What is left out comes from the enclosing style. */
export interface TextStyle {
  /** The colour of the text. */
  fg?: Color;
  /** The colour behind the text. */
  bg?: Color;
  /** Heavier text. */
  bold?: boolean;
  /** Fainter text. */
  dim?: boolean;
  /** Slanted text. */
  italic?: boolean;
  /** A line under the text. */
  underline?: boolean;
  /** A line through the text. */
  strike?: boolean;
  /** The two colours swapped. */
  inverse?: boolean;
}

/** A {@link TextStyle}, or a function that colours text, as those of `@std/fmt/colors` do. */
export type Style = TextStyle | ((text: string) => string);

/** The rules of a {@link TextStyle}. */
export const TEXT_STYLE_RULES: Rules<TextStyle> = {
  fg: COLOR,
  bg: COLOR,
  bold: BOOLEAN,
  dim: BOOLEAN,
  italic: BOOLEAN,
  underline: BOOLEAN,
  strike: BOOLEAN,
  inverse: BOOLEAN,
};

/** Accepts a {@link Style}. */
export const STYLE: Rule = either(shape(TEXT_STYLE_RULES), FUNCTION);

/** Accepts an object with a style for any of the parts that `parts` names. */
export function stylesRule(parts: object, style: Rule = STYLE): Rule {
  return shape(sameRule(style, Object.keys(parts)));
}

/** The pen that draws a style. */
export function penOf(style: TextStyle): Pen {
  const pen = new Pen();
  for (const name in Attribute) {
    if (style[name as keyof typeof Attribute]) {
      pen.attributes |= Attribute[name as keyof typeof Attribute];
    }
  }
  if (style.underline) pen.underline = "4";
  if (style.fg !== undefined) pen.fg = colorParameters(style.fg, 30);
  if (style.bg !== undefined) pen.bg = colorParameters(style.bg, 40);
  return pen;
}

/** Applies a style to one line. */
export type Painter = (line: string) => string;

function penPainter(outer: Pen): Painter {
  const opener = outer.open(), closer = outer.close();
  return (line) => {
    if (opener === "" || line === "") return line;
    if (nextEscape(line, 0) === line.length) return opener + line + closer;
    return mapPens(line, (pen) => pen.over(outer));
  };
}

function applyFunction(style: (text: string) => string, line: string): string {
  const plain = stripAnsi(line);
  const output = String(style(plain));
  if (plain === line) return output;
  // Colour functions nest badly, so one that only wraps its text is replaced by its pen.
  const at = stripAnsi(output) === plain ? output.lastIndexOf(plain) : -1;
  if (at < 0) return String(style(line));
  return penPainter(new Pen().read(output.slice(0, at)))(line);
}

/** Prepares a style for clean lines. A line keeps its width, whatever a function does to it. */
export function painter(style: Style | undefined): Painter {
  if (typeof style !== "function") return style ? penPainter(penOf(style)) : (line) => line;
  return (line) => line && fitLine(sanitizeLine(applyFunction(style, line)), stringWidth(line));
}

/** One painter for several, of which later ones lie over earlier ones. */
export function layered(layers: readonly Painter[]): Painter {
  if (layers.length === 0) return (line) => line;
  return layers.reduce((outer, inner) => (line) => outer(inner(line)));
}

/** Styles one clean line. */
export function paint(line: string, style: Style | undefined): string {
  return painter(style)(line);
}

function paintLines(text: string, paintLine: Painter): string {
  if (!text.includes("\n")) return paintLine(text);
  const lines: string[] = [];
  eachLine(text, Infinity, false, (line) => lines.push(line && paintLine(line)));
  return lines.join("\n");
}

/**
 * Styles text, line by line. Styles nest: a reset inside the text returns to this style.
 *
 * @param text Text, which may be styled already.
 * @param style Colours and attributes, or a function that adds them.
 * @returns The text with escape sequences.
 */
export function styled(text: string, style: Style): string {
  check("text", text, STRING);
  check("style", style, STYLE);
  if (typeof style !== "function") return paintLines(text, painter(style));
  return paintLines(text, (line) => applyFunction(style, line));
}

/**
 * Makes text a hyperlink (OSC 8). The address is percent-encoded outside printable ASCII.
 *
 * @param text The text that is shown.
 * @param url Where it leads.
 * @returns The text with escape sequences.
 */
export function link(text: string, url: string | URL): string {
  check("text", text, STRING);
  if (!(url instanceof URL)) check("url", url, STRING);
  const pen = new Pen();
  if (url !== "") pen.link = `\x1b]8;;${encodeAddress(String(url))}\x1b\\`;
  return paintLines(text, penPainter(pen));
}
