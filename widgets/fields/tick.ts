import type { Measure } from "../../core/layout.ts";
import { inCharset } from "../../core/style.ts";
import { sanitizeLine, shorten, stringWidth } from "../../core/text.ts";
import type { Paints } from "../widget.ts";

/** A check box or a radio button, as it stands. */
export interface Tick {
  /** `[x]` or `(•)`, and the same when it is empty. */
  marks: readonly [on: string, off: string];
  text: string;
  on: boolean;
  active: boolean;
  disabled?: boolean;
}

/** The columns of a tick that are not its text. */
const MARGIN = 6;

/** The box and its text. The active one ends in a mark, which shows without colour. */
export function tickLine(tick: Tick, paint: Paints, width: number): string {
  const { marks, on, active, disabled } = tick;
  const text = shorten(sanitizeLine(tick.text), Math.max(1, width - MARGIN));
  if (disabled) return paint.hint(`${marks[on ? 0 : 1]} ${text}  `);
  const box = on ? paint.bar(marks[0]) : marks[1];
  return `${box} ${
    active ? `${paint.active(text)} ${paint.focus(inCharset("‹", "<"))}` : `${paint.text(text)}  `
  }`;
}

/** The widths of that line. */
export function tickWidths(text: string): Measure {
  const max = stringWidth(sanitizeLine(text)) + MARGIN;
  return { min: max, max };
}
