// Checked by the compiler, and never run.
import {
  app,
  checkbox,
  comboBox,
  form,
  input,
  listBox,
  radioGroup,
  tableView,
} from "@mullion/term";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true
  : false;
const is = <Wanted>() =>
<Actual>(
  _: Actual,
  ..._same: Same<Actual, Wanted> extends true ? [] : [never]
) => {};

const settings = form({
  name: input({ validate: (text) => text.length > 0 }),
  port: input({ validate: "integer" }),
  mode: comboBox(["dev", "prod"], { value: "prod" }),
  size: radioGroup([{ label: "S", value: 1 }, { label: "L", value: 2 }]),
  tls: checkbox("TLS"),
}, { validate: ({ port }) => ({ port: port !== 0 || "Not 0" }) });
is<{ name: string; port: number; mode: "dev" | "prod"; size: 1 | 2; tls: boolean }>()(
  settings.value,
);
// @ts-expect-error: no item has this value
comboBox(["dev", "prod"], { value: "test" });
// @ts-expect-error: a form has no such event
settings.on("press", () => {});

const items = [{ name: "a", notes: "b" }];
listBox(items, { label: ({ name }) => name }).on("change", (item) => is<string>()(item.notes));
is<number[] | undefined>()(listBox([{ label: "a", value: 1 }], { multiple: true }).value);
tableView(items, { columns: ["name"] }).on("submit", (row) => is<string>()(row.notes));
// @ts-expect-error: the rows have no such key
tableView(items).sort = { key: "size" };

const ui = app<number>(settings);
is<number | undefined>()(await ui.run());
is<number | undefined>()(await ui.prompt("Port?", { validate: "integer" }));
is<"Keep" | "Drop" | undefined>()(await ui.choose("Which?", ["Keep", "Drop"]));
tableView([{ to: { city: "Rio" } }], { rowKey: "to.city" }).sort = { key: "to.city" };
