// Any value on one line, spelled alike in every runtime.
import { deno } from "./globals.ts";

/** How much of a value is spelled out. */
export interface InspectLimits {
  depth: number;
  iterableLimit: number;
}

/** A Date in ISO form, or as {@link dateSpelling} has it. */
export function dateText(date: Date): string {
  if (isNaN(date.getTime())) return "Invalid Date";
  return Object.hasOwn(date, "toJSON") ? date.toJSON() : date.toISOString();
}

/** Hidden properties that make an ordinary Date print otherwise: alone, nested and in JSON. */
export function dateSpelling(respell: (iso: string) => string): PropertyDescriptorMap {
  const method = {
    value(this: Date) {
      return isNaN(this.getTime()) ? null : respell(this.toISOString());
    },
  };
  return { toJSON: method, [Symbol.for("Deno.customInspect")]: method };
}

/** What Deno writes for plain data, for the runtimes that quote otherwise or not at all. */
function spell(value: unknown, depth: number, most: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") {
    return `[Function${value.name ? `: ${value.name}` : " (anonymous)"}]`;
  }
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (value instanceof Date) return dateText(value);
  if (value instanceof RegExp || value instanceof Error || value instanceof URL) return `${value}`;
  const name = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  const isKeyed = !isList && !(value instanceof Map || value instanceof Set);
  const parts = (isKeyed ? Object.keys(value) : value) as Iterable<unknown>;
  const count = (parts as unknown[]).length ?? (parts as Set<unknown>).size, shown: string[] = [];
  if (depth < 0 && count > 0) return `[${name}]`;
  const inner = (part: unknown) => spell(part, depth - 1, most);
  for (const part of parts) {
    if (isKeyed) {
      const key = part as string, own = Object.getOwnPropertyDescriptor(value, key)!;
      const label = /^[a-z_]\w*$/i.test(key) ? key : inner(key);
      shown.push(`${label}: ${own.get ? "[Getter]" : inner(own.value)}`);
    } else if (shown.length === most) {
      shown.push(`... ${count - most} more item${count - most > 1 ? "s" : ""}`);
      break;
    } else shown.push(value instanceof Map ? (part as []).map(inner).join(" => ") : inner(part));
  }
  const head = name === "Object" || name === "Array"
    ? ""
    : isKeyed
    ? `${name} `
    : `${name}(${count}) `;
  const [open, close] = isList ? "[]" : "{}";
  return head + open + (count > 0 ? ` ${shown.join(", ")} ` : "") + close;
}

/** A value as a programmer would write it. */
export function inspect(value: unknown, limits: InspectLimits): string {
  return deno()?.inspect(value, { ...limits, compact: true, breakLength: Infinity }) ??
    spell(value, limits.depth, limits.iterableLimit);
}
