// The command line.
import type { CsvOptions, CsvType } from "../data/csv.ts";

/** What `--help` prints. */
export const USAGE = `Usage: mullion [options] [FILE]
       mullion explore [options] [FILE]

Shows CSV, TSV, aligned columns, JSON, JSON Lines or Markdown, from FILE or
standard input, with or without gzip. explore browses it, and prints the row
that Enter picks. In it, ? lists the keys.

  --columns A,B      the columns to show; in JSON also paths, as user.name
  --where 'A>100'    keeps the rows for which =, !=, <, <=, >, >= or ~ (contains)
                     holds; if it is repeated, all must hold
  --sort A,B:desc    the columns to sort by; B:desc or --sort=-B descends
  --group A          gathers the rows under each value of a column
  --aggregate LIST   one row for each group, or for all, as in count,sum:A; also
                     mean, median, min, max and distinct
  --describe         one row of figures for each column
  --flatten          makes columns of nested objects
  --max-rows N       the most rows to show
  --path A.B         the part of a JSON document to show
  --layout NAME      horizontal (the default), vertical or auto
  --format NAME      text (the default), html, markdown, latex, csv, tsv, json
                     or jsonl
  --no-escape-formulas  writes CSV with no ' before a formula
  --follow           with explore, shows rows as they are appended, and keeps
                     the last 1,000,000 or --max-rows
  --help, --version

For CSV that is guessed wrongly:

  --header, --no-header, --names A,B   whether the first row has the names
  --delimiter TEXT     such as ';', '\\t' or whitespace
  --quote CHAR         or none; likewise --quote-escape
  --comment TEXT       skips the lines that begin with it; or none
  --skip-rows N        the lines above the header
  --skip-footer N      the rows at the end that are no data
  --empty-rows keep    keeps the rows that have no value
  --ragged             uneven rows are no cause for a warning; --no-ragged
                       makes a row that is too long an error
  --encoding NAME, --decimal . or , --date-order dmy or mdy
  --missing A,B        cells that count as empty
  --types A=TYPE,...   string, number, boolean or date; or one for all
  --unescape-formulas  takes off the ' that guards a formula`;

const FORMATS = ["text", "html", "markdown", "latex", "csv", "tsv", "json", "jsonl"] as const;
const FIGURES = ["count", "sum", "mean", "median", "min", "max", "distinct"] as const;
const LAYOUTS = ["horizontal", "vertical", "auto"] as const;
const TYPES = ["string", "number", "boolean", "date"] as const;
const SWITCHES = [
  "help",
  "version",
  "header",
  "no-header",
  "ragged",
  "no-ragged",
  "unescape-formulas",
  "no-escape-formulas",
  "describe",
  "flatten",
  "follow",
];
const VALUED = [
  "columns",
  "where",
  "aggregate",
  "sort",
  "group",
  "max-rows",
  "path",
  "layout",
  "format",
  "names",
  "delimiter",
  "quote",
  "quote-escape",
  "comment",
  "skip-rows",
  "skip-footer",
  "empty-rows",
  "encoding",
  "decimal",
  "date-order",
  "missing",
  "types",
];

/** How `--where` compares. */
export type Operator = "=" | "!=" | "<" | "<=" | ">" | ">=" | "~";

/** What must hold for a row. */
export interface Condition {
  name: string;
  operator: Operator;
  value: string;
}

/** One column of `--aggregate`. Only `count` can do without a name. */
export interface Figure {
  kind: typeof FIGURES[number];
  name?: string;
}

/** What the user asked for. */
export interface Request {
  /** `-` for standard input. */
  file: string;
  /** What messages call it. */
  name: string;
  explores: boolean;
  follows: boolean;
  help: boolean;
  version: boolean;
  format: typeof FORMATS[number];
  layout?: typeof LAYOUTS[number];
  /** Lists as they were typed: a comma may be part of a column's name. */
  columns?: string;
  sort?: string;
  group?: string;
  path?: string;
  maxRows?: number;
  /** For each `--where`, the ways to read it: a column's name may have an operator in it. */
  where: Condition[][];
  aggregate?: Figure[];
  describe: boolean;
  flatten: boolean;
  escapeFormulas: boolean;
  csv: CsvOptions;
}

function splitArguments(args: readonly string[]): [Map<string, string[]>, string[]] {
  const flags = new Map<string, string[]>(), words: string[] = [];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === "--") return [flags, [...words, ...args.slice(at + 1)]];
    const [, name, inline] =
      /^--?([^=]+)(?:=(.*))?$/s.exec(args[at] === "-h" ? "--help" : args[at]) ?? [];
    if (name === undefined) words.push(args[at]);
    else if (SWITCHES.includes(name) && inline === undefined) flags.set(name, [""]);
    else if (SWITCHES.includes(name)) throw new Error(`--${name} takes no value`);
    else if (!VALUED.includes(name)) throw new Error(`unknown option ${args[at].split("=")[0]}`);
    else if (inline === undefined && at + 1 === args.length) {
      throw new Error(`--${name} needs a value`);
    } else flags.set(name, [...flags.get(name) ?? [], inline ?? args[++at]]);
  }
  return [flags, words];
}

function oneOf<Name extends string>(
  flag: string,
  value: string | undefined,
  names: readonly Name[],
): Name | undefined {
  if (value === undefined || names.includes(value as Name)) return value as Name | undefined;
  throw new Error(
    `--${flag} must be ${names.slice(0, -1).join(", ")} or ${names.at(-1)}, not "${value}"`,
  );
}

/** The items of a list that was typed with commas. */
export function itemsOf(list: string): string[] {
  return list.split(",").map((item) => item.trim());
}

/** Whether the flags make sense only for a table. */
export function asksForTable(request: Request): boolean {
  const { format, columns, sort, group, layout, aggregate, where, describe, flatten } = request;
  return (format !== "text" && !isJsonFormat(request)) || where.length > 0 || describe || flatten ||
    (columns ?? sort ?? group ?? layout ?? aggregate) !== undefined;
}

/** Whether the output has types of its own. */
export function isJsonFormat({ format }: Request): boolean {
  return format === "json" || format === "jsonl";
}

/** The flags that set an option of the CSV reader, if there are any. */
export function flagsFor(option: string): string | undefined {
  if (option === "header") return "--header, --no-header";
  const flag = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return VALUED.includes(flag) || SWITCHES.includes(flag) ? `--${flag}` : undefined;
}

function readConditions(text: string): Condition[] {
  const bare = (part: string) => part.trim().replace(/^(["'])(.*)\1$/s, "$2");
  const readings = text.matchAll(/[!<>=]=|<>|[=<>~]/g).map(({ 0: sign, index }) => ({
    name: bare(text.slice(0, index)),
    operator: (sign === "==" ? "=" : sign === "<>" ? "!=" : sign) as Operator,
    value: bare(text.slice(index + sign.length)),
  })).filter(({ name }) => name !== "").toArray();
  const isMistyped = /^[^=<>~]*(=[<>~]|!~)/.test(text);
  if (readings.length > 0 && !isMistyped) return readings;
  throw new Error(
    `--where must be a column, one of = != < <= > >= ~, and a value, in quotes as in 'amount>100', not "${text}"`,
  );
}

function readFigure(item: string): Figure {
  const [, word, name] = /^([^:]*)(?::(.+))?/s.exec(item)!;
  const kind = oneOf("aggregate", word, FIGURES)!;
  if (name !== undefined || kind === "count") return { kind, name };
  throw new Error(`--aggregate ${kind} needs a column, as in ${kind}:amount`);
}

/** Reads the arguments, and throws if they make no sense. */
export function readArguments(args: readonly string[]): Request {
  const [repeated, words] = splitArguments(args), explores = words[0] === "explore";
  const flags = new Map(Array.from(repeated, ([flag, values]) => [flag, values.at(-1)!]));
  if (flags.has("describe") && (flags.has("aggregate") || flags.has("group"))) {
    throw new Error("--describe does not go with --aggregate or --group");
  }
  if (flags.has("follow")) {
    if (!explores) throw new Error("--follow is for explore; to print rows, pipe tail -f in");
    const needsEnd = ["aggregate", "describe", "path", "skip-footer"].find((one) => flags.has(one));
    if (needsEnd) throw new Error(`--follow does not go with --${needsEnd}, which needs all rows`);
  }
  const [file = "-", extra] = words.slice(Number(explores)),
    help = flags.has("help"),
    version = flags.has("version");
  if (extra !== undefined) throw new Error("give one FILE");
  if (!help && !version && file === "-" && Deno.stdin.isTerminal()) {
    throw new Error("give a FILE, or pipe the data in");
  }
  const given = <Value>(flag: string, read: (text: string) => Value) =>
    flags.has(flag) ? read(flags.get(flag)!) : undefined;
  const named = <Name extends string>(flag: string, names: readonly Name[]) =>
    oneOf(flag, flags.get(flag), names);
  const whole = (flag: string) =>
    given(flag, (text) => {
      if (/^\d{1,15}$/.test(text)) return Number(text);
      throw new Error(`--${flag} must be a whole number, not "${text}"`);
    });
  const character = (text: string) => text !== "none" && text !== "false" && text !== "" && text;
  const typeIn = (text: string): CsvType => oneOf("types", text.split("=").at(-1), TYPES)!;
  const types = (text: string) =>
    text.includes("=")
      ? Object.fromEntries(itemsOf(text).map((item) => [item.replace(/=[^=]*$/, ""), typeIn(item)]))
      : typeIn(text);
  return {
    file,
    name: file === "-" ? "standard input" : file,
    explores,
    follows: flags.has("follow"),
    help,
    version,
    format: named("format", FORMATS) ?? "text",
    layout: named("layout", LAYOUTS),
    columns: flags.get("columns"),
    sort: flags.get("sort"),
    group: flags.get("group"),
    path: flags.get("path"),
    maxRows: whole("max-rows"),
    where: repeated.get("where")?.map(readConditions) ?? [],
    aggregate: repeated.get("aggregate")?.flatMap(itemsOf).map(readFigure),
    describe: flags.has("describe"),
    flatten: flags.has("flatten"),
    escapeFormulas: !flags.has("no-escape-formulas"),
    csv: {
      header: given("names", itemsOf) ??
        (flags.has("no-header") ? false : flags.has("header") || "auto"),
      delimiter: given("delimiter", (text) => text === "tab" ? "\t" : text.replaceAll("\\t", "\t")),
      quote: given("quote", character),
      quoteEscape: given("quote-escape", character),
      comment: given("comment", (text) => text !== "none" && text !== "false" && text),
      skipRows: whole("skip-rows"),
      skipFooter: whole("skip-footer"),
      emptyRows: named("empty-rows", ["keep", "drop"]),
      ragged: flags.has("no-ragged") ? false : flags.has("ragged") || "warn",
      encoding: flags.get("encoding"),
      decimal: named("decimal", [".", ","]),
      dateOrder: named("date-order", ["dmy", "mdy"]),
      missing: given("missing", itemsOf),
      types: given("types", types),
      unescapeFormulas: flags.has("unescape-formulas"),
    },
  };
}
