// Opens a JSON, JSON Lines, CSV or TSV file.
import { DataTable } from "@mullion/term/data";
import { type CsvOptions, parseCsv } from "@mullion/term/data/csv";
import { isRecords, parseJson } from "./json.ts";

/** What a file holds. */
export interface Loaded {
  /** Records with typed values, to sort and group by. */
  typed?: DataTable;
  /** What to show: the records as they stand in the file, or any other JSON value. */
  shown: unknown;
}

function unicodeOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe || first !== 0 && second === 0) return "utf-16le";
  return first === 0xfe && second === 0xff || first === 0 ? "utf-16be" : "utf-8";
}

function loadJson(bytes: Uint8Array): Loaded {
  let text: string;
  try {
    text = new TextDecoder(unicodeOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error("not valid JSON: its encoding is neither UTF-8 nor UTF-16");
  }
  const value = parseJson(text), typed = isRecords(value) ? DataTable.fromRows(value) : undefined;
  return { typed, shown: typed ?? value };
}

/** Tells JSON from CSV. Where a file's name does not say what it is, its first characters do. */
export function isJson(name: string, bytes: Uint8Array): boolean {
  const start = new TextDecoder(unicodeOf(bytes)).decode(bytes.subarray(0, 4096)).trim();
  if (start === "" && bytes.length <= 4096) throw new Error("the input is empty");
  const looksLikeJson = /^[[{]|^((-?[\d.]+|"[^"]*"|true|false|null)\s*(\n|$))+$/.test(start);
  return /\.(json|jsonl|ndjson|geojson)$/i.test(name) ||
    (looksLikeJson && !/\.[ct]sv$/i.test(name));
}

/** Reads a file's bytes. */
export function load(name: string, bytes: Uint8Array, csv: CsvOptions): Loaded {
  if (isJson(name, bytes)) return loadJson(bytes);
  return {
    typed: parseCsv(bytes, csv),
    shown: parseCsv(bytes, { ...csv, types: "string", onWarning() {} }),
  };
}

/** Right for a column of numbers, whose text alone would stand on the left. */
export function alignOf(typed: DataTable, name: string): "left" | "right" {
  const present = typed.column(name).filter((value) => value !== null);
  return present.length > 0 &&
      present.every((value) => typeof value === "number" || typeof value === "bigint")
    ? "right"
    : "left";
}
