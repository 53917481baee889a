// Browses a CSV or JSON file, as `mullion explore` does.
//   deno run --allow-read examples/explore.ts data.csv
import { main } from "@mullion/term/cli";

Deno.exit(await main(["explore", ...Deno.args]));
