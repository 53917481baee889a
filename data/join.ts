// A hash join, on row indices.
import { isObject, quote } from "../core/check.ts";
import { isUnordered } from "../core/order.ts";
import { sanitizeLine } from "../core/text.ts";
import { typeName } from "../tables/internal.ts";
import { type Columns, gather, gatherRows, heightOf } from "./columns.ts";
import { KeyIndex, keyValues } from "./keys.ts";
import type { JoinKind } from "./types.ts";

/** The row of each side for each row of the result, or -1 where a side has none. */
function pairRows(index: KeyIndex, codes: Int32Array, how: JoinKind): [Int32Array, Int32Array] {
  const { rows, starts } = index.members(), matched = new Uint8Array(index.count);
  const keepsLeft = how === "left" || how === "outer",
    keepsRight = how === "right" || how === "outer";
  let size = 0;
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    size += code < 0 ? Number(keepsLeft) : starts[code + 1] - starts[code];
    if (code >= 0) matched[code] = 1;
  }
  const alone = keepsRight ? rows.filter((row) => !matched[index.codes[row]]).sort() : [];
  const left = new Int32Array(size + alone.length).fill(-1), right = left.slice();
  for (let row = 0, next = 0; row < codes.length; row++) {
    const code = codes[row];
    if (code < 0) {
      if (keepsLeft) left[next++] = row;
      continue;
    }
    for (let at = starts[code]; at < starts[code + 1]; at++) {
      left[next] = row;
      right[next++] = rows[at];
    }
  }
  right.set(alone, size);
  return [left, right];
}

function warnOfJoin(message: string): void {
  console.warn("%s", sanitizeLine(`Join: ${message}`));
}

/** The types of two keys' values, if they have none in common. */
function typeClash(...sides: (readonly unknown[])[]): string[] | undefined {
  const kindOf = (value: unknown) => value instanceof Date ? "Date" : typeName(value);
  const firsts = sides.map((values) => values.find((value) => value !== null));
  if (firsts.includes(undefined) || kindOf(firsts[0]) === kindOf(firsts[1])) return undefined;
  const [left, right] = sides.map((values) =>
    new Set(values.filter((value) => value !== null).map(kindOf))
  );
  return left.isDisjointFrom(right)
    ? [left, right].map((types) => [...types].join(" | "))
    : undefined;
}

/** Joins in the order of the left rows. Right rows that match none come last. */
export function joinColumns(
  left: Columns,
  right: Columns,
  on: unknown,
  how: JoinKind | "semi" | "anti",
  onWarning = warnOfJoin,
): Columns {
  const sides = isObject(on) && !Array.isArray(on) ? [on.left, on.right] : [on, on];
  const [leftKeys, rightKeys] = sides.map((keys) => [keys].flat());
  if (leftKeys.length !== rightKeys.length || leftKeys.length === 0) {
    throw new RangeError(
      `Invalid "on": expected as many left keys as right keys, and at least one, received ${leftKeys.length} and ${rightKeys.length}`,
    );
  }
  const leftValues = leftKeys.map((key) => keyValues(left, key));
  const rightValues = rightKeys.map((key) => keyValues(right, key));
  leftValues.forEach((values, part) => {
    const clash = typeClash(values, rightValues[part]), key = leftKeys[part];
    const name = typeof key === "function" ? `key ${part + 1}` : quote(key);
    if (clash) {
      onWarning(
        `${name} is ${clash[0]} on the left and ${clash[1]} on the right, so no row matches`,
      );
    }
  });
  const index = new KeyIndex(rightValues, heightOf(right));
  const codes = index.find(leftValues);
  for (const values of leftValues) {
    for (let row = 0; row < codes.length; row++) if (isUnordered(values[row])) codes[row] = -1;
  }
  if (how === "semi" || how === "anti") {
    return gatherRows(left, [...codes.keys().filter((row) => codes[row] < 0 === (how === "anti"))]);
  }
  const [leftRows, rightRows] = pairRows(index, codes, how);

  // Where each left row has one match, as in a look-up, its columns need only be copied.
  const isOneEach = leftRows.length === codes.length && leftRows.every((row, at) => row === at);
  const joined = isOneEach
    ? new Map(Array.from(left, ([name, values]) => [name, values.slice()]))
    : gatherRows(left, leftRows);
  for (const [name, values] of right) {
    if (rightKeys.some((key, part) => key === name && leftKeys[part] === name)) {
      const shared = joined.get(name)!;
      for (let row = leftRows.length - 1; leftRows[row] < 0; row--) {
        shared[row] = values[rightRows[row]];
      }
      continue;
    }
    let free = name;
    while (joined.has(free) || (free !== name && right.has(free))) free += "_right";
    joined.set(free, gather(values, rightRows));
  }
  return joined;
}
