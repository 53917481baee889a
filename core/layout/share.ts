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
