// A dashboard of a made-up build: progress bars, a gallery, a log, and two windows over them.
//   deno run examples/dashboard.ts
import { styled } from "@mullion/term/core";
import { table } from "@mullion/term/tables";
import { tree } from "@mullion/term/trees";
import {
  app,
  columns,
  container,
  gallery,
  label,
  pager,
  progressBar,
  rows,
  spinner,
  toggleButton,
} from "@mullion/term/widgets";

const jobs = Object.entries({ fetch: 100, compile: 240, test: 420, bundle: 150 })
  .map(([name, total]) => ({ name, bar: progressBar({ label: name.padEnd(7), total }) }));
const status = spinner("Building");
const log = pager("", { title: "Log", lineNumbers: true, follow: true });
const counts = label();
const pages = gallery([
  { title: "Jobs", content: counts },
  {
    title: "Output",
    content: tree({ dist: { "app.js": "412 kB", "app.css": "18 kB" } }, { title: "build" }),
  },
  { title: "About", content: "Left and Right turn these pages. Nothing here is really built." },
]);

const ui = app(
  rows([
    container([...jobs.map(({ bar }) => bar), status], { title: "Build" }),
    columns([{ size: "40%", content: pages }, log]),
    label(" Tab focus  F2 windows  p pause  ? help  q quit", {
      style: { dim: true },
      overflow: "truncate",
    }),
  ]),
  { mouse: true },
);

const pause = toggleButton("Pause");
ui.bind({ keys: "p", description: "Pause", run: () => pause.press() });
const tip = "Drag a window by its title. A click raises it, and Escape closes it.";
ui.openWindow(tip, { title: "Tip", right: 3, bottom: 4, width: 26 });
ui.openWindow([pause, "p does it too"], {
  title: "Controls",
  right: 26,
  bottom: 2,
  width: 20,
});

pages.focus();

function showCounts(): void {
  const lines = jobs.map(({ name, bar }) => ({
    job: name,
    done: bar.value,
    left: bar.total - bar.value,
  }));
  counts.setText(table(lines, { border: "minimal" }));
}

let timer: ReturnType<typeof setInterval> | undefined;
function work(): void {
  const open = jobs.filter(({ bar }) => bar.value < bar.total);
  for (const { name, bar } of open) {
    bar.advance();
    if (bar.value === bar.total) log.append(`${styled("done", { fg: "green" })} ${name}\n`);
    else if (bar.value % 10 === 1) {
      log.append(`${styled("step", { fg: "blue" })} ${name} ${bar.value}\n`);
    }
  }
  showCounts();
  if (open.length > 0) return;
  clearInterval(timer);
  status.succeed("Built");
  pause.disabled = true;
}

function setPaused(paused: boolean): void {
  clearInterval(timer);
  if (!paused) timer = setInterval(work, 100);
  status.setText(paused ? "Paused" : "Building");
}

pause.on("change", setPaused);
setPaused(false);
showCounts();
await ui.run().finally(() => clearInterval(timer));
