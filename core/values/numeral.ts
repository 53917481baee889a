// Numbers written as text, ordered exactly however long they are.

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
/** A double tells apart all numerals of so many digits. */
const SAFE_DIGITS = 15;
/** Nearer to zero than this, a double has fewer digits. */
const LEAST_NORMAL = 2 ** -1022;

/** Whether a text is a plain number, such as `-1.5` or `2e3`. */
export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}

/** A number that a double would round. */
export class ExactNumber {
  /** Its {@link numberText}. */
  readonly order: string;
  readonly numeral: string;

  constructor(numeral: string) {
    this.order = numeralText(numeral);
    this.numeral = numeral;
  }
}

/** A numeral's stand-in in a sort: a plain number where that loses nothing. */
export function numeralKey(numeral: string): number | ExactNumber {
  const number = Number(numeral), size = Math.abs(number);
  const isFaithful = size <= Number.MAX_SAFE_INTEGER &&
    (numeral.length <= SAFE_DIGITS
      ? size >= LEAST_NORMAL || !/[1-9].*e/i.test(numeral)
      : String(number) === numeral);
  return isFaithful ? number : new ExactNumber(numeral);
}

/** Digits that sort the other way. */
function reversed(digits: string): string {
  let text = "";
  for (let at = 0; at < digits.length; at++) text += 0x39 - digits.charCodeAt(at);
  return text;
}

/** An integer as its sign and length in one letter, and then its digits. */
function exponentText(exponent: number): string {
  const digits = String(Math.min(Math.abs(exponent), Number.MAX_SAFE_INTEGER));
  return exponent < 0
    ? String.fromCharCode(0x60 - digits.length) + reversed(digits)
    : String.fromCharCode(0x60 + digits.length) + digits;
}

function numeralText(numeral: string): string {
  const [, sign, whole, fraction = "", power = "0"] = NUMERAL.exec(numeral)!;
  const all = whole + fraction;
  let start = 0, end = all.length;
  while (all[start] === "0") start++;
  if (start === end) return "2";
  while (all[end - 1] === "0") end--;
  const digits = all.slice(start, end), exponent = whole.length - start + Number(power);
  // The last mark puts -1.2 after -1.23.
  return sign === "-"
    ? `1${exponentText(-exponent)}${reversed(digits)}:`
    : `3${exponentText(exponent)}${digits}`;
}

/** Text whose order by code unit is the order of the numbers. NaN has none. */
export function numberText(number: number | bigint | ExactNumber): string {
  if (number instanceof ExactNumber) return number.order;
  if (number === Infinity) return "4";
  if (number === -Infinity) return "0";
  // A large double is spelled rounded, and a BigInt with every digit.
  return numeralText(String(Number.isInteger(number) ? BigInt(number) : number));
}
