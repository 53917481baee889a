// Which lines of a table are drawn.
import type { HorizontalLines, VerticalLines } from "../options.ts";
import { type Grid, isHead, joinsLeft } from "./grid.ts";

/** A section line stands around a group label or above the summary. */
export type LineKind = "top" | "header" | "section" | "body" | "bottom";

/** Whether a horizontal line is asked for. */
export function hasLine(lines: HorizontalLines, name: "top" | "header" | "bottom"): boolean {
  return typeof lines === "string" ? lines === "all" : lines.includes(name);
}

/**
 * The line above each row of the grid, and last the one below them all. `shownBefore` counts the
 * rows of a stream that came before the grid's first.
 */
export function horizontalLinesOf(
  grid: Grid,
  lines: HorizontalLines,
  shownBefore = 0,
  underMerged = false,
): (LineKind | undefined)[] {
  const { kinds } = grid;
  const all = lines === "all";
  const numbered = new Set(typeof lines === "string" ? [] : lines);
  const [top, header, bottom] = (["top", "header", "bottom"] as const).map((n) =>
    hasLine(lines, n)
  );
  let shown = shownBefore;
  const lineAbove = (row: number): LineKind | undefined => {
    if (row === 0) return top ? "top" : undefined;
    const above = kinds[row - 1], below = kinds[row];
    if (above === "body") shown++;
    const asked = all || (above === "body" && numbered.size > 0 && numbered.has(shown - 1));
    if (below === undefined && (bottom || asked)) return "bottom";
    if (isHead(below)) {
      const merged = grid.columns.some((_, column) =>
        joinsLeft(grid, row - 1, column) || joinsLeft(grid, row, column)
      );
      return (underMerged || all) && merged && grid.options.mergedHeaderLine !== false
        ? "section"
        : undefined;
    }
    if (isHead(above)) return header ? "header" : undefined;
    if (below === undefined) return undefined;
    const divides = above === "group" || below === "group" ||
      ((below === "summary" || below === "subtotal") && above !== below);
    if (grid.breaks?.has(row)) return "section";
    return divides && header ? "section" : asked ? "body" : undefined;
  };
  const found = new Array<LineKind | undefined>(kinds.length + 1);
  for (let row = 0; row < found.length; row++) found[row] = lineAbove(row);
  return found;
}

/** Whether there is a vertical line before each of `count` columns, and last after them all. */
export function verticalLinesOf(lines: VerticalLines, count: number): boolean[] {
  if (typeof lines === "string") return new Array<boolean>(count + 1).fill(lines === "all");
  const asked = new Set(lines);
  return Array.from(
    { length: count + 1 },
    (_, boundary) =>
      asked.has(boundary - 1) || (boundary === 0 && asked.has("left")) ||
      (boundary === count && asked.has("right")),
  );
}
