// Shows a JSON or JSON Lines file: records as a table, anything else as a tree.
//   deno run --allow-read examples/view.ts data.json
import { print, table, tree } from "@mullion/term";
import { fail } from "./support/fail.ts";
import { isRecords, parseJson } from "./support/json.ts";

const [path = "-", ...extra] = Deno.args;
if (extra.length > 0 || (path === "-" && Deno.stdin.isTerminal())) {
  fail("usage", "view.ts FILE, or pipe the data in", 2);
}
try {
  const text = path === "-"
    ? await new Response(Deno.stdin.readable).text()
    : await Deno.readTextFile(path);
  const value = parseJson(text);
  print(isRecords(value) ? table(value) : tree(value));
} catch (error) {
  fail(path === "-" ? "standard input" : path, error);
}
