// Settles a column's type: each reading stays in the running until a cell rules it out.
import { quote } from "../../core/check.ts";
import { mayBeTimeRange, readDate } from "./dates.ts";
import { unguarded, unwrapped } from "./formulas.ts";
import { mayBeCode, readNumber } from "./numbers.ts";
import type { CsvDetails, CsvOptions, CsvType } from "./options.ts";
import { csvError } from "./problems.ts";

/** A warning about a column. */
export interface ColumnWarning extends Partial<CsvDetails> {
  message: string;
}

/** What the rest of a file suggests about decimal marks. */
export interface Habits {
  /** The mark that other columns prove. */
  fileMark: string | undefined;
  pointIsUsual: boolean;
}

/** A late cell that the first rows did not prepare for. With no value, it is an error. */
export class Surprise {
  readonly value: unknown;
  readonly option: CsvDetails["option"];
  /** What follows the cell and its place in a message. */
  readonly reason: string;

  constructor(value: unknown, option: CsvDetails["option"], reason: string) {
    this.value = value;
    this.option = option;
    this.reason = reason;
  }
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
    read: (field) =>
      field === "true" || field === "false" || /^(true|false)$/i.test(field)
        ? field.length === 4
        : undefined,
  },
];
/** For a type with two readings: the option that chooses, and what is said of a cell that both fit. */
const CHOICES = {
  number: {
    option: "decimal",
    doubt: "may have a decimal mark or a thousands separator",
    advice: 'set "decimal" to "." or ","',
  },
  date: {
    option: "dateOrder",
    doubt: "may have the day or the month first",
    advice: 'set "dateOrder" to "dmy" or "mdy"',
  },
} as const;
const choiceFor = (type: CsvType) => CHOICES[type as keyof typeof CHOICES];

/** Whether two readings of a type may differ on a field: one with a mark, or with a short first number. */
function mayDiffer(field: string): boolean {
  for (let at = 0; at < field.length; at++) {
    const code = field.charCodeAt(at);
    if (
      code === 0x2c || code === 0x2e || ((at === 1 || at === 2) && (code < 0x30 || code > 0x39))
    ) {
      return true;
    }
  }
  return false;
}

/** The cell without the spaces around it, which most have not. */
function trimmed(cell: string): string {
  const first = cell.charCodeAt(0), last = cell.charCodeAt(cell.length - 1);
  return first > 0x20 && first < 0x7f && last > 0x20 && last < 0x7f ? cell : cell.trim();
}

const KEEP_AS_TEXT = 'set "types" to keep it as text';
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
  /** Whether a cell was missing that might not be in a column of text. */
  #hidesText = false;
  /** The first cell on which the remaining readings disagree. */
  #doubt = "";
  #previous = "";
  readonly #unescapes: boolean;
  readonly #firstNumbers: string[] = [];
  #chosen: Convention | undefined;
  /** The first number that may be a code. */
  #code = "";
  readonly #lines: { misfit?: number; doubt?: number; code?: number } = {};
  readonly #lineNow: () => number;
  #habits: Habits = { fileMark: undefined, pointIsUsual: true };
  /** For a column whose first rows had no value: the kinds of cell that it has had. */
  #lateKinds: Set<CsvType | "missing"> | undefined;
  /** How late cells that two readings fit are read, by their type and marks. */
  readonly #lateVerdicts = new Map<string, { reading?: Convention; isSure: boolean }>();

  constructor(
    name: string,
    asked: CsvType | undefined,
    { decimal, dateOrder, missing, unescapeFormulas = false }: CsvOptions,
    lineNow: () => number,
  ) {
    this.#lineNow = lineNow;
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
    const lossy = this.#asked !== undefined,
      field = lossy ? this.#bare(trimmed(cell)) : trimmed(cell);
    if (this.#isMissing(field)) return this.#hidesText = true;
    if (field === this.#previous) return true;
    const value = readings[0].read(field, lossy);
    // No type has more than two readings, and no text is of two types.
    const agreed = value !== undefined && (readings.length === 1 ||
      (readings.length === 2 &&
        (!mayDiffer(field) || Object.is(readings[1].read(field, lossy), value))));
    if (!agreed) {
      const left = readings.filter((reading) => reading.read(field, lossy) !== undefined);
      if (left.length === 0) {
        if (this.#misfits++ === 0) {
          [this.#firstMisfit, this.#lines.misfit] = [field, this.#lineNow()];
        }
        return !lossy;
      }
      this.#readings = left;
      if (left.length === 1) this.#doubt = "";
      else if (!Object.is(left[0].read(field, lossy), left[1].read(field, lossy))) {
        if (!this.#doubt) [this.#doubt, this.#lines.doubt] = [field, this.#lineNow()];
      }
    }
    if (!this.#code && mayBeCode(field, value)) {
      [this.#code, this.#lines.code] = [field, this.#lineNow()];
    }
    if (this.#fits++ < SPELLINGS_COMPARED) this.#firstNumbers.push(field);
    this.#previous = field;
    return true;
  }

  /** Chooses the reading. Returns any warning. */
  settle(habits: Habits): ColumnWarning | undefined {
    const [first] = this.#readings, column = `Column ${quote(this.name)}`;
    this.#habits = habits;
    if (!first) return undefined;
    if (this.#misfits > 0) {
      // Digits such as 007, and sizes such as 24G, are text by nature: no cause for a warning.
      const isCode = unwrapped(this.#firstMisfit) !== this.#firstMisfit ||
        /^\d[\d.,]*[KMGT]i?$/.test(this.#firstMisfit) ||
        (/^[-+\d]/.test(this.#firstMisfit) && /[\dZ]$/.test(this.#firstMisfit) &&
          first.read(this.#firstMisfit, true) !== undefined);
      if (this.#fits < this.#misfits || isCode) return undefined;
      return {
        option: "missing",
        line: this.#lines.misfit,
        message: `${column} stays text, because ${
          quote(this.#firstMisfit)
        } is not a ${first.type} like the rest: set "missing" or "types"`,
      };
    }
    if (!this.#asked && this.#fits === 0) {
      this.#lateKinds = new Set(this.#hidesText ? ["missing"] : []);
    } else if (!this.#asked && this.#firstNumbers.every(mayBeTimeRange)) {
      return {
        option: "types",
        line: undefined,
        message: `${column} stays text, because ${
          quote(this.#firstNumbers[0])
        } may end in a second time or in a time zone: set "types"`,
      };
    }
    if (!this.#doubt) {
      this.#chosen = this.#usual(first.type);
      return this.#codeWarning() ?? this.#spellingWarning();
    }
    const { reading, isSure } = this.#verdictOn(this.#doubt, first.type);
    const { option, doubt, advice } = choiceFor(first.type), line = this.#lines.doubt;
    this.#chosen = reading;
    if (isSure) return this.#spellingWarning();
    if (reading) {
      const message = `${column} has ${quote(this.#doubt)}, which was read as ${
        this.read(this.#doubt)
      }: ${advice}`;
      return { option, line, message };
    }
    const cause = `${quote(this.#doubt)} ${doubt}: ${advice}`;
    if (this.#asked) throw csvError(`in column ${quote(this.name)}, ${cause}`, { option, line });
    return { option, line, message: `${column} stays text, because ${cause}` };
  }

  /** The reading of a type that the file leads one to expect. */
  #usual(type: CsvType): Convention {
    const readings = this.#readings.filter((reading) => reading.type === type);
    const { fileMark, pointIsUsual } = this.#habits, mark = fileMark ?? (pointIsUsual ? "." : ",");
    return readings.find(({ setting }) => setting === mark) ?? readings[0];
  }

  /** How to read a cell on which two readings disagree, if it can be read at all. */
  #verdictOn(doubt: string, type: CsvType): { reading?: Convention; isSure: boolean } {
    // Dots stand between the parts of a date where the day comes first.
    if (type === "date") {
      const isSure = this.#asked === "date" && /^\d+\.\d+\./.test(doubt);
      return { reading: isSure ? this.#readings[0] : undefined, isSure };
    }
    const { pointIsUsual } = this.#habits, usualMark = pointIsUsual ? "." : ",";
    let { fileMark } = this.#habits;
    // Between semicolons, a point in another column is as likely to be a version's.
    if (!pointIsUsual && fileMark === "." && doubt.includes(",")) fileMark = undefined;
    const mark = fileMark ?? (pointIsUsual && doubt.includes(".") ? "." : undefined);
    const reading = mark ? this.#readings.find(({ setting }) => setting === mark) : undefined;
    // A writer that leaves 980 without decimals would not write 12.500.
    const wholes = this.#firstNumbers.filter((field) => /^-?\d+$/.test(field));
    const mayBeGrouped = wholes.some((field) => field.length > 2) ||
      (wholes.length > 0 && this.#firstNumbers.some((field) => /[.,]\d\d0$/.test(field)));
    return { reading, isSure: mark === usualMark && doubt.includes(mark) && !mayBeGrouped };
  }

  /** Whether a number such as `2E5` might be a code here. Among fractions it is a measurement. */
  #mayHoldCodes(): boolean {
    return !this.#asked && !this.#firstNumbers.some((field) => /[.,]|e[-+]/i.test(field));
  }

  #codeWarning(): ColumnWarning | undefined {
    if (!this.#code || !this.#mayHoldCodes()) return undefined;
    const message = `Column ${quote(this.name)} has ${quote(this.#code)}, which was read as ${
      Number(this.#code)
    }: ${KEEP_AS_TEXT}`;
    return { option: "types", line: this.#lines.code, message };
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
      }: ${KEEP_AS_TEXT}`,
    };
  }

  /** The text without what a spreadsheet needed around it. */
  #bare(text: string): string {
    return this.#unescapes && text[0] === "'" ? unguarded(text) : unwrapped(text);
  }

  /** The values of all the cells that were looked at. Text stays in the array that it came in. */
  readAll(cells: string[]): unknown[] {
    if (this.#chosen) {
      const values = new Array<unknown>(cells.length);
      for (let row = 0, value: unknown; row < cells.length; row++) {
        if (row === 0 || cells[row] !== cells[row - 1]) value = this.read(cells[row]);
        else if (value instanceof Date) value = new Date(value.getTime());
        values[row] = value;
      }
      return values;
    }
    const values: unknown[] = cells, isPlain = this.#missing.length === 0;
    if (isPlain && this.#plainCells === cells.length) return values;
    for (let row = 0; row < cells.length; row++) {
      const first = cells[row] === "" ? EQUALS : cells[row].charCodeAt(0);
      if (!isPlain || first === EQUALS || first === APOSTROPHE) values[row] = this.read(cells[row]);
    }
    return values;
  }

  #asText(cell: string): string | null {
    return cell === "" || (this.#missing.length > 0 && this.#missing.includes(cell))
      ? null
      : this.#bare(cell);
  }

  #valueBy(reading: Convention, field: string): unknown {
    const value = reading.read(field, this.#asked !== undefined);
    return reading.type === "date" && value !== undefined ? new Date(value as number) : value;
  }

  /** The value of a cell that was looked at, once the type is settled. */
  read(cell: string): unknown {
    if (!this.#chosen) return this.#asText(cell);
    const field = this.#asked ? this.#bare(trimmed(cell)) : trimmed(cell);
    return this.#isMissing(field) ? null : this.#valueBy(this.#chosen, field);
  }

  /**
   * The value of a cell that may not have been looked at. It is a {@link Surprise} wherever the
   * whole column might have been read otherwise. The value never depends on other late cells.
   */
  readLate(cell: string): unknown {
    if (!this.#chosen || cell === "") return this.#asText(cell);
    const field = this.#asked ? this.#bare(trimmed(cell)) : trimmed(cell), kinds = this.#lateKinds;
    if (!kinds) return this.#isMissing(field) ? null : this.#lateBy(this.#chosen, field, cell);
    const text = this.#asText(cell);
    if (text === null) return null;
    const kind = this.#isMissing(field)
      ? "missing"
      : this.#readings.find(({ read }) => read(field, false) !== undefined)?.type ?? "string";
    const value = kind === "missing"
      ? null
      : kind === "string" || mayBeTimeRange(field)
      ? text
      : this.#lateBy(this.#usual(kind), field, cell);
    kinds.add(kind);
    const isMixed = kinds.size > (kinds.has("missing") && !kinds.has("string") ? 2 : 1);
    if (value instanceof Surprise || !(isMixed || mayBeTimeRange(field))) return value;
    const reason = `may be unlike other cells of column ${quote(this.name)}: set "types"`;
    return new Surprise(value, "types", reason);
  }

  #lateBy(reading: Convention, field: string, cell: string): unknown {
    const value = this.#valueBy(reading, field), { type } = reading;
    const rival = this.#readings.length > 1 && mayDiffer(field)
      ? this.#readings.find((other) => other.type === type && other !== reading)
      : undefined;
    const other = rival && this.#valueBy(rival, field);
    if (value === undefined && other === undefined) {
      const reason = `stays text, unlike the first rows of column ${quote(this.name)}: set "types"`;
      return new Surprise(this.#asked ? undefined : this.#asText(cell), "types", reason);
    }
    if (other === undefined || Object.is(Number(value), Number(other))) {
      if (!mayBeCode(field, value) || this.#code || !this.#mayHoldCodes()) return value;
      const reason = `was read as a number in column ${quote(this.name)}: ${KEEP_AS_TEXT}`;
      return new Surprise(value, "types", reason);
    }
    if (value !== undefined && this.#doubt) return value;
    const { option, doubt, advice } = choiceFor(type), column = `column ${quote(this.name)}`;
    if (value === undefined) {
      return new Surprise(other, option, `is written unlike what ${column} began with: ${advice}`);
    }
    const marks = type + field.replace(/[^.,]/g, "");
    const verdict = this.#lateVerdicts.get(marks) ?? this.#verdictOn(field, type);
    this.#lateVerdicts.set(marks, verdict);
    const guess = verdict.reading && this.#valueBy(verdict.reading, field);
    if (verdict.isSure) return guess;
    const kept = guess ?? (this.#asked ? undefined : this.#asText(cell));
    return new Surprise(kept, option, `${doubt} in ${column}: ${advice}`);
  }
}
