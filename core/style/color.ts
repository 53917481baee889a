// Colours: their names, their SGR parameters, and their reduction for a poorer terminal.
import { oneOf, quoteAll, type Rule } from "../check.ts";
import { stripAnsi } from "../text/escape.ts";
import { mapPens, PLAIN } from "../text/pen.ts";

/** One of the sixteen terminal colours. `gray` is `brightBlack`. */
export type ColorName =
  | "black"
  | "red"
  | "green"
  | "yellow"
  | "blue"
  | "magenta"
  | "cyan"
  | "white"
  | "gray"
  | "brightBlack"
  | "brightRed"
  | "brightGreen"
  | "brightYellow"
  | "brightBlue"
  | "brightMagenta"
  | "brightCyan"
  | "brightWhite";

/** A name, an index into the 256-colour palette, or `#rgb` or `#rrggbb`. */
export type Color = ColorName | number | `#${string}`;

/** No escape sequences at all, 16 colours, 256 colours, or 24-bit colour. */
export type ColorDepth = boolean | 16 | 256;

/** As {@link ColorDepth}, or `"monochrome"`, which keeps bold, underline, inverse and links. */
export type Palette = ColorDepth | "monochrome";

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [number, number, number];

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const NAMES = [
  ...BASE_NAMES,
  ...BASE_NAMES.map((name) => `bright${name[0].toUpperCase()}${name.slice(1)}`),
];
// xterm's defaults for the sixteen colours, and the six levels of its colour cube.
// deno-fmt-ignore
const BASIC = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
const LEVELS = [0, 95, 135, 175, 215, 255];

/** Accepts a {@link ColorDepth}. */
export const COLOR_DEPTH: Rule = oneOf(false, 16, 256, true);

/** Accepts a {@link Color}. */
export const COLOR: Rule = {
  get expects() {
    return `a number from 0 to 255, "#rgb", "#rrggbb" or one of ${quoteAll([...NAMES, "gray"])}`;
  },
  hasType: (value) => typeof value === "string" || typeof value === "number",
  allows: (color: string | number) =>
    typeof color === "number"
      ? Number.isInteger(color) && color >= 0 && color <= 255
      : color === "gray" || NAMES.includes(color) || /^#([\da-f]{3}){1,2}$/i.test(color),
};

const unpack = (hex: number): Rgb => [hex >> 16, hex >> 8 & 0xff, hex & 0xff];

function basicParameters(index: number, ground: number): string {
  return String(ground + (index < 8 ? index : index + 52));
}

/** The SGR parameters of a colour. `ground` is 30 for the text and 40 for its background. */
export function colorParameters(color: Color, ground: 30 | 40): string {
  if (typeof color === "number") return `${ground + 8};5;${color}`;
  if (color[0] !== "#") return basicParameters(color === "gray" ? 8 : NAMES.indexOf(color), ground);
  const digits = color.length === 4 ? color.slice(1).replace(/./g, "$&$&") : color.slice(1);
  return `${ground + 8};2;${unpack(parseInt(digits, 16)).join(";")}`;
}

/** The palette index or the RGB value that SGR parameters name. */
export function parseColor(parameters: string): number | Rgb {
  const [code, mode, ...rest] = parameters.split(/[;:]/).map(Number);
  if (code % 10 !== 8) return code % 10 + (code >= 90 ? 8 : 0);
  // The colon form may carry a colour space before the three channels.
  const values = (rest.length > 3 ? rest.slice(1) : rest).map((value) => Math.min(value, 255));
  const [first = 0, green = 0, blue = 0] = values;
  return mode === 2 ? [first, green, blue] : first;
}

/** The RGB value of a palette index, as xterm shows it. */
function paletteRgb(index: number): Rgb {
  if (index < 16) return unpack(BASIC[index]);
  if (index >= 232) return unpack((8 + (index - 232) * 10) * 0x010101);
  const level = (divisor: number) => LEVELS[Math.floor((index - 16) / divisor) % 6];
  return [level(36), level(6), level(1)];
}

/** The name of a colour that HTML and LaTeX both know by name. */
export function colorName(color: number | Rgb): string | undefined {
  return typeof color === "number" ? [...BASE_NAMES, "gray"][color] : undefined;
}

/** A colour as six hexadecimal digits. */
export function colorHex(color: number | Rgb): string {
  const rgb = typeof color === "number" ? paletteRgb(color) : color;
  return rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("");
}

function nearest(rgb: Rgb, candidates: number[]): number {
  const distances = candidates.map((index) =>
    paletteRgb(index).reduce((sum, value, channel) => sum + (value - rgb[channel]) ** 2, 0)
  );
  return candidates[distances.indexOf(Math.min(...distances))];
}

function nearestOf256(rgb: Rgb): number {
  const [red, green, blue] = rgb.map((v) => v < 48 ? 0 : v < 115 ? 1 : Math.floor((v - 35) / 40));
  const gray = Math.round(((rgb[0] + rgb[1] + rgb[2]) / 3 - 8) / 10);
  return nearest(rgb, [16 + 36 * red + 6 * green + blue, 232 + Math.max(0, Math.min(23, gray))]);
}

function reduceParameters(parameters: string, ground: number, depth: Palette): string {
  if (depth === "monochrome") return "";
  if (parameters.length <= 3) return parameters;
  const color = parseColor(parameters);
  const indexed = typeof color === "number";
  if (depth === 256) return `${ground + 8};5;${indexed ? color : nearestOf256(color)}`;
  return basicParameters(nearest(indexed ? paletteRgb(color) : color, [...BASIC.keys()]), ground);
}

/** A clean line with its colours reduced to the nearest that the depth offers. */
export function reduceColor(line: string, depth: Palette): string {
  if (depth === false) return stripAnsi(line);
  if (depth === true || !(depth === "monochrome" ? /\x1b\[/ : /[345]8[;:]/).test(line)) return line;
  return mapPens(line, (original) => {
    const pen = original.over(PLAIN);
    pen.fg = reduceParameters(pen.fg, 30, depth);
    pen.bg = reduceParameters(pen.bg, 40, depth);
    pen.underlineColor = depth === 16 ? "" : reduceParameters(pen.underlineColor, 50, depth);
    return pen;
  });
}

/** The red, green and blue of a colour, as xterm shows it. */
export function rgbOf(color: Color): Rgb {
  const parsed = parseColor(colorParameters(color, 30));
  return typeof parsed === "number" ? paletteRgb(parsed) : parsed;
}
