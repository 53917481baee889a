import { strictEqual as equal } from "node:assert/strict";
import { runShell } from "../support/process.ts";
import { MODES, ptyTest } from "../support/pty.ts";

ptyTest("the check of a terminal's modes passes over PENDIN, and nothing else", async () => {
  const { stdout } = await runShell(
    `stty() { echo gfmt1:cflag=4b00:lflag=200005cb:oflag=3; }; ${MODES}; modes`,
  );
  equal(stdout, "gfmt1:cflag=4b00:lflag=5cb:oflag=3\n");
});
