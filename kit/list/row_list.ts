// The one list model: the filter, the order, the cursor and the ticks, over any source of rows.
import { isDrawing, oncePerPass, whenShown } from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import type { Search } from "../../core/search.ts";
import type { TerminalEvent } from "../../terminal/internal.ts";
import type { ScrollExtent } from "../scroll_bar.ts";
import { type Bookmark, bookmarkAt, NEIGHBOUR_REACH, type Noted, successorOf } from "./bookmark.ts";
import { ListCursor, type Move, type Page } from "./cursor.ts";
import type { Ruler, Sequence } from "./sequence.ts";
import { ShownRows, type Sorter } from "./shown_rows.ts";
import type { ListSource } from "./source.ts";

/**
 * Why the cursor is elsewhere, though no key or setter moved it. `"shifted"`: its item has another
 * place. `"moved"`: it is on another item, such as a late match. `"lost"`: its item is gone.
 */
export type Drift = "shifted" | "moved" | "lost";
const GRAVITY: readonly (Drift | undefined)[] = ["shifted", "moved", "lost"];
const graver = (a: Drift | undefined, b: Drift) => GRAVITY.indexOf(a) > GRAVITY.indexOf(b) ? a : b;

/** The widget that holds a list. */
export interface ListOwner {
  /** Whether it is on a screen, where a long search goes in slices. */
  isShown(): boolean;
  redraw(): void;
  /** Never called while anything is being drawn. */
  drifted(drift: Drift): void;
  /** Gets what a search in the background has thrown. */
  fail(error: unknown): void;
  /** The end that the cursor goes to when the rows change, if it is not to stay with its row. */
  pinnedTo?(): "first" | "last" | undefined;
}

/** A list. Call `refresh` before reading it; its own methods do. */
export class RowList<Place> {
  readonly #source: ListSource<Place>;
  readonly #owner: ListOwner;
  readonly #shown: ShownRows<Place>;
  readonly #cursor: ListCursor<Place>;
  #filter: Search | undefined;
  /** It outlasts a time with no rows, so that emptying and filling again is one change. */
  #mark: Bookmark<Place> | undefined;
  /** Whether the cursor goes to the best match as that becomes known. */
  #seeksBest = false;
  /** What the owner has not been told yet, and what no frame has shown yet. */
  #untold: Drift | undefined;
  #unseen: Drift | undefined;
  #expectsChange = false;
  #visible: { of: Sequence<Place>; places: readonly Place[] } | undefined;

  constructor(source: ListSource<Place>, owner: ListOwner) {
    this.#source = source;
    this.#owner = owner;
    this.#shown = new ShownRows(source, {
      isShown: () => owner.isShown(),
      fail: (error) => owner.fail(error),
      progressed: () => {
        this.refresh();
        owner.redraw();
      },
    });
    const rows = () => this.rows;
    this.#cursor = new ListCursor({
      first: () => rows().first(),
      last: () => rows().last(),
      next: (place) => rows().next(place),
      previous: (place) => rows().previous(place),
    }, (place) => this.isSelectable(place));
  }

  /** The rows that show. */
  get rows(): Sequence<Place> {
    return this.#shown.sequence;
  }

  /** The row that the cursor is on. There is none when no row can be chosen. */
  get place(): Place | undefined {
    return this.#cursor.place;
  }

  /** The text of the filter. It is empty while one is open and nothing has been typed. */
  get query(): string | undefined {
    return this.#filter?.query;
  }

  /** The search in force. */
  get search(): Search | undefined {
    return this.#filter?.isBlank ? undefined : this.#filter;
  }

  /** Whether rows that were asked for are still being searched for. */
  get isSearching(): boolean {
    return this.#shown.matches?.isBehind === true;
  }

  /** The number of rows that show, as far as they are known. */
  get found(): number | undefined {
    return this.#shown.matches?.found ?? this.rows.count;
  }

  isSelectable(place: Place): boolean {
    return this.#source.isSelectable?.(place) ?? true;
  }

  /** Takes up what has changed, and tells the owner. A drawing leaves the telling to the next call. */
  refresh(): void {
    oncePerPass(this, "refreshed", () => this.#sync());
    this.#tell();
  }

  /** Refreshes, and searches until the cursor is on the row that it would come to rest on. */
  settle(): void {
    this.#sync();
    if (this.#seeksBest && !isDrawing()) this.#seekBest(false);
    this.#tell();
  }

  #tell(): void {
    const drift = this.#untold;
    if (!drift || this.place === undefined || isDrawing()) return;
    this.#untold = undefined;
    this.#owner.redraw();
    this.#owner.drifted(drift);
  }

  #sync(): void {
    const source = this.#source, shown = this.#shown, mark = this.#mark, change = source.poll();
    const isHeld = !mark || source.holds(mark.place, mark.note);
    const isRebuilt = change === "changed" || (!isHeld && this.place !== undefined) ||
      (change === "grown" && shown.isSorted);
    if (isRebuilt) shown.rebuild();
    const visible = this.#visible?.of === this.rows ? this.#visible.places : [];
    const isRenewed = isRebuilt || shown.recheck(visible);
    if (!isRenewed && change === "grown") shown.matches?.resume();
    const end = change === "same" ? undefined : this.#owner.pinnedTo?.();
    if (end) return this.#jumpTo(this.rows[end]());
    if (isRebuilt && mark) this.#seeksBest = false;
    if (this.#seeksBest) return this.#seekBest(true);
    if (shown.matches?.isRanked) shown.paced(() => shown.matches!.catchUp());
    if (mark) this.#follow(mark, isHeld && !isRebuilt, isRenewed || change !== "same");
    else this.#goToBest(true);
  }

  /** The row that shows for one that exists, if any does. */
  #shownFor(place: Place | undefined): Place | undefined {
    const { rows } = this;
    if (place === undefined) return undefined;
    if (!this.search && this.#source.shownFor) return this.#source.shownFor(place);
    return !rows.positionOf || rows.positionOf(place) !== undefined ? place : undefined;
  }

  #follow(mark: Bookmark<Place>, isInPlace: boolean, hasChanged: boolean): void {
    const source = this.#source, { rows } = this, cursor = this.#cursor;
    const find = ({ note, place }: Noted<Place>, reach: number) => source.find(note, place, reach);
    const isEmpty = rows.first() === undefined;
    const own = isEmpty ? undefined : isInPlace ? mark.place : find(mark, Infinity);
    const shown = this.#shownFor(own);
    const place = isEmpty ? undefined : shown ??
      successorOf(mark, rows, (row) => this.#shownFor(find(row, NEIGHBOUR_REACH))) ??
      this.#shownFor(source.instead?.(mark.note)) ??
      (mark.position === undefined ? rows.first() : rows.last());
    // The cursor keeps its row of the page.
    cursor.place = place;
    if (place !== undefined && !this.isSelectable(place)) cursor.jumpTo(place);
    if (cursor.place === undefined) return;
    const drift = cursor.place !== shown
      ? "lost"
      : shown !== own
      ? "moved"
      : own !== mark.place && "shifted";
    if (drift) this.#drift(drift);
    const isNoted = () =>
      [...mark.before, ...mark.after].every(({ place, note }) => source.holds(place, note));
    if (drift || hasChanged || !isInPlace || (source.isVolatile && !isNoted())) this.#note();
  }

  #drift(drift: Drift): void {
    this.#untold = graver(this.#untold, drift);
    if (!this.#expectsChange) this.#unseen = graver(this.#unseen, drift);
  }

  #note(): void {
    const { place } = this;
    this.#mark = place === undefined
      ? undefined
      : this.#shown.paced(() => bookmarkAt(this.#source, this.rows, place));
  }

  #goToBest(isPaced: boolean): void {
    const shown = this.#shown, { matches } = shown;
    const go = () => this.#cursor.jumpTo(matches?.best());
    if (isPaced) shown.paced(go);
    else go();
    this.#seeksBest = matches !== undefined &&
      (matches.isRanked || (matches.isBehind && this.place === undefined));
    this.#note();
  }

  #seekBest(isPaced: boolean): void {
    const before = this.place;
    this.#goToBest(isPaced);
    if (this.place !== before) this.#untold = graver(this.#untold, "moved");
  }

  /** Says that code may be about to change the rows in place, and draws them once it has. */
  expectChange(): void {
    if (this.#expectsChange || !this.#owner.isShown() || isDrawing()) return;
    this.#expectsChange = true;
    queueMicrotask(() => {
      this.#expectsChange = false;
      this.#owner.redraw();
    });
  }

  /** Whether an event was meant for a row that is on the screen, but no longer in that place. */
  isStale({ type }: TerminalEvent): boolean {
    const unseen = this.#unseen;
    this.#unseen = undefined;
    return unseen === "lost" || (unseen !== undefined && type === "point");
  }

  /** Changes the list between taking up what has happened and telling of that. */
  #change(work: () => void): void {
    this.#sync();
    work();
    this.#tell();
  }

  /**
   * Filters, and goes to the best match. Without a search the cursor stays on its row. One that
   * `isTyped` may go on in the background.
   */
  filterBy(filter: Search | undefined, isTyped = false): void {
    this.#change(() => this.#applyFilter(filter, isTyped));
  }

  #applyFilter(filter: Search | undefined, isTyped: boolean): void {
    const before = this.search, { place } = this;
    this.#filter = filter;
    const { search } = this, isSame = search?.query === before?.query;
    if (isSame && (isTyped || !search)) return;
    if (!search && place !== undefined) this.#source.reveal?.(place);
    // Code may give the same filter again to have changed labels looked at.
    this.#shown.filterBy(search, !isSame);
    const kept = !search || isSame ? this.#shownFor(place) : undefined;
    if (kept === undefined) this.#goToBest(isTyped);
    else this.#jumpTo(kept);
  }

  /** Whether a search that narrows the one in force would find anything. */
  wouldFind(search: Search): boolean {
    const source = this.#source, grade = source.matcher(search);
    const places = !this.search && source.searched ? source.searched() : this.places();
    return Iterator.from(places).some((place) => grade(place) !== undefined);
  }

  /** The row after one, if that is found without a wait. */
  peek(place: Place): Place | undefined {
    return this.#shown.paced(() => this.rows.next(place));
  }

  /** Every row that shows. */
  *places(): Iterable<Place> {
    const { rows } = this, { matches } = this.#shown;
    if (matches?.isRanked) matches.catchUp();
    for (let place = rows.first(); place !== undefined; place = rows.next(place)) yield place;
  }

  /** Sorts, or takes the sort off. The cursor goes to the top, unless it `stays` with its row. */
  sortBy(sorter: Sorter<Place> | undefined, stays: boolean): void {
    this.#change(() => {
      const { place } = this;
      this.#shown.sortBy(sorter);
      if (stays && place !== undefined) this.#jumpTo(this.#shownFor(place));
      else this.#goToBest(false);
    });
  }

  /**
   * Has the source order, filter or fold its own rows. That was asked for, so it is no drift. The
   * cursor stays with its row, unless it has a `goal`.
   */
  rearrange(work: () => void, goal?: () => Place | undefined): void {
    this.#change(() => {
      const untold = this.#untold, unseen = this.#unseen;
      work();
      if (goal) this.#mark = undefined;
      this.#sync();
      if (goal) this.#jumpTo(goal());
      [this.#untold, this.#unseen] = [untold, unseen];
    });
  }

  #jumpTo(place: Place | undefined): void {
    this.#seeksBest = false;
    this.#cursor.jumpTo(place);
    this.#note();
  }

  /** Goes to a row that exists, or to the nearest that can be chosen. A filter or fold over it opens. */
  goTo(place: Place | undefined): void {
    this.#change(() => {
      if (place !== undefined && this.search && this.#shownFor(place) === undefined) {
        this.#applyFilter(undefined, false);
      }
      if (place !== undefined && !this.search) this.#source.reveal?.(place);
      this.#jumpTo(place);
    });
  }

  /** Moves the cursor, as a key does. */
  move(move: Move, pageSize: number, wrap = false): void {
    this.#change(() => {
      if (this.#seeksBest && this.place === undefined) this.#seekBest(false);
      this.#cursor.move(move, pageSize, wrap);
      this.#seeksBest = this.#shown.matches?.isRanked === true && this.place === this.rows.first();
      if (this.place !== this.#mark?.place && this.place !== undefined) this.#note();
    });
  }

  /** Takes the page to the top, or as near to it as keeps the cursor in view. */
  scrollUp(): void {
    this.#cursor.scrollUp();
  }

  /** What numbers the rows that show, as far as they are known. */
  get #ruler(): Ruler<Place> | undefined {
    const { rows, found } = this;
    if (!rows.at || !rows.positionOf || found === undefined) {
      return this.search ? undefined : this.#source.ruler;
    }
    return { count: found, at: (at) => rows.at!(at), positionOf: (one) => rows.positionOf!(one) };
  }

  /** Where a page lies among the rows, if they are numbered. A search counts what it has found. */
  extentOf({ places }: Page<Place>): ScrollExtent | undefined {
    const ruler = this.#ruler, first = places.length > 0 ? ruler?.positionOf(places[0]) : undefined;
    return first === undefined ? first : { first, shown: places.length, total: ruler!.count };
  }

  /** Scrolls from the first page, at 0, to the last, at 1. The cursor moves if it must, to stay in view. */
  scrollTo(share: number): void {
    this.#change(() => {
      const ruler = this.#ruler, size = this.#visible?.places.length;
      if (!ruler || !size || this.place === undefined) return;
      const top = Math.round(share * Math.max(0, ruler.count - size));
      const position = clamp(ruler.positionOf(this.place) ?? top, top, top + size - 1);
      this.#jumpTo(ruler.at(position) ?? this.place);
      this.#cursor.showOnRow((ruler.positionOf(this.place) ?? position) - top);
    });
  }

  /** Ticks or clears a row, by default the cursor's. Returns whether there is one to tick. */
  toggle(place: Place | undefined = this.place): boolean {
    const { ticks } = this.#source;
    if (!ticks || place === undefined) return false;
    ticks.set(place, ticks.of(place) !== "checked");
    return true;
  }

  /** Ticks or clears every row that shows and can be chosen. By default, it clears only a full list. */
  tickAll(ticked?: boolean): void {
    const { ticks } = this.#source;
    const open = () => Iterator.from(this.places()).filter((place) => this.isSelectable(place));
    ticked ??= open().some((place) => ticks?.of(place) !== "checked");
    for (const place of open()) ticks?.set(place, ticked);
  }

  /** The rows in view, which hold the cursor and fill the page if the list can. */
  page(size: number): Page<Place> {
    this.refresh();
    const page = this.#shown.paced(() => this.#cursor.page(size)), { rows } = this;
    whenShown(() => [this.#visible, this.#unseen] = [{ of: rows, places: page.places }, undefined]);
    return page;
  }
}
