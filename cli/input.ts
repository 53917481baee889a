// The bytes of a file or of standard input, and what kind of data they are.
import { isGzip, refuseOtherFormats, unpacked } from "../data/internal.ts";
import type { Request } from "./arguments.ts";
import { parseJson, USE_LINES } from "./json.ts";
import { isMostlyRecords } from "./json_lines.ts";
import { checkMemory } from "./memory.ts";

/** As much as has been read. */
export interface Input {
  head: Uint8Array;
  /** `"lines"` has a JSON value on each line, and `"values"` several in a row in any layout. */
  kind: "csv" | "json" | "lines" | "values" | "markdown";
  /** Whether this is the start of a large regular file. */
  isLargeFile: boolean;
  /** Its size, if so. */
  fileSize?: number;
  /** All of the bytes, the head's too, unless the head is all. */
  stream?: ReadableStream<Uint8Array>;
}

/** Up to this many bytes are held whole. */
const SMALL = 2 << 20, HEAD = 1 << 16;
/** The most bytes of a document, which is held whole. */
const MOST_JSON = 128 << 20, MOST_MARKDOWN = 16 << 20;
/** How long a pipe may be silent, in milliseconds, before its rows are shown as they come. */
const PATIENCE = 300;

function unicodeOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe || first !== 0 && second === 0) return "utf-16le";
  return first === 0xfe && second === 0xff || first === 0 ? "utf-16be" : "utf-8";
}

/** Decodes text that is no CSV, whose reader finds its own encoding. The last call has no chunk. */
export function decoderOf({ head }: Input, { csv }: Request): (chunk?: Uint8Array) => string {
  const decoder = new TextDecoder(csv.encoding ?? unicodeOf(head), { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      throw new Error(`it is not valid ${decoder.encoding}: name its own with --encoding`);
    }
  };
}

/** The whole of an input as text. It throws if that is past the limit for its kind. */
export async function textOf(input: Input, request: Request): Promise<string> {
  const decode = decoderOf(input, request), isMarkdown = input.kind === "markdown";
  const most = isMarkdown ? MOST_MARKDOWN : MOST_JSON;
  const advice = isMarkdown ? "show a part of it, as with head" : USE_LINES;
  const checkSize = (size: number) => {
    if (size > most) {
      throw new RangeError(`it is over ${most >> 20} MiB, the limit for one document: ${advice}`);
    }
  };
  checkSize(input.fileSize ?? 0);
  let text = "", size = 0;
  for await (const chunk of input.stream ?? [input.head]) {
    checkSize(size += chunk.length);
    text += decode(chunk);
    // The pieces are yet to be joined, which takes as much again.
    checkMemory("the document", advice, text.length);
  }
  return text + decode();
}

/** The bytes of a file, which is opened when they are first asked for. */
export function fileStream(path: string): ReadableStream<Uint8Array> {
  return ReadableStream.from((async function* () {
    yield* (await Deno.open(path)).readable;
  })());
}

/** Whether the first line is an object of its own, and no whole document that holds a table. */
function startsLines(start: string): boolean {
  if (/^.*\[\s*\{.*\s*$/.test(start.slice(0, 2000)) && !start.trimEnd().includes("\n")) {
    return false;
  }
  try {
    return parseJson(/^\{.*(?=[\r\n])/.exec(start)?.[0] ?? "").length === 1;
  } catch {
    return false;
  }
}

/** Whether a line can stand for a row: none begins a longer value, or has several or a row of a matrix. */
function hasLineEach(start: string): boolean {
  return start.split(/[\r\n]+/).slice(0, -1).every((line, at) => {
    try {
      const values = parseJson(line);
      return values.length <= 1 && !Array.isArray(values[0]);
    } catch {
      return at > 0 || !/^(\{\s*|\[\s*([[{].*)?)$/.test(line);
    }
  });
}

/** Where a file's name does not say what it is, its first characters do. */
function kindOf(name: string, head: Uint8Array, isWhole: boolean): Input["kind"] {
  const start = new TextDecoder(unicodeOf(head)).decode(head.subarray(0, HEAD)).trimStart();
  if (start === "" && isWhole) throw new Error("the input is empty");
  if (/\.(md|markdown)$/i.test(name)) return "markdown";
  // A log may have plain text among its records, even as its first line.
  const isLog = !/\.([ct]sv|jsonc?|geojson)$/i.test(name) && !/^[{/]|^\[\s*[[{]/.test(start) &&
    isMostlyRecords(start);
  if (isLog) return "lines";
  if (/\.(jsonl|ndjson)$/i.test(name) || (!isWhole && startsLines(start))) {
    return hasLineEach(start) ? "lines" : start[0] === "[" ? "json" : "values";
  }
  // As `jq` indents them.
  if (!isWhole && /^\{\r?\n(?: .*\r?\n)+\}\r?\n/.test(start)) return "values";
  const code = start.slice(0, 4096).replace(/^(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, "");
  if (/\.(jsonc?|geojson)$/i.test(name) || /^(\[\s*)*\{\s*"/.test(code)) return "json";
  const looksLikeJson = /^\{|^\[\s*([-\d"'[\]{/]|true|false|null|NaN|$)/.test(code) ||
    (isWhole &&
      code.trim().split(/\s*\n\s*/).every((line) =>
        /^(-?[\d.]+|"[^"]*"|true|false|null)$/.test(line)
      ));
  // A log's time in brackets, or an identifier in braces.
  const isField = /^\[\d+[-/:]\d|^\{[\w-]+\}/.test(code);
  return looksLikeJson && !isField && !/\.[ct]sv$/i.test(name) ? "json" : "csv";
}

/** Reads a pipe until it ends, pauses after a line, or has given enough. */
async function readPipe(
  readable: ReadableStream<Uint8Array>,
  isPatient: boolean,
): Promise<Pick<Input, "head" | "stream">> {
  const reader = readable.getReader(), chunks: Uint8Array[] = [];
  let reading = reader.read(),
    size = 0,
    timer: ReturnType<typeof setTimeout> | undefined,
    pause: Promise<void> | undefined;
  for (
    let next;
    size <= SMALL && (next = await (pause ? Promise.race([reading, pause]) : reading));
    reading = reader.read()
  ) {
    if (next.done) {
      return clearTimeout(timer), { head: await new Blob(chunks as BlobPart[]).bytes() };
    }
    chunks.push(next.value);
    size += next.value.length;
    if (!isPatient && next.value.includes(10)) {
      pause ??= new Promise((wake) => timer = setTimeout(wake, PATIENCE));
    }
  }
  clearTimeout(timer);
  const head = await new Blob(chunks as BlobPart[]).bytes();
  const stream = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(head),
    async pull(controller) {
      const { done, value } = await reading;
      if (done) return controller.close();
      reading = reader.read();
      controller.enqueue(value);
    },
  });
  return { head, stream };
}

async function readStart(file: string, isPatient: boolean): Promise<Omit<Input, "kind">> {
  if (file === "-") {
    return { ...await readPipe(Deno.stdin.readable, isPatient), isLargeFile: false };
  }
  const { isFile, isDirectory, size } = await Deno.stat(file);
  // Windows opens a folder, and then fails to read it with an error that says nothing.
  if (isDirectory) throw new Deno.errors.IsADirectory();
  if (!isFile) {
    return { ...await readPipe((await Deno.open(file)).readable, isPatient), isLargeFile: false };
  }
  if (size <= SMALL) return { head: await Deno.readFile(file), isLargeFile: false };
  const opened = await Deno.open(file), head = new Uint8Array(HEAD);
  await opened.read(head).finally(() => opened.close());
  return { head, isLargeFile: true, fileSize: size, stream: fileStream(file) };
}

/**
 * Opens what was asked for, or takes its `bytes` as a pipe. Only rows that can be shown as they come
 * are worth not waiting for.
 */
export async function openInput(
  request: Request,
  bytes?: ReadableStream<Uint8Array>,
): Promise<Input> {
  const { file, explores, sort, group, path, aggregate, describe } = request;
  const isPatient = describe || (path ?? aggregate) !== undefined ||
    (!explores && (sort ?? group) !== undefined);
  let input: Omit<Input, "kind"> = bytes
    ? { ...await readPipe(bytes, isPatient), isLargeFile: false }
    : await readStart(file, isPatient);
  if (isGzip(input.head)) {
    const packed = input.stream ?? new Blob([input.head as BlobPart]).stream();
    // A file never pauses, however long a piece of it takes to unpack.
    input = { ...await readPipe(unpacked(packed), isPatient || file !== "-"), isLargeFile: false };
  }
  const { delimiter, quote } = request.csv, name = file.replace(/\.gz$/i, "");
  const kind = kindOf(name, input.head, !input.stream);
  if ((delimiter ?? quote) !== undefined) return { ...input, kind: "csv" };
  if (kind === "csv" || /\.ya?ml$/i.test(name)) refuseOtherFormats(input.head, name);
  return { ...input, kind };
}
