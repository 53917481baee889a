// Notices that the data of a table view has been changed in place.
import { isObject } from "../../core/check.ts";
import { isRenderable } from "../../core/layout.ts";
import { SHORT_LIST } from "../../kit/internal.ts";
import type { Source } from "../../tables/internal.ts";

/** Tells whether something has changed since it was made. */
export type Watch = () => boolean;

function watchArray(rows: unknown[]): Watch {
  const { length } = rows, tail = rows.slice(-SHORT_LIST), start = length - tail.length;
  return () => rows.length !== length || tail.some((row, at) => !Object.is(row, rows[start + at]));
}

/** A TreeNode is known by its members, so that widgets load no trees. */
function isNode(row: unknown): row is { revision: unknown } {
  return isObject(row) && "revision" in row && "nodes" in row;
}

/** Reading a revision while drawing also has the screen drawn again when it grows. */
function watchNodes(rows: unknown[]): Watch {
  const nodes = rows.slice(0, SHORT_LIST).filter(isNode);
  const revisions = nodes.map(({ revision }) => revision);
  return () => nodes.some(({ revision }, at) => revision !== revisions[at]);
}

/** Watches what is quick to look at. An array that is read as it stands need not be, unless it `isArranged`. */
export function watchData(data: unknown, source: Source, isArranged: boolean): Watch {
  const watches: Watch[] = [], tops = Array.isArray(data) ? data : [data];
  if (isNode(tops[0])) watches.push(watchNodes(tops));
  if (source.buildsRecords) {
    if (isRenderable(data) && "rowCount" in data) {
      watches.push(() => data.rowCount !== source.rows.count);
    }
  } else if (Array.isArray(data) && (isArranged || data.length === 0)) {
    watches.push(watchArray(data));
  }
  return () => watches.some((hasChanged) => hasChanged());
}
