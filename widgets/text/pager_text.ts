// What a pager shows, laid out for a width.
import { type Renderable, renderChild } from "../../core/layout.ts";
import { finishLine } from "../../core/output.ts";
import type { Search } from "../../core/search.ts";
import type { Painter } from "../../core/style.ts";
import { breakLines, scan, stringWidth, TO_CLUSTER_END, wrap } from "../../core/text.ts";
import type { PagerOptions } from "./pager_options.ts";
import { StyledLines } from "./styled_lines.ts";
import { type RowPlace, WrappedLines } from "./wrapped_lines.ts";

/** A pager's lines as rows of one width, with the matches of one search marked. */
export class PagerText {
  readonly lines: StyledLines;
  readonly rows: WrappedLines<string>;
  /** The columns that the line numbers take, and those left for the text. */
  readonly gutter: number;
  readonly width: number;
  readonly #search: Search | undefined;
  /** The lines before this are known to have no match. */
  #searched = 0;
  /** A line that is known to have one. */
  #matching = Infinity;

  constructor(
    source: StyledLines | Renderable,
    inner: number,
    options: PagerOptions,
    search: Search | undefined,
    paintMatch: Painter,
  ) {
    const scrolls = options.overflow === "scroll";
    const gutterOf = ({ count }: StyledLines) => {
      const wanted = options.lineNumbers ? String(count).length + 1 : 0;
      return inner > 2 * wanted ? wanted : 0;
    };
    const linesIn = (width: number) => {
      if (source instanceof StyledLines) return source;
      const { lines } = renderChild(source, { width: scrolls ? Infinity : width });
      return new StyledLines(lines.map((line) => finishLine(line, true)).join("\n"));
    };
    // A narrower renderable has more lines, whose numbers may need a wider gutter.
    let gutter = gutterOf(new StyledLines()), lines = linesIn(inner - gutter);
    while (gutterOf(lines) > gutter) lines = linesIn(inner - (gutter = gutterOf(lines)));
    this.lines = lines;
    this.gutter = gutterOf(lines);
    this.width = inner - this.gutter;
    this.#search = search;
    this.rows = new WrappedLines(() => lines.count, (line) => {
      const marked = search?.mark(lines.clean(line), paintMatch) ?? lines.clean(line);
      return scrolls ? [marked] : wrap(marked, Math.max(1, this.width));
    });
  }

  /** Takes in appended text. Returns whether the line numbers still have the same room. */
  grew(countBefore: number): boolean {
    this.rows.forget();
    this.#searched = Math.min(this.#searched, countBefore - 1);
    if (this.#matching >= countBefore - 1) this.#matching = Infinity;
    return String(countBefore).length === String(this.lines.count).length;
  }

  #matches(line: number): boolean {
    return this.#search!.matches(this.lines.searchable(line));
  }

  /** Whether any line has a match. */
  get hasMatch(): boolean {
    if (this.#matching < Infinity) return true;
    while (this.#searched < this.lines.count && !this.#matches(this.#searched)) this.#searched++;
    return this.#searched < this.lines.count;
  }

  /** The rows of a line in which a match begins, though it may be broken over two. */
  #matchingRows(line: number): number[] {
    const clean = this.lines.clean(line), starts: number[] = [];
    if (this.rows.rowsOf(line).length === 1) return [0];
    breakLines(clean, Math.max(1, this.width), true, (start) => starts.push(start));
    let row = 0;
    return this.#search!.locate(clean).map(([start]) => {
      while (starts[row + 1] <= scan(clean, start, -1, TO_CLUSTER_END).next) row++;
      return row;
    });
  }

  /**
   * Begins to look for the nearest match after a row, or before it, and around the ends if it must.
   * Each call of the result looks on, and gives `"unfinished"` if its slice was over first.
   */
  finder(
    from: RowPlace,
    direction: 1 | -1,
  ): (isOver?: () => boolean) => RowPlace | "unfinished" | undefined {
    const { count } = this.lines;
    let step = 0;
    return (isOver) => {
      for (; this.#search && step <= count; step++) {
        if (isOver?.()) return "unfinished";
        const line = (from.line + direction * step + count) % count;
        if (!this.#matches(line)) continue;
        this.#matching = Math.min(this.#matching, line);
        const rows = this.#matchingRows(line).filter((row) =>
          step > 0 || (row - from.row) * direction > 0
        );
        if (rows.length > 0) return { line, row: rows.at(direction > 0 ? 0 : -1)! };
      }
      // Text may have been appended to the last line meanwhile.
      if (this.#matching === Infinity) this.#searched = Math.max(this.#searched, count - 1);
    };
  }

  #columnsIn({ line, row }: RowPlace): [number, number][] {
    return this.#search?.columnsIn(this.rows.rowsOf(line)[row] ?? "") ?? [];
  }

  #leftShowing([start, end]: [number, number], margin = 0): number {
    return end <= this.width - margin ? 0 : start - (Math.max(0, this.width - (end - start)) >> 1);
  }

  /** The sideways scroll nearest to `left` at which a row's first match shows, or going back, its last. */
  leftFor(place: RowPlace, left: number, direction: 1 | -1, marks: number): number {
    // Only a row that is cut has `marks` columns of each edge covered.
    const margin = stringWidth(this.rows.rowsOf(place.line)[place.row] ?? "") > this.width
      ? marks
      : 0;
    const match = this.#columnsIn(place).at(direction > 0 ? 0 : -1);
    return !match || (match[0] >= (left && left + marks) && match[1] <= left + this.width - margin)
      ? left
      : this.#leftShowing(match, margin);
  }

  /** The sideways scroll for a row's next match that is out of view on one side, if it has one. */
  leftBeyond(place: RowPlace, left: number, direction: 1 | -1): number | undefined {
    const matches = this.#columnsIn(place);
    const match = direction > 0
      ? matches.find(([start, end]) => start > left && end > left + this.width)
      : matches.findLast(([start]) => start < left);
    return match && this.#leftShowing(match);
  }
}
