// Reads any value as a branch with children, or as a leaf.
import { isObject } from "../core/check.ts";
import { type Content, currentTheme, isRenderable } from "../core/layout.ts";
import { hasOwnSpelling, isNumeric, unreadable, valueText } from "../core/values.ts";
import { TreeNode } from "./tree_node.ts";

/** Which style a node's text takes. */
export type ValueKind = "string" | "number" | "boolean" | "missing" | "other" | "mark" | "label";

/** A value in its parent. */
export interface Child {
  key?: string;
  value: unknown;
}

/** How one value is drawn. */
export interface NodeText {
  /** A leaf's text; for a branch, the summary that shows when it has no key. */
  content: Content;
  kind: ValueKind;
  children?: Iterable<Child>;
  /** The number of children, where it is known without walking them. */
  size?: number;
  /** A folded node that has children. */
  folded?: boolean;
  /** Whether a branch shows its content even beside a key. */
  labelled?: boolean;
}

/** The options that change how values are read. */
export interface Readers {
  children?(value: unknown): Iterable<unknown> | undefined;
  label?(value: unknown): Content;
}

/** Text that stands in for a value. */
export class Mark {
  constructor(readonly text: string) {}
}

function* unkeyed(values: Iterable<unknown>): Iterable<Child> {
  for (const value of values) yield { value };
}

function* indexed(values: ArrayLike<unknown>): Iterable<Child> {
  for (let index = 0; index < values.length; index++) {
    yield { key: String(index), value: values[index] };
  }
}

function* entries(map: Map<unknown, unknown>): Iterable<Child> {
  for (const [key, value] of map) yield { key: valueText(key), value };
}

function* properties(object: object, keys: PropertyKey[]): Iterable<Child> {
  for (const key of keys) {
    const { get, set, value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
    const accessor = [get && "Getter", set && "Setter"].filter(Boolean).join("/");
    yield { key: String(key), value: accessor ? new Mark(`[${accessor}]`) : value };
  }
}

function leaf(value: unknown): NodeText {
  if (isRenderable(value)) return { content: value, kind: "label" };
  const type = typeof value;
  const kind = value === null || value === undefined
    ? "missing"
    : isNumeric(value)
    ? "number"
    : type === "string" || type === "boolean"
    ? type
    : "other";
  return { content: valueText(value), kind };
}

function branch(summary: string, empty: string, size: number, children: Iterable<Child>): NodeText {
  return size === 0
    ? { content: empty, kind: "other" }
    : { content: summary, kind: "label", size, children };
}

function readStructure(value: unknown): NodeText {
  if (value instanceof Error && Object.hasOwn(value, "cause")) {
    return { ...leaf(value), labelled: true, size: 1, children: properties(value, ["cause"]) };
  }
  if (!isObject(value) || value instanceof Error || isRenderable(value)) return leaf(value);
  const name = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const list = value as ArrayLike<unknown>;
    const summary = `${name}(${list.length})`;
    return branch(summary, name === "Array" ? "[]" : summary, list.length, indexed(list));
  }
  if (value instanceof Map || value instanceof Set) {
    const summary = `${name}(${value.size})`;
    const children = value instanceof Map ? entries(value) : unkeyed(value);
    return branch(summary, summary, value.size, children);
  }
  if (hasOwnSpelling(value)) return leaf(value);
  const keys = Reflect.ownKeys(value)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  return branch(
    name,
    name === "Object" ? "{}" : `${name} {}`,
    keys.length,
    properties(value, keys),
  );
}

function readSafely(value: unknown): NodeText {
  try {
    return readStructure(value);
  } catch (error) {
    return { content: unreadable(error), kind: "mark" };
  }
}

function labelOf(value: unknown, { label }: Readers): NodeText {
  const { content } = leaf(label ? label(value) : value);
  return { content, kind: "label", labelled: true };
}

/** Reads a value. Its own getters are never called, and only the caller's functions may throw. */
export function readValue(value: unknown, readers: Readers): NodeText {
  if (value instanceof Mark) return { content: value.text, kind: "mark" };
  if (value instanceof TreeNode) {
    const node = labelOf(value.value, readers);
    if (value.loading && !value.folded) {
      return {
        ...node,
        children: unkeyed([new Mark(`loading${currentTheme().glyphs.ellipsis}`)]),
        size: 1,
      };
    }
    if (value.folded) return { ...node, folded: value.hasChildren };
    return { ...node, children: unkeyed(value.children), size: value.children.length };
  }
  if (readers.children) {
    const children = readers.children(value) ?? [];
    const size = Array.isArray(children) ? children.length : undefined;
    return { ...labelOf(value, readers), children: unkeyed(children), size };
  }
  const node = readSafely(value);
  return readers.label ? { ...node, ...labelOf(value, readers) } : node;
}
