import { clamp, largest, sum } from "../numbers.ts";
import type { Measure } from "./renderable.ts";

/**
 * Shares out `total` cells as water finds its level: the widest give way first, and nothing goes
 * below its `min` or above its `max`, even if the sizes then miss the total.
 */
export function shareOut(wants: readonly Measure[], total: number): number[] {
  const at = (level: number) => wants.map(({ min, max }) => clamp(level, min, max));
  let low = 0, high = Math.max(0, Math.min(total, largest(wants, ({ max }) => max)));
  while (low < high) {
    const level = Math.ceil((low + high) / 2);
    if (sum(at(level)) <= total) low = level;
    else high = level - 1;
  }
  const sizes = at(low);
  let spare = total - sum(sizes);
  return sizes.map((size, index) =>
    size === low && size < wants[index].max && spare-- > 0 ? size + 1 : size
  );
}

/** An item's claim on a length. */
export interface Claim extends Measure {
  /** It takes of what the others leave: level with its like, or in proportion to this weight. */
  grow?: boolean | number;
  /** What it keeps when there is no room for every `min`. At most its own `min`. */
  floor?: number;
  /** The most that it grows to. At least its own `max`. */
  ceiling?: number;
}

/** Whole parts that follow the weights, with no cell lost to rounding. */
export function apportion(weights: readonly number[], cellsPerWeight: number): number[] {
  let weight = 0, given = 0;
  return weights.map((own) => {
    const part = Math.floor((weight += own) * cellsPerWeight + 1e-9) - given;
    given += part;
    return part;
  });
}

/**
 * The one layout solver. No item goes below its `min` while another can still shrink, the widest give
 * way first, and those that grow take the rest.
 */
export function shareRoom(claims: readonly Claim[], room: number): number[] {
  const bounds = claims.map(({ min, ceiling = room }) => ({ min, max: ceiling }));
  if (sum(claims.map(({ floor = 0 }) => floor)) > room) {
    return shareOut(claims.map(({ floor = 0 }) => ({ min: 0, max: floor })), room);
  }
  if (sum(claims.map(({ min }) => min)) > room) {
    return shareOut(claims.map(({ min, floor = 0 }) => ({ min: floor, max: min })), room);
  }
  const settled = shareOut(claims, room);
  if (claims.some(({ grow }) => grow === true)) {
    const grown = settled.map((min, i) => ({ min, max: claims[i].grow ? bounds[i].max : min }));
    return shareOut(grown, room);
  }
  const weights = claims.map(({ grow }) => Number(grow ?? 0));
  const fixed = settled.map((size, index) => weights[index] ? 0 : size);
  for (;;) {
    const parts = apportion(weights, (room - sum(fixed)) / (sum(weights) || 1));
    const lacks = bounds.map(({ min, max }, i) =>
      weights[i] && clamp(parts[i], min, max) - parts[i]
    );
    // The side that is further out stays out however the rest is shared, so it is settled first.
    const isShort = sum(lacks) >= 0,
      next = lacks.findIndex((lack) => isShort ? lack > 0 : lack < 0);
    if (next < 0) return fixed.map((size, index) => size + parts[index]);
    [fixed[next], weights[next]] = [parts[next] + lacks[next], 0];
  }
}
