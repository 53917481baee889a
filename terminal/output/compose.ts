// Puts the runs that are under way into one frame.
import type { Block, Point } from "../../core/layout.ts";
import { finishLine } from "../../core/output.ts";
import type { Palette } from "../../core/style.ts";
import type { Modes } from "./display.ts";
import type { Frame } from "./screen.ts";

/** A frame, with the modes that it needs. */
export interface Composition extends Frame {
  fullscreen: boolean;
  /** The rows above the run that gets the events. */
  listenerTop: number;
}

/** A block's lines as the terminal gets them. */
export function finishedLines({ lines }: Block, color: Palette): string[] {
  return lines.map((line) => finishLine(line, color));
}

/**
 * A full-screen run hides those before it. Inline runs stand one below the other, and the newest has
 * first call on the rows. Gives nothing if a layout fails.
 */
export function compose<Run extends Modes>(
  runs: readonly Run[],
  listener: Run | undefined,
  color: Palette,
  layOut: (run: Run, rowsTaken: number) => Block | undefined,
): Composition | undefined {
  const covering = runs.findLastIndex((run) => run.fullscreen);
  const fullscreen = covering >= 0 && runs[covering] === listener;
  const shown = fullscreen ? [runs[covering]] : runs.slice(covering + 1);
  let lines: string[] = [], caret: Point | undefined, fromListenerDown = 0;
  for (const run of shown.toReversed()) {
    const block = layOut(run, lines.length);
    if (!block) return undefined;
    lines = finishedLines(block, color).concat(lines);
    if (run === listener) [caret, fromListenerDown] = [block.caret, lines.length];
  }
  const listenerTop = lines.length - fromListenerDown;
  return {
    lines,
    fullscreen,
    listenerTop,
    caret: caret && { x: caret.x, y: caret.y + listenerTop },
  };
}
