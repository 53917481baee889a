// Shows a CSV, JSON or Markdown file, as the `mullion` command does.
//   deno run --allow-read examples/view.ts --sort price:desc data.csv
import { main } from "@mullion/term/cli";

Deno.exit(await main(Deno.args));
