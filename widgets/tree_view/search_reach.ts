// How far a search goes into branches whose children have to be asked for.
import { isInstance, LOADS_AT_ONCE, TreeNode } from "../../trees/internal.ts";
import type { ChildList } from "./child_list.ts";
import type { TreeReader } from "./reader.ts";
import type { ValueNode } from "./value_node.ts";

/** The values that one search takes from a `children` function. */
const MOST_VALUES = 1_000_000;
/** The lazy `TreeNode`s that all the searches of a view load, since those stay in memory. */
const MOST_LOADS = 10_000;

/** The limits of one search. Past them, it still looks at the branches that the view has read. */
export class SearchReach {
  /** Whether a limit has kept it from some branch. */
  isCut = false;
  readonly #reader: TreeReader;
  #values = 0;

  constructor(reader: TreeReader) {
    this.#reader = reader;
  }

  /** The children to search. */
  listOf(node: ValueNode): ChildList | undefined {
    const { given } = node, reader = this.#reader;
    if (isInstance(given, TreeNode) && reader.wouldLoad(given) && given[LOADS_AT_ONCE]) {
      if (reader.loadsForSearches >= MOST_LOADS) return void (this.isCut = true);
      reader.loadsForSearches++;
      return node.list;
    }
    return this.#isBeyond(node) ? undefined : node.listAtHand;
  }

  /** One of those. */
  childOf(node: ValueNode, index: number): ValueNode | undefined {
    if (this.#isBeyond(node)) return undefined;
    this.#values++;
    return node.glimpse(index);
  }

  #isBeyond(node: ValueNode): boolean {
    if (this.#values < MOST_VALUES || !this.#reader.options.children) return false;
    const isBeyond = node.parent !== undefined && !node.parent.expanded?.has(node);
    this.isCut ||= isBeyond;
    return isBeyond;
  }
}
