// Sorts a to-do list with a toggle menu. Press x to delete a line.
import { print, styled } from "@mullion/term/core";
import { toggleMenu } from "@mullion/term/menus";
import { table } from "@mullion/term/tables";

const NAMES = { t: "to do", d: "done", b: "blocked", s: "someday" } as const;
const heading = (text: string) => ({ label: styled(text, { underline: true }), state: null });

const menu = toggleMenu([
  heading("Work"),
  "Write the release notes",
  { label: "Renew the certificate", state: "b", hint: "waiting for DNS" },
  { label: "Fix the flaky test", state: "d" },
  heading("Home"),
  "Water the plants",
  { label: "Learn the cello", state: "s" },
], {
  states: [{ key: "t", icon: "🔵" }, { key: "d", icon: "🟢" }, { key: "b", icon: "🔴" }, {
    key: "s",
    icon: "💤",
  }],
  header({ items }) {
    const left = items.filter(({ state }) => state === "t").length;
    return `${left} to do. Mark [t]o do, [d]one, [b]locked or [s]omeday; [x] deletes.`;
  },
  onKey(menu, { key }) {
    if (key === "x" && menu.cursor >= 0) menu.items.splice(menu.cursor, 1);
  },
  clearOnExit: true,
});

const lines = await menu.request();
if (!lines) Deno.exit(1);
print(
  table(lines.flatMap(({ label, state }) => state ? { task: label, state: NAMES[state] } : [])),
);
