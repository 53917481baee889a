// Notices that the data of a table view has been changed in place.
import { isRenderable } from "../../core/layout.ts";
import { SHORT_LIST } from "../../kit/internal.ts";
import type { Source } from "../../tables/internal.ts";
import { TreeNode } from "../../trees/mod.ts";

/** Tells whether something has changed since it was made. */
export type Watch = () => boolean;

function watchArray(rows: unknown[]): Watch {
  const { length } = rows, tail = rows.slice(-SHORT_LIST), start = length - tail.length;
  return () => rows.length !== length || tail.some((row, at) => !Object.is(row, rows[start + at]));
}

/** Reading a revision while drawing also has the screen drawn again when it grows. */
function watchNodes(rows: unknown[]): Watch {
  const nodes = rows.slice(0, SHORT_LIST).filter((row) => row instanceof TreeNode);
  const revisions = nodes.map(({ revision }) => revision);
  return () => nodes.some(({ revision }, at) => revision !== revisions[at]);
}

/** Watches what is quick to look at. An array that is read as it stands need not be, unless it `isArranged`. */
export function watchData(data: unknown, source: Source, isArranged: boolean): Watch {
  const watches: Watch[] = [], tops = Array.isArray(data) ? data : [data];
  if (tops[0] instanceof TreeNode) watches.push(watchNodes(tops));
  if (source.buildsRecords) {
    if (isRenderable(data) && "rowCount" in data) {
      watches.push(() => data.rowCount !== source.rows.count);
    }
  } else if (Array.isArray(data) && (isArranged || data.length === 0)) {
    watches.push(watchArray(data));
  }
  return () => watches.some((hasChanged) => hasChanged());
}
