// Files that are no text table, each with the way to turn it into one.
import { csvError } from "./problems.ts";

const SAVE = "save it as CSV in UTF-8 first";
const WORKBOOK = "save it as CSV, or run: soffice --headless --convert-to csv FILE";
const UNPACK = "unpack it first";
const YAML = "a YAML file; convert it first, as with: yq -o=csv FILE (or -o=json)";
/** What is said of bytes that are no text, and of no known kind. */
export const BINARY = `a binary file; ${SAVE}`;

const SIGNATURES: [RegExp, string][] = [
  [
    /^PK\x03\x04/,
    `an Excel or OpenDocument spreadsheet (an .xlsx or .ods workbook), or another zip file; ${WORKBOOK}`,
  ],
  [/^\xd0\xcf\x11\xe0/, `an Excel spreadsheet (an .xls workbook); ${WORKBOOK}`],
  [/^\x1f\x8b/, "a gzip file; read it with readCsv() or streamCsv(), or unpack it with gunzip"],
  [/^\x28\xb5\x2f\xfd/, `a Zstandard file; ${UNPACK}`],
  [/^BZh[1-9]1AY&SY/, `a bzip2 file; ${UNPACK}`],
  [/^\xfd7zXZ\0/, `an xz file; ${UNPACK}`],
  [/^[^]{257}ustar(\0| {2}\0)/, `a tar archive; ${UNPACK}`],
  [/^%PDF-/, `a PDF file; ${SAVE}`],
  [
    /^PAR1[\0-\x08\x15]/,
    `a Parquet file; convert it first, as with: duckdb -c "COPY (FROM 'FILE') TO 'out.csv'"`,
  ],
  [/^ARROW1\0/, `an Arrow file; ${SAVE}`],
  [/^SQLite format 3\0/, `an SQLite database; ${SAVE}`],
  [/^\x89PNG/, `a PNG image; ${SAVE}`],
  [/^\xff\xd8\xff/, `a JPEG image; ${SAVE}`],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, `UTF-32 text; ${SAVE}`],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|\?xml|table)[\s>]/i, `an HTML or XML file; ${SAVE}`],
];
/** So much of a file tells what it is. */
export const HEAD_LENGTH = 4096;

const KEY = `(?:[\\p{L}_$][\\p{L}\\d_ ./-]*|"[^"\\n]+"):`;
const YAML_LINE = new RegExp(`^(---|\\.\\.\\.$|%YAML |-( |$)| |${KEY}( |$))`, "u");
/** Lines of `key: value` alone might be a column of text, so a marker or some nesting must show. */
const YAML_SHAPE = new RegExp(
  `^(%YAML |---\\n(- |${KEY})|- ${KEY} )|(^|\\n)${KEY}\\n( *- | +${KEY})`,
  "u",
);

/** The error for a file of another kind. */
export function refusal(kind: string): SyntaxError {
  return csvError(`this is ${kind}`);
}

/** Throws if the first bytes are those of a known kind of file. */
export function refuseBySignature(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  for (const [signature, kind] of SIGNATURES) if (signature.test(head)) throw refusal(kind);
}

/** Throws if the name of a file says that it is YAML. */
export function refuseByName(name: string | URL): void {
  if (/\.ya?ml(\.gz)?$/i.test(name instanceof URL ? name.pathname : name)) throw refusal(YAML);
}

/** Throws if a text begins as YAML does. */
export function refuseYaml(text: string): void {
  const all = text.slice(0, HEAD_LENGTH).replace(/^\ufeff/, "").split(/[\r\n]+/);
  if (text.length > HEAD_LENGTH) all.pop();
  const lines = all.map((line) => line.trimEnd()).filter((line) => !/^\s*(#|$)/.test(line));
  if (lines.every((line) => YAML_LINE.test(line)) && YAML_SHAPE.test(lines.join("\n"))) {
    throw refusal(YAML);
  }
}

/** Throws if a file is a workbook, Parquet, YAML or the like, and says how to convert it. */
export function refuseOtherFormats(head: Uint8Array, name: string | URL = ""): void {
  refuseByName(name);
  refuseBySignature(head);
  refuseYaml(new TextDecoder().decode(head.subarray(0, 2 * HEAD_LENGTH)));
}
