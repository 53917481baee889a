// A node's keys from the root: as values, as text, and back to the node.
import { quote, quoteAll } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";
import { errorText, valueText } from "../../core/values.ts";
import type { Child } from "../../trees/internal.ts";
import type { ChildList } from "./child_list.ts";
import type { TreeReader } from "./reader.ts";
import type { ValueNode } from "./value_node.ts";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** An error names so many of the keys that there are. */
const KEYS_NAMED = 10;

function keyAt(reader: TreeReader, child: Child, index: number): unknown {
  return child.key === undefined ? reader.nodeKeyOf(child) ?? index : child.rawKey;
}

/** The keys that lead to a node. */
export function pathOf(reader: TreeReader, trail: readonly ValueNode[]): unknown[] {
  return trail.map(({ child, index }) => keyAt(reader, child, index));
}

/** Keys as JavaScript writes them, such as `users[3].name`. */
export function pathText(path: readonly unknown[]): string {
  return path.map((key, at) => {
    if (typeof key !== "string") return `[${valueText(key)}]`;
    return !NAME.test(key) ? `[${JSON.stringify(key)}]` : at > 0 ? `.${key}` : key;
  }).join("");
}

/** The index of the child that has a key: the very same, or else one that is equal or spelled so. */
function indexOf(reader: TreeReader, list: ChildList, key: unknown): number | undefined {
  if (list.at(0)?.isItem && /^(0|[1-9]\d*)$/.test(valueText(key)) && list.at(Number(key))?.isItem) {
    return Number(key);
  }
  let alike: number | undefined;
  for (let index = 0, child; (child = list.at(index)); index++) {
    const own = child.isItem ? reader.nodeKeyOf(child) : keyAt(reader, child, index);
    if (child.isItem && own === undefined) continue;
    if (Object.is(own, key)) return index;
    if (sameContent(own, key) || (typeof key === "number" && own === String(key))) alike ??= index;
  }
  return alike;
}

function whyNot(reader: TreeReader, node: ValueNode, key: unknown): string {
  const place = pathText(pathOf(reader, node.trail)) || "the root", { list, failure } = node;
  if (failure) return `${place} cannot be opened: ${errorText(failure.error)}`;
  const keys: unknown[] = [];
  for (let child; keys.length < KEYS_NAMED && (child = list?.at(keys.length));) {
    keys.push(keyAt(reader, child, keys.length));
  }
  const has = keys.length === 0
    ? "has no children"
    : list!.at(0)!.isItem
    ? `has the indices 0 to ${list!.known - 1}`
    : `has ${quoteAll(keys)}${list!.at(KEYS_NAMED) ? " and more" : ""}`;
  return `there is no ${quote(key)} in ${place}, which ${has}`;
}

/** Follows keys as far as they lead. It stops at a branch that is loading, or at a `key` with a `problem`. */
export function follow(
  reader: TreeReader,
  root: ValueNode,
  path: readonly unknown[],
): { node: ValueNode; isWaiting?: boolean; problem?: string; key?: unknown } {
  let node = root;
  for (const key of path) {
    const list = node.failure ? undefined : node.list, index = list && indexOf(reader, list, key);
    if (index !== undefined) node = node.childAt(index)!;
    else if (node.isLoading) return { node, isWaiting: true };
    else return { node, problem: whyNot(reader, node, key), key };
  }
  return { node };
}
