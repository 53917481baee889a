// The rows of a table view that has children: what is folded, what has been loaded, and their order.
import { isObject, isThenable } from "../../core/check.ts";
import { currentTheme } from "../../core/layout.ts";
import { rolePainter, words } from "../../core/style.ts";
import { sanitizeLine } from "../../core/text.ts";
import { errorText } from "../../core/values.ts";
import { SHORT_LIST } from "../../kit/internal.ts";
import {
  allOf,
  type Branch,
  branchSource,
  childRows,
  LazyRows,
  MAX_TREE_DEPTH,
  propertyReader,
  recognize,
  recordsOf,
  type Source,
  walkBranches,
} from "../../tables/internal.ts";
import type { TableViewOptions } from "./options.ts";
import { MAX_READ } from "./row_order.ts";

/** What is known of a row beyond its data. Only rows that were touched, and their ancestors, have one. */
class Fold {
  isFolded: boolean;
  /** What the function gave. */
  rows: unknown[] | undefined;
  loading: Promise<unknown> | undefined;
  failure: string | undefined;
  /** The data that it was last met in, and that its rows were asked for in. */
  metIn = 0;
  loadedIn = -1;
  byRecord = new Map<unknown, Fold>();
  /** New data has new objects, so a row is also known by its key or its first cell. */
  readonly byName = new Map<unknown, Fold>();

  constructor(isFolded: boolean) {
    this.isFolded = isFolded;
  }
}

/** Whether a row has a property that is no stored value of its own. */
function isGetter(record: unknown, key: string): boolean {
  return isObject(record) && key in record &&
    !("value" in (Object.getOwnPropertyDescriptor(record, key) ?? {}));
}

/** How siblings are ordered, and which rows a filter finds. */
export interface OutlineOrder {
  sorted?(rows: unknown[]): unknown[];
  matches?(record: unknown): boolean;
}

/** Children under a key start unfolded. Those of a function are asked for when their row opens. */
export class Outline {
  readonly #options: TableViewOptions;
  readonly #nameOf: (record: unknown) => unknown;
  readonly #arrived: () => void;
  readonly #root = new Fold(false);
  readonly #folds = new WeakMap<Branch, Fold | undefined>();
  /** The rows of children that are iterators, which can be read only once. */
  readonly #kept = new WeakMap<object, LazyRows>();
  #tops = new LazyRows([]);
  #isCounted = true;
  #version = 0;
  /** The first arrays of children that show, with their lengths, to notice a change in place. */
  #watched: [rows: unknown[], length: number][] = [];

  /** `arrived` is called when children have come, or have failed to. */
  constructor(
    options: TableViewOptions,
    nameOf: (record: unknown) => unknown,
    arrived: () => void,
  ) {
    this.#options = options;
    this.#nameOf = nameOf;
    this.#arrived = arrived;
  }

  get #isLazy(): boolean {
    return typeof this.#options.children === "function";
  }

  /** Whether children were added or removed in place. */
  get hasChanged(): boolean {
    return this.#watched.some(([rows, length]) => rows.length !== length);
  }

  /** Takes new data, and gives its rows in their own order. Open rows stay open, and their children are asked for again. */
  open(data: unknown): Source {
    const top = recognize(data, this.#options)(), { children } = this.#options;
    this.#tops = new LazyRows(recordsOf(top));
    const first = this.#tops.at(0);
    // A getter may make up children without end, so such a tree is walked only as far as it shows.
    const isHeld = this.#isLazy || !isGetter(first, children as string);
    this.#isCounted = isHeld && top.rows.count !== undefined;
    this.#version++;
    return { ...this.source({}), admits: () => true, close: top.close };
  }

  *#topRecords(tops = this.#tops): Generator<unknown> {
    for (let row = 0; tops.has(row); row++) yield tops.at(row);
  }

  #foldIn(parent: Fold | undefined, record: unknown): Fold | undefined {
    if (!parent?.byRecord.size) return undefined;
    const own = parent.byRecord.get(record), fold = own ?? parent.byName.get(this.#nameOf(record));
    if (!fold || (!own && fold.metIn === this.#version)) return undefined;
    if (!own) {
      parent.byRecord = new Map([...parent.byRecord].filter(([, other]) => other !== fold)).set(
        record,
        fold,
      );
    }
    fold.metIn = this.#version;
    return fold;
  }

  /** The state of a row, made if it has none. */
  #touch(branch: Branch | undefined): Fold {
    if (!branch) return this.#root;
    const parent = this.#touch(branch.parent), { record } = branch;
    const fold = this.#foldIn(parent, record) ?? new Fold(this.#isLazy);
    fold.metIn = this.#version;
    parent.byRecord.set(record, fold);
    parent.byName.set(this.#nameOf(record), fold);
    return fold;
  }

  #load(fold: Fold, record: unknown): void {
    const take = (given: unknown) => {
      fold.rows = allOf(childRows(given) ?? []);
      // These may be new objects for rows that are open.
      for (const child of fold.byRecord.values()) child.metIn = -1;
    };
    const fail = (error: unknown) =>
      void ([fold.failure, fold.isFolded, fold.loadedIn] = [errorText(error), true, -1]);
    [fold.loadedIn, fold.failure, fold.loading] = [this.#version, undefined, undefined];
    try {
      const given = (this.#options.children as (row: unknown) => unknown)(record);
      if (!isThenable(given)) return take(given);
      fold.loading = Promise.resolve(given).then(take).catch(fail).then(() => {
        fold.loading = undefined;
        this.#arrived();
      });
    } catch (error) {
      fail(error);
    }
  }

  /** Folds a row or unfolds it, which tries again after a failure. */
  toggle(branch: Branch): void {
    const fold = this.#touch(branch);
    fold.isFolded = !fold.isFolded;
  }

  /** Unfolds the ancestors of a row. */
  reveal({ parent }: Branch): void {
    for (let at = parent; at; at = at.parent) this.#touch(at).isFolded = false;
  }

  /** The children that are at hand. */
  #childrenOf(record: unknown, fold: Fold | undefined): Iterable<unknown> | undefined {
    if (this.#isLazy) return fold?.rows;
    const rows = childRows(propertyReader(this.#options.children as string)(record));
    if (!rows || !("next" in rows)) return rows;
    if (!this.#kept.has(rows)) this.#kept.set(rows, new LazyRows(rows));
    return this.#kept.get(rows);
  }

  /** The rows at hand, under folds too, in their own order. Of a tree that may have no end, the first. */
  records(): unknown[] {
    const found = new Set<unknown>(), most = this.#isCounted ? MAX_READ : SHORT_LIST;
    const maxDepth = Math.min(this.#options.maxDepth ?? Infinity, MAX_TREE_DEPTH);
    const walk = (rows: Iterable<unknown>, parent: Fold | undefined, depth: number) => {
      for (const record of rows) {
        if (found.size >= most) return;
        if (found.has(record)) continue;
        found.add(record);
        const fold = this.#foldIn(parent, record);
        if (depth < maxDepth) walk(this.#childrenOf(record, fold) ?? [], fold, depth + 1);
      }
    };
    walk(this.#topRecords(), this.#root, 0);
    return [...found];
  }

  /** Tells whether a row matches, or has a descendant at hand that does, under folds too. */
  #finder(
    matches: (record: unknown) => boolean,
  ): (record: unknown, parent: Fold | undefined, depth: number) => boolean {
    const known = new Map<unknown, boolean>(),
      maxDepth = Math.min(this.#options.maxDepth ?? Infinity, MAX_TREE_DEPTH);
    let budget = MAX_READ;
    const finds = (record: unknown, parent: Fold | undefined, depth: number): boolean => {
      if (budget-- <= 0) return false;
      if (matches(record)) return true;
      if (known.has(record)) return known.get(record)!;
      const fold = this.#foldIn(parent, record),
        rows = depth < maxDepth && this.#childrenOf(record, fold);
      if (!rows) return false;
      known.set(record, false);
      const found = Iterator.from(rows).some((row) => budget <= 0 || finds(row, fold, depth + 1));
      known.set(record, found && budget > 0);
      return known.get(record)!;
    };
    return finds;
  }

  #mark(branch: Branch, fold: Fold | undefined, mayOpen: boolean, isOpen: boolean): void {
    const { record } = branch, failure = fold?.failure;
    // An open row's getter is called once, by the walk, so that such a row counts as a branch.
    const isMadeUp = isOpen && !this.#isLazy && isGetter(record, this.#options.children as string);
    const rows = mayOpen && !isMadeUp ? this.#childrenOf(record, fold) : undefined;
    const isUnknown = mayOpen && this.#isLazy && !fold?.rows &&
      (this.#options.hasChildren?.(record) ?? true);
    const isBranch = isUnknown || (mayOpen && isMadeUp) ||
      (rows !== undefined && !(Array.isArray(rows) && rows.length === 0));
    branch.fold = !isBranch ? "leaf" : isOpen ? "unfolded" : "folded";
    if (failure !== undefined) {
      branch.note = () =>
        rolePainter("error")(`${currentTheme().glyphs.error} ${sanitizeLine(failure)}`);
    } else if (isOpen && fold?.loading && !fold.rows) {
      branch.note = () =>
        rolePainter("hint")(`${words().loading}${currentTheme().glyphs.ellipsis}`);
    }
  }

  /** The rows that show. */
  source({ sorted, matches }: OutlineOrder): Source {
    const { children, maxDepth = Infinity, hasChildren } = this.#options,
      finds = matches && this.#finder(matches);
    const watched = this.#watched = [] as [unknown[], number][];
    const arranged = (rows: Iterable<unknown>, parent: Fold | undefined, depth: number) => {
      const read = () => Iterator.from(rows).take(MAX_READ);
      const kept = finds ? read().filter((row) => finds(row, parent, depth)) : read();
      return sorted ? sorted([...kept]) : kept;
    };
    const branches = walkBranches(
      arranged(this.#topRecords(), this.#root, 0),
      maxDepth,
      (branch, mayOpen) => {
        const { record, parent, depth } = branch;
        const fold = this.#foldIn(parent ? this.#folds.get(parent) : this.#root, record);
        this.#folds.set(branch, fold);
        const isOpen = () => mayOpen && !(fold?.isFolded ?? this.#isLazy);
        if (
          this.#isLazy && isOpen() && fold!.loadedIn !== this.#version && !fold!.loading &&
          hasChildren?.(record) !== false
        ) {
          this.#load(fold!, record);
        }
        const shows = isOpen() ||
          (finds !== undefined && (!this.#isLazy || fold?.rows !== undefined));
        this.#mark(branch, fold, mayOpen, shows);
        return () => {
          const rows = shows ? this.#childrenOf(record, fold) : undefined;
          if (Array.isArray(rows) && watched.length < SHORT_LIST) watched.push([rows, rows.length]);
          return rows && arranged(rows, fold, depth + 1);
        };
      },
    );
    return branchSource(this.#isCounted ? [...branches.take(MAX_READ)] : branches, children);
  }
}
