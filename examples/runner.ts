// Builds 40 packages, 8 at a time, and retries those that fail. A pipe or CI gets every log whole.
//   deno run --allow-run --allow-env=CI examples/runner.ts [--fail]
import { log, type Task, task } from "@mullion/term/tasks";

const PACKAGES = Array.from({ length: 40 }, (_, index) => `pkg-${index + 1}`);
// A stand-in for a compiler. Two packages fail once, and with --fail pkg-7 always does.
const COMPILER = `const [name, fails] = Deno.args;
  for (const step of ["resolve", "compile", "link"]) console.log(step, name);
  if (fails === "true") console.error("error in", name), Deno.exit(1);`;
const isBroken = ({ title, attempt }: Task) =>
  (attempt === 1 && /-[13]3$/.test(title)) || (title === "pkg-7" && Deno.args.includes("--fail"));

async function build(t: Task): Promise<void> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["eval", COMPILER, t.title, String(isBroken(t))],
    stdout: "piped",
    stderr: "piped",
    signal: t.signal,
  }).spawn();
  const [{ code }] = await Promise.all([child.status, t.pipe(child.stdout), t.pipe(child.stderr)]);
  if (code !== 0) throw new Error(`Exit status ${code}`);
}

const output = Deno.stderr.isTerminal() && !Deno.env.get("CI") ? "tail" : "keep";
const retry = { times: 2, delay: 200 };
const results = await task(
  "Build",
  (t) => Promise.allSettled(PACKAGES.map((name) => t.task(name, build, { retry }))),
  { concurrency: 8, tail: 1, output },
);
const failed = PACKAGES.filter((_, index) => results[index].status === "rejected");
if (failed.length > 0) log.error(`Failed: ${failed.join(", ")}`);
else log.success(`Built ${PACKAGES.length} packages`);
Deno.exitCode = Math.min(failed.length, 1);
