import { run } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";

/** Runs a menu, or an app, with the mouse on. `lines` gives what it shows. */
export function shown(content, columns = 24, rows = 12) {
  const terminal = new TestTerminal({ columns, rows });
  if (content.run) content.run({ terminal });
  else run(content, { terminal, mouse: true });
  return Object.assign(terminal, { lines: () => terminal.frame.trimEnd().split("\n") });
}
