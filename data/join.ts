// A hash join, on row indices.
import { isObject } from "../core/check.ts";
import { isUnordered } from "../core/compare.ts";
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

/** Joins in the order of the left rows. Right rows that match none come last. */
export function joinColumns(left: Columns, right: Columns, on: unknown, how: JoinKind): Columns {
  const sides = isObject(on) && !Array.isArray(on) ? [on.left, on.right] : [on, on];
  const [leftKeys, rightKeys] = sides.map((keys) => [keys].flat());
  if (leftKeys.length !== rightKeys.length || leftKeys.length === 0) {
    throw new RangeError(
      `Invalid "on": expected as many left keys as right keys, and at least one, received ${leftKeys.length} and ${rightKeys.length}`,
    );
  }
  const leftValues = leftKeys.map((key) => keyValues(left, key));
  const index = new KeyIndex(rightKeys.map((key) => keyValues(right, key)), heightOf(right));
  const codes = index.find(leftValues);
  for (const values of leftValues) {
    for (let row = 0; row < codes.length; row++) if (isUnordered(values[row])) codes[row] = -1;
  }
  const [leftRows, rightRows] = pairRows(index, codes, how);

  const joined = gatherRows(left, leftRows);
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
