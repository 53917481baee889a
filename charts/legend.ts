// What tells the lines of a chart apart: their marks, their colours and the legend.
import { stringWidth, styled, truncate } from "../core/mod.ts";
import { currentTheme, textBlock } from "../kit/mod.ts";
import type { LineLook } from "./plot.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const MARKS = { unicode: `●■▲◆○□${LETTERS}`, ascii: `*o#x@=${LETTERS}` };
/** The theme's colours, and then entries of the fixed palette that show on black and on white. */
const COLORS = ["accent", "warning", "success", 133, 30, 243] as const;
const GAP = "  ";

/** The look of the line that has this index, in the theme in force. */
export function lookOf(index: number): LineLook {
  const { charset, paint } = currentTheme(), color = COLORS[index % COLORS.length];
  return {
    mark: MARKS[charset][index],
    paint: (text) => typeof color === "number" ? styled(text, { fg: color }) : paint(color, text),
  };
}

/** Each name after its mark, on at most `rows` lines. Long names are cut before any is left out. */
export function legend(names: readonly string[], width: number, rows: number): string[] {
  if (rows === 0) return [];
  const { ellipsis } = currentTheme().glyphs;
  const entries = names.map((name, index) => {
    const { mark, paint } = lookOf(index);
    return `${paint(mark)} ${textBlock([name], { width: Infinity }).lines[0]}`;
  });
  const flow = (most: number) =>
    entries.reduce((lines: string[], whole) => {
      const entry = truncate(whole, most, { ellipsis }), joined = lines.at(-1) + GAP + entry;
      const fits = lines.length > 0 && stringWidth(joined) <= width;
      return fits ? lines.with(-1, joined) : [...lines, entry];
    }, []);
  const whole = flow(width);
  if (whole.length <= rows) return whole;
  const share = Math.floor((width + GAP.length) / Math.ceil(names.length / rows)) - GAP.length;
  const lines = flow(Math.min(width, Math.max(share, "* abc".length + stringWidth(ellipsis))));
  // What is still left over makes the last line too long, which then shows that it is cut.
  const last = truncate(lines.slice(rows - 1).join(GAP), width, { ellipsis });
  return [...lines.slice(0, rows - 1), last];
}
