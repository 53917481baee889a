// The contract through which anything nests in anything.
import { isObject, type Rule, typed } from "../check.ts";

/** The room that a renderable is offered. */
export interface Space {
  /** Columns, which may be `Infinity`. */
  width: number;
  /** Rows. Left out, there is no limit. */
  height?: number;
  /** The rows are set aside for it, so one that has a border may as well take them all. */
  fill?: boolean;
}

/** The widths that a renderable can use. */
export interface Measure {
  /** The narrowest width that loses nothing and breaks no word. */
  min: number;
  /** The width it takes when nothing constrains it. */
  max: number;
}

/** A cell's position, counted from 0 at the top left. */
export interface Point {
  /** The column. */
  readonly x: number;
  /** The row. */
  readonly y: number;
}

/** A rectangle of cells. */
export interface Rect extends Point {
  /** Columns. */
  readonly width: number;
  /** Rows. */
  readonly height: number;
}

/** Where a child that is interactive, or calls `whenShown`, ended up. The rectangle is the part of it that can be seen. */
export interface Region extends Rect {
  /** The child. */
  readonly target: Renderable;
  /** The nearest interactive ancestor inside the block. */
  readonly parent?: Renderable;
  /** Where the child's own top left corner lies, even when it is clipped away. */
  readonly origin: Point;
  /** The child's caret, counted from its origin. */
  readonly caret?: Point;
}

/** Rendered lines. Each is exactly `width` columns, and closes each style and link it opens. */
export interface Block {
  /** The columns of every line. */
  readonly width: number;
  /** The lines, from the top. */
  readonly lines: readonly string[];
  /** Interactive children, parents first. A container shifts and clips these with the lines. */
  readonly regions?: readonly Region[];
  /** Where the terminal's cursor belongs while the component that drew this has the focus. */
  readonly caret?: Point;
  /** How many lines were cut off for lack of height without the block saying so itself. */
  readonly hiddenLines?: number;
}

/** Anything that can lay itself out in a given space. */
export interface Renderable {
  /** The narrowest width that loses nothing, and the width taken when nothing constrains it. */
  measure(space?: { height?: number }): Measure;
  /** Wants the room that is left over. Where room is unbounded, it takes its natural size. */
  readonly grow?: { width?: boolean; height?: boolean };
  /** Whether it makes do with any width, as text does, so that no container scrolls it sideways. */
  readonly fitsAnyWidth?: boolean;
  /** Draws a block no wider than `space.width` and no taller than `space.height`. */
  render(space: Space): Block;
}

/** A renderable that also shows itself in `console.log`, the REPL and template strings. */
export interface Printable extends Renderable {
  /** The plain text at its natural size, as from `render(this)`. */
  toString(): string;
}

/** Text, which is never read as markup, or a renderable. */
export type Content = string | Renderable;

/** Whether a value follows the {@link Renderable} contract. */
export function isRenderable(value: unknown): value is Renderable {
  // Looking before reading leaves a getter of that name uncalled on most data.
  return isObject(value) && "measure" in value && "render" in value &&
    typeof value.render === "function" && typeof value.measure === "function";
}

/** Accepts {@link Content}. */
export const CONTENT: Rule = typed(
  "a string or a renderable",
  (value) => typeof value === "string" || isRenderable(value),
);
