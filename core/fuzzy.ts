// Fuzzy matching: how well a query fits a label, and where.
import { fold, Search } from "./search.ts";
import { stripAnsi } from "./text/escape.ts";
import { isPrintableAscii } from "./text/scanner.ts";
import { unitEscape } from "./values.ts";

/** How a term is found, from the best way to the worst. */
const WHOLE = 0, START = 1, RUN_AT_WORD = 2, RUN = 3, WORD_STARTS = 4, SCATTERED = 5;
/** Labels that are longer than this rank alike. */
const LONGEST = 0xffff;

const isLower = (code: number) => code >= 0x61 && code <= 0x7a;
const isInWord = (code: number) => isLower(code) || (code >= 0x30 && code <= 0x39) || code > 0x7f;

/** `plain` has the capitals, and is of use only where folding has kept the offsets. */
function startsWord(folded: string, plain: string, at: number): boolean {
  if (at === 0 || !isInWord(folded.charCodeAt(at - 1))) return true;
  return plain.length === folded.length && isLower(plain.charCodeAt(at - 1)) &&
    isLower(plain.charCodeAt(at) + 0x20);
}

/** Finds a term as the beginnings of words. With `runs`, a word may give more than its first letter. */
function atWordStarts(
  term: string,
  folded: string,
  plain: string,
  runs: boolean,
  offsets?: number[],
): boolean {
  if (offsets) offsets.length = 0;
  for (let index = 0, at = -1; index < term.length; index++) {
    if (runs && index > 0 && folded[at + 1] === term[index]) at++;
    else {
      do at = folded.indexOf(term[index], at + 1); while (
        at >= 0 && !startsWord(folded, plain, at)
      );
      if (at < 0) return false;
    }
    offsets?.push(at);
  }
  return true;
}

/** Whether the letters of a term come in order. */
function isScatteredIn(term: string, folded: string, offsets?: number[]): boolean {
  for (let index = 0, at = -1; index < term.length; index++) {
    if ((at = folded.indexOf(term[index], at + 1)) < 0) return false;
    offsets?.push(at);
  }
  return true;
}

/** How a term whose letters come in order is found. `offsets` gets those of its letters. */
function gradeOf(term: string, folded: string, plain: string, offsets?: number[]): number {
  const first = folded.indexOf(term);
  if (first >= 0) {
    let at = first;
    while (at >= 0 && !startsWord(folded, plain, at)) at = folded.indexOf(term, at + 1);
    for (let index = 0; offsets && index < term.length; index++) {
      offsets.push((at < 0 ? first : at) + index);
    }
    return at === 0 ? (term.length === folded.length ? WHOLE : START) : at > 0 ? RUN_AT_WORD : RUN;
  }
  if (
    atWordStarts(term, folded, plain, true, offsets) ||
    atWordStarts(term, folded, plain, false, offsets)
  ) return WORD_STARTS;
  if (offsets) isScatteredIn(term, folded, (offsets.length = 0, offsets));
  return SCATTERED;
}

/** Matches, in one pass, printable ASCII that lacks the first letters of a term in their order. */
function missPattern(term: string): RegExp {
  const source = term.slice(0, 16).split("").reduceRight((rest, letter) => {
    const cases = unitEscape(letter) + unitEscape(letter < "\x7f" ? letter.toUpperCase() : letter);
    return `[^\\0-\\x1f\\x7f-\\uffff${cases}]*(?:$|[${cases}]${rest})`;
  }, "(?!)");
  return new RegExp(`^${source}`);
}

/** A search for terms, each of which must be found with its letters in order. */
export class FuzzySearch extends Search {
  override readonly isRanked = true;
  readonly #whole = this.needle.trim();
  readonly #terms = this.#whole.split(/\s+/).filter(Boolean);
  readonly #miss = missPattern(this.#terms.reduce((a, b) => b.length > a.length ? b : a, ""));

  override get isBlank(): boolean {
    return this.#terms.length === 0;
  }

  /** Grades by how the terms are found, then by length. `folding` can cache text that is not ASCII. */
  override grade(text: string, folding: (plain: string) => string = fold): number | undefined {
    if (this.#miss.test(text)) return undefined;
    const isAscii = isPrintableAscii(text), plain = isAscii ? text : stripAnsi(text);
    const folded = isAscii ? text.toLowerCase() : folding(plain);
    for (const term of this.#terms) if (!isScatteredIn(term, folded)) return undefined;
    let grade = 0;
    if (folded !== this.#whole) {
      for (const term of this.#terms) grade += gradeOf(term, folded, plain);
    }
    return grade * (LONGEST + 1) + Math.min(LONGEST, folded.length);
  }

  protected override find(folded: string, plain: string): (readonly [number, number])[] {
    return this.stretchesIn(folded, plain);
  }

  /** Where the letters of its terms are in folded text, in order. */
  stretchesIn(folded: string, plain: string): (readonly [number, number])[] {
    return this.#terms.filter((term) => isScatteredIn(term, folded)).flatMap((term) => {
      const offsets: number[] = [];
      gradeOf(term, folded, plain, offsets);
      return offsets;
    }).sort((a, b) => a - b).map((at) => [at, at + 1] as const);
  }
}

/** A term that must be, or must not be, in a text as it stands. */
interface Condition {
  text: string;
  isNegated: boolean;
  atStart: boolean;
  atEnd: boolean;
}

/** The condition that a term spells, if it has an operator. */
function conditionOf(term: string): Condition | undefined {
  const [, not, lead, text, end] = /^(!?)(['^]?)(.*?)(\$?)$/s.exec(term)!;
  // After a quote, all is text. So is a dollar that follows nothing.
  const atEnd = end !== "" && lead !== "'" && text !== "";
  if (!not && !lead && !atEnd) return undefined;
  return { text: atEnd ? text : text + end, isNegated: not !== "", atStart: lead === "^", atEnd };
}

/** Where a condition's text is in folded text, or -1. */
function offsetOf({ text, atStart, atEnd }: Condition, folded: string): number {
  if (!atStart && !atEnd) return folded.indexOf(text);
  const at = atStart ? 0 : folded.length - text.length;
  return folded.startsWith(text, at) && (!atEnd || at + text.length === folded.length) ? at : -1;
}

/** A fuzzy search whose terms may also be `'exact`, `^start`, `end$` and `!not`. */
export class OperatorSearch extends FuzzySearch {
  readonly #conditions: Condition[];
  /** What ranks: the terms that must be found, without their operators. */
  readonly #ranked: FuzzySearch;
  /** The terms that have no operator. */
  readonly #loose: FuzzySearch;

  constructor(query: string) {
    super(query);
    const terms = this.needle.split(/\s+/), conditions = terms.map(conditionOf);
    const loose = terms.filter((_, at) => !conditions[at]);
    // An operator whose text is still to be typed rules nothing out.
    this.#conditions = conditions.flatMap((condition) => condition?.text ? condition : []);
    const wanted = this.#conditions.filter(({ isNegated }) => !isNegated).map(({ text }) => text);
    this.#loose = new FuzzySearch(loose.join(" "));
    this.#ranked = new FuzzySearch([...loose, ...wanted].join(" "));
  }

  override get isBlank(): boolean {
    return this.#ranked.isBlank && this.#conditions.length === 0;
  }

  /** More letters after `!not` or `end$` may find what those did not. */
  override narrows(wider: Search): boolean {
    return super.narrows(wider) && !/[!$]/.test(fold(wider.query));
  }

  override grade(text: string, folding: (plain: string) => string = fold): number | undefined {
    const grade = this.#ranked.isBlank ? 0 : this.#ranked.grade(text, folding);
    if (grade === undefined || this.#conditions.length === 0) return grade;
    const folded = isPrintableAscii(text) ? text.toLowerCase() : folding(stripAnsi(text));
    const holds = (one: Condition) => offsetOf(one, folded) < 0 === one.isNegated;
    return this.#conditions.every(holds) ? grade : undefined;
  }

  protected override find(folded: string, plain: string): (readonly [number, number])[] {
    const exact = this.#conditions.flatMap((condition) => {
      const at = condition.isNegated ? -1 : offsetOf(condition, folded);
      return at < 0 ? [] : [[at, at + condition.text.length] as const];
    });
    return [...this.#loose.stretchesIn(folded, plain), ...exact].sort(([a], [b]) => a - b);
  }
}
