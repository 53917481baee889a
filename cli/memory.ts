// The limit on what is held, so that too much is refused in words and does not end the heap.

const MIB = 1 << 20;
/** What V8 counts into its limit for new objects, which nothing can stay in. */
const NURSERY = 192 * MIB;
/** So little fits in any heap, and asking for the limit would slow the start. */
const ALWAYS_FITS = 32 * MIB;

/** Throws if the heap, with `more` bytes, is past two thirds of its limit. */
export function checkMemory(subject: string, advice: string, more = 0): void {
  if (Deno.memoryUsage().heapUsed + more < ALWAYS_FITS) return;
  const v8 = globalThis.process.getBuiltinModule("node:v8"),
    limit = v8.getHeapStatistics().heap_size_limit;
  const room = Math.max(limit - NURSERY, limit / 4) * 2 / 3;
  const kept = v8.getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new"))
    .reduce((bytes, space) => bytes + space.space_used_size, 0);
  if (kept + more <= room) return;
  throw new RangeError(
    `${subject} would take over ${Math.round(room / MIB)} MiB, the limit for this heap: ${advice}`,
  );
}

/** A copy of a text. A cell is a slice of its block of the file, and would keep all of that alive. */
export function ownCopy<Value>(value: Value): Value {
  return typeof value === "string" && value.length > 12 ? JSON.parse(JSON.stringify(value)) : value;
}
