// What stands above the header: titles, settings and other prose.
import { isData, isYear, weighHeader } from "./header.ts";
import type { SampleRow } from "./reading.ts";
import { usedWidth } from "./split.ts";

/** The commonest number, and of equally common ones the largest. */
function commonest(numbers: number[]): number {
  return [...Map.groupBy(numbers, (number) => number)].sort(([a, as], [b, bs]) =>
    bs.length - as.length || b - a
  )[0]?.[0] ?? 0;
}

const filledCount = (fields: string[]) => fields.filter(Boolean).length;
const isNamed = (fields: string[]) => fields.every((field) => !isData(field) || isYear(field));

/** How many rows are a title. Short rows above data are not: that is data with too many fields. */
export function countTitleRows(sample: readonly SampleRow[]): number {
  const rows = sample.map(({ fields }) => fields), width = commonest(rows.slice(1).map(usedWidth));
  const count = rows.findIndex((fields) =>
    usedWidth(fields) >= width && (width === 2 || 2 * filledCount(fields) > width)
  );
  if (width < 2 || count <= 0 || count === rows.length - 1) return 0;
  const titles = rows.slice(0, count),
    header = rows[count].filter(Boolean),
    { followsBlank } = sample[count];
  if (header.every(isData)) return 0;
  if (!isNamed(header)) {
    return titles.every((fields) => filledCount(fields) === 1) && followsBlank ? count : 0;
  }
  if (
    followsBlank ||
    titles.every((fields) => usedWidth(fields) === 1 && (fields.length === 1 || width > 2))
  ) return count;
  const sparse = titles.every((fields) => 2 * filledCount(fields) <= width);
  return sparse && (titles[0].some((field) => field.includes(" ")) || rows[count + 1].some(isData))
    ? count
    : 0;
}

/** How many rows of any shape stand above the longest even run of rows, if that begins with a header. */
export function countProseRows(sample: readonly SampleRow[]): number {
  const rows = sample.map(({ fields }) => fields);
  let start = 0, end = 0;
  for (let from = 0, to = 0; from < rows.length; from = to) {
    while (rows[to]?.length === rows[from].length) to++;
    if (rows[from].length > 1 && to - from >= end - start) [start, end] = [from, to];
  }
  if (start === 0 || end - start < 2 || rows.length - end > 3) return 0;
  const heads = (at: number) =>
    weighHeader(rows[at], rows.slice(at + 1, Math.min(end, at + 50))).names > 0;
  // A line of prose may happen to have as many fields as the table.
  while (
    start < end - 2 &&
    (sample[start + 1].followsBlank ||
      (heads(start) && heads(start + 1) && isNamed(rows[start + 1])))
  ) start++;
  const isProse = rows[0].length !== rows[start].length || !heads(0);
  const isApart = sample[start].followsBlank ||
    (start > 2 && rows[start].length > 2 && rows[0].length === 1);
  const isLoneTitle = start === 1 && rows[0].length === 1 && rows[1].length > 2;
  return isProse && (isLoneTitle || (isNamed(rows[start]) && (heads(start) || isApart)))
    ? start
    : 0;
}

/** How many rows, such as an instrument's settings, a blank line parts from a longer table of numbers. */
export function countSettingRows(sample: readonly SampleRow[]): number {
  const rows = sample.map(({ fields }) => fields);
  const start = sample.findLastIndex(({ followsBlank }, at) =>
    followsBlank && at < rows.length / 2
  );
  if (start < 2) return 0;
  const header = rows[start],
    body = rows.slice(start + 1),
    { data, names } = weighHeader(header, body);
  const isTable = names > 1 && names === header.length && data.length === 0 &&
    body.every((fields) => fields.length === header.length);
  // An earlier table is data too.
  const isEarlierTable = (at: number) => weighHeader(rows[at], rows.slice(at + 1, start)).names > 0;
  const isRepeated = rows.slice(0, start).some((fields) => fields.join() === header.join());
  return isTable && !isRepeated &&
      !sample.slice(0, start).some((row, at) =>
        (at === 0 || row.followsBlank) && isEarlierTable(at)
      )
    ? start
    : 0;
}
