// The command line of view.ts.
import { parseArgs } from "node:util";
import type { CsvOptions } from "@mullion/term/data/csv";

/** What `--help` prints. */
export const USAGE = `Usage: view.ts [options] [FILE]

Shows CSV, TSV, JSON or JSON Lines, from FILE or standard input.

  --format NAME    text (the default), html, markdown or latex
  --columns A,B    the columns to show, in this order
  --sort A,B:desc  the columns to sort by; B:desc or --sort=-B descends
  --group A        gathers the rows under each value of a column
  --max-rows N     the most rows to show
  --help           this text

For CSV that is guessed wrongly: --encoding NAME, --delimiter TEXT,
--decimal . or , --date-order dmy or mdy, --skip-rows N`;

const MARKUP = { html: "toHtml", markdown: "toMarkdown", latex: "toLatex" } as const;

/** What the user asked for. */
export interface ViewRequest {
  path: string;
  help: boolean;
  markup?: typeof MARKUP[keyof typeof MARKUP];
  columns?: string[];
  sort: string[];
  group: string[];
  maxRows?: number;
  csv: CsvOptions;
}

/** Reads the arguments, and throws if they make no sense. */
export function readArguments(args: string[]): ViewRequest {
  const text = { type: "string" } as const;
  const { values, positionals: [path = "-", extra] } = parseArgs({
    // The parser would take the value in `--sort -age` for a flag.
    args: args.join("\0").replace(/(^|\0)--sort\0/g, "$1--sort=").split("\0").filter(Boolean),
    allowPositionals: true,
    options: {
      format: text,
      columns: text,
      encoding: text,
      delimiter: text,
      decimal: text,
      "date-order": text,
      "skip-rows": text,
      sort: text,
      group: text,
      "max-rows": text,
      help: { type: "boolean", short: "h" },
    },
  });
  const { format = "text", "max-rows": maxRows, help = false } = values;
  if (extra !== undefined) throw new Error("give one FILE");
  if (!help && path === "-" && Deno.stdin.isTerminal()) {
    throw new Error("give a FILE, or pipe the data in");
  }
  if (format !== "text" && !Object.hasOwn(MARKUP, format)) {
    throw new Error(`--format must be text, html, markdown or latex, not "${format}"`);
  }
  if (maxRows !== undefined && !/^\d{1,15}$/.test(maxRows)) {
    throw new Error(`--max-rows must be a whole number, not "${maxRows}"`);
  }
  const list = (names?: string) => names?.split(",").map((name) => name.trim());
  return {
    path,
    help,
    markup: MARKUP[format as keyof typeof MARKUP],
    columns: list(values.columns),
    sort: list(values.sort) ?? [],
    group: list(values.group) ?? [],
    // The reader checks these itself.
    csv: {
      encoding: values.encoding,
      delimiter: values.delimiter,
      decimal: values.decimal as CsvOptions["decimal"],
      dateOrder: values["date-order"] as CsvOptions["dateOrder"],
      skipRows: values["skip-rows"] === undefined ? undefined : Number(values["skip-rows"]),
    },
    maxRows: maxRows === undefined ? undefined : Number(maxRows),
  };
}
