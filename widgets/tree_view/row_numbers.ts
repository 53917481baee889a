// Numbers the rows for the scroll bar. A branch that has never been near the screen counts as one.
import type { Ruler } from "../../kit/internal.ts";
import type { TreeReader } from "./reader.ts";
import type { ValueNode } from "./value_node.ts";

/** An open branch: the rows below it, and its open children in order. */
interface Tally {
  below: number;
  open: ValueNode[];
}

/** Counts by open branches, so that a long array costs no more than a short one. */
export class RowNumbers implements Ruler<ValueNode> {
  readonly #root: ValueNode;
  readonly #reader: TreeReader;
  #tallies = new Map<ValueNode, Tally>();
  #revision = -1;

  constructor(root: ValueNode, reader: TreeReader) {
    this.#root = root;
    this.#reader = reader;
  }

  #tally(): Map<ValueNode, Tally> {
    const root = this.#root, reader = this.#reader;
    // An iterator tells its length only as it is read.
    if (this.#revision === reader.revision && !reader.options.children) return this.#tallies;
    const tallies = new Map<ValueNode, Tally>(), branches = root.isOpen ? [root] : [];
    for (const node of branches) {
      const below = node.list?.known ?? 0;
      const open = [...node.expanded ?? []].filter(({ isOpen }) => isOpen);
      tallies.set(node, { below, open: open.sort((a, b) => a.index - b.index) });
      for (const child of open) branches.push(child);
    }
    for (const node of branches.reverse()) {
      if (node.parent) tallies.get(node.parent)!.below += tallies.get(node)!.below;
    }
    this.#revision = reader.revision;
    return this.#tallies = tallies;
  }

  get count(): number {
    return 1 + (this.#tally().get(this.#root)?.below ?? 0);
  }

  /** The number of a row that shows, from 0. */
  positionOf(node: ValueNode): number {
    const tallies = this.#tally();
    let position = 0;
    for (; node.parent; node = node.parent) {
      position += 1 + node.index;
      for (const sibling of tallies.get(node.parent)?.open ?? []) {
        if (sibling.index >= node.index) break;
        position += tallies.get(sibling)!.below;
      }
    }
    return position;
  }

  /** The row that has a number. */
  at(position: number): ValueNode {
    const tallies = this.#tally();
    let node = this.#root, rest = Math.min(position, this.count - 1);
    while (rest > 0) {
      let index = rest - 1, inside: ValueNode | undefined;
      for (const child of tallies.get(node)!.open) {
        if (index <= child.index) break;
        const { below } = tallies.get(child)!;
        if (index <= child.index + below) {
          [inside, rest] = [child, index - child.index];
          break;
        }
        index -= below;
      }
      if (!inside) return node.childAt(index) ?? node;
      node = inside;
    }
    return node;
  }
}
