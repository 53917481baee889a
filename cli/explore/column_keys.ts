// The keys that act on the cursor's column.
import type { App } from "../../widgets/mod.ts";
import type { Operator, Request } from "../arguments.ts";
import { rowTest } from "../filter.ts";
import { harmless, problemText, type Warn } from "../report.ts";
import { cellText } from "../rows.ts";
import type { ColumnFilter, RowsBrowser } from "./rows_browser.ts";

const OPERATOR = /^(?:[!<>]=|[=<>~])/;
const LONGEST_LABEL = 200;

const counted = (count: number) => count.toLocaleString("en");
const oneLine = (text: string) => harmless(text.slice(0, LONGEST_LABEL)).replace(/\s/g, " ");

/** Gives a browser's view its keys for filtering, counting, hiding, freezing and copying. */
export function bindColumnKeys(
  browser: RowsBrowser,
  ui: App<unknown>,
  request: Request,
  { warn, failed }: { warn: Warn; failed(error: unknown): void },
): void {
  const { view, rows } = browser, nameOf = (column: number) => rows.shape.nameOf(column);

  function setFilter(column: number, filter: ColumnFilter | undefined): void {
    const filters = new Map(browser.filters);
    if (filter) filters.set(column, filter);
    else filters.delete(column);
    browser.filters = filters;
  }

  /** Text with no operator is looked for in the cells. */
  function filterFor(column: number, typed: string): ColumnFilter | undefined {
    const text = typed.trim(), sign = OPERATOR.exec(text)?.[0] ?? "";
    if (text === "") return undefined;
    const operator = (sign || "~") as Operator, value = text.slice(sign.length).trim();
    const test = rowTest({ name: nameOf(column), operator, value }, browser.judge(), request, warn);
    return { condition: operator + value, test };
  }

  async function filter(column: number): Promise<void> {
    const typed = await ui.prompt("Text to find, or = != < <= > >= and a value", {
      title: `Filter ${oneLine(nameOf(column))}`,
      value: browser.filters.get(column)?.condition,
      validate(text: string) {
        try {
          return void filterFor(column, text);
        } catch (error) {
          return problemText(error).replace("--where cannot", "Cannot");
        }
      },
    });
    if (typed !== undefined) setFilter(column, filterFor(column, typed));
  }

  async function pickCommonest(column: number): Promise<void> {
    const { values, counted: seen, distinct, total } = await browser.commonest(column);
    if (values.length === 0) return void ui.toast("There are no rows to count");
    const width = counted(values[0].count).length;
    const among = `${seen < total ? "the first " : ""}${counted(seen)} row${seen > 1 ? "s" : ""}`;
    const picked = await ui.pick(`${counted(distinct)} distinct in ${among}`, values, {
      title: `Commonest of ${oneLine(nameOf(column))}`,
      label: ({ text, count }) =>
        `${counted(count).padStart(width)}  ${text === "" ? "(empty)" : oneLine(text)}`,
    });
    if (!picked) return;
    // By spelling, as they were counted: `=` would take 1.0 for 1.
    setFilter(column, {
      condition: `=${picked.text}`,
      test: (rows, row) => cellText(rows.cell(row, column)) === picked.text,
    });
  }

  function hide(column: number): void {
    if (browser.hidden.length + 1 < browser.columns.length) {
      browser.hidden = [...browser.hidden, column];
    } else ui.toast("The last column cannot be hidden", { kind: "warn" });
  }

  async function showHidden(): Promise<void> {
    const { hidden } = browser;
    if (hidden.length === 0) return void ui.toast("No column is hidden");
    const each = hidden.map((column) => ({ label: oneLine(nameOf(column)), columns: [column] }));
    const picked = hidden.length === 1
      ? each[0]
      : await ui.pick("Show again", [{ label: "(all)", columns: [...hidden] }, ...each]);
    if (!picked) return;
    browser.hidden = hidden.filter((column) => !picked.columns.includes(column));
    view.cursorColumn = nameOf(picked.columns[0]);
  }

  function freeze(column: number): void {
    const others = browser.frozen.filter((one) => one !== column);
    const freezes = others.length === browser.frozen.length;
    browser.frozen = freezes ? [...others, column] : others;
    ui.toast(`${freezes ? "Froze" : "Unfroze"} ${oneLine(nameOf(column))}`, { duration: 1500 });
  }

  function copy(column: number): void {
    if (browser.index < 0) return;
    ui.copy(cellText(rows.cell(browser.index, column)));
    ui.toast("Copied the cell", { kind: "success", duration: 1500 });
  }

  const bind = (keys: string, description: string, act: (column: number) => unknown) =>
    view.bind({
      keys,
      description,
      async run() {
        const { column } = browser;
        try {
          if (column !== undefined) await act(column);
        } catch (error) {
          failed(error);
        }
      },
    });
  bind("f", "Filter by this column", filter);
  bind("c", "Commonest values of this column", pickCommonest);
  bind("F", "Clear the filters", () => browser.filters = new Map());
  bind("h", "Hide this column", hide);
  bind("H", "Show a hidden column", showHidden);
  bind("z", "Freeze or unfreeze this column", freeze);
  bind("y", "Copy the cell", copy);
}
