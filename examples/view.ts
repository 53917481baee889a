// Shows a JSON or JSON Lines file: records as a table, anything else as a tree.
//   deno run --allow-read examples/view.ts data.json
import { parseArgs } from "node:util";
import { print, table, tree } from "@mullion/term";
import { fail } from "./support/fail.ts";
import { isRecords, parseJson } from "./support/json.ts";
import { writeText } from "./support/write_text.ts";

const USAGE = `Usage: view.ts [options] [FILE]

Shows JSON or JSON Lines, from FILE or standard input.

  --format NAME    text (the default), html, markdown or latex
  --columns A,B    the columns to show, in this order
  --max-rows N     the most rows to show
  --help           this text`;
const MARKUP = { html: "toHtml", markdown: "toMarkdown", latex: "toLatex" } as const;

function readArguments() {
  const text = { type: "string" } as const;
  const { values, positionals: [path = "-", extra] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      format: text,
      columns: text,
      "max-rows": text,
      help: { type: "boolean", short: "h" },
    },
  });
  const { format = "text", "max-rows": maxRows, help } = values;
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
  return {
    path,
    help,
    markup: format === "text" ? undefined : MARKUP[format as keyof typeof MARKUP],
    columns: values.columns?.split(",").map((name) => name.trim()),
    maxRows: maxRows === undefined ? undefined : Number(maxRows),
  };
}

let request: ReturnType<typeof readArguments>;
try {
  request = readArguments();
} catch (error) {
  fail("view.ts", `${(error as Error).message.replace(/\. To specify.*/, "")} (see --help)`, 2);
}
const { path, help, markup, columns, maxRows } = request;
if (help) {
  print(USAGE);
  Deno.exit();
}
try {
  const text = path === "-"
    ? await new Response(Deno.stdin.readable).text()
    : await Deno.readTextFile(path);
  const value = parseJson(text);
  if (markup) await writeText(table(value, { columns, maxRows })[markup]());
  else if (isRecords(value) || columns) print(table<unknown>(value, { columns, maxRows }));
  else print(tree(value), { height: maxRows });
} catch (error) {
  fail(path === "-" ? "standard input" : path, error);
}
