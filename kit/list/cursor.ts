// The one list cursor. It only ever steps to neighbours, so a key costs a page and not the list.
import { whenShown } from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import type { Sequence } from "./sequence.ts";

/** The ways in which a cursor moves. */
export type Move = "up" | "down" | "pageUp" | "pageDown" | "home" | "end";

/** The rows in view. */
export interface Page<Place> {
  places: Place[];
  /** Whether there are rows before and after them. */
  before: boolean;
  after: boolean;
}

/** A cursor, and the page around it. */
export class ListCursor<Place> {
  sequence: Sequence<Place>;
  /** The row that it is on. There is none when no row can be chosen. */
  place: Place | undefined;
  readonly #selectable: (place: Place) => boolean;
  /** The rows of the page above the cursor. Unknown after a jump, which centres it. */
  #offset: number | undefined;
  /** While inert rows scroll past the cursor: on which side, and how many have gone by. */
  #peek: { forward: boolean; skip: number } | undefined;
  #page: Place[] = [];

  constructor(sequence: Sequence<Place>, selectable: (place: Place) => boolean = () => true) {
    this.sequence = sequence;
    this.#selectable = selectable;
  }

  #step(place: Place, forward: boolean): Place | undefined {
    return forward ? this.sequence.next(place) : this.sequence.previous(place);
  }

  /** The first row from `start` on that can be chosen, if any, and how many were passed over. */
  #seek(start: Place | undefined, forward: boolean): [Place | undefined, number] {
    let place = start, passed = 0;
    for (; place !== undefined && !this.#selectable(place); passed++) {
      place = this.#step(place, forward);
    }
    return [place, passed];
  }

  /** Goes to a row, or to the nearest that can be chosen. Without one, to the first. */
  jumpTo(place: Place | undefined = this.sequence.first()): void {
    const before = this.place;
    this.place = this.#seek(place, true)[0] ?? this.#seek(place, false)[0];
    const row = this.#page.indexOf(this.place!);
    this.#offset = row < 0 ? undefined : row;
    if (this.place !== before) this.#peek = undefined;
  }

  /** Takes the page to the top, or as near to it as keeps the cursor in view. */
  scrollUp(): void {
    this.#offset = Infinity;
  }

  /** Scrolls the page so that the cursor is on one of its rows. */
  showOnRow(row: number): void {
    [this.#offset, this.#peek] = [row, undefined];
  }

  /** Scrolls inert rows that are too many for a page. Returns whether any were still to be seen. */
  #scrollInert(forward: boolean, size: number, rows: number): boolean {
    const { place } = this, peek = this.#peek;
    if (place === undefined) {
      const most = this.#seek(this.sequence.first(), true)[1] - size;
      this.#peek = {
        forward: true,
        skip: clamp((peek?.skip ?? 0) + (forward ? rows : -rows), 0, most),
      };
      return true;
    }
    const [next, run] = this.#seek(this.#step(place, forward), forward), most = run - (size - 1);
    const above = clamp(this.#offset ?? 0, 0, size - 1);
    const skip = peek?.forward === forward ? peek.skip : forward ? -above : above - (size - 1);
    // A short run comes into view as the cursor crosses it, unless one at an end holds the page.
    const [behind, runBehind] = this.#seek(this.#step(place, !forward), !forward);
    const isHeld = next === undefined || (behind === undefined && runBehind > 0);
    if (size < 2 || skip >= most || (most < 0 && !isHeld)) return false;
    this.#peek = { forward, skip: clamp(skip + rows, 0, most) };
    return true;
  }

  /** Moves, and scrolls no more than it must. Paging takes the page along. */
  move(move: Move, pageSize: number, wrap = false): void {
    const from = this.place, forward = move === "down" || move === "pageDown" || move === "end";
    if (this.#peek?.forward !== forward && from !== undefined) this.#peek = undefined;
    if (move === "home" || move === "end") {
      [this.place] = this.#seek(forward ? this.sequence.last() : this.sequence.first(), !forward);
      [this.#offset, this.#peek] = [forward ? Infinity : 0, undefined];
      return void this.#scrollInert(forward, pageSize, Infinity);
    }
    if (move === "up" || move === "down") {
      const [found, passed] = this.#seek(
        from === undefined ? from : this.#step(from, forward),
        forward,
      );
      if (found === undefined && wrap && from !== undefined) {
        return this.move(forward ? "home" : "end", pageSize);
      }
      if (found === undefined) return void this.#scrollInert(forward, pageSize, 1);
      const offset = clamp(this.#offset ?? pageSize >> 1, 0, pageSize - 1);
      [this.place, this.#offset] = [found, offset + (passed + 1) * (forward ? 1 : -1)];
    } else if (!this.#scrollInert(forward, pageSize, Math.max(1, pageSize - 1))) {
      const target = this.#beside(from!, forward, pageSize).at(-1) ?? from;
      this.place = this.#seek(target, forward)[0] ?? this.#seek(target, !forward)[0];
    }
    if (this.place !== from) this.#peek = undefined;
  }

  /** Up to `count` rows beside a row, nearest first. */
  #beside(place: Place, forward: boolean, count: number): Place[] {
    const places: Place[] = [];
    for (let at = this.#step(place, forward); at !== undefined; at = this.#step(at, forward)) {
      if (places.push(at) >= count) break;
    }
    return places;
  }

  /** The rows in view, which hold the cursor and fill the page if the list can. */
  page(size: number): Page<Place> {
    const anchor = this.place ?? this.sequence.first(), peek = this.#peek;
    if (anchor === undefined || size < 1) return { places: [], before: false, after: false };
    const [above, below] = [false, true].map((forward) => {
      const skip = peek?.forward === forward ? peek.skip : 0;
      const places = this.#beside(anchor, forward, size + skip);
      return places.slice(clamp(skip, 0, places.length - (size - 1)));
    });
    // Inert lines at either end of the list come into view with the last row that can be chosen.
    const onlyInert = (places: Place[]) => places.length < size && !places.some(this.#selectable);
    const kept = onlyInert(above) ? Infinity : onlyInert(below) ? 0 : this.#offset ?? size >> 1;
    const wanted = peek ? (peek.forward ? 0 : Infinity) : kept;
    const offset = Math.min(
      clamp(wanted, Math.max(0, size - 1 - below.length), size - 1),
      above.length,
    );
    // With no cursor, no row is held in view.
    const scrolled = this.place === undefined && peek && peek.skip > 0 && size > 1;
    const held = scrolled && this.sequence.previous(below[0] ?? anchor) || anchor;
    const shownBelow = size - 1 - offset;
    const places = [...above.slice(0, offset).reverse(), held, ...below.slice(0, shownBelow)];
    whenShown(() => [this.#offset, this.#page] = [offset, places]);
    return {
      places,
      before: above.length > offset || held !== anchor,
      after: below.length > shownBelow,
    };
  }
}
