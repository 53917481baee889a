// Shows a CSV, TSV, JSON or JSON Lines file: records as a table, anything else as a tree.
//   deno run --allow-read examples/view.ts --sort price:desc data.csv
import { DataTable, print, type Table, table, tree } from "@mullion/term";
import { fail, warn } from "./support/fail.ts";
import { alignOf, load } from "./support/load.ts";
import { readArguments, USAGE, type ViewRequest } from "./support/view_arguments.ts";
import { writeText } from "./support/write_text.ts";

/** The cells of `shown`, in the order that the values of `typed` give. */
function recordTable(
  typed: DataTable,
  shown: DataTable,
  { columns, sort, group, maxRows }: ViewRequest,
): Table {
  const sortKey = (given: string) => {
    const name = typed.columnNames.includes(given) ? given : given.replace(/^-|:(asc|desc)$/, "");
    const values = typed.column(name);
    return {
      key: (_: unknown, row: number) => values[row],
      descending: name !== given && !given.endsWith(":asc"),
    };
  };
  const rows = shown.sortBy(...[...group, ...sort].map(sortKey)),
    rowGroups: Record<number, string> = {};
  let first = 0;
  for (const [key, { rowCount }] of group.length > 0 ? rows.groupBy(...group) : []) {
    rowGroups[first] = `${[key].flat().map((value) => value ?? "(none)").join(", ")} (${rowCount})`;
    first += rowCount;
  }
  return table(rows, {
    columns: (columns ?? rows.columnNames).map((key) => ({ key, align: alignOf(typed, key) })),
    rowGroups,
    maxRows,
  });
}

async function view(request: ViewRequest, name: string): Promise<void> {
  const { path, markup, columns, sort, group, maxRows } = request;
  const bytes = path === "-"
    ? await new Response(Deno.stdin.readable).bytes()
    : await Deno.readFile(path);
  const { typed, shown } = load(name, bytes, {
    ...request.csv,
    onWarning: (message) => warn(name, message),
  });
  if (!typed && !markup && !columns && sort.length + group.length === 0) {
    return print(tree(shown), { height: maxRows });
  }
  const rows = DataTable.from(shown) as DataTable,
    result = recordTable(typed ?? rows, rows, request);
  if (markup) await writeText(result[markup]());
  else print(result);
}

let request: ViewRequest;
try {
  request = readArguments(Deno.args);
} catch (error) {
  fail("view.ts", `${(error as Error).message.replace(/\. To specify.*/, "")} (see --help)`, 2);
}
const name = request.path === "-" ? "standard input" : request.path;
if (request.help) print(USAGE);
else await view(request, name).catch((error) => fail(name, error));
