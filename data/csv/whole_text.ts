// A value's whole text, where a table's cell might cut it short.
import { hasOwnSpelling, valueText } from "../../core/values.ts";

const isPlain = (value: object) =>
  String(Object.getPrototypeOf(value)?.constructor?.name ?? "Object") === "Object";

/** What a collection holds. A Map is an object where its keys allow, and else a list of pairs. */
function contentsOf(value: object): object | undefined {
  if (value instanceof Map) {
    const hasNames = value.keys().every((key) => typeof key === "string");
    return hasNames ? Object.fromEntries(value) : [...value];
  }
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (value instanceof DataView) {
    return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  }
  if (value instanceof Set || ArrayBuffer.isView(value)) return [...value as Iterable<unknown>];
}

/** Whether an object is told by its members, and not by a spelling of its own. */
function hasMembers(value: object): boolean {
  return Array.isArray(value) || isPlain(value) ||
    (!hasOwnSpelling(value) && Object.keys(value).length > 0);
}

/** A value in the terms of JSON. What JSON would drop, or turn into `null`, becomes text. */
function asJson(value: unknown, parents: Set<unknown>): unknown {
  if (value === null || value === undefined || typeof value === "boolean") return value;
  if (typeof value !== "object") return Number.isFinite(value) ? value : valueText(value);
  if (parents.has(value)) return "[Circular]";
  const { toJSON } = value as { toJSON?: unknown };
  let contents: unknown = contentsOf(value);
  if (!contents && typeof toJSON === "function" && !(value instanceof Date)) {
    contents = toJSON.call(value);
    if (typeof contents !== "object" || contents === null) return asJson(contents, parents);
  }
  if (!contents && !hasMembers(value)) return valueText(value);
  const members = contents ?? value;
  parents.add(value);
  const json = Array.isArray(members)
    ? members.map((item) => asJson(item, parents))
    : Object.fromEntries(
      Object.entries(members).map(([key, item]) => [key, asJson(item, parents)]),
    );
  parents.delete(value);
  return json;
}

/** The text of a value, with nothing left out. What has members is JSON. */
export function wholeText(value: unknown): string {
  if (value instanceof Date) return valueText(value).replace("T00:00:00.000Z", "");
  if (typeof value !== "object" || value === null) return valueText(value);
  const contents = contentsOf(value);
  return contents || hasMembers(value)
    ? JSON.stringify(asJson(value, new Set())) ?? ""
    : valueText(value);
}
