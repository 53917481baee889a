import { strictEqual as equal } from "node:assert/strict";
import { runCommand } from "./support/process.ts";

Deno.test("row types are inferred, and wrong column names do not compile", async () => {
  const { code, stderr } = await runCommand(Deno.execPath(), [
    "check",
    "--quiet",
    "tests/data/inference.ts",
    "tests/prompts/inference.ts",
    "tests/tables/inference.ts",
    "tests/widgets/inference.ts",
  ]);
  equal(code, 0, stderr);
});
