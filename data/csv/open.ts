// A file of any size as a table: an index of offsets, and the few blocks that were last read.
import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  quote,
  type Rules,
  typed,
} from "../../core/check.ts";
import { factsOf, PATH, pathOf } from "../../core/files.ts";
import { countOf } from "../../core/numbers.ts";
import { beginSlice } from "../../core/slice.ts";
import type { TableSource } from "../../tables/internal.ts";
import type { ColumnType } from "./column_type.ts";
import { Decoder } from "./decode.ts";
import { refuseByName } from "./formats.ts";
import type { CsvLayout } from "./layout.ts";
import { type CsvOptions, READ_RULES } from "./options.ts";
import { warningOnce } from "./problems.ts";
import { CsvReader } from "./reader.ts";
import { RecordReader } from "./records.ts";
import { usedWidth } from "./split.ts";
import { SAMPLE_ROWS } from "./stream.ts";
import { TextFile } from "./text_file.ts";

/** An open CSV file, which parses only the rows that are asked for. */
export interface CsvSource extends TableSource, Disposable {
  /** The value at a row and a column. It throws if the file has changed, or has been closed. */
  cell(row: number, column: number): unknown;
  /** Closes the file. */
  close(): void;
}

/** Options for {@link openCsv}. */
export interface OpenCsvOptions extends CsvOptions {
  /** Is offered the source while its rows are still being counted, with the share of the file that is done. */
  onProgress?(source: CsvSource, share: number): void;
  /** Lets the file grow, as a log does. The source keeps the rows that it had when it was opened. */
  allowAppend?: boolean;
  /** Aborting stops the count, closes the file, and rejects with the reason. */
  signal?: AbortSignal;
}

const RULES: Rules<OpenCsvOptions> = {
  ...READ_RULES,
  onProgress: FUNCTION,
  allowAppend: BOOLEAN,
  signal: typed("an AbortSignal", (value) => value instanceof AbortSignal),
};
/** Types come from no more of the file than this. */
const SAMPLE_BYTES = 1 << 20;
const KEPT_BLOCKS = 8;
/** Where rows are long, more blocks are kept, so that a screenful is not parsed again for each column. */
const KEPT_ROWS = 200, MOST_KEPT_BYTES = 1 << 24;
/** Asking the system costs more than a cell does, so a long run of reads asks only at each new block. */
const VERIFIED_READS = 16;

/** Some whole records: the text of the bytes from `start` to `end`, less `skip` characters and the last `rest`. */
interface Block {
  start: number;
  skip: number;
  rest: number;
  end: number;
  firstRow: number;
  rowCount: number;
}

class IndexedCsv implements CsvSource {
  rowCount = 0;
  columnNames: readonly string[] = [];
  readonly #file: TextFile;
  readonly #options: CsvOptions;
  readonly #reader: CsvReader;
  readonly #blocks: Block[] = [];
  readonly #parsed = new Map<Block, string[][]>();
  #columns: ColumnType[] = [];
  #current = { firstRow: 0, records: [] as string[][] };
  #row = 0;
  #readsInRun = 0;

  constructor(path: string | URL, size: number, options: OpenCsvOptions) {
    // The first rows are read twice, and warn once.
    this.#options = warningOnce(options);
    this.#reader = new CsvReader(
      this.#options,
      (fields) => this.#row++ < SAMPLE_ROWS && this.#reader.examine(fields),
    );
    this.#file = new TextFile(
      path,
      size,
      new Decoder(options.encoding, this.#reader.warn),
      options.allowAppend,
    );
  }

  /** Finds the dialect and the types in the first rows. */
  #sample(): CsvLayout {
    const { records } = this.#reader, enough = this.#options.types === "string" ? 1 : SAMPLE_ROWS;
    this.#file.begin();
    for (let offset = 0; !records.layout || (this.#row < enough && offset < SAMPLE_BYTES);) {
      const { text, end, isLast } = this.#file.pieceAt(offset, records.pending.length);
      records.push(text, isLast);
      if (isLast) {
        this.#reader.warnOfTotals();
        break;
      }
      offset = end;
    }
    this.#setColumns(this.#reader.settle());
    return records.layout!;
  }

  #setColumns(columns: ColumnType[]): void {
    [this.#columns, this.columnNames] = [columns, columns.map(({ name }) => name)];
  }

  /** Counts and checks the rows, a block at a time. It gives the share that is done. */
  *index(): Generator<number> {
    const layout = this.#sample(), file = this.#file;
    let rowCount = 0, width = this.#columns.length;
    const records = new RecordReader(this.#options, this.#reader.warn, (fields) => {
      rowCount++;
      if (fields.length > width) width = Math.max(width, usedWidth(fields));
    }, layout);
    records.skims = width;
    /** The pieces in which the text that no row has taken lies, and their length in characters. */
    const open: { start: number; length: number }[] = [];
    let openLength = 0;
    for (let offset = 0, above = layout.start, origin = { start: 0, skip: above };;) {
      const { text, end, isLast } = file.pieceAt(offset, records.pending.length);
      records.push(text.slice(above), isLast, true);
      above = Math.max(0, above - text.length);
      if (rowCount > this.rowCount) {
        this.#blocks.push({
          ...origin,
          end,
          // At the end, the reader has added a line feed of its own.
          rest: Math.max(0, records.pending.length - (isLast ? 1 : 0)),
          firstRow: this.rowCount,
          rowCount: rowCount - this.rowCount,
        });
      }
      open.push({ start: offset, length: text.length });
      openLength += text.length;
      const { length } = records.pending;
      while (open.length > 0 && openLength - open[0].length >= length) {
        openLength -= open.shift()!.length;
      }
      origin = { start: open[0]?.start ?? end, skip: openLength - length + above };
      if (width > this.#columns.length) this.#setColumns(this.#reader.columns.slice(0, width));
      [this.rowCount, offset] = [rowCount, end];
      if (isLast) return file.verify();
      yield end / file.size;
    }
  }

  #parse(block: Block): string[][] {
    this.#file.verify();
    const records: string[][] = [], options = { ...this.#options, ragged: true, skipFooter: 0 };
    const text = this.#file.between(block.start, block.end).slice(
      block.skip,
      -block.rest || undefined,
    );
    new RecordReader(
      options,
      () => {},
      (fields) => records.push(fields),
      this.#reader.records.layout,
    ).push(`${text}\n`, false, true);
    return records.slice(0, block.rowCount);
  }

  #goTo(row: number): void {
    if (!Number.isInteger(row) || row < 0 || row >= this.rowCount) {
      throw new RangeError(
        `Cannot find row ${quote(row)}: the file has ${countOf(this.rowCount, "row")}`,
      );
    }
    if (this.#readsInRun <= VERIFIED_READS) this.#file.verify();
    let low = 0;
    for (let high = this.#blocks.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#blocks[middle].firstRow <= row) low = middle;
      else high = middle - 1;
    }
    const block = this.#blocks[low], isNew = !this.#parsed.has(block);
    const records = this.#parsed.get(block) ?? this.#parse(block);
    this.#parsed.delete(block);
    this.#parsed.set(block, records);
    if (isNew) this.#forgetOldBlocks();
    this.#current = { firstRow: block.firstRow, records };
  }

  #forgetOldBlocks(): void {
    let rows = 0, bytes = 0;
    [...this.#parsed.keys()].reverse().forEach((block, age) => {
      const isEnough = rows >= KEPT_ROWS || bytes >= MOST_KEPT_BYTES;
      if (age >= KEPT_BLOCKS && isEnough) this.#parsed.delete(block);
      rows += block.rowCount;
      bytes += block.end - block.start;
    });
  }

  readonly #place = () => ({ row: this.#row + 1 });

  cell(row: number, column: number): unknown {
    if (this.#readsInRun++ === 0) queueMicrotask(() => this.#readsInRun = 0);
    if (this.#current.records[row - this.#current.firstRow] === undefined) this.#goTo(row);
    else if (this.#readsInRun <= VERIFIED_READS) this.#file.verify();
    const type = this.#columns[column], { records, firstRow } = this.#current;
    if (!type) {
      throw new RangeError(
        `Cannot find column ${quote(column)}: the file has ${
          countOf(this.#columns.length, "column")
        }`,
      );
    }
    this.#row = row;
    return this.#reader.lateValue(type, records[row - firstRow][column] ?? "", this.#place);
  }

  close(): void {
    this.#file.close();
    this.#parsed.clear();
    this.#current.records = [];
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/**
 * Opens a file of any size for `table` or `tableView`. It counts the rows, and then parses only those
 * that are asked for. Types come from the first 10,000 rows or the first MiB; a later cell that does
 * not fit stays text, with a warning.
 *
 * @param path A regular file.
 * @param options Those of `parseCsv`, a listener for progress, and a signal.
 * @returns The source, once its rows are counted. Close it with `using` or `close()`.
 */
export async function openCsv(
  path: string | URL,
  options: OpenCsvOptions = {},
): Promise<CsvSource> {
  check("path", path, PATH);
  checkOptions(options, RULES);
  refuseByName(path);
  const { onProgress, signal } = options, { isFile, size } = await factsOf(path);
  signal?.throwIfAborted();
  if (!isFile) {
    throw new TypeError(
      `Cannot open ${quote(pathOf(path))}: it is not a regular file; use streamCsv()`,
    );
  }
  const source = new IndexedCsv(path, size, options);
  try {
    let isDue = () => true;
    for (const share of source.index()) {
      if (!isDue()) continue;
      onProgress?.(source, share);
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      isDue = beginSlice();
    }
    onProgress?.(source, 1);
    signal?.throwIfAborted();
    return source;
  } catch (error) {
    source.close();
    throw error;
  }
}
