// What each option of a table may be.
import {
  ANYTHING,
  arrayOf,
  BOOLEAN,
  check,
  either,
  FINITE,
  FUNCTION,
  INDEX,
  INTEGER,
  LIMIT,
  OBJECT,
  oneOf,
  recordOf,
  REGEXP,
  ROOM,
  type Rule,
  type Rules,
  sameRule,
  shape,
  SIZE,
  STRING,
  typed,
} from "../core/check.ts";
import { BORDER, GLYPH, type Role, stylesRule, TEXT_STYLE_RULES } from "../core/style.ts";
import { ALIGN, VERTICAL_ALIGN } from "../core/text.ts";
import { RawCell } from "./model/cells.ts";
import type { AggregateRow, ColumnOptions, TableOptions, TableStyles } from "./options.ts";

/** The role of each part of a text table. */
export const TABLE_PARTS: Record<keyof TableStyles, Role | undefined> = {
  title: "title",
  subtitle: "hint",
  border: "border",
  header: "title",
  subheader: "hint",
  body: undefined,
  rowNumber: "hint",
  rowLabel: "title",
  rowGroup: "title",
  summary: "title",
  footnote: "hint",
  sourceNote: "hint",
  omitted: "hint",
};

const LATEX_COMMAND: Rule = {
  ...STRING,
  expects: 'the name of a LaTeX command, such as "textsc"',
  allows: (name: string) => /^\\?[a-z]+(\{[\w!.,+ -]*\})*$/i.test(name),
};

/** Accepts text or raw content. */
export const TEXT: Rule = either(STRING, typed("raw()", (value) => value instanceof RawCell));
/** Accepts a column's key or index. */
export const COLUMN_NAME: Rule = either(STRING, INDEX);
/** Accepts a table's alignments. */
export const TABLE_ALIGN: Rule = oneOf("left", "center", "right", "decimal", "auto");
/** Accepts a style with its additions for markup. */
export const TABLE_STYLE: Rule = either(
  shape({
    ...TEXT_STYLE_RULES,
    css: recordOf(STRING),
    latex: either(LATEX_COMMAND, arrayOf(LATEX_COMMAND)),
    code: BOOLEAN,
  }),
  FUNCTION,
);

function linesRule(...names: string[]): Rule {
  return either(oneOf("all", "none"), arrayOf(either(oneOf(...names), INDEX)));
}

const COLUMN_RULES: Rules<ColumnOptions> = {
  header: TEXT,
  align: TABLE_ALIGN,
  headerAlign: TABLE_ALIGN,
  verticalAlign: VERTICAL_ALIGN,
  width: SIZE,
  minWidth: SIZE,
  maxWidth: ROOM,
  overflow: oneOf("wrap", "truncate"),
  anchor: either(REGEXP, arrayOf(REGEXP)),
  anchorFallback: ALIGN,
  format: FUNCTION,
  style: TABLE_STYLE,
  headerStyle: TABLE_STYLE,
  priority: typed("a number", (value) => typeof value === "number" && value === value),
  bar: either(BOOLEAN, shape({ min: FINITE, max: FINITE, width: SIZE })),
};

const ROW_GROUPS: Rule = {
  ...recordOf(TEXT),
  checkParts(groups: object, name) {
    for (const [row, label] of Object.entries(groups)) {
      check(`${name} key`, /^-?[\d.]+$/.test(row) ? Number(row) : row, INDEX);
      check(`${name}.${row}`, label, TEXT);
    }
  },
};

const SUMMARY: Rule = {
  ...OBJECT,
  checkParts(row: AggregateRow, name) {
    const aggregate = oneOf("count", "sum", "mean", "median", "min", "max");
    const place = {
      label: TEXT,
      columns: arrayOf(COLUMN_NAME),
      perGroup: BOOLEAN,
      inline: BOOLEAN,
    };
    const how = row.aggregate === undefined ? "value" : "aggregate";
    check(name, row, shape({ ...place, aggregate, value: FUNCTION }, "label", how));
    if (row.aggregate && row.value) {
      throw new TypeError(`Invalid "${name}": expected "aggregate" or "value", received both`);
    }
  },
};

/** The rules of `columns` and `column`, where a column may have `further` options. */
export function columnRules(further: Record<string, Rule> = {}): { columns: Rule; column: Rule } {
  const rules = { ...COLUMN_RULES, ...further };
  return {
    columns: arrayOf(either(COLUMN_NAME, shape({ key: COLUMN_NAME, value: FUNCTION, ...rules }))),
    column: shape(rules),
  };
}

/** The rules of a table's options. */
export const TABLE_RULES: Rules<TableOptions> = {
  ...columnRules(),
  header: either(BOOLEAN, arrayOf(ANYTHING)),
  showTypes: BOOLEAN,
  cropSubheaders: BOOLEAN,
  as: oneOf("rows", "matrix", "list", "columns", "entries"),
  sortKeys: BOOLEAN,
  title: TEXT,
  subtitle: TEXT,
  titleAlign: ALIGN,
  footnotes: arrayOf(
    shape({ row: INDEX, summary: INDEX, column: COLUMN_NAME, text: TEXT }, "column", "text"),
  ),
  sourceNote: TEXT,
  rowNumbers: either(BOOLEAN, shape({ header: TEXT, align: ALIGN, start: INTEGER })),
  // Labels are not looked at one by one: there may be a million, and only the shown are read.
  rowLabels: either(
    typed("an array", Array.isArray),
    shape({ labels: typed("an array", Array.isArray), header: TEXT, align: ALIGN }, "labels"),
  ),
  rowGroups: either(ROW_GROUPS, FUNCTION),
  summary: arrayOf(SUMMARY),
  children: either(STRING, FUNCTION),
  maxDepth: LIMIT,
  layout: oneOf("horizontal", "vertical", "auto"),
  filterRows: FUNCTION,
  filterColumns: FUNCTION,
  formatters: arrayOf(FUNCTION),
  highlighters: arrayOf(FUNCTION),
  cellAlign: FUNCTION,
  headerCellAlign: FUNCTION,
  missing: TEXT,
  lineBreaks: oneOf(true, false, "first"),
  maxRows: LIMIT,
  maxColumns: LIMIT,
  cropRows: oneOf("bottom", "middle"),
  showOmitted: BOOLEAN,
  omittedAlign: ALIGN,
  mergedHeaderLine: BOOLEAN,
  styles: stylesRule(TABLE_PARTS, TABLE_STYLE),
  border: BORDER,
  padding: SIZE,
  width: oneOf("fill"),
  equalWidths: BOOLEAN,
  horizontalLines: linesRule("top", "header", "bottom"),
  verticalLines: linesRule("left", "right"),
  bodyLine: shape(sameRule(GLYPH, ["left", "cross", "right", "line"])),
  overflow: oneOf("wrap", "truncate", "crop"),
};
