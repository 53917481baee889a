// Keeps a cursor with its entry while the list around it changes.

/** What the cursor was on, and what stood before and after it, nearest first. */
export interface Bookmark<Entry> {
  position: number;
  entry: Entry;
  before: Entry[];
  after: Entry[];
}

/** Notes an entry and up to `reach` on either side. `at` gives nothing beyond the ends. */
export function bookmarkAt<Entry>(
  position: number,
  reach: number,
  at: (position: number) => Entry | undefined,
): Bookmark<Entry> {
  const side = (step: number) => {
    const entries: Entry[] = [];
    for (
      let entry;
      entries.length < reach && (entry = at(position + step * (entries.length + 1)));
    ) {
      entries.push(entry);
    }
    return entries;
  };
  return { position, entry: at(position)!, before: side(-1), after: side(1) };
}

/** How far from its old index a neighbour is looked for. */
export const NEIGHBOUR_REACH = 1000;

/** The index nearest to `around`, below `count`, that passes the first test which any passes. */
export function nearestIndex(
  around: number,
  count: number,
  reach: number,
  tests: readonly ((index: number) => boolean)[],
): number | undefined {
  const start = Math.min(around, count - 1),
    most = Math.min(reach, Math.max(start, count - 1 - start));
  for (const test of start < 0 ? [] : tests) {
    for (let step = 0; step <= most; step++) {
      if (start + step < count && test(start + step)) return start + step;
      if (step > 0 && start - step >= 0 && test(start - step)) return start - step;
    }
  }
}

/** Where the cursor belongs now: with its entry, or if that is gone, in its place or beside it. */
export function followBookmark<Entry>(
  mark: Bookmark<Entry>,
  exists: (position: number) => boolean,
  locate: (entry: Entry, reach: number) => number | undefined,
): { position: number; gone: boolean } {
  const found = locate(mark.entry, Infinity);
  if (found !== undefined) return { position: found, gone: false };
  const [before, after] = [mark.before, mark.after].map((entries) => {
    for (const [index, entry] of entries.entries()) {
      const at = locate(entry, NEIGHBOUR_REACH);
      if (at !== undefined) return { at, distance: index + 1 };
    }
  });
  // Where as many entries as before lie between the two, one of them has taken its place.
  const fromAbove = before ? before.at + before.distance : mark.position;
  const fromBelow = after ? after.at - after.distance : mark.position;
  const isReplaced = fromAbove === fromBelow && exists(fromAbove);
  return { position: isReplaced ? fromAbove : (after ?? before)?.at ?? mark.position, gone: true };
}
