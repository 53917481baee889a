// Slicing and truncating by columns.
import { check, checkOptions, INDEX, LIMIT, oneOf, ROOM, type Rules, STRING } from "../check.ts";
import { currentTheme } from "../layout/context.ts";
import { escapeEnd, nextEscape } from "./escape.ts";
import { Pen } from "./pen.ts";
import { closeBidi } from "./sanitize.ts";
import { scan, TO_CLUSTER_END, TO_END } from "./scanner.ts";
import { addSlack, type Align, spaces, stringWidth } from "./width.ts";

/** Cuts pieces out of one text, from left to right, each with its own styles and link. */
export class Cutter {
  readonly #text: string;
  #pen: Pen | undefined;
  #escapeAt: number;

  constructor(text: string) {
    this.#text = text;
    this.#escapeAt = nextEscape(text, 0);
  }

  /** The text from `start` to `end`. `before` and `after` go inside its styles. */
  piece(start: number, end: number, before = "", after = ""): string {
    const opener = this.#penAt(start)?.open() ?? "";
    const closer = this.#penAt(end)?.close() ?? "";
    return opener + before + closeBidi(this.#text.slice(start, end)) + after + closer;
  }

  #penAt(offset: number): Pen | undefined {
    while (this.#escapeAt < offset) {
      const end = escapeEnd(this.#text, this.#escapeAt);
      (this.#pen ??= new Pen()).apply(this.#text, this.#escapeAt, end);
      this.#escapeAt = nextEscape(this.#text, end);
    }
    return this.#pen;
  }
}

/** What each column shows, with its style. The second half of a wide character is empty. */
export function cellsOf(line: string): string[] {
  const cells: string[] = [], cutter = new Cutter(line);
  let leading = "", latest = -1;
  for (let at = scan(line, 0, -1, TO_CLUSTER_END).next; at < line.length;) {
    const { end, next, width } = scan(line, at, Infinity, TO_CLUSTER_END);
    const cell = cutter.piece(at, end);
    at = next;
    if (width > 0) {
      latest = cells.push(leading + cell) - 1;
      for (let half = 1; half < width; half++) cells.push("");
      leading = "";
    } else if (latest >= 0) cells[latest] += cell;
    else leading += cell;
  }
  return cells;
}

/** The first cluster that begins at or after a column, and by how much it misses that column. */
function seek(text: string, column: number): { offset: number; excess: number } {
  if (column === 0) return { offset: 0, excess: 0 };
  const { next, width, overflow } = scan(text, 0, column, TO_END);
  if (!overflow || width === column) return { offset: next, excess: 0 };
  const split = scan(text, next, Infinity, TO_CLUSTER_END);
  return { offset: split.next, excess: width + split.width - column };
}

/**
 * The part of a line between two columns, with its styles and link reopened and closed. Half of a
 * wide character becomes a space.
 *
 * @param text One line of text.
 * @param start The first column, from 0.
 * @param end The column after the last. Defaults to the end of the text.
 * @returns The slice.
 */
export function sliceColumns(text: string, start: number, end: number = Infinity): string {
  check("text", text, STRING);
  check("start", start, INDEX);
  check("end", end, LIMIT);
  if (end <= start && text !== "" && (start > 0 || stringWidth(text) > 0)) return "";
  const { offset, excess } = seek(text, start);
  const lead = Math.min(excess, end - start);
  const room = Math.max(0, end - start - lead);
  const taken = scan(text, offset, room, TO_END);
  if (start === 0 && !taken.overflow) return text;
  const tail = taken.overflow ? room - taken.width : 0;
  if (taken.end === offset && lead + tail === 0) return "";
  const stop = lead < excess ? offset : tail > 0 ? taken.next : taken.end;
  return new Cutter(text).piece(offset, stop, spaces(lead), spaces(tail));
}

/** Options for {@link truncate}. */
export interface TruncateOptions {
  /** Marks the cut. Defaults to `"…"`. */
  ellipsis?: string;
  /** Which part is left out. Defaults to `"end"`. */
  position?: "end" | "middle" | "start";
}

const TRUNCATE_RULES: Rules<TruncateOptions> = {
  ellipsis: STRING,
  position: oneOf("end", "middle", "start"),
};

/**
 * Shortens a line to a width and marks the cut. Text that fits is returned unchanged.
 *
 * @param text One line of text.
 * @param width The most columns that the result may take, with its ellipsis.
 * @param options The mark, and where the cut goes.
 * @returns The shortened text.
 */
export function truncate(text: string, width: number, options?: TruncateOptions): string {
  check("text", text, STRING);
  check("width", width, ROOM);
  if (options !== undefined) checkOptions(options, TRUNCATE_RULES);
  return shorten(text, width, options?.ellipsis ?? "…", options?.position);
}

/** {@link truncate} for callers whose arguments are known to be right. */
export function shorten(
  text: string,
  width: number,
  ellipsis = currentTheme().glyphs.ellipsis,
  position: TruncateOptions["position"] = "end",
): string {
  const room = width - (ellipsis === "…" ? 1 : stringWidth(ellipsis));
  const headRoom = position === "end" ? room : position === "middle" ? Math.ceil(room / 2) : 0;
  const { end, next, width: headWidth } = scan(text, 0, Math.max(0, headRoom), TO_END);
  if (!scan(text, next, width - headWidth, TO_END).overflow) return text;
  if (room < 0) return shorten(ellipsis, width, "");
  const cutter = new Cutter(text);
  if (position === "end") return cutter.piece(0, end === 0 ? next : end, "", ellipsis);
  const { offset } = seek(text, stringWidth(text) - (room - headWidth));
  if (position === "start") return cutter.piece(offset, text.length, ellipsis);
  return cutter.piece(0, end, "", ellipsis) + cutter.piece(offset, text.length);
}

/** A clean line, truncated or padded to exactly `width` columns. */
export function fitLine(line: string, width: number, align: Align = "left", mark?: string): string {
  const taken = scan(line, 0, width, TO_END);
  if (!taken.overflow) return addSlack(line, width - taken.width, align);
  const short = shorten(line, width, mark);
  return addSlack(short, width - stringWidth(short), align);
}
