// Finds cycles. A walk asks about one node after its neighbour, so depth costs nothing.
import { isObject } from "../../core/check.ts";

interface Link {
  readonly parent: Link | undefined;
  readonly depth: number;
  readonly given: unknown;
}

/** The values from the root down to the node that was last asked about. */
export class Lineage {
  readonly #chain: { link: Link; value: unknown }[] = [];
  readonly #values = new Set<unknown>();

  /** Whether an object is a node's own, or that of a node above it. */
  holds(node: Link, value: unknown): boolean {
    if (!isObject(value)) return false;
    const chain = this.#chain, missing: Link[] = [];
    let shared: Link | undefined = node;
    for (; shared && chain[shared.depth]?.link !== shared; shared = shared.parent) {
      missing.push(shared);
    }
    while (chain.length > (shared ? shared.depth + 1 : 0)) this.#values.delete(chain.pop()!.value);
    for (const link of missing.reverse()) {
      chain.push({ link, value: link.given });
      this.#values.add(link.given);
    }
    return this.#values.has(value);
  }
}
