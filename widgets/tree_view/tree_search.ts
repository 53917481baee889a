// Finds the next match in a tree, with the list model's search over the nodes from the cursor on.
import type { Search } from "../../core/search.ts";
import { ShownRows } from "../../kit/internal.ts";
import { SearchReach } from "./search_reach.ts";
import { searchedNodes } from "./steps.ts";
import type { ValueNode } from "./value_node.ts";
import type { ValueRows } from "./value_rows.ts";

/** Who hears of a search. */
interface Seeker {
  isShown(): boolean;
  /** The search has ended, with its match if there is one. If a limit cut it, it read so many `rows`. */
  ended(match: ValueNode | undefined, rows: number | undefined): void;
  fail(error: unknown): void;
}

/** Where a search begins: at a node, or beside it in the direction that it goes. */
export type Heading = "here" | "next" | "previous";

/** One search at a time, which goes round the tree once. */
export class TreeSearch {
  readonly #rows: ValueRows;
  readonly #seeker: Seeker;
  #found: ShownRows<ValueNode> | undefined;

  constructor(rows: ValueRows, seeker: Seeker) {
    this.#rows = rows;
    this.#seeker = seeker;
  }

  /** Stands for the search that is going on in the background, if any is. */
  get round(): object | undefined {
    return this.#found;
  }

  *#nodesFrom(start: ValueNode, heading: Heading, reach: SearchReach): Iterable<ValueNode> {
    const nodes = searchedNodes(this.#rows.root, reach), isBack = heading === "previous";
    const step = isBack ? nodes.previous : nodes.next;
    if (heading === "here") yield start;
    for (let node = step(start); node; node = step(node)) yield node;
    for (let node = isBack ? nodes.last() : nodes.first(); node; node = step(node)) {
      yield node;
      if (node === start) return;
    }
  }

  start(search: Search, from: ValueNode, heading: Heading): void {
    this.stop();
    const rows = this.#rows, seeker = this.#seeker, grade = rows.matcher(search);
    const reach = new SearchReach(rows.reader);
    const check = () => {
      const { scan: { hits: [hit], read }, isBehind } = found.matches!;
      if (!hit && isBehind) return;
      this.stop();
      const match = hit && rows.keep(hit);
      // The data may have changed under a search in the background.
      const isStale = hit && (!match || grade(match) === undefined);
      if (isStale && rows.reader.revision !== revision) {
        this.start(search, rows.instead(from), heading);
      } else seeker.ended(match, reach.isCut ? read : undefined);
    };
    const source = {
      rows: rows.rows,
      matcher: () => grade,
      searched: () => this.#nodesFrom(from, heading, reach),
    };
    const found: ShownRows<ValueNode> = new ShownRows(source, { ...seeker, progressed: check });
    const { revision } = rows.reader;
    this.#found = found;
    found.filterBy(search, false);
    found.paced(() => found.matches!.best());
    check();
  }

  stop(): void {
    this.#found = void this.#found?.filterBy(undefined, false);
  }
}
