// A wizard on Cliffy's keys, in a theme of std's and Cliffy's colours: `deno run examples/jsr/wizard.ts`.
import { colors } from "@cliffy/ansi/colors";
import { keypress } from "@cliffy/keypress";
import { magenta } from "@std/fmt/colors";
import { print, setTheme, task, wizard } from "@mullion/term";
import { RELEASES, releaseTable } from "./releases.ts";

setTheme({ styles: { title: colors.bold.underline, success: magenta } });
const { release, ships } = await wizard(async (ask) => ({
  release: await ask.select("Release", RELEASES.map((value) => ({ label: value.version, value }))),
  ships: await ask.confirm("Ship it?"),
}), { keys: keypress() });
if (ships) await task("Ship", () => print(releaseTable([release])));

// A read that keypress() still has pending would keep the process alive until the next key.
Deno.exit();
