// A fraction as a row of cells.
import type { Painter } from "./style.ts";
import { inCharset } from "./theming.ts";

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** The filled part of a bar of blocks that is `cells` long, to the eighth of a cell. */
export function filledCells(cells: number): string {
  const eighths = Math.floor(cells * 8 + 1e-9);
  return inCharset("█".repeat(eighths >> 3) + EIGHTHS[eighths & 7], "#".repeat(eighths >> 3));
}

/** A bar with its track, `width` columns in all. */
export function drawBar(
  fraction: number,
  width: number,
  variant: "block" | "line" | undefined,
  paint: Record<"bar" | "hint", Painter>,
): string {
  const halves = Math.floor(fraction * width * 2 + 1e-9);
  const [done, track] = variant === "line"
    ? inCharset(["━".repeat(halves >> 1) + "╸".repeat(halves & 1), "─"], [
      "=".repeat(halves >> 1),
      "-",
    ])
    : [filledCells(fraction * width), inCharset("░", ".")];
  return paint.bar(done) + paint.hint(track.repeat(width - done.length));
}
