// Runs the command, and prints last its peak memory in bytes. `explore` ends at its first screen.
import { readArguments } from "../../cli/arguments.ts";
import { main } from "../../cli/mod.ts";

if (Deno.args[0] === "explore") {
  const { explore } = await import("../../cli/explore/explore.ts");
  const { TestTerminal } = await import("../../terminal/testing.ts"), terminal = new TestTerminal();
  explore(readArguments(Deno.args), { terminal });
  while (!terminal.frame.includes("Row 1 of")) await new Promise((resume) => setTimeout(resume));
  console.log(terminal.frame);
} else {
  await main(Deno.args);
  console.log(
    `peak ${1024 * Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1])}`,
  );
}
Deno.exit();
