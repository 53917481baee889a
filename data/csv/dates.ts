// Dates as people write them. One with no time zone is in UTC, so a file reads the same anywhere.

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const YEAR_FIRST = /^(\d{4})([-/]|\.(?=\d\d\.\d\d))(\d\d?)\2(\d\d?)/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})/;
const DAY_THEN_NAME = /^(\d\d?)[- ]([a-z]{3,9})\.?,?[- ](\d{4})/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})/i;
const TIME =
  /^(?:T|,? )(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3})(\d*))?)? ?([ap]m)? ?(?:Z|UTC|([-+])(\d\d):?([0-5]\d)?)?$/i;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

const SHORT_YEAR = /^(\d\d?)([-/. ])(\d\d?|[a-z]{3})\2(\d\d)(?!\d)/i;
const DIGITS_ONLY = /^([12]\d{3})(\d\d)(\d\d)$/;

/** Forms that might as well be a version or a number. A short year lies between 1969 and 2068. */
function readVagueDay(field: string, order: "dmy" | "mdy"): number[] | undefined {
  const [whole, first, , second, year] = SHORT_YEAR.exec(field) ?? [];
  if (!whole) return DIGITS_ONLY.exec(field)?.slice(1).map(Number).concat(field.length);
  const [day, month] = isNaN(+second)
    ? [+first, monthNamed(second)]
    : order === "dmy"
    ? [+first, +second]
    : [+second, +first];
  return [+year + (+year < 69 ? 2000 : 1900), month, day, whole.length];
}

/** The year, month and day, and the length of their text. */
function readDay(field: string, order: "dmy" | "mdy"): number[] | undefined {
  let found = YEAR_FIRST.exec(field);
  if (found) return [+found[1], +found[3], +found[4], found[0].length];
  found = YEAR_LAST.exec(field);
  if (found) {
    return [
      +found[4],
      +found[order === "dmy" ? 3 : 1],
      +found[order === "dmy" ? 1 : 3],
      found[0].length,
    ];
  }
  found = DAY_THEN_NAME.exec(field);
  if (found) return [+found[3], monthNamed(found[2]), +found[1], found[0].length];
  found = NAME_THEN_DAY.exec(field);
  return found ? [+found[3], monthNamed(found[1]), +found[2], found[0].length] : undefined;
}

/** Milliseconds from midnight UTC, or NaN. */
function readTime(text: string, lossy: boolean): number {
  const [
    ,
    hours,
    minutes,
    seconds = 0,
    fraction = "",
    finer = "",
    half,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = TIME.exec(text) ?? [];
  if (+hours! > (half ? 12 : 23) || (!lossy && /[1-9]/.test(finer))) return NaN;
  const hour = half ? +hours! % 12 + (/p/i.test(half) ? 12 : 0) : +hours!;
  const zone = (sign === "-" ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  if (zone < -12 * 60 || zone > 14 * 60) return NaN;
  return ((hour * 60 + +minutes! - zone) * 60 + +seconds) * 1000 + +fraction.padEnd(3, "0");
}

/** The number that some digits spell, or NaN. */
function digitsAt(field: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = field.charCodeAt(at) - 0x30;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

/** The usual day, `2024-01-31`, which is read without a pattern. */
function readIsoDay(field: string): number[] | undefined {
  if (field.charCodeAt(4) !== 0x2d || field.charCodeAt(7) !== 0x2d) return undefined;
  const year = digitsAt(field, 0, 4), month = digitsAt(field, 5, 7), day = digitsAt(field, 8, 10);
  return year + month + day >= 0 ? [year, month, day, 10] : undefined;
}

/** The time that a field spells, in milliseconds. Unless `lossy`, not one that is finer than that, or in a vague form. */
export function readDate(field: string, order: "dmy" | "mdy", lossy = false): number | undefined {
  const parts = readIsoDay(field) ?? readDay(field, order) ??
    (lossy ? readVagueDay(field, order) : undefined);
  if (!parts) return undefined;
  const year = parts[0], month = parts[1], day = parts[2], length = parts[3];
  // Date.UTC puts the first hundred years in the 1900s. The calendar repeats after 400.
  const midnight = Date.UTC(year + 400, month - 1, day);
  if (
    month < 1 || month > 12 || day < 1 || (day > 28 && midnight >= Date.UTC(year + 400, month, 1))
  ) return undefined;
  const time = midnight - 146_097 * 86_400_000 +
    (length < field.length ? readTime(field.slice(length), lossy) : 0);
  return time === time ? time : undefined;
}

/** Whether what was read as a time zone may be the end of a span, as in `2024-01-31 09:00-10:00`. */
export function mayBeTimeRange(field: string): boolean {
  const [, hour, minute, endHour, endMinute = 0] =
    / (\d\d?):(\d\d) ?(?:[ap]m)? ?-(\d\d):?(\d\d)?$/i.exec(field) ?? [];
  return +endHour! * 60 + +endMinute > +hour! * 60 + +minute!;
}
