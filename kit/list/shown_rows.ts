// A source's rows in their order and under their filter, and the search that goes on behind.
import type { Search } from "../../core/search.ts";
import { AT_ONCE, inSlices, slice } from "../slices.ts";
import { Matches } from "./matches.ts";
import { readerOf, Scan } from "./scan.ts";
import { Listed, type Places, type Sequence } from "./sequence.ts";
import { type SearchSource, SHORT_LIST } from "./source.ts";

/** Gives every row of a source, in order. It is asked again after each change. */
export type Sorter<Place> = () => Places<Place> | undefined;

/** Who hears of a search that goes on in the background. */
export interface SearchListener {
  /** Whether the rows are on a screen. Off it, nothing is put off. */
  isShown(): boolean;
  /** More has been found, or the search has ended. */
  progressed(): void;
  fail(error: unknown): void;
}

/** The rows that show. */
export class ShownRows<Place> {
  sequence: Sequence<Place>;
  matches: Matches<Place> | undefined;
  readonly #source: SearchSource<Place>;
  readonly #listener: SearchListener;
  #sorter: Sorter<Place> | undefined;
  #sorted: Sequence<Place> | undefined;
  #search: Search | undefined;
  #stopSearching: (() => void) | undefined;

  constructor(source: SearchSource<Place>, listener: SearchListener) {
    this.#source = source;
    this.#listener = listener;
    this.sequence = source.rows;
  }

  get isSorted(): boolean {
    return this.#sorter !== undefined;
  }

  /** Sorts and searches from the start. */
  sortBy(sorter: Sorter<Place> | undefined): void {
    const places = sorter?.();
    this.#sorter = sorter;
    this.#sorted = places && new Listed(places);
    this.filterBy(this.#search, false);
  }

  /** Takes up a change to the source. */
  rebuild(): void {
    this.sortBy(this.#sorter);
  }

  /** A search that `mayNarrow` looks only among the last one's matches, if that is enough. */
  filterBy(search: Search | undefined, mayNarrow: boolean): void {
    const source = this.#source, rows = this.#sorted ?? source.rows, wider = this.matches;
    this.#stopSearching = void this.#stopSearching?.();
    this.#search = search;
    if (!search) {
      [this.sequence, this.matches] = [rows, undefined];
    } else if (mayNarrow && wider && search.narrows(wider.search)) {
      this.sequence = this.matches = new Matches(source, search, wider.scan.narrowed());
    } else {
      const searched = source.searched?.()[Symbol.iterator]();
      const scan = new Scan<Place>(
        searched ? () => searched.next().value : readerOf(rows, source.searchLimit),
      );
      this.sequence = this.matches = new Matches(source, search, scan);
    }
  }

  /** Searches again if that is cheap, or if one of these rows has stopped matching. */
  recheck(visible: readonly Place[]): boolean {
    const { matches } = this;
    if (!matches || !this.#source.isVolatile) return false;
    const isDue = matches.scan.read <= SHORT_LIST ||
      (!this.#source.parentOf && !visible.every((place) => matches.passes(place)));
    if (isDue) this.filterBy(this.#search, false);
    return isDue;
  }

  /** Does work that may search for one slice. What that leaves is searched in the background. */
  paced<Result>(work: () => Result): Result {
    const { matches } = this, listener = this.#listener;
    if (!matches || !listener.isShown()) return work();
    const result = matches.within(this.#stopSearching ? () => true : slice(AT_ONCE), work);
    if (matches.isBehind) {
      this.#stopSearching ??= inSlices(
        (isOver) => this.#searchOn(matches, isOver),
        (error) => listener.fail(error),
      );
    }
    return result;
  }

  #searchOn(matches: Matches<Place>, isOver: () => boolean): boolean {
    const { found } = matches, isShown = this.#listener.isShown();
    if (isShown) matches.within(isOver, () => matches.catchUp());
    const goesOn = isShown && matches.isBehind;
    if (!goesOn) this.#stopSearching = undefined;
    if (isShown && (!goesOn || matches.found > found)) this.#listener.progressed();
    return goesOn;
  }
}
