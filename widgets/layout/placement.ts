// Where something goes along one axis, given its anchors and its size.
import { either, INTEGER, type Rules, sameRule, SIZE } from "../../core/check.ts";
import { type Renderable, renderChild } from "../../core/layout.ts";
import { PERCENT, type Percent } from "./layout.ts";

/** An edge of a rectangle, or the line halfway between two. */
export type Side = "left" | "center" | "right" | "top" | "middle" | "bottom";

/**
 * Where something goes. A number or a percentage on an edge is the distance inward from the parent's
 * same edge. On `center` and `middle`, a number is the shift from the parent's, and a percentage is
 * the position. A size that is left out is the natural one, or the distance between two edges.
 */
export interface Placement<Position = number | Percent> {
  /** Its left edge. */
  left?: Position;
  /** Halfway across it. */
  center?: Position;
  /** Its right edge. */
  right?: Position;
  /** Its top edge. */
  top?: Position;
  /** Halfway down it. */
  middle?: Position;
  /** Its bottom edge. */
  bottom?: Position;
  /** Columns. */
  width?: number | Percent;
  /** Rows. */
  height?: number | Percent;
}

/** The names that belong to one direction. */
export interface Axis {
  sides: readonly [start: Side, half: Side, end: Side];
  size: "width" | "height";
}

/** A stretch of cells along an axis. */
export interface Stretch {
  start: number;
  length: number;
}

/** From left to right. */
export const ACROSS: Axis = { sides: ["left", "center", "right"], size: "width" };
/** From top to bottom. */
export const DOWN: Axis = { sides: ["top", "middle", "bottom"], size: "height" };
/** Every {@link Side}. */
export const SIDES: readonly Side[] = [...ACROSS.sides, ...DOWN.sides];

/** The rules of a {@link Placement} in a parent. */
export const PLACEMENT_RULES = {
  ...sameRule(either(INTEGER, PERCENT), SIDES),
  ...sameRule(either(SIZE, PERCENT), ["width", "height"]),
} as Rules<Placement>;

/** Throws if a placement says one thing twice. Only then is the name worked out. */
export function checkPlacement(name: () => string, placement: Placement<unknown>): void {
  for (const { sides: [start, half, end], size } of [ACROSS, DOWN]) {
    for (const names of [[start, end, size], [start, half], [half, end]]) {
      if (names.some((key) => placement[key] === undefined)) continue;
      const listed = names.map((key) => `"${key}"`).join(" and ");
      throw new RangeError(`Cannot place ${name()}: it has ${listed}; leave one out`);
    }
  }
}

function cellsOf(length: number | Percent, whole: number): number {
  return typeof length === "number" ? length : Math.floor(whole * parseFloat(length) / 100);
}

/** The position that a number or a percentage on one side stands for. */
export function positionIn(room: number, axis: Axis, side: Side, given: number | Percent): number {
  const cells = cellsOf(given, room);
  if (side === axis.sides[2]) return room - cells;
  return side === axis.sides[1] && typeof given === "number" ? room / 2 + cells : cells;
}

/** The stretch for a placement. `position` resolves an anchor; `natural` gets the room there is. */
export function stretchOf<Position>(
  placement: Placement<Position>,
  axis: Axis,
  room: number,
  position: (side: Side, given: Position) => number,
  natural: (room: number) => number,
): Stretch {
  const [start, half, end] = axis.sides.map((side) => {
    const given = placement[side];
    return given === undefined ? undefined : position(side, given);
  });
  const size = placement[axis.size], space = Math.max(0, (end ?? room) - (start ?? 0));
  const length = size !== undefined
    ? cellsOf(size, room)
    : start !== undefined && end !== undefined
    ? space
    : Math.min(space, natural(space));
  if (half !== undefined) return { start: Math.floor(half - length / 2), length };
  return { start: Math.floor(start ?? (end === undefined ? 0 : end - length)), length };
}

/** The rows that content takes when it is not told to fill any. */
export function naturalHeight(content: Renderable, width: number, room: number): number {
  const height = content.grow?.height || room === Infinity ? undefined : room;
  return renderChild(content, { width, height }).lines.length;
}
