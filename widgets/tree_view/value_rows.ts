// A tree view's data, as a source for the list model.
import type { Search } from "../../core/search.ts";
import type { Change, ListSource, Sequence } from "../../kit/internal.ts";
import { Lineage } from "./lineage.ts";
import type { TreeViewOptions } from "./options.ts";
import { TreeReader } from "./reader.ts";
import { RowNumbers } from "./row_numbers.ts";
import { contentText } from "./row_text.ts";
import { shownNodes } from "./steps.ts";
import { ValueNode } from "./value_node.ts";

/** The nodes that no fold hides. A node outlasts new data, so it is its own note. */
export class ValueRows implements ListSource<ValueNode, ValueNode> {
  readonly reader: TreeReader;
  readonly root: ValueNode;
  readonly rows: Sequence<ValueNode>;
  readonly ruler: RowNumbers;
  readonly neighbours = 4;
  #hasChanged = false;

  /** `arrived` is called when children have come, or failed to. */
  constructor(value: unknown, options: TreeViewOptions, arrived: () => void) {
    this.reader = new TreeReader(options, () => {
      this.#hasChanged = true;
      this.reader.lineage = new Lineage();
      arrived();
    });
    this.root = new ValueNode(this.reader, { value });
    this.rows = shownNodes(this.root);
    this.ruler = new RowNumbers(this.root, this.reader);
  }

  /** Takes other data, or the same once it has changed. */
  load(value: unknown): void {
    const { reader } = this;
    if (value !== this.root.given) reader.loadsForSearches = 0;
    reader.watched.clear();
    reader.lineage = new Lineage();
    reader.revision++;
    this.root.renew({ value }, 0);
    this.#hasChanged = true;
  }

  /** Opens every branch above a depth, and closes the others. */
  openTo(depth: number): void {
    this.reader.opening = { depth };
    this.reader.revision++;
  }

  poll(): Change {
    const { watched } = this.reader;
    if (watched.entries().some(([node, revision]) => node.revision !== revision)) {
      this.load(this.root.given);
    }
    const change = this.#hasChanged ? "changed" : "same";
    this.#hasChanged = false;
    return change;
  }

  /** A row matches by its key or its own text. An index and a preview do not count. */
  matcher(search: Search): (node: ValueNode) => number | undefined {
    const { keys = true, title } = this.reader.options;
    return (node) => {
      const { child: { key, isItem }, text } = node;
      if (keys && key !== undefined && !isItem && search.matches(key)) return 0;
      if (!node.parent && title !== undefined && search.matches(title)) return 0;
      const hasText = text.kind !== "mark" && (text.labelled || !text.children);
      return hasText ? search.grade(contentText(text.content)) : undefined;
    };
  }

  /** The row for a node that a search has glimpsed. */
  keep(glimpsed: ValueNode): ValueNode | undefined {
    return glimpsed.trail.reduce<ValueNode | undefined>(
      (node, { index }) => node?.childAt(index),
      this.root,
    );
  }

  note(node: ValueNode): ValueNode {
    return node;
  }

  holds(): boolean {
    // Nothing happens to the nodes that `poll` does not tell.
    return true;
  }

  find(node: ValueNode): ValueNode | undefined {
    return this.instead(node) === node ? node : undefined;
  }

  /** The node, or the nearest above it that is still there. */
  instead(node: ValueNode): ValueNode {
    return node.trail.find((step) => !step.parent!.has(step))?.parent ?? node;
  }

  shownFor(node: ValueNode): ValueNode {
    return node.trail.find(({ parent }) => !parent!.shownList)?.parent ?? node;
  }

  reveal(node: ValueNode): void {
    for (const { parent } of node.trail) if (!parent!.isOpen) parent!.isOpen = true;
  }
}
