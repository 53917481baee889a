// The public face of the border that the built-in widgets have.
import {
  BOOLEAN,
  check,
  checkOptions,
  INDEX,
  OBJECT,
  type Rule,
  type Rules,
  STRING,
} from "../core/check.ts";
import { type Block, clipBlock, type Point, type Space } from "../core/layout.ts";
import { rolePainter } from "../core/style.ts";
import { BLOCK, checkRoom } from "./blocks.ts";
import { BORDER_RULES, type BorderOptions, Box } from "./border.ts";
import type { ScrollExtent } from "./scroll_bar.ts";
import { type BorderScroller, SCROLLER, type Scroller } from "./scroller.ts";

/** What a border shows besides its title. */
export interface BorderState {
  /** Makes it heavy, and gives it the accent. */
  focused?: boolean;
  /** Text for the right of the bottom border. */
  status?: string;
  /** The rows in view. Unless that is all of them, the right border has a scroll bar. */
  vertical?: ScrollExtent;
  /** The columns in view, for a scroll bar in the bottom border. */
  horizontal?: ScrollExtent;
  /** Makes those scroll bars take clicks and drags. */
  scroller?: Scroller;
}

/** A border that has been fitted to a space. */
export interface FittedBorder {
  /** The room for the content. */
  readonly inner: Space;
  /** Where the content begins. The border takes as much again on the far sides. */
  readonly inset: Point;
  /** Draws the border close around a block, which keeps its caret and its regions. */
  draw(content: Block, state?: BorderState): Block;
}

/** It may have other members, as a list's page does. */
const EXTENT: Rule = {
  ...OBJECT,
  checkParts(extent: ScrollExtent, name) {
    for (const part of ["first", "shown", "total"] as const) {
      check(`${name}.${part}`, extent[part], INDEX);
    }
  },
};
const STATE_RULES: Rules<BorderState> = {
  focused: BOOLEAN,
  status: STRING,
  vertical: EXTENT,
  horizontal: EXTENT,
  scroller: SCROLLER,
};

/**
 * Fits a border with a title and scroll bars to a space. Call it while drawing. Under 4 columns or 3
 * rows there is no border, and the content has all the room.
 *
 * @param space The room for the border and its content.
 * @param options The border and the title.
 * @returns The room that is left, and what draws the border.
 */
export function box(space: Space, options: BorderOptions = {}): FittedBorder {
  checkRoom(space);
  checkOptions(options, BORDER_RULES);
  const fitted = new Box(options, space), { inner, inset } = fitted;
  const paint = {
    focus: rolePainter("accent"),
    border: rolePainter("hint", "border"),
    title: rolePainter("title"),
  };
  return {
    inner,
    inset,
    draw(content, state = {}) {
      check("content", content, BLOCK);
      checkOptions(state, STATE_RULES);
      const focused = state.focused === true;
      return fitted.draw(clipBlock(content, inner.width, inner.height), paint, {
        ...state,
        focused,
        scrollBars: (state.scroller as BorderScroller | undefined)?.barsFor(state),
      });
    },
  };
}
