// The rows that a filter lets through.
import type { Search } from "../../core/search.ts";
import type { Scan } from "./scan.ts";
import { Listed } from "./sequence.ts";
import type { SearchSource } from "./source.ts";

/** Searching on in the background stops so many rows past the last that was asked for. */
const LOOKAHEAD = 100;

/**
 * Matches are searched for only as far as they are asked for. Ranked ones are known only once every
 * row has been seen, so a step among those never searches.
 */
export class Matches<Place> extends Listed<Place> {
  readonly search: Search;
  readonly scan: Scan<Place>;
  /** Whether the end of a slice has kept it from a row that was asked for. */
  isBehind = false;
  readonly #source: SearchSource<Place>;
  readonly #grade: (place: Place) => number | undefined;
  /** When ranked, the hits of each grade. */
  readonly #byGrade: Map<number, Place[]> | undefined;
  /** In a tree, the hits and their ancestors. */
  readonly #tree: { rows: Place[]; listed: Set<Place> } | undefined;
  #isComplete = false;
  #wanted = 0;
  #isOver: (() => boolean) | undefined;

  constructor(source: SearchSource<Place>, search: Search, scan: Scan<Place>) {
    super([]);
    this.search = search;
    this.scan = scan;
    this.#source = source;
    this.#grade = source.matcher(search);
    if (source.parentOf) this.#tree = { rows: [], listed: new Set() };
    else if (search.isRanked) this.#byGrade = new Map();
    if (!this.#byGrade) this.places = this.#tree?.rows ?? scan.hits;
  }

  get isRanked(): boolean {
    return this.#byGrade !== undefined;
  }

  /** The number of rows so far. */
  get found(): number {
    return this.places.length;
  }

  override get count(): number | undefined {
    return this.#isComplete ? this.found : undefined;
  }

  /** Whether the search finds a row itself, as that is now. */
  passes(place: Place): boolean {
    return this.#grade(place) !== undefined;
  }

  /** Takes up rows that were added at the end. */
  resume(): void {
    this.#isComplete = false;
  }

  /** Does some work in which searching stops when a slice is over. */
  within<Result>(isOver: () => boolean, work: () => Result): Result {
    const outer = this.#isOver;
    this.#isOver = isOver;
    try {
      return work();
    } finally {
      this.#isOver = outer;
    }
  }

  /** Searches on to what has been asked for, and a little further if it was behind. */
  catchUp(): void {
    this.#reach(this.isRanked ? Infinity : this.#wanted);
  }

  #add(place: Place, grade: number): void {
    this.scan.hits.push(place);
    if (this.#byGrade) {
      const equals = this.#byGrade.get(grade);
      if (equals) equals.push(place);
      else this.#byGrade.set(grade, [place]);
    } else if (this.#tree) {
      const { rows, listed } = this.#tree, unlisted: Place[] = [];
      for (let at: Place | undefined = place; at !== undefined && !listed.has(at);) {
        listed.add(at);
        unlisted.push(at);
        at = this.#source.parentOf!(at);
      }
      while (unlisted.length > 0) rows.push(unlisted.pop()!);
    }
  }

  #reach(position: number): void {
    const { scan } = this, isOver = this.#isOver, gradeOf = this.#grade, before = scan.hits.length;
    while (!this.#isComplete && position >= this.places.length) {
      if (isOver?.()) {
        this.#wanted = Math.max(this.#wanted, position + (this.isBehind ? 0 : LOOKAHEAD));
        this.isBehind = true;
        break;
      }
      const place = scan.next();
      if (place === undefined) this.#isComplete = true;
      const grade = place === undefined ? undefined : gradeOf(place);
      if (grade !== undefined) this.#add(place!, grade);
    }
    if (this.#byGrade && scan.hits.length > before) {
      const best = [...this.#byGrade].sort(([a], [b]) => a - b).map(([, equals]) => equals);
      this.places = ([] as Place[]).concat(...best);
    }
    if (this.#isComplete || this.#wanted < this.found) this.isBehind = false;
  }

  /** The best match, or the first. Its ancestors are only there to show where it is. */
  best(): Place | undefined {
    this.#reach(this.isRanked ? Infinity : 0);
    return this.#tree ? this.scan.hits[0] : this.places[0];
  }

  override at(position: number): Place | undefined {
    if (!this.isRanked) this.#reach(position);
    return super.at(position);
  }

  override last(): Place | undefined {
    this.at(Infinity);
    return super.last();
  }

  override positionOf(place: Place): number | undefined {
    let position = super.positionOf(place);
    if (position !== undefined || (!this.#tree && !this.passes(place))) return position;
    // Doubling keeps the cost of looking again in step with that of the search.
    for (let known = -1; position === undefined && known < this.found;) {
      this.#reach(this.isRanked ? Infinity : 2 * (known = this.found));
      position = super.positionOf(place);
      if (this.isRanked) break;
    }
    return position;
  }
}
