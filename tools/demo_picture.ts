// Draws the README's picture from the demo's real output: `deno task docs`.
import { ROOT, runProgram } from "./programs.ts";
import { toSvg } from "./svg.ts";

/** Where the picture is kept. */
export const PICTURE: URL = new URL("docs/demo.svg", ROOT);

/** The demo as it prints now, in colour. */
export async function demoPicture(): Promise<string> {
  const output = await runProgram(Deno.execPath(), ["run", "--no-prompt", "examples/demo.ts"], {
    env: { FORCE_COLOR: "2" },
  });
  return toSvg(output, "The output of Mullion's demo");
}

if (import.meta.main) await Deno.writeTextFile(PICTURE, await demoPicture());
