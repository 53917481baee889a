// Arithmetic that every folder needs.

/** The largest result of `size` over the items, or 0. Unlike a spread, it takes any number. */
export function largest<Item>(items: Iterable<Item>, size: (item: Item) => number): number {
  let most = 0;
  for (const item of items) most = Math.max(most, size(item));
  return most;
}

/** The total of the numbers. */
export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

/** The value, kept within a range. The lower bound wins over the upper. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** `1 row`, `2 rows`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
