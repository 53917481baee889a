import { match, ok, strictEqual as equal } from "node:assert/strict";
import { runDeno } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

const RUNNER = ["--allow-run", "--allow-env=CI", "examples/runner.ts"];
const steady = (text) => text.replace(/(\d+m )?[\d.]+s\b/g, "0s");

ptyTest("runner.ts keeps its count and its failure in view, in 50 by 12", async () => {
  const size = { columns: 50, rows: 12 };
  await using session = new Session(`run ${RUNNER.join(" ")} --fail`, size);
  await session.until(/… .*\d+ waiting/);
  await session.until("✗ pkg-7");
  await session.ended(1);
  match(
    steady(session.history),
    /^✓ Build {2}0s\n {2}✗ pkg-7 {2}0s {2}attempt 3\n( {4}│ .* pkg-7\n){4} {4}Exit status 1\n✗ Failed: pkg-7$/,
  );
});

Deno.test("runner.ts puts every line of every attempt in a pipe, one block for each", async () => {
  const { code, stdout, stderr } = await runDeno(RUNNER), log = steady(stderr);
  equal(code, 0, log);
  equal(stdout, "");
  for (let n = 1; n <= 40; n++) {
    const name = `pkg-${n}`, isFlaky = n === 13 || n === 33;
    const lines = ["resolve", "compile", "link"].map((step) => `  │ ${step} ${name}\n`);
    ok(
      log.includes(`✓ Build › ${name}  0s${isFlaky ? "  attempt 2" : ""}\n${lines.join("")}`),
      log,
    );
    const failed = log.match(`▲ Build › ${name}  attempt 1  Exit status 1\n((?:  │.*\n)*)`)?.[1];
    equal(
      failed?.split(/^/m).sort().join(""),
      isFlaky ? [...lines, `  │ error in ${name}\n`].sort().join("") : undefined,
    );
  }
  match(log, /✓ Built 40 packages\n$/);
});
