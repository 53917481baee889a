// The one notion of equal.
import { isObject } from "../check.ts";
import { bytesOf, isGetter, kindOf, traitsOf } from "./kind.ts";

type Fields = Record<PropertyKey, unknown>;
type Keyed = Map<unknown, unknown> | Set<unknown>;

/** As a Map compares its keys: NaN is NaN, and 0 is -0. */
function isIdentical(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Whether two members may still be equal. Two objects are put on `pending`, to be looked into. */
function mayMatch(a: unknown, b: unknown, pending: Fields[]): boolean {
  if (isIdentical(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  pending.push(a, b);
  return true;
}

function fieldsMayMatch(a: Fields, b: Fields, pending: Fields[]): boolean {
  const fieldMayMatch = (key: PropertyKey) => {
    const x = a[key], y = b[key];
    // A getter can make new objects without end, so what it gives is not looked into.
    return Object.hasOwn(b, key) &&
      (isIdentical(x, y) || (mayMatch(x, y, pending) && !isGetter(a, key) && !isGetter(b, key)));
  };
  // Most objects differ in these, which are far cheaper to list than all keys.
  const shown = Object.keys(a);
  if (!shown.every(fieldMayMatch)) return false;
  const all = Reflect.ownKeys(a);
  return all.length === Reflect.ownKeys(b).length && shown.length === Object.keys(b).length &&
    (all.length === shown.length ||
      all.every((key) => typeof key === "string" && shown.includes(key) || fieldMayMatch(key)));
}

/** A class's getters may show state that is kept elsewhere, as in a WeakMap. */
function gettersMatch(a: Fields, b: Fields): boolean {
  return traitsOf(Object.getPrototypeOf(a)).getters.every((key) => {
    const x = a[key], y = b[key];
    return isIdentical(x, y) || (isObject(x) && isObject(y));
  });
}

/** Keys that both have are paired in any order, and the other keys in the order of insertion. */
function entriesMayMatch(
  a: Keyed,
  b: Keyed,
  pending: Fields[],
): boolean {
  if (a.size !== b.size) return false;
  const others = b.keys().filter((key) => !a.has(key));
  return a.keys().every((key) => {
    const other = b.has(key) ? key : others.next().value;
    return mayMatch(key, other, pending) &&
      (a instanceof Set || mayMatch(a.get(key), (b as Map<unknown, unknown>).get(other), pending));
  });
}

/** Compares two objects but for the objects in them, which it puts on `pending`. */
function surfacesMatch(a: Fields, b: Fields, pending: Fields[]): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  const classOf = (value: object) => Object.getPrototypeOf(value) ?? Object.prototype;
  if (kind !== "array" && kind !== "date" && classOf(a) !== classOf(b)) return false;
  switch (kind) {
    case "array": {
      const length = a.length as number;
      if (length !== b.length) return false;
      for (let at = 0; at < length; at++) if (!mayMatch(a[at], b[at], pending)) return false;
      return true;
    }
    case "bytes": {
      const x = bytesOf(a), y = bytesOf(b);
      return x.length === y.length && x.every((byte, at) => byte === y[at]);
    }
    case "date":
      return isIdentical(Number(a), Number(b));
    case "map":
    case "set":
      return entriesMayMatch(a as never, b as never, pending) && fieldsMayMatch(a, b, pending);
    case "record":
      return fieldsMayMatch(a, b, pending) && gettersMatch(a, b);
    case "spelled":
      return String(a) === String(b) && fieldsMayMatch(a, b, pending);
    case "serialized":
      return String(a) === String(b) && JSON.stringify(a) === JSON.stringify(b);
    case "opaque":
      return false;
  }
}

/**
 * Whether two values are shown to hold the same, at any depth and with cycles. A function, an
 * instance with private state, and what throws when it is read are equal only to themselves.
 */
export function sameContent(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return isIdentical(a, b);
  const pending: Fields[] = [];
  try {
    if (!surfacesMatch(a, b, pending)) return false;
    if (pending.length === 0) return true;
    // A pair that is met again needs no second look: any difference ends the whole comparison.
    const met = new Map<object, Set<object>>();
    while (pending.length > 0) {
      const y = pending.pop()!, x = pending.pop()!, partners = met.get(x) ?? new Set();
      if (partners.has(y)) continue;
      const before = pending.length;
      if (!surfacesMatch(x, y, pending)) return false;
      if (pending.length > before) met.set(x, partners.add(y));
    }
    return true;
  } catch {
    return false;
  }
}
