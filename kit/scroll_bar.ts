// The one scroll bar: where its thumb lies, how it is drawn, and what the mouse does to it.
import { type Block, currentTheme, type Point, whenShown } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { rolePainter } from "../core/style.ts";
import { isClick, type TerminalEvent } from "../terminal/internal.ts";

/** Which part of something longer is in view. */
export interface ScrollExtent {
  /** The first row or column in view, counted from 0. */
  first: number;
  /** How many are in view. */
  shown: number;
  /** How many there are. */
  total: number;
}

/** Where a scroll bar begins in its widget, and how many cells it has. */
export interface Track extends Point {
  length: number;
}

/** The way that a scroll bar runs. */
export type Axis = "vertical" | "horizontal";

/** Whether there is more than is in view, and an end to it. */
export function isScrollable(extent: ScrollExtent | undefined): extent is ScrollExtent {
  return extent !== undefined && extent.shown < extent.total && extent.total < Infinity;
}

/** Where a scroll bar's thumb lies on its track. It touches an end only when the view does. */
export function thumbOf(
  extent: ScrollExtent | undefined,
  track: number,
): [start: number, size: number] {
  if (!extent || extent.shown >= extent.total || track < 1) return [0, 0];
  const { first, shown, total } = extent;
  const size = clamp(Math.round(track * shown / total), 1, track - 1), travel = track - size;
  const isBetween = first > 0 && first + shown < total && travel > 1;
  const start = Math.round(travel * first / (total - shown));
  return [isBetween ? clamp(start, 1, travel - 1) : clamp(start, 0, travel), size];
}

/** What a thumb is made of. */
export function thumbGlyph(axis: Axis, ascii: boolean): string {
  return ascii ? "#" : axis === "vertical" ? "█" : "■";
}

/** A scroll bar that takes clicks and drags. A widget keeps one for each way that it scrolls. */
export class ScrollBar {
  readonly #scrollTo: (share: number) => void;
  readonly #axis: Axis;
  #shown: { track: Track; start: number; size: number } | undefined;
  /** During a drag, the cell of the thumb that the mouse holds. */
  #grip: number | undefined;

  /** `scrollTo` gets a share of the way, from 0 for the first page to 1 for the last. */
  constructor(scrollTo: (share: number) => void, axis: Axis = "vertical") {
    this.#scrollTo = scrollTo;
    this.#axis = axis;
  }

  /** Says where it lies in this drawing, if a border draws it. Without an extent, it is gone. */
  place(extent: ScrollExtent | undefined, track: Track): void {
    const [start, size] = thumbOf(extent, track.length);
    whenShown(() => this.#shown = isScrollable(extent) ? { track, start, size } : undefined);
  }

  /** Places an upright bar and draws it: one column, or none while all is in view. */
  draw(
    extent: ScrollExtent | undefined,
    track: Track,
    focused: boolean,
    ascii: boolean = currentTheme().ascii,
  ): Block {
    this.place(extent, track);
    const lines = new Array<string>(track.length);
    if (!isScrollable(extent)) return { width: 0, lines: lines.fill("") };
    const [start, size] = thumbOf(extent, track.length), faint = rolePainter("hint", "border");
    const thumb = (focused ? rolePainter("accent") : faint)(thumbGlyph("vertical", ascii));
    lines.fill(faint(ascii ? "|" : "│")).fill(thumb, start, start + size);
    return { width: 1, lines };
  }

  /** A click on the track brings the thumb there, and a drag moves it. Returns whether it was either. */
  handle(event: TerminalEvent): boolean {
    if (event.type !== "point") return false;
    const wasHeld = this.#grip !== undefined;
    if (event.action === "press" || event.action === "release") this.#grip = undefined;
    if (event.action === "release") return wasHeld;
    if (!this.#shown) return false;
    const { track, start, size } = this.#shown, x = event.x - track.x, y = event.y - track.y;
    const [along, across] = this.#axis === "vertical" ? [y, x] : [x, y];
    if (isClick(event) && across === 0 && along >= 0 && along < track.length) {
      const isOnThumb = along >= start && along < start + size;
      this.#grip = isOnThumb ? along - start : size >> 1;
      if (isOnThumb) return true;
    } else if (event.action !== "drag" || this.#grip === undefined) return false;
    this.#scrollTo(clamp((along - this.#grip) / Math.max(1, track.length - size), 0, 1));
    return true;
  }
}
