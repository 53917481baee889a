// A date while it is being typed: three parts, of which one is active.
import { clamp } from "../../core/numbers.ts";
import { daysIn, LAST_YEAR, PART_LENGTHS, spellDate, today } from "./calendar.ts";

const LAST_PART = 2;

const wrapped = (count: number, last: number) => (count - 1 + last) % last + 1;

/** The digits of a year, a month and a day. They need not make a date. */
export class DateEntry {
  parts = ["", "", ""];
  active = 0;
  readonly #range: { min?: string; max?: string };
  /** Whether the next digit replaces the active part. */
  #isFresh = true;

  constructor(start: string | undefined, range: { min?: string; max?: string }) {
    this.#range = range;
    if (start) this.set(start);
  }

  get text(): string {
    return this.parts.join("-");
  }

  get isBlank(): boolean {
    return this.parts.every((part) => part === "");
  }

  /** Takes a whole date, or with none becomes blank. */
  set(date: string | undefined): void {
    this.parts = date?.split("-") ?? ["", "", ""];
    this.#isFresh = true;
    if (!date) this.active = 0;
  }

  /** Makes another part the active one. */
  move(by: number): void {
    const { active, parts } = this;
    if (active > 0 && /^[1-9]$/.test(parts[active])) parts[active] = `0${parts[active]}`;
    this.active = clamp(active + by, 0, LAST_PART);
    this.#isFresh = true;
  }

  /** A full part hands on to the next. The last takes no more digits. */
  typeDigit(digit: string): void {
    const { active, parts } = this, length = PART_LENGTHS[active];
    parts[active] = ((this.#isFresh ? "" : parts[active]) + digit).slice(0, length);
    this.#isFresh = false;
    if (parts[active].length === length && active < LAST_PART) this.move(1);
  }

  /** Ends a part early. After one that has handed on by itself, it does nothing. */
  typeSeparator(): void {
    if (!this.#isFresh) this.move(1);
  }

  erase(): void {
    while (this.parts[this.active] === "" && this.active > 0) this.active--;
    this.parts[this.active] = this.parts[this.active].slice(0, -1);
    this.#isFresh = false;
  }

  #inRange(date: string): string {
    const { min = date, max = date } = this.#range;
    return date < min ? min : date > max ? max : date;
  }

  /** Steps the active part, to a date in the range. Where parts are blank, it first fills them in. */
  step(by: 1 | -1): void {
    const nearest = this.#inRange(today()).split("-"), isWhole = !this.parts.includes("");
    const [year, month, day] = this.parts.map((part, at) => Number(part || nearest[at]));
    const change = (part: number) => isWhole && part === this.active ? by : 0;
    const newYear = clamp(year + change(0), 1, LAST_YEAR);
    const newMonth = wrapped(clamp(month, 1, 12) + change(1), 12), last = daysIn(newYear, newMonth);
    const newDay = wrapped(clamp(day, 1, last) + change(2), last);
    this.set(this.#inRange(spellDate([newYear, newMonth, newDay])));
  }
}
