// C's printf for one number, exact to the last digit.
import { quote } from "../../core/check.ts";

const CONVERSION = /%(?:%|([-+ 0#]*)(\d{0,4})(?:\.(\d{0,3}))?(?:ll?|L)?([dixXoeEfFgG])|)/g;
const bits = new DataView(new ArrayBuffer(8));

/** The magnitude of a value as an integer and the power of two that it is multiplied by. */
function binaryParts(value: number | bigint): [bigint, number] {
  if (typeof value === "bigint") return [value < 0n ? -value : value, 0];
  bits.setFloat64(0, Math.abs(value));
  const exponent = bits.getUint16(0) >> 4, fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  return exponent === 0 ? [fraction, -1074] : [fraction | 1n << 52n, exponent - 1075];
}

/** The digits of the magnitude times ten to the `places`, with a tie rounded to even. */
function scaledDigits(value: number | bigint, places: number): string {
  const [integer, twos] = binaryParts(value);
  const scale = (sign: number) =>
    10n ** BigInt(Math.max(0, sign * places)) << BigInt(Math.max(0, sign * twos));
  const top = integer * scale(1), bottom = scale(-1);
  const quotient = top / bottom, twice = top % bottom * 2n;
  return String(
    twice > bottom || (twice === bottom && quotient % 2n === 1n) ? quotient + 1n : quotient,
  );
}

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, "0"), point = padded.length - places;
  return `${padded.slice(0, point)}.${padded.slice(point)}`;
}

/** The magnitude as `d.ddd`, with so many places, and its power of ten. */
export function scientificParts(value: number | bigint, places: number): [string, number] {
  if (Number(value) === 0) return [withPoint("0", places), 0];
  let exponent = typeof value === "bigint"
    ? scaledDigits(value, 0).length - 1
    : Math.floor(Math.log10(Math.abs(value))) - 1;
  // The estimate is never too high, and rounding may carry into one more digit.
  for (;; exponent++) {
    const digits = scaledDigits(value, places - exponent);
    if (digits.length <= places + 1) return [withPoint(digits, places), exponent];
  }
}

function floatText(
  value: number | bigint,
  type: string,
  precision: number,
  keepsPoint: boolean,
): string {
  let text: string, suffix = "";
  const places = type === "g" ? Math.max(0, precision - 1) : precision;
  const [mantissa, exponent] = type === "f" ? ["", 0] : scientificParts(value, places);
  if (type === "f" || (type === "g" && exponent >= -4 && exponent <= places)) {
    text = withPoint(scaledDigits(value, places - exponent), places - exponent);
  } else {
    text = mantissa;
    suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  }
  return (keepsPoint ? text : text.replace(type === "g" ? /\.?0*$/ : /\.$/, "")) + suffix;
}

/** The prefix and the digits of a whole number. Other bases show a negative one as 64 bits. */
function integerText(whole: bigint, type: string, precision: number, alternate: boolean): string[] {
  const base = type === "x" ? 16 : type === "o" ? 8 : 10;
  const magnitude = whole >= 0n ? whole : base === 10 ? -whole : BigInt.asUintN(64, whole);
  const digits = (magnitude === 0n ? "" : magnitude.toString(base)).padStart(precision, "0");
  if (alternate && type === "o") return ["", digits[0] === "0" ? digits : `0${digits}`];
  return [alternate && type === "x" && whole !== 0n ? "0x" : "", digits];
}

function convert(
  value: number | bigint,
  flags: string,
  width: number,
  precision: number | undefined,
  letter: string,
): string {
  const type = letter.toLowerCase(), finite = typeof value === "bigint" || Number.isFinite(value);
  const integral = finite && "dixo".includes(type);
  const whole = !integral ? 0n : typeof value === "bigint" ? value : BigInt(Math.trunc(value));
  const negative = integral ? whole < 0n : value < 0 || Object.is(value, -0);
  const sign = integral && "xo".includes(type)
    ? ""
    : negative
    ? "-"
    : flags.includes("+")
    ? "+"
    : flags.includes(" ")
    ? " "
    : "";
  const [prefix, digits] = integral
    ? integerText(whole, type, precision ?? 1, flags.includes("#"))
    : [
      "",
      finite
        ? floatText(value, type, precision ?? 6, flags.includes("#"))
        : value === value
        ? "inf"
        : "nan",
    ];
  const zeros = flags.includes("0") && !flags.includes("-") && finite &&
    !(integral && precision !== undefined);
  const text = sign + prefix +
    digits.padStart(zeros ? width - sign.length - prefix.length : 0, "0");
  const cased = letter === type ? text : text.toUpperCase();
  return flags.includes("-") ? cased.padEnd(width) : cased.padStart(width);
}

/** Prepares a format that has exactly one conversion. */
export function compilePrintf(template: string): (value: number | bigint) => string {
  const found = [...template.matchAll(CONVERSION)].filter(([text]) => text !== "%%");
  if (found.length !== 1 || found[0][0] === "%") {
    throw new RangeError(
      `Invalid "template": expected one conversion of d, i, x, o, e, f or g, such as "%8.3f", and %% for a percent sign, received ${
        quote(template)
      }`,
    );
  }
  const [{ 0: text, 1: flags, 2: width, 3: precision, 4: letter, index }] = found;
  const [before, after] = [template.slice(0, index), template.slice(index + text.length)].map((
    part,
  ) => part.replaceAll("%%", "%"));
  const places = precision === undefined ? undefined : Number(precision);
  return (value) => before + convert(value, flags, Number(width), places, letter) + after;
}
