// What the list model asks of the rows that it is given.
import type { Search } from "../../core/search.ts";
import type { Ruler, Sequence } from "./sequence.ts";

/** So many rows are searched again at each refresh, so that no change in place is missed. */
export const SHORT_LIST = 2000;

/** What has happened to rows: nothing, more at the end, or anything else. */
export type Change = "same" | "grown" | "changed";

/** A row is partly ticked when some of those below it are and some are not. */
export type Tick = "checked" | "unchecked" | "partial";

/** Where a list's ticks are kept. */
export interface Ticks<Place> {
  of(place: Place): Tick;
  set(place: Place, ticked: boolean): void;
}

/** As much of a source as a search needs. */
export type SearchSource<Place> = Pick<
  ListSource<Place>,
  "rows" | "matcher" | "searched" | "searchLimit" | "isVolatile" | "parentOf"
>;

/** Rows for a list. `Place` names one, whatever the filter and the order. `Note` is one as it was. */
export interface ListSource<Place, Note = unknown> {
  /** The rows with no filter, in their own order. It is read again after each change. */
  readonly rows: Sequence<Place>;
  /** Numbers those rows for a scroll bar, if they do not do that themselves. */
  readonly ruler?: Ruler<Place>;
  /** Says what has happened since it was last asked. */
  poll(): Change;
  /** Whether a row's text may change and `poll` not tell. */
  readonly isVolatile?: boolean;
  isSelectable?(place: Place): boolean;
  readonly ticks?: Ticks<Place>;

  /** Grades rows as `Search.grade` does text. */
  matcher(search: Search): (place: Place) => number | undefined;
  /** What a filter looks through, where that is more than the rows: what lies under folds too. */
  searched?(): Iterable<Place>;
  /** The most rows that a filter reads, where they may have no end. */
  readonly searchLimit?: number;

  /** Takes a row down, to be found again after a change. A neighbour is seldom looked for. */
  note(place: Place, isNeighbour?: boolean): Note;
  /** How many rows on either side of the cursor are taken down with it. */
  readonly neighbours?: number;
  /** Whether a place still has the row that was taken down there. It must be quick. */
  holds(place: Place, note: Note): boolean;
  /** Where a row is now, no further than `reach` rows from where it was. */
  find(note: Note, was: Place, reach: number): Place | undefined;
  /** Where to go when a row is gone with all its neighbours. Defaults to the same position. */
  instead?(note: Note): Place | undefined;

  /** In a tree, the row above. A filter keeps those of what it finds. */
  parentOf?(place: Place): Place | undefined;
  /** In a tree, the row itself or the fold that hides it. */
  shownFor?(place: Place): Place | undefined;
  /** In a tree, opens the folds above a row. */
  reveal?(place: Place): void;
}
