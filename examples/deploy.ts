// Tasks with children, output, progress and a limit on how many run at once. --fail breaks one.
//   deno run examples/deploy.ts [--fail]
import { log, type Task, task } from "@mullion/term/tasks";

const REGIONS = ["eu-west", "us-east", "us-west", "ap-south"];
const FILES = ["index.html", "assets/app.js", "assets/app.css", "assets/logo.svg", "robots.txt"];
const pause = (ms: number) => new Promise((wake) => setTimeout(wake, ms));

async function upload(region: string, { output, progress, signal }: Task): Promise<void> {
  for (const [index, file] of FILES.entries()) {
    signal.throwIfAborted();
    progress(index, FILES.length);
    output(`uploading ${file}`);
    await pause(150 + 60 * REGIONS.indexOf(region));
    if (region === "us-east" && index === 2 && Deno.args.includes("--fail")) {
      throw new Error("Upload refused", { cause: new Error("403 Forbidden") });
    }
  }
}

try {
  const url = await task("Deploy", async (t) => {
    await t.task("Build", () => pause(400));
    await t.task("Migrate", (t) => t.skip("no changes"));
    await Promise.all(REGIONS.map((region) => t.task(region, (t) => upload(region, t))));
    return "https://example.com";
  }, { concurrency: 2, tail: 1 });
  log.success("Deployed");
  console.log(url);
} catch (error) {
  log.error(error);
  Deno.exitCode = 1;
}
