// The filter step: `--where`. A condition is parsed, and never run as code.
import { compareValues } from "../core/order.ts";
import { type Meaning, meaningOf } from "../data/meaning.ts";
import type { Condition, Operator, Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import { isTimeOfDay, keyReader, warnOfDoubt } from "./keys.ts";
import type { Warn } from "./report.ts";
import { cellText, HeldRows } from "./rows.ts";
import type { Flow, Rows } from "./steps.ts";

/** Whether a row stays. */
export type RowTest = (rows: Rows, row: number) => boolean;

const HOLDS: Record<Exclude<Operator, "~" | "!=">, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** As in a postcode, which is no number: 007 is not 7. */
const CODE = /^0\d+$/;

/**
 * The meaning under which cells are compared with a value: as a rule the column's. Where that is text,
 * a number or a date is compared with the cells that are such, which in a pipe may be yet to come.
 */
function meaningFor({ operator, value }: Condition, cells: unknown[], { csv }: Request): Meaning {
  const column = meaningOf(cells, csv), own = meaningOf([value], csv);
  if (column.kind !== "text" || own.kind === "text") return column;
  const texts = cells.map(cellText).filter((text) => /\d/.test(text));
  if (texts.length === 0) return own;
  if (operator === "=" || texts.some((text) => /^v?\d+\.\d+\.\d/.test(text))) return column;
  return texts.some((text) => own.keyOf(text) !== null) ? own : column;
}

/** Catches a value that can be read, but is not on the scale of the cells. */
function checkScale({ name, value }: Condition, cells: unknown[], { kind }: Meaning, warn: Warn) {
  const cell = cells.map(cellText).find((text) => /\d/.test(text))?.trim();
  if (cell === undefined) return;
  if (kind === "date" && isTimeOfDay(value) !== isTimeOfDay(cell)) {
    throw new Error(
      `--where cannot compare column "${name}" with "${value}", as only one of them has a day: ` +
        `write it like "${cell}", or look for text with ~`,
    );
  }
  if (cell.endsWith("%") && Math.abs(Number(value)) > 1) {
    warn(`Column "${name}" has percentages, where 1 is 100%: did you mean ${value}%?`);
  }
}

/** The test for one condition. A missing cell equals only the empty value, and is in no order. */
export function rowTest(
  condition: Condition,
  columns: Columns,
  request: Request,
  warn: Warn,
): RowTest {
  const { name, operator, value } = condition, column = columns.position(name, "where");
  if (operator === "~") return (rows, row) => cellText(rows.cell(row, column)).includes(value);
  if (operator === "!=") {
    const isEqual = rowTest({ ...condition, operator: "=" }, columns, request, warn);
    return (rows, row) => !isEqual(rows, row);
  }
  const isSpelledSo: RowTest = (rows, row) => {
    const cell = rows.cell(row, column);
    return cellText(cell) === value || (cell === null && value === "null");
  };
  if (operator === "=" && (CODE.test(value) || columns.isAskedAsText(column))) return isSpelledSo;
  const cells = columns.cells(column), meaning = meaningFor(condition, cells, request);
  // `1.5` is understood beside `1,5` too.
  const plain = meaningOf([value], {});
  const wanted = meaning.keyOf(value) ?? (plain.kind === meaning.kind ? plain.keyOf(value) : null);
  if (operator === "=" && (wanted === null || meaning.kind === "text")) return isSpelledSo;
  if (wanted === null) {
    throw new Error(
      `--where cannot compare column "${name}" with "${value}", which is no ${meaning.kind}: ` +
        "write it as the cells are, or look for text with = or ~",
    );
  }
  checkScale(condition, cells, meaning, warn);
  warnOfDoubt(name, meaning, warn);
  const keyOf = keyReader(name, meaning, "does not match", warn), holds = HOLDS[operator];
  return (rows, row) => {
    const key = keyOf(rows.cell(row, column));
    return key !== null && holds(compareValues(key, wanted));
  };
}

/** The rows for which every `--where` holds. */
export function filter(flow: Flow, request: Request, warn: Warn): Flow {
  if (request.where.length === 0) return flow;
  const columns = new Columns(flow.shape, flow.sample, request);
  const tests = request.where.map((readings) => {
    const known = readings.find(({ name }) => columns.find(name) !== undefined);
    return rowTest(known ?? readings[0], columns, request, warn);
  });
  async function* batches() {
    for await (const batch of flow.batches) {
      const kept: unknown[] = [];
      for (let row = 0; row < batch.rowCount; row++) {
        if (tests.every((test) => test(batch, row))) kept.push(batch.record(row));
      }
      yield new HeldRows(flow.shape, kept);
    }
  }
  return { ...flow, whole: undefined, batches: batches() };
}
