import { strictEqual as equal, throws } from "node:assert/strict";
import { label, live, vstack } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { settled } from "../support/turns.ts";

Deno.test("overflow: tail keeps the end of a tall frame, and all of the last one", async () => {
  const terminal = new TestTerminal({ columns: 20, rows: 3 }), status = label("5");
  const display = live("1\n2\n3\n4", { terminal, overflow: "tail" });
  equal(terminal.frame, "2\n3\n4");
  display.update("1\n2");
  await settled();
  equal(terminal.frame, "1\n2");
  display.update(vstack(["1\n2\n3\n4", status]));
  await settled();
  status.setText("6");
  await settled();
  equal(terminal.frame, "3\n4\n6");
  terminal.resize(20, 2);
  equal(terminal.frame, "4\n6");
  display.stop();
  equal(terminal.frame, "1\n2\n3\n4\n6");
  throws(() => live("", { terminal, overflow: "end" }), /"overflow".*"tail"/);
});
