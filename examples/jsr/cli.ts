// Asks for releases with keys from Cliffy, and prints them: `deno run examples/jsr/cli.ts`.
import { colors } from "@cliffy/ansi/colors";
import { keypress } from "@cliffy/keypress";
import { green } from "@std/fmt/colors";
import { multiSelectMenu, print } from "@mullion/term";
import { RELEASES, releaseTable } from "./releases.ts";

const menu = multiSelectMenu(RELEASES.map((value) => ({ label: value.version, value })), {
  header: "Which releases?",
  min: 1,
  styles: { header: colors.bold.underline, checked: green },
});
const chosen = await menu.request({ keys: keypress() });
print(chosen ? releaseTable(chosen) : "Cancelled");

// A read that keypress() still has pending would keep the process alive until the next key.
Deno.exit(chosen ? 0 : 1);
