import { format } from "node:util";
import { main } from "../../cli/mod.ts";

/** Gives an object other properties until the end of the `using` block. */
export function replacing(object, properties) {
  const before = Object.getOwnPropertyDescriptors(object);
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(object, name, { value, configurable: true, writable: true });
  }
  return {
    [Symbol.dispose]() {
      for (const name of Object.keys(properties)) delete object[name];
      Object.defineProperties(object, before);
    },
  };
}

/** Text or bytes, as much at a time as a pipe holds. */
function* piecesOf(input) {
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  for (let at = 0; at < bytes.length; at += 1 << 16) yield bytes.subarray(at, at + (1 << 16));
}

/**
 * Runs `work` in this process with every standard stream piped, which is far quicker than starting
 * another. `input` is text, bytes or a stream. `heard` is told all output so far after each write.
 */
export async function piped(work, input = "", heard = () => {}) {
  const decoder = new TextDecoder(), isTerminal = () => false;
  let stdout = "", stderr = "";
  const readable = input instanceof ReadableStream ? input : ReadableStream.from(piecesOf(input));
  using _in = replacing(Deno.stdin, { readable, isTerminal });
  using _out = replacing(Deno.stdout, {
    isTerminal,
    writeSync(bytes) {
      heard(stdout += decoder.decode(bytes));
      return bytes.length;
    },
  });
  using _err = replacing(console, { error: (...parts) => stderr += `${format(...parts)}\n` });
  return { code: await work(), stdout, stderr };
}

/** Runs the command. */
export const mullion = (args, input, heard) => piped(() => main(args), input, heard);

/** The lines of its output as CSV. */
export const asCsv = async (args, input) =>
  (await mullion([...args, "--format", "csv"], input)).stdout.trimEnd().split("\n");

/** A pipe that gets what is written to it. */
export function openPipe(first) {
  const encoder = new TextEncoder();
  let controller;
  const stream = new ReadableStream({ start: (given) => void (controller = given) });
  const write = (text) => controller.enqueue(encoder.encode(text));
  write(first);
  return { stream, write, close: () => controller.close() };
}

/** Until the end of the `using` block, every pause of under a second is over at once. */
export function withoutPauses() {
  const { setTimeout } = globalThis;
  return replacing(globalThis, {
    setTimeout: (wake, delay, ...rest) => setTimeout(wake, delay < 1000 ? 0 : delay, ...rest),
  });
}

/** Until the end of the `using` block, every slice of work has used up its time at the first look. */
export function withShortSlices() {
  let now = performance.now();
  return replacing(performance, { now: () => now += 10 });
}

/** Runs the command on a pipe that gives `first`, and `rest` only once the output has `shown`. */
export async function onSlowPipe(args, first, shown, rest) {
  using _ = withoutPauses();
  const pipe = openPipe(first), { promise, resolve } = Promise.withResolvers();
  promise.then(() => (pipe.write(rest), pipe.close()));
  return await mullion(args, pipe.stream, (output) => output.includes(shown) && resolve());
}
