// Prints a file: records as a table, Markdown as text, and any other JSON as a tree.
import { print } from "../core/mod.ts";
import type { Request } from "./arguments.ts";
import { openInput, textOf } from "./input.ts";
import { formatJson, isJsonObject } from "./json.ts";
import { rowsOfJson, tablesIn } from "./json_tables.ts";
import { checkMemory } from "./memory.ts";
import { isProse, read } from "./read.ts";
import { complain, harmless, type Warn, writeOut } from "./report.ts";
import { flowOf } from "./rows.ts";
import { sort } from "./sort.ts";
import { filterAndGather } from "./steps.ts";
import { write } from "./write.ts";

/** About what a value takes while its tree is drawn. */
const BYTES_PER_NODE = 800;

function nodeCount(value: unknown): number {
  const children = Array.isArray(value) ? value : isJsonObject(value) ? Object.values(value) : [];
  return children.reduce((count, child) => count + nodeCount(child), 1);
}

async function printValue(value: unknown, request: Request, warn: Warn): Promise<void> {
  const { format, maxRows } = request, tables = maxRows === undefined ? [] : tablesIn(value);
  if (format === "json") writeOut(`${formatJson(value, "")}\n`);
  else if (format === "jsonl") {
    const items = Array.isArray(value) ? value.slice(0, maxRows) : [value];
    writeOut(items.map((item) => `${formatJson(item)}\n`).join(""));
  } else if (tables.length === 0) {
    const advice = "choose a part with --path, or use explore";
    checkMemory("the tree", advice, BYTES_PER_NODE * nodeCount(value));
    print((await import("../trees/mod.ts")).tree(value), { height: maxRows });
  } else {
    for (const [path, records] of tables) {
      print(harmless(path));
      await write(flowOf(rowsOfJson(records, true, request)!), request, warn);
    }
  }
}

/** Does what a command line without `explore` asks for. */
export async function view(request: Request): Promise<void> {
  const input = await openInput(request);
  if (isProse(input, request)) {
    const { markdown } = await import("../markdown/mod.ts");
    return print(markdown(await textOf(input, request)), { height: request.maxRows });
  }
  const said = new Set<string>();
  const warn: Warn = (message, about) => {
    if (!said.has(message)) complain(request.name, message, about);
    said.add(message);
  };
  const loaded = await read(input, request, { warn });
  if ("value" in loaded) return await printValue(loaded.value, request, warn);
  const gathered = await filterAndGather(loaded, request, warn);
  // Figures have one row for each group already, and `--describe` has used up `--columns`.
  const rest = {
    ...request,
    group: request.aggregate ? undefined : request.group,
    columns: request.describe ? undefined : request.columns,
  };
  await write(await sort(gathered, rest, warn), rest, warn);
}
