// The rows of a search: they come from its source, and are ranked, while keys go on working.
import { check, isIterable, ITERABLE } from "../../core/check.ts";
import { errorText } from "../../core/values.ts";
import { indices, ListCursor, SHORT_LIST } from "../../kit/internal.ts";
import { type MenuItem, type MenuPort, type MenuRows } from "../../menus/internal.ts";
import { LatestCall } from "../../terminal/internal.ts";
import type { SearchSource } from "../options.ts";
import { Catalogue, Ranking, SLICE_MS } from "./ranking.ts";

/** A function is asked once typing has paused for this many milliseconds. */
const DEBOUNCE_MS = 100;
/** No more than this is read of a source that may have no end. */
export const MAX_ITEMS = 5_000_000;

/** Positions in the ranking, with a cursor that stays on its item once the user has moved it. */
export class SearchRows implements MenuRows<number> {
  readonly list: ListCursor<number> = new ListCursor(
    indices(() => this.ranking.count),
    (at) => this.isSelectable(at),
  );
  ranking: Ranking;
  /** Why a function gave no items. */
  failure: string | undefined;
  /** Whether more items are on their way. */
  isArriving = false;
  /** The item that the cursor goes to as soon as it has come. */
  wanted: ((item: MenuItem) => boolean) | undefined;
  readonly #source: SearchSource<unknown>;
  readonly #label: ((item: never) => string) | undefined;
  readonly #menu: Pick<MenuPort, "filter"> & { redraw(): void };
  readonly #fail: (error: unknown) => void;
  readonly #call = new LatestCall();
  readonly #slices = new LatestCall();
  /** How much of a ranking has been looked through for the wanted item. */
  #sought: { ranking?: Ranking; count: number } = { count: 0 };
  #iterator: AsyncIterator<unknown> | undefined;

  constructor(
    source: SearchSource<unknown>,
    label: ((item: never) => string) | undefined,
    menu: Pick<MenuPort, "filter"> & { redraw(): void },
    fail: (error: unknown) => void,
  ) {
    this.#source = source;
    this.#label = label;
    this.#menu = menu;
    this.#fail = fail;
    this.ranking = new Ranking(new Catalogue(isIterable(source) ? [...source] : [], label), "");
    if (typeof source === "function") this.#ask(0);
    else if (!isIterable(source)) this.#receive(source[Symbol.asyncIterator]()).catch(fail);
  }

  /** Whether the best match for what is typed is not known yet. */
  get isBusy(): boolean {
    return this.#call.isPending || !this.ranking.isComplete ||
      (this.isArriving && this.ranking.count === 0);
  }

  async #receive(iterator: AsyncIterator<unknown>): Promise<void> {
    const { items } = this.ranking.catalogue;
    [this.#iterator, this.isArriving] = [iterator, true];
    let rest = performance.now() + SLICE_MS;
    while (this.#iterator === iterator && items.length < MAX_ITEMS) {
      const { done, value } = await iterator.next();
      if (done || this.#iterator !== iterator) break;
      items.push(value);
      if (items.length <= SHORT_LIST) this.#advance();
      else if (!this.#slices.isPending) this.#advanceSoon();
      if (performance.now() < rest) continue;
      // A source that never has to wait would keep the keys out.
      await new Promise((resume) => setTimeout(resume));
      rest = performance.now() + SLICE_MS;
    }
    if (this.#iterator !== iterator) return;
    this.#letGo();
    this.#advance();
  }

  #letGo(): void {
    this.#iterator?.return?.().catch(() => {});
    [this.#iterator, this.isArriving] = [undefined, false];
  }

  #ask(delay: number): void {
    const source = this.#source as Extract<SearchSource<unknown>, (...values: never[]) => unknown>,
      query = this.#menu.filter ?? "";
    const show = (items: unknown[], failure?: string) => {
      [this.ranking, this.failure] = [new Ranking(new Catalogue(items, this.#label), ""), failure];
      this.list.jumpTo();
      this.#seek();
      this.#menu.redraw();
    };
    this.#call.start(
      (context) => source(query, context),
      (items) => {
        check("source result", items, ITERABLE);
        show([...items]);
      },
      (error) => show([], errorText(error)),
      delay,
    );
  }

  #advanceSoon(): void {
    this.#slices.start(() => {}, () => this.#advance(), this.#fail, 1);
  }

  #advance(): void {
    const { list, ranking } = this, held = list.place ? ranking.indexAt(list.place) : undefined;
    ranking.advance();
    if (held === undefined) list.jumpTo();
    else list.place = ranking.positionOf(held);
    this.#seek();
    if (!ranking.isComplete) this.#advanceSoon();
    this.#menu.redraw();
  }

  #seek(): void {
    const { ranking, wanted } = this;
    if (!wanted) return;
    if (this.#sought.ranking !== ranking) this.#sought = { ranking, count: 0 };
    for (const sought = this.#sought; sought.count < ranking.count; sought.count++) {
      if (!wanted(this.at(sought.count))) continue;
      this.list.jumpTo(sought.count);
      sought.count = Infinity;
    }
  }

  /** The item at a position. */
  at(position: number): MenuItem {
    return this.ranking.catalogue.at(this.ranking.indexAt(position));
  }

  get cursor(): number {
    return this.list.place ?? -1;
  }

  set cursor(position: number) {
    this.list.jumpTo(position);
  }

  sync(): void {
    if (this.list.place === undefined) this.list.jumpTo();
    this.#seek();
  }

  refilter(): void {
    if (typeof this.#source === "function") return this.#ask(DEBOUNCE_MS);
    this.ranking = new Ranking(this.ranking.catalogue, this.#menu.filter ?? "");
    this.list.place = undefined;
    // Keys that came together are searched for once, unless the list is so short that it costs nothing.
    if (this.ranking.catalogue.items.length <= 10 * SHORT_LIST) this.#advance();
    else this.#advanceSoon();
  }

  hasMatch(): boolean {
    return true;
  }

  isSelectable(position: number): boolean {
    return position < this.ranking.count && position >= 0 && !this.at(position).disabled;
  }

  /** Stops all that is under way. */
  close(): void {
    this.#call.abort();
    this.#slices.abort();
    this.#letGo();
  }
}
