// A process monitor: a chart over a polled table. `:` lists the commands, and Enter prints the PID.
//   deno run --allow-run=ps examples/top.ts
// With --allow-run=ps,kill, `k` asks whether to stop the cursor's process.
import { lineChart } from "@mullion/term/charts";
import { print } from "@mullion/term/core";
import { table } from "@mullion/term/tables";
import { app, container, rows, tableView } from "@mullion/term/widgets";

async function output(program: string, ...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args }).output();
  const text = new TextDecoder().decode(success ? stdout : stderr).trim();
  if (!success) throw new Error(text);
  return text;
}

async function processes() {
  return (await output("ps", "-Ao", "pid=,pcpu=,rss=,comm=")).split("\n").map((line) => {
    const [pid, cpu, rss, ...command] = line.trim().split(/\s+/);
    return {
      pid: Number(pid),
      command: command.join(" "),
      cpu: Number(cpu),
      mb: Math.round(Number(rss) / 1024),
    };
  });
}

const columns = ["pid", "command", { key: "cpu", bar: { max: 100 } }, {
  key: "mb",
  bar: true,
}] as const;

const first = await processes();
if (!Deno.stdout.isTerminal()) {
  print(table(first, { columns, maxRows: 10 }));
  Deno.exit();
}

const view = tableView(first, { columns, rowKey: "pid", follow: "first", width: "fill" });
view.sort = { key: "cpu", descending: true };
const chart = lineChart([], { min: 0, keep: 60 }), load = container(chart);
const ui = app<number>(
  rows([{ content: load, size: "30%", min: 5 }, container(view, { title: "Processes" })]),
  { mouse: true, footer: true, palette: true },
);
const complain = (error: Error) => void ui.toast(error.message, { kind: "error" });

function show(list: typeof first) {
  const cpu = list.reduce((sum, { cpu }) => sum + cpu, 0);
  chart.push(cpu);
  load.title = `CPU ${Math.round(cpu)}%`;
  view.setData(list);
}

async function stop({ pid, command }: typeof first[number]) {
  if (!await ui.confirm(`Stop ${command} (${pid})?`, { value: false })) return;
  await output("kill", "-TERM", String(pid));
  ui.toast(`Asked ${pid} to stop`, { kind: "success" });
}

let paused = false;
ui.bind({
  keys: "p",
  description: "Pause or resume",
  run() {
    paused = !paused;
    ui.toast(paused ? "Paused" : "Resumed");
  },
});
ui.bind({
  keys: "k",
  description: "Stop process",
  when: () => view.value !== undefined,
  run: () => stop(view.value!).catch(complain),
});
view.on("submit", ({ pid }) => ui.exit(pid));

show(first);
const poll = setInterval(() => paused || processes().then(show, complain), 1000);
const picked = await ui.run().finally(() => clearInterval(poll));
if (picked !== undefined) print(String(picked));
