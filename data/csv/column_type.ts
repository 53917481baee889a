// Settles a column's type: each reading stays in the running until a cell rules it out.
import { quote } from "../../core/check.ts";
import { filled } from "../columns.ts";
import { readDate } from "./dates.ts";
import { unguarded, unwrapped } from "./formulas.ts";
import { readNumber } from "./numbers.ts";
import type { CsvCause, CsvOptions, CsvType } from "./options.ts";
import { csvError } from "./problems.ts";

/** A warning about a column. */
export interface ColumnWarning extends Partial<CsvCause> {
  message: string;
}

/** One way to read a column. Two of the same type differ in one option. */
interface Convention {
  type: CsvType;
  setting?: string;
  read(field: string, lossy: boolean): unknown;
}

const CONVENTIONS: Convention[] = [
  ...([".", ","] as const).map((mark): Convention => ({
    type: "number",
    setting: mark,
    read: (field, lossy) => readNumber(field, mark, lossy),
  })),
  ...(["dmy", "mdy"] as const).map((order): Convention => ({
    type: "date",
    setting: order,
    read: (field, lossy) => readDate(field, order, lossy),
  })),
  {
    type: "boolean",
    read: (field) => /^(true|false)$/i.test(field) ? field.length === 4 : undefined,
  },
];
const USUAL_MISSING = ["NA", "N/A", "n/a", "#N/A", "NULL", "null"];

/** Whether a cell is empty, or one of the usual ways to say so. */
export function isBlankish(field: string): boolean {
  return field === "" || /^[-–—?]+$/.test(field) || USUAL_MISSING.includes(field);
}

/** So many of a column's first numbers are compared for their spelling. */
const SPELLINGS_COMPARED = 500;
const EQUALS = 0x3d, APOSTROPHE = 0x27;
/** With this many more misfits than fits, a column is plainly text and is not looked at further. */
const PLAINLY_TEXT = 20;

/** The type of one column. */
export class ColumnType {
  readonly name: string;
  /** Whether any cell has had something in it. */
  isUsed = false;
  readonly #asked: CsvType | undefined;
  /** What is missing in any column, and what only in one that is not text. */
  readonly #missing: string[];
  readonly #missingUnlessText: string[];
  #readings: Convention[];
  #fits = 0;
  #misfits = 0;
  /** The cells that would be read as they are, if the column is text. */
  #plainCells = 0;
  #firstMisfit = "";
  /** The first cell on which the remaining readings disagree. */
  #doubt = "";
  #previous = "";
  readonly #unescapes: boolean;
  readonly #firstNumbers: string[] = [];
  #chosen: Convention | undefined;

  constructor(
    name: string,
    asked: CsvType | undefined,
    { decimal, dateOrder, missing, unescapeFormulas = false }: CsvOptions,
  ) {
    this.#unescapes = unescapeFormulas;
    this.name = name;
    this.#asked = asked;
    this.#missing = [missing ?? []].flat();
    this.#missingUnlessText = missing === undefined ? USUAL_MISSING : this.#missing;
    this.#readings = CONVENTIONS.filter(({ type, setting }) => {
      const wanted = type === "number" ? decimal : type === "date" ? dateOrder : undefined;
      return type === (asked ?? type) && setting === (wanted ?? setting);
    });
  }

  /** The type that the caller asked for. */
  get asked(): CsvType | undefined {
    return this.#asked;
  }

  /** The decimal mark, if this column's cells prove it. */
  get provenMark(): string | undefined {
    const [{ type = "string", setting = "" } = {}, rival] = this.#readings;
    return type === "number" && !rival && this.#misfits === 0 ? setting : undefined;
  }

  #isMissing(field: string): boolean {
    const words = this.#missingUnlessText, first = field.charCodeAt(0);
    // None of the usual words begins with a digit.
    if (words === USUAL_MISSING && first >= 0x30 && first <= 0x39) return false;
    return field === "" || words.includes(field);
  }

  /** Looks at a cell. Returns `false` if it is not of the type that was asked for. */
  add(cell: string): boolean {
    if (cell === "") return true;
    this.isUsed = true;
    const first = cell.charCodeAt(0);
    if (first !== EQUALS && first !== APOSTROPHE) this.#plainCells++;
    const readings = this.#readings;
    if (readings.length === 0 || this.#misfits > this.#fits + PLAINLY_TEXT) return true;
    const lossy = this.#asked !== undefined, field = lossy ? this.#bare(cell.trim()) : cell.trim();
    if (field === this.#previous || this.#isMissing(field)) return true;
    const value = readings[0].read(field, lossy);
    // No type has more than two readings, and no text is of two types.
    const agreed = value !== undefined && (readings.length === 1 ||
      (readings.length === 2 && Object.is(readings[1].read(field, lossy), value)));
    if (!agreed) {
      const left = readings.filter((reading) => reading.read(field, lossy) !== undefined);
      if (left.length === 0) {
        if (this.#misfits++ === 0) this.#firstMisfit = field;
        return !lossy;
      }
      this.#readings = left;
      if (left.length === 1) this.#doubt = "";
      else if (!Object.is(left[0].read(field, lossy), left[1].read(field, lossy))) {
        this.#doubt ||= field;
      }
    }
    if (this.#fits++ < SPELLINGS_COMPARED) this.#firstNumbers.push(field);
    this.#previous = field;
    return true;
  }

  /** Chooses the reading, with the decimal mark that the rest of the file suggests. Returns any warning. */
  settle(fileMark: string | undefined, pointIsUsual: boolean): ColumnWarning | undefined {
    const [first] = this.#readings, column = `Column ${quote(this.name)}`;
    if (this.#misfits > 0) {
      // Digits such as 007, and sizes such as 24G, are text by nature: no cause for a warning.
      const isCode = unwrapped(this.#firstMisfit) !== this.#firstMisfit ||
        /^\d[\d.,]*[KMGT]i?$/.test(this.#firstMisfit) ||
        (/^[-+\d]/.test(this.#firstMisfit) && /[\dZ]$/.test(this.#firstMisfit) &&
          first.read(this.#firstMisfit, true) !== undefined);
      if (this.#fits < this.#misfits || isCode) return undefined;
      return {
        option: "missing",
        message: `${column} stays text, because ${
          quote(this.#firstMisfit)
        } is not a ${first.type} like the rest: set "missing" or "types"`,
      };
    }
    if (!this.#doubt) return (this.#chosen = first) && this.#spellingWarning();
    // Dots stand between the parts of a date where the day comes first.
    if (this.#asked === "date" && /^\d+\.\d+\./.test(this.#doubt)) {
      return void (this.#chosen = first);
    }
    const usualMark = pointIsUsual ? "." : ",";
    // Between semicolons, a point in another column is as likely to be a version's.
    if (!pointIsUsual && fileMark === "." && this.#doubt.includes(",")) fileMark = undefined;
    const mark = fileMark ?? (pointIsUsual && this.#doubt.includes(".") ? "." : undefined);
    this.#chosen = this.#readings.find(({ type, setting }) =>
      type === "number" && setting === mark
    );
    if (this.#chosen) {
      // A writer that leaves 980 without decimals would not write 12.500.
      const hasWhole = this.#firstNumbers.filter((field) => /^-?\d+$/.test(field));
      const mayBeGrouped = hasWhole.some((field) => field.length > 2) ||
        (hasWhole.length > 0 && this.#firstNumbers.some((field) => /[.,]\d\d0$/.test(field)));
      if (mark === usualMark && this.#doubt.includes(mark) && !mayBeGrouped) {
        return this.#spellingWarning();
      }
      return {
        option: "decimal",
        message: `${column} has ${quote(this.#doubt)}, which was read as ${
          this.read(this.#doubt)
        }: set "decimal" to "." or ","`,
      };
    }
    const option = first.type === "number" ? "decimal" : "dateOrder";
    const cause = first.type === "number"
      ? `${
        quote(this.#doubt)
      } may have a decimal mark or a thousands separator: set "decimal" to "." or ","`
      : `${
        quote(this.#doubt)
      } may have the day or the month first: set "dateOrder" to "dmy" or "mdy"`;
    if (this.#asked) {
      throw csvError(`in column ${quote(this.name)}, ${cause}`, { option });
    }
    return { option, message: `${column} stays text, because ${cause}` };
  }

  /** Numbers that differ only by zeros at their end, as versions do. */
  #spellingWarning(): ColumnWarning | undefined {
    const fields = this.#chosen?.type === "number" && !this.#asked
      ? new Set(this.#firstNumbers)
      : [];
    const padded = [...fields].find((field) => {
      const shorter = /^\d+\.\d*[1-9](?=0+$)/.exec(field)?.[0];
      return shorter &&
        ((fields as Set<string>).has(shorter) || /version|release/i.test(this.name));
    });
    return padded === undefined ? undefined : {
      option: "types",
      message: `Column ${quote(this.name)} has ${quote(padded)}, which was read as ${
        Number(padded)
      }: set "types" to keep it as text`,
    };
  }

  /** The text without what a spreadsheet needed around it. */
  #bare(text: string): string {
    return this.#unescapes && text[0] === "'" ? unguarded(text) : unwrapped(text);
  }

  /** The values of all the cells that were looked at. Text stays in the array that it came in. */
  readAll(cells: string[]): unknown[] {
    if (this.#chosen) return filled(cells.length, (row) => this.read(cells[row]));
    const values: unknown[] = cells, isPlain = this.#missing.length === 0;
    if (isPlain && this.#plainCells === cells.length) return values;
    for (let row = 0; row < cells.length; row++) {
      const first = cells[row] === "" ? EQUALS : cells[row].charCodeAt(0);
      if (!isPlain || first === EQUALS || first === APOSTROPHE) values[row] = this.read(cells[row]);
    }
    return values;
  }

  /** A cell's value, once the type is settled, or `undefined` if it does not fit that type. */
  read(cell: string): unknown {
    const reading = this.#chosen;
    if (!reading) {
      return cell === "" || (this.#missing.length > 0 && this.#missing.includes(cell))
        ? null
        : this.#bare(cell);
    }
    const field = this.#asked ? this.#bare(cell.trim()) : cell.trim();
    if (this.#isMissing(field)) return null;
    const value = reading.read(field, this.#asked !== undefined);
    // A stream's later rows may raise a doubt that its first rows did not.
    const rival = this.#doubt || reading.type !== "date" || !/^\d\d?\D\d/.test(field)
      ? undefined
      : this.#readings[1];
    if (rival?.type === "date" && rival.read(field, true) !== value) return undefined;
    return reading.type === "date" && value !== undefined ? new Date(value as number) : value;
  }
}
