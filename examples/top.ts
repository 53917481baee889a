// A process monitor: a polled table view whose cursor stays with its process. Enter prints the PID.
//   deno run --allow-run=ps examples/top.ts
import { print, table, tableView } from "@mullion/term";

async function processes() {
  const { stdout } = await new Deno.Command("ps", { args: ["-Ao", "pid=,pcpu=,rss=,comm="] })
    .output();
  return new TextDecoder().decode(stdout).trim().split("\n").map((line) => {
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

if (!Deno.stdout.isTerminal()) print(table(await processes(), { columns, maxRows: 10 }));
else {
  const view = tableView(await processes(), { columns, rowKey: "pid" });
  view.sort = { key: "cpu", descending: true };
  const poll = setInterval(async () => view.setData(await processes()), 1000);
  const picked = await view.request();
  clearInterval(poll);
  if (picked) print(String(picked.pid));
}
