// Numbers as people write them.

const NOT_FINITE = /^(?:NaN|nan|[-+]?(?:Infinity|[Ii]nf))$/;
const ADDRESS = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:\.|$)){4}$/;

/** For each decimal mark: a number without grouping, and one with it. Indian grouping counts too. */
const SPELLINGS = Object.fromEntries([[".", ","], [",", "."]].map(([point, comma]) => [point, {
  plain: new RegExp(`^[-+]?(?:\\d+(?:[${point}]\\d+)?|[${point}]\\d+)(?:[eE][-+]?\\d+)?$`),
  grouped: new RegExp(
    `^[-+]?(?:[1-9]\\d{0,2}([${comma} '’\u00a0\u202f])\\d{3}(?:\\1\\d{3})*${
      point === "." ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : ""
    })(?:[${point}]\\d+)?$`,
  ),
}]));

const significant = (text: string) =>
  text.replace(/[eE].*|\D/g, "").replace(/^0+/, "").replace(/(?<!0)0+$/, "");

/** Whether the number still says all that the text did. */
function isFaithful(text: string, value: number): boolean {
  if (/^[-+]?0\d|^\+\d+$/.test(text)) return false;
  // The very smallest numbers have fewer than 15 digits.
  if (text.length <= 15 && Math.abs(value) > 1e-307 && Number.isFinite(value)) return true;
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text)) return false;
  const digits = significant(text);
  return digits === significant(String(value)) ||
    (value !== 0 && digits.length <= 100 &&
      digits === significant(value.toPrecision(digits.length)));
}

/** The usual number: up to 15 digits, which a double holds exactly, with no zero in front. */
function readShort(field: string, point: number): number | undefined {
  const first = field.charCodeAt(0) === 0x2d ? 1 : 0, { length } = field;
  if (length === first || length - first > 15) return undefined;
  let digits = 0, divisor = 0;
  for (let at = first; at < length; at++) {
    const code = field.charCodeAt(at);
    if (code === point && divisor === 0 && at > first && at < length - 1) divisor = 1;
    else if (code < 0x30 || code > 0x39 || (digits + divisor === 0 && at > first)) return undefined;
    else {
      digits = digits * 10 + code - 0x30;
      divisor *= 10;
    }
  }
  return (first ? -digits : digits) / (divisor || 1);
}

const CURRENCY =
  /^(?:[A-Z]{0,2}[$€£¥₹₩₽₺₪¢]|USD|EUR|GBP|CHF|JPY|CAD|AUD|kr\.?|zł) *|\s?(?:[$€£¥₹₩₽₺₪¢]|USD|EUR|GBP|CHF|JPY|CAD|AUD|kr\.?|zł)$/;

const AMOUNT = /^(\(?)([-+]?)(.+?)(-?)(\s?%|)(\)?)$/;

/** Money, a percentage, or a negative number as accountants write it. */
function readAmount(field: string, decimal: "." | ","): number | undefined {
  const [, open, before, middle, after, percent, close] = field.length > 60
    ? []
    : AMOUNT.exec(field.replace(/^([^\d(]+)\(/, "($1")) ?? [];
  if (
    middle === undefined || open.length !== close.length ||
    [open, before, after].filter(Boolean).length > 1
  ) return undefined;
  const digits = middle.replace(CURRENCY, "");
  // Dollars and pounds have their thousands after a comma.
  if (
    digits === field || !/^-?[\d.,]/.test(digits) || !/\d$/.test(digits) ||
    (decimal === "," && /^[$£].*,\d{3}$/.test(middle))
  ) return undefined;
  const value = readNumber(digits, decimal, true), sign = open || after || before === "-" ? -1 : 1;
  if (value === undefined || (sign < 0 && value < 0)) return undefined;
  const [mantissa, exponent] = value.toExponential().split("e");
  return sign * (percent ? Number(`${mantissa}e${Number(exponent) - 2}`) : value);
}

/** The number that a field spells. Unless `lossy`, not one like `007` or `$4.50`, whose text says more. */
export function readNumber(field: string, decimal: "." | ",", lossy = false): number | undefined {
  const short = readShort(field, decimal.charCodeAt(0));
  if (short !== undefined) return short;
  const { plain, grouped } = SPELLINGS[decimal];
  let text = field[0] === "−" ? `-${field.slice(1)}` : field;
  if (!plain.test(text)) {
    if (NOT_FINITE.test(text)) return Number(text.replace(/inf$/i, "Infinity"));
    if (!grouped.test(text) || ADDRESS.test(text)) {
      return lossy ? readAmount(text, decimal) : undefined;
    }
    text = text.replace(decimal === "." ? /[^-+\d.]/g : /[^-+\d,]/g, "");
  }
  const value = Number(decimal === "." ? text : text.replace(",", "."));
  return lossy || isFaithful(text, value) ? value : undefined;
}

/** Whether a number may be a code, such as `2E5`. Programs sign an exponent, and people write `1e6`. */
export function mayBeCode(field: string, value: unknown): boolean {
  // Every cell comes here, and the digits of an exponent are few.
  const { length } = field, isLetter = (back: number) => field.charCodeAt(length - back) > 0x39;
  return typeof value === "number" && length > 2 &&
    (isLetter(2) || isLetter(3) || (length > 4 && isLetter(4))) && /^(\d+E|\d\d+e)\d+$/.test(field);
}
