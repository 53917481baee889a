// A table that updates in place, with log lines above it.
import { styled } from "@mullion/term/core";
import { table } from "@mullion/term/tables";
import { live } from "@mullion/term/terminal";

const jobs = ["lint", "types", "tests", "bundle"].map((job, index) => ({
  job,
  done: 0,
  speed: 9 - 2 * index,
}));
const bar = (percent: number) =>
  styled("█".repeat(percent / 5).padEnd(20, "░"), { fg: percent < 100 ? "cyan" : "green" });

using display = live(table(jobs, {
  border: "rounded",
  columns: ["job", {
    key: "done",
    header: "progress",
    align: "left",
    format: (n) => `${bar(n)} ${String(n).padStart(3)}%`,
  }],
}));
while (jobs.some(({ done }) => done < 100)) {
  await new Promise((resolve) => setTimeout(resolve, 60));
  for (const job of jobs.filter(({ done }) => done < 100)) {
    job.done = Math.min(100, job.done + job.speed);
    if (job.done === 100) display.log(`${styled("✓", { fg: "green" })} ${job.job} finished`);
  }
  display.update();
}
