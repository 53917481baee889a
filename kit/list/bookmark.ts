// Keeps a cursor with its row while the list around it changes.
import type { Sequence } from "./sequence.ts";
import type { ListSource } from "./source.ts";

const NEIGHBOURS = 8;
/** How far from its old place a neighbour is looked for. */
export const NEIGHBOUR_REACH = 1000;

/** A row as it was. */
export interface Noted<Place> {
  place: Place;
  note: unknown;
}

/** What the cursor was on, and what stood before and after it, nearest first. */
export interface Bookmark<Place> extends Noted<Place> {
  position: number | undefined;
  before: Noted<Place>[];
  after: Noted<Place>[];
}

/** Takes down a row and its neighbours. */
export function bookmarkAt<Place>(
  source: ListSource<Place>,
  rows: Sequence<Place>,
  place: Place,
): Bookmark<Place> {
  const side = (step: "next" | "previous") => {
    const noted: Noted<Place>[] = [];
    for (let at: Place | undefined = place; noted.length < (source.neighbours ?? NEIGHBOURS);) {
      if ((at = rows[step](at)) === undefined) break;
      noted.push({ place: at, note: source.note(at, true) });
    }
    return noted;
  };
  const position = rows.positionOf?.(place);
  return {
    place,
    note: source.note(place),
    position,
    before: side("previous"),
    after: side("next"),
  };
}

/** Where a cursor whose row is gone belongs: on what has taken its place, or beside that. */
export function successorOf<Place>(
  mark: Bookmark<Place>,
  rows: Sequence<Place>,
  locate: (row: Noted<Place>) => Place | undefined,
): Place | undefined {
  const samePosition = mark.position === undefined ? undefined : rows.at?.(mark.position);
  const nearest = (side: Noted<Place>[], back: "next" | "previous") => {
    for (const [index, row] of side.entries()) {
      const place = locate(row);
      if (place === undefined) continue;
      let gap: Place | undefined = place;
      for (let step = 0; step <= index && gap !== undefined; step++) gap = rows[back](gap);
      return { place, gap };
    }
    return { place: undefined, gap: samePosition };
  };
  const before = nearest(mark.before, "next"), after = nearest(mark.after, "previous");
  // Where as many rows as before lie between the two, one of them has taken its place.
  return (before.gap === after.gap ? before.gap : undefined) ?? after.place ?? before.place;
}
