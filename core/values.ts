import { dateText, inspect } from "./runtime/inspect.ts";

export { dateSpelling } from "./runtime/inspect.ts";

const LIMITS = { depth: 2, iterableLimit: 20 };

/** Whether an object's class has its own idea of how it reads, as URL and Temporal types do. */
export function hasOwnSpelling(value: object): boolean {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return typeof prototype?.toString === "function" &&
    prototype.toString !== Object.prototype.toString;
}

/** Any value as text, not yet cleaned. An object takes one line, and nothing throws. */
export function valueText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || (typeof value !== "object" && typeof value !== "function")) {
    return String(value);
  }
  try {
    if (value instanceof Date) return dateText(value);
    if (typeof value === "object" && hasOwnSpelling(value)) return String(value);
    return inspect(value, LIMITS).replace(/\n\s*/g, " ");
  } catch (error) {
    return unreadable(error);
  }
}

/** What stands in for a value that threw when it was read. */
export function unreadable(error: unknown): string {
  return `[Thrown: ${error instanceof Error ? error.message : "unknown"}]`;
}

/** Whether the value is a number or a BigInt. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** What something that was thrown says. */
export function errorText(error: unknown): string {
  return error instanceof Error ? error.message || error.name : valueText(error);
}

/** One UTF-16 unit as an escape, which stands for itself anywhere in a pattern. */
export function unitEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
