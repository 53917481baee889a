// Opens a path, a URL or a stream.
import { check, either, typed } from "../../core/check.ts";
import { factsOf, PATH, streamBytes } from "../../core/files.ts";
import { steadyBytes } from "./changes.ts";
import { refuseByName } from "./formats.ts";
import type { Chunk } from "./reader.ts";

/** Where CSV comes from: a path, a `file:` or `http(s):` URL, or a stream of bytes or text. */
export type CsvInput = string | URL | ReadableStream<Uint8Array> | ReadableStream<string>;

/** An open input. */
export interface OpenInput {
  stream: ReadableStream<Chunk>;
  /** The size of a regular file, which can also be read again. */
  fileSize?: number;
}

/** Throws unless the value is an input. */
export function checkInput(input: unknown): void {
  check(
    "input",
    input,
    either(PATH, typed("a ReadableStream", (value) => value instanceof ReadableStream)),
  );
}

/** Opens an input. */
export async function openInput(input: CsvInput): Promise<OpenInput> {
  if (input instanceof ReadableStream) return { stream: input };
  refuseByName(input);
  if (input instanceof URL ? input.protocol !== "file:" : /^https?:\/\//i.test(input)) {
    const response = await fetch(input);
    if (response.ok) return { stream: response.body ?? new Blob().stream() };
    await response.body?.cancel();
    throw new Error(`Cannot read CSV: ${input} answered with status ${response.status}`);
  }
  const { isFile, size } = await factsOf(input);
  // The files of /proc claim a size of 0, and differ each time that they are read.
  const stream = await (isFile && size > 0 ? steadyBytes(input) : streamBytes(input));
  return { stream, fileSize: isFile ? size : undefined };
}

/** How long a source may be silent, in milliseconds, before what has come must do. */
const PATIENCE = 250;

/** The chunks of a stream. With `marksPauses`, a silence gives one `undefined`. */
export async function* chunksOf(
  stream: ReadableStream<Chunk>,
  marksPauses: boolean,
  addsUpWaits = false,
): AsyncGenerator<Chunk | undefined> {
  const reader = stream.getReader();
  let waited = 0;
  try {
    for (;;) {
      const reading = reader.read();
      if (marksPauses) {
        let timer: ReturnType<typeof setTimeout> | undefined;
        const pause = new Promise<undefined>((wake) =>
          timer = setTimeout(() => wake(undefined), Math.max(0, PATIENCE - waited))
        );
        const began = performance.now();
        if (!await Promise.race([reading, pause]).finally(() => clearTimeout(timer))) {
          waited = 0;
          yield undefined;
        } else if (addsUpWaits) waited += performance.now() - began;
      }
      const { done, value } = await reading;
      if (done) return;
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}
