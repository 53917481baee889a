// Rows in order, which are reached from their neighbours and so need not all be known.

/** Rows in order. `Place` names one: an index, or a node. */
export interface Sequence<Place> {
  first(): Place | undefined;
  last(): Place | undefined;
  next(place: Place): Place | undefined;
  previous(place: Place): Place | undefined;
  /** The number of rows, where that is known without reading on. */
  readonly count?: number;
  /** Where rows are numbered, the one at a position. */
  at?(position: number): Place | undefined;
  /** Where rows are numbered, the position of one, if it is among them. */
  positionOf?(place: Place): number | undefined;
}

/** Numbers rows for a scroll bar, where their sequence does not, as in a tree. */
export interface Ruler<Place> {
  readonly count: number;
  at(position: number): Place | undefined;
  /** It is asked only about rows that show. */
  positionOf(place: Place): number | undefined;
}

/** The indices below a count that may change. */
export function indices(count: () => number): Required<Sequence<number>> {
  const within = (index: number) => index >= 0 && index < count() ? index : undefined;
  return {
    first: () => within(0),
    last: () => within(count() - 1),
    next: (index) => within(index + 1),
    previous: (index) => within(index - 1),
    at: within,
    positionOf: within,
    get count() {
      return count();
    },
  };
}

/** The index nearest to `around`, below `count` and within `reach`, that passes a test. */
export function nearestIndex(
  around: number,
  count: number,
  reach: number,
  test: (index: number) => boolean,
): number | undefined {
  const start = Math.min(around, count - 1);
  const most = start < 0 ? -1 : Math.min(reach, Math.max(start, count - 1 - start));
  for (let step = 0; step <= most; step++) {
    if (start + step < count && test(start + step)) return start + step;
    if (step > 0 && start - step >= 0 && test(start - step)) return start - step;
  }
}

/** An array of places, or a typed one. */
export type Places<Place> = ArrayLike<Place> & { indexOf(place: Place): number };

/** More than any page has. */
const NEARBY = 500;

/** Rows that are written out. A step costs nothing, because it looks near the last one first. */
export class Listed<Place> implements Sequence<Place> {
  protected places: Places<Place>;
  #last = 0;

  constructor(places: Places<Place>) {
    this.places = places;
  }

  get count(): number | undefined {
    return this.places.length;
  }

  at(position: number): Place | undefined {
    return this.places[position];
  }

  positionOf(place: Place): number | undefined {
    const { places } = this;
    const found = nearestIndex(this.#last, places.length, NEARBY, (at) => places[at] === place) ??
      places.indexOf(place);
    return found < 0 ? undefined : this.#last = found;
  }

  first(): Place | undefined {
    return this.at(0);
  }

  last(): Place | undefined {
    return this.places[this.places.length - 1];
  }

  next(place: Place): Place | undefined {
    return this.at((this.positionOf(place) ?? -2) + 1);
  }

  previous(place: Place): Place | undefined {
    return this.at((this.positionOf(place) ?? 0) - 1);
  }
}
