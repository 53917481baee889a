// What lets the mouse work the scroll bars in a user's border.
import { check, FUNCTION, type Rule, typed } from "../core/check.ts";
import { whenShown } from "../core/layout.ts";
import type { TerminalEvent } from "../terminal/internal.ts";
import { type Axis, ScrollBar, type ScrollExtent } from "./scroll_bar.ts";

/** Takes the clicks and drags on the scroll bars of a {@link box}. */
export interface Scroller {
  /** Give it each of the widget's events first. Returns whether it used the event. */
  handle(event: TerminalEvent): boolean;
}

type Extents = Partial<Record<Axis, ScrollExtent>>;

/** The two bars of a border, and what they last showed. */
export class BorderScroller implements Scroller {
  readonly #bars: Record<Axis, ScrollBar>;
  #shown: Extents = {};

  constructor(scrollTo: (first: number, axis: Axis) => void) {
    const bar = (axis: Axis) =>
      new ScrollBar((share) => {
        const { total, shown } = this.#shown[axis]!;
        scrollTo(Math.round(share * (total - shown)), axis);
      }, axis);
    this.#bars = { vertical: bar("vertical"), horizontal: bar("horizontal") };
  }

  /** The bars for a drawing of these extents. */
  barsFor({ vertical, horizontal }: Extents): Record<Axis, ScrollBar> {
    whenShown(() => this.#shown = { vertical, horizontal });
    return this.#bars;
  }

  handle(event: TerminalEvent): boolean {
    return this.#bars.vertical.handle(event) || this.#bars.horizontal.handle(event);
  }
}

/** Accepts what {@link scroller} gives. */
export const SCROLLER: Rule = typed("a scroller", (value) => value instanceof BorderScroller);

/**
 * Lets the mouse work the scroll bars of a {@link box} that begins at its widget's top left corner.
 * Make one for the widget, hand it to the box's `draw`, and give it the widget's events.
 *
 * @param scrollTo Gets the row or column that is to be the first in view.
 * @returns What takes the events.
 */
export function scroller(
  scrollTo: (first: number, axis: "vertical" | "horizontal") => void,
): Scroller {
  check("scrollTo", scrollTo, FUNCTION);
  return new BorderScroller(scrollTo);
}
