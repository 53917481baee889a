// Days of the Gregorian calendar, as text such as "2024-03-01". Such texts sort as their days do.

/** The digits of each part. */
export const PART_LENGTHS = [4, 2, 2] as const;
/** The last year that has four digits. */
export const LAST_YEAR = 9999;

/** How many days a month has. */
export function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The text of a date. */
export function spellDate(parts: readonly number[]): string {
  return parts.map((part, at) => String(part).padStart(PART_LENGTHS[at], "0")).join("-");
}

/** The day that a text such as `2024-3-1`, `2024/03/01` or `20240301` names, if there is such a day. */
export function readDate(text: string): string | undefined {
  const found = /^(\d{4})(?:[-/. ](\d\d?)[-/. ](\d\d?)|(\d\d)(\d\d))$/.exec(text.trim());
  if (!found) return undefined;
  const [year, month, day] = found.slice(1).filter(Boolean).map(Number);
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
  return exists ? spellDate([year, month, day]) : undefined;
}

/** The day that the machine's own calendar shows. */
export function today(): string {
  const now = new Date();
  return spellDate([now.getFullYear(), now.getMonth() + 1, now.getDate()]);
}
