// Reads any value as a branch with children, or as a leaf.
import { isObject } from "../core/check.ts";
import { type Content, currentTheme, isRenderable } from "../core/layout.ts";
import { words } from "../core/style.ts";
import { hasOwnSpelling, isNumeric, unreadable, valueText } from "../core/values.ts";
import { TreeNode } from "./tree_node.ts";

/** Which style a node's text takes. */
export type ValueKind = "string" | "number" | "boolean" | "missing" | "other" | "mark" | "label";

/** A value in its parent. */
export interface Child {
  key?: string;
  /** The key as the data has it: an index, a property's name or a Map's key. */
  rawKey?: unknown;
  /** Whether the key is an index. */
  isItem?: boolean;
  value: unknown;
}

/** What holds a branch's children: an array, an object or a Map, or a Set. */
export type Holder = "list" | "record" | "set";

/** How one value is drawn. */
export interface NodeText {
  /** A leaf's text; for a branch, the summary that shows when it has no key. */
  content: Content;
  kind: ValueKind;
  children?: Iterable<Child>;
  /** The number of children, where it is known without walking them. */
  size?: number;
  /** Gives one child, where that needs no walk past the others. */
  childAt?(index: number): Child;
  holder?: Holder;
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

const DECIMAL = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

/** Text that stands in for a value. */
export class Mark {
  constructor(readonly text: string) {}
}

/** Values as children that have no keys. */
export function* unkeyed(values: Iterable<unknown>): Iterable<Child> {
  for (const value of values) yield { value };
}

function* counted(size: number, childAt: (index: number) => Child): Iterable<Child> {
  for (let index = 0; index < size; index++) yield childAt(index);
}

function* entries(map: Map<unknown, unknown>): Iterable<Child> {
  for (const [rawKey, value] of map) yield { key: valueText(rawKey), rawKey, value };
}

function item(list: ArrayLike<unknown>, index: number): Child {
  try {
    return { key: String(index), rawKey: index, isItem: true, value: list[index] };
  } catch (error) {
    return { key: String(index), rawKey: index, isItem: true, value: new Mark(unreadable(error)) };
  }
}

function property(object: object, rawKey: PropertyKey): Child {
  const key = String(rawKey);
  try {
    const { get, set, value } = Object.getOwnPropertyDescriptor(object, rawKey) ?? {};
    if (!get && !set) return { key, rawKey, value };
    const accessor = [get && "Getter", set && "Setter"].filter(Boolean).join("/");
    return { key, rawKey, value: new Mark(`[${accessor}]`) };
  } catch (error) {
    return { key, rawKey, value: new Mark(unreadable(error)) };
  }
}

function leaf(value: unknown): NodeText {
  if (isRenderable(value)) return { content: value, kind: "label" };
  const type = typeof value, content = valueText(value);
  // A decimal is an object that spells itself as a number.
  const kind = value === null || value === undefined
    ? "missing"
    : isNumeric(value) || (type === "object" && DECIMAL.test(content))
    ? "number"
    : type === "string" || type === "boolean"
    ? type
    : "other";
  return { content, kind };
}

function branch(
  holder: Holder,
  [summary, empty]: [string, string],
  size: number,
  read: Iterable<Child> | ((index: number) => Child),
): NodeText {
  if (size === 0) return { content: empty, kind: "other", holder };
  const childAt = typeof read === "function" ? read : undefined;
  const children = typeof read === "function" ? counted(size, read) : read;
  return { content: summary, kind: "label", size, children, childAt, holder };
}

function readStructure(value: unknown): NodeText {
  if (value instanceof Error && Object.hasOwn(value, "cause")) {
    return { ...leaf(value), labelled: true, size: 1, children: [property(value, "cause")] };
  }
  if (!isObject(value) || value instanceof Error || isRenderable(value)) return leaf(value);
  const name = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const list = value as ArrayLike<unknown>;
    const summary = `${name}(${list.length})`;
    const empty = name === "Array" ? "[]" : summary;
    return branch("list", [summary, empty], list.length, (index) => item(list, index));
  }
  if (value instanceof Map || value instanceof Set) {
    const summary = `${name}(${value.size})`;
    const children = value instanceof Map ? entries(value) : unkeyed(value);
    return branch(
      value instanceof Map ? "record" : "set",
      [summary, summary],
      value.size,
      children,
    );
  }
  if (hasOwnSpelling(value)) return leaf(value);
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  const empty = name === "Object" ? "{}" : `${name} {}`;
  return branch("record", [name, empty], keys.length, (index) => property(value, keys[index]));
}

function readSafely(value: unknown): NodeText {
  try {
    return readStructure(value);
  } catch (error) {
    return { content: unreadable(error), kind: "mark" };
  }
}

/** `instanceof`, which a revoked proxy would make throw. */
export function isInstance<Type>(
  value: unknown,
  type: abstract new (...parameters: never[]) => Type,
): value is Type {
  try {
    return value instanceof type;
  } catch {
    return false;
  }
}

/** The text of a value whose children are found in some other way. */
export function labelOf(value: unknown, { label }: Readers): NodeText {
  const { content } = leaf(label ? label(value) : value);
  return { content, kind: "label", labelled: true };
}

/** Reads a value. Its own getters are never called, and only the caller's functions may throw. */
export function readValue(value: unknown, readers: Readers): NodeText {
  if (isInstance(value, Mark)) return { content: value.text, kind: "mark" };
  if (isInstance(value, TreeNode)) {
    const node = labelOf(value.value, readers);
    if (value.loading && !value.folded) {
      return {
        ...node,
        children: unkeyed([new Mark(`${words().loading}${currentTheme().glyphs.ellipsis}`)]),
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
