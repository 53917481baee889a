// The one list cursor. It only ever steps to neighbours, so a key costs a page and not the list.
import { beforeTrials } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";

/** Rows in order. `Place` names one: an index, or a node. */
export interface Sequence<Place> {
  first(): Place | undefined;
  last(): Place | undefined;
  next(place: Place): Place | undefined;
  previous(place: Place): Place | undefined;
}

/** The ways in which a cursor moves. */
export type Move = "up" | "down" | "pageUp" | "pageDown" | "home" | "end";

/** The rows in view. */
export interface Page<Place> {
  places: Place[];
  /** Whether there are rows before and after them. */
  before: boolean;
  after: boolean;
}

/** The indices below a count that may change. */
export function indices(count: () => number): Sequence<number> {
  const within = (index: number) => index >= 0 && index < count() ? index : undefined;
  return {
    first: () => within(0),
    last: () => within(count() - 1),
    next: (index) => within(index + 1),
    previous: (index) => within(index - 1),
  };
}

/** Rows that are searched for only as far as they are needed, and then remembered. */
export function lazySequence<Place>(places: Iterable<Place>): Sequence<Place> {
  const rest = places[Symbol.iterator](), found: Place[] = [], positions = new Map<Place, number>();
  const pull = () => {
    const { done, value } = rest.next();
    if (!done) positions.set(value, found.push(value) - 1);
    return !done;
  };
  const at = (position: number) => {
    while (position >= found.length && pull());
    return found[position];
  };
  const positionOf = (place: Place) => {
    while (!positions.has(place) && pull());
    return positions.get(place) ?? NaN;
  };
  return {
    first: () => at(0),
    last: () => at(Infinity) ?? found.at(-1),
    next: (place) => at(positionOf(place) + 1),
    previous: (place) => at(positionOf(place) - 1),
  };
}

/** A cursor, and the page around it. */
export class ListCursor<Place> {
  sequence: Sequence<Place>;
  /** The row that it is on. There is none when no row can be chosen. */
  place: Place | undefined;
  readonly #selectable: (place: Place) => boolean;
  /** The rows of the page above the cursor. Unknown after a jump, which centres it. */
  #offset: number | undefined;
  #page: Place[] = [];

  constructor(sequence: Sequence<Place>, selectable: (place: Place) => boolean = () => true) {
    this.sequence = sequence;
    this.#selectable = selectable;
  }

  #step(place: Place, forward: boolean): Place | undefined {
    return forward ? this.sequence.next(place) : this.sequence.previous(place);
  }

  /** The first row from `start` on that can be chosen, and how many were passed over. */
  #seek(start: Place | undefined, forward: boolean): [Place, number] | undefined {
    for (let place = start, passed = 0; place !== undefined; place = this.#step(place, forward)) {
      if (this.#selectable(place)) return [place, passed];
      passed++;
    }
  }

  /** Goes to a row, or to the nearest that can be chosen. Without one, to the first. */
  jumpTo(place: Place | undefined = this.sequence.first()): void {
    this.place = (this.#seek(place, true) ?? this.#seek(place, false))?.[0];
    const row = this.#page.indexOf(this.place!);
    this.#offset = row < 0 ? undefined : row;
  }

  /** Moves, and scrolls no more than it must. Paging takes the page along. */
  move(move: Move, pageSize: number, wrap = false): void {
    const from = this.place;
    if (from === undefined) return;
    const forward = move === "down" || move === "pageDown" || move === "end";
    if (move === "home" || move === "end") {
      this.place = this.#seek(forward ? this.sequence.last() : this.sequence.first(), !forward)
        ?.[0];
      this.#offset = forward ? Infinity : 0;
    } else if (move === "up" || move === "down") {
      const found = this.#seek(this.#step(from, forward), forward);
      if (!found && wrap) return this.move(forward ? "home" : "end", pageSize);
      if (!found) return;
      this.place = found[0];
      const offset = clamp(this.#offset ?? pageSize >> 1, 0, pageSize - 1);
      this.#offset = offset + (found[1] + 1) * (forward ? 1 : -1);
    } else {
      let target = from;
      for (let step = 0; step < pageSize; step++) target = this.#step(target, forward) ?? target;
      this.place = (this.#seek(target, forward) ?? this.#seek(target, !forward))?.[0];
    }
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
    const anchor = this.place ?? this.sequence.first();
    if (anchor === undefined || size < 1) return { places: [], before: false, after: false };
    const above = this.#beside(anchor, false, size), below = this.#beside(anchor, true, size);
    // Inert lines at either end of the list come into view with the last row that can be chosen.
    const onlyInert = (places: Place[]) => places.length < size && !places.some(this.#selectable);
    const kept = beforeTrials(this, this.#offset) ?? size >> 1;
    const wanted = onlyInert(above) ? Infinity : onlyInert(below) ? 0 : kept;
    const least = Math.max(0, size - 1 - below.length);
    const offset = this.#offset = Math.min(clamp(wanted, least, size - 1), above.length);
    const shownBelow = size - 1 - offset;
    this.#page = [...above.slice(0, offset).reverse(), anchor, ...below.slice(0, shownBelow)];
    return { places: this.#page, before: above.length > offset, after: below.length > shownBelow };
  }
}
