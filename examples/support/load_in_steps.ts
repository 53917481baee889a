// Opens a file a piece at a time, so that an app can show progress and take keys meanwhile.
import { DataTable } from "@mullion/term/data";
import { type CsvOptions, streamCsv } from "@mullion/term/data/csv";
import { isJson, load, type Loaded } from "./load.ts";

/** Hears which step is under way, and how many of its bytes are done. */
export type Report = (step: string, done: number, total: number) => void;

const PIECE = 1 << 19;
const letEventsIn = () => new Promise((resolve) => setTimeout(resolve));

async function read(path: string, report: Report): Promise<Uint8Array> {
  const { size } = await Deno.stat(path), pieces: BlobPart[] = [];
  let done = 0, reported = 0;
  for await (const piece of (await Deno.open(path)).readable) {
    pieces.push(piece);
    done += piece.length;
    if (done - reported >= PIECE) report("Reading", reported = done, Math.max(size, done));
  }
  return await new Blob(pieces).bytes();
}

async function parse(bytes: Uint8Array, options: CsvOptions, report: (done: number) => void) {
  async function* pieces() {
    for (let start = 0; start < bytes.length; start += PIECE) {
      report(start);
      await letEventsIn();
      yield bytes.subarray(start, start + PIECE);
    }
  }
  return DataTable.fromRows(
    await Array.fromAsync(streamCsv(ReadableStream.from(pieces()), options)),
  );
}

/** Reads a file, as `load` does. */
export async function loadInSteps(path: string, csv: CsvOptions, report: Report): Promise<Loaded> {
  const bytes = await read(path, report), { length } = bytes;
  if (length <= PIECE || isJson(path, bytes)) {
    report("Parsing", length, length);
    await letEventsIn();
    return load(path, bytes, csv);
  }
  const asText = { ...csv, types: "string", onWarning() {} } as const;
  return {
    shown: await parse(bytes, asText, (done) => report("Parsing", done, length)),
    typed: await parse(bytes, csv, (done) => report("Finding types", done, length)),
  };
}
