// Stateful widgets against simple models.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import * as m from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { heard } from "../support/driver.ts";
import { forAll, plainText } from "../support/random.ts";
import { everyWidget } from "../support/widgets.ts";

const size = fc.tuple(fc.integer({ min: 4, max: 60 }), fc.integer({ min: 1, max: 14 }));

function shown(widget, [columns, rows]) {
  const terminal = new TestTerminal({ columns, rows });
  m.app(widget, { keymap: { quit: [] }, mouse: true }).run({ terminal });
  return terminal;
}

Deno.test("a resized widget equals a fresh one of that size", () =>
  forAll([plainText, size, size], (text, first, second) => {
    const fresh = everyWidget(text.repeat(3));
    everyWidget(text.repeat(3)).forEach((widget, index) => {
      const terminal = shown(widget, first);
      terminal.resize(...second);
      // What scrolled to show the focus in the first window has no reason to scroll back.
      if ("scroll" in widget && (widget.scroll.x || widget.scroll.y)) return;
      // A tree view's scroll bar counts only the branches that have been near the screen.
      const plain = (one) => one.frame.replace("path" in widget ? /[█│]/g : /[⠀-⣿]/, "");
      equal(plain(terminal), plain(shown(fresh[index], second)), `widget ${index}`);
      widget.succeed?.();
      fresh[index].succeed?.();
    });
  }, 8));

const KEYS = "down down up right left pagedown pageup end home tab space a / s escape".split(" ");
const scrollers = () => {
  const lines = Array.from({ length: 60 }, (_, n) => `line ${n} ${"word ".repeat(n % 9)}`);
  const data = lines.map((text, n) => ({ n, text, [`late${n >> 4}`]: n }));
  return [
    m.listBox(lines),
    m.selectMenu(lines, { layout: "horizontal" }),
    m.radioGroup(lines),
    m.input({ value: lines.join() }),
    m.textArea({ value: lines.join("\n") }),
    m.pager(lines.join("\n")),
    m.pager(m.table(data), { lineNumbers: true }),
    m.tableView(data),
    m.container(lines.join("\n")),
    m.form(Object.fromEntries(lines.slice(0, 20).map((value, n) => [n, m.input({ value })]))),
  ];
};

Deno.test("render and measure change nothing that a later key or click can tell", () =>
  forAll(
    [size, fc.array(fc.tuple(fc.constantFrom(...KEYS), size), { maxLength: 8 })],
    (window, steps) => {
      const twins = scrollers();
      scrollers().forEach((widget, index) => {
        const [one, other] = [shown(widget, window), shown(twins[index], window)];
        for (const [key, [width, height]] of steps) {
          m.render(widget, { width, height: 4 * height });
          widget.measure({ height });
          for (const terminal of [one, other]) {
            if (key === "a") terminal.click(width % window[0], height % window[1]);
            else terminal.press(key);
          }
          equal(one.styledFrame, other.styledFrame, `widget ${index}`);
        }
      });
    },
    8,
  ));

const edit = fc.record({
  kind: fc.constantFrom("insert", "remove", "reverse", "rotate", "down", "up"),
  at: fc.nat(20),
  way: fc.constantFrom("in place", "assigned", "fresh"),
});
const LISTS = {
  "a menu": {
    make: (rows) => m.selectMenu(rows.map(({ name }) => name)),
    change(menu, apply, way) {
      const entry = (name) => ({ label: name });
      if (way === "in place") return apply(menu.items, entry);
      const items = apply([...menu.items], entry);
      menu.items = way === "fresh" ? items.map(({ label }) => label) : items;
    },
  },
  "a list box": {
    make: (rows) => m.listBox(rows, { label: ({ name }) => name }),
    change(list, apply, way, rows) {
      apply(rows, (name) => ({ name }));
      list.items = way === "fresh" ? structuredClone(rows) : rows;
    },
  },
  "a table view": {
    make: (rows) => m.tableView(rows),
    change(view, apply, way, rows) {
      apply(rows, (name) => ({ name }));
      if (way === "in place" && view.isOnRows !== false) return;
      view.isOnRows = way !== "fresh";
      view.setData(view.isOnRows ? rows : structuredClone(rows));
    },
  },
};

for (const [kind, { make, change }] of Object.entries(LISTS)) {
  Deno.test(`after any edits to ${kind}, the cursor is on its item, and Enter answers that line`, () =>
    forAll(
      [fc.array(edit, { maxLength: 14 }), fc.boolean(), fc.boolean()],
      async (edits, filters, sorts) => {
        let serial = 0;
        const next = () => `${serial % 3 ? "pod" : "job"}-${serial++}.`;
        const names = Array.from({ length: 6 }, next), rows = names.map((name) => ({ name }));
        const widget = make(rows), changes = heard(widget, "change"), terminal = new TestTerminal();
        if (filters) widget.filter = "pod";
        if (sorts && "sort" in widget) widget.sort = { key: "name", descending: true };
        const answer = widget.request({ terminal });
        const atCursor = () => /→ (\S+)/.exec(terminal.frame)?.[1];
        for (const { kind, at, way } of edits) {
          const before = atCursor(), name = next();
          if (kind === "down" || kind === "up") {
            terminal.press(kind);
            continue;
          }
          const apply = (list, entry) => {
            if (kind === "insert") list.splice(at % (list.length + 1), 0, entry(name));
            else if (kind === "remove") list.splice(at % list.length, 1);
            else if (kind === "reverse") list.reverse();
            else list.push(...list.splice(0, at % (list.length + 1)));
            return list;
          };
          const visible = terminal.frame.match(/\w+-\d+\./g) ?? [];
          changes.length = 0;
          apply(names, String);
          change(widget, apply, way, rows);
          terminal.press("f9");
          const now = atCursor();
          if (names.includes(before)) deepEqual([now, changes], [before, []]);
          else if (before && now) {
            equal(changes.length, 1);
            const neighbours = [1, -1].map((step) => visible[visible.indexOf(before) + step]);
            ok(
              neighbours.includes(now) || neighbours.includes(undefined),
              `${now} beside ${before}`,
            );
          }
        }
        const line = atCursor();
        if (!line) return;
        terminal.press("enter");
        const answered = await answer;
        equal(answered.name ?? answered, line);
      },
      80,
    ));
}

Deno.test("a parent's tick follows from the children that it has now", () =>
  forAll([
    fc.array(fc.tuple(fc.constantFrom("tick", "tick", "remove"), fc.nat()), { maxLength: 12 }),
  ], (steps) => {
    const root = m.TreeNode.from(1, (n) => n < 8 ? [2 * n, 2 * n + 1] : []), ticked = new Set();
    const menu = m.treeMenu(root, { multiple: true }), terminal = new TestTerminal();
    menu.request({ terminal });
    const isTicked = (node) => node.hasChildren ? node.children.every(isTicked) : ticked.has(node);
    for (const [step, index] of steps) {
      const nodes = [...root.nodes()], node = nodes[index % nodes.length], on = !isTicked(node);
      if (step === "remove" && node.parent?.children.length > 1) node.remove();
      else {
        menu.cursor = node;
        terminal.press("space");
        for (const one of node.nodes()) ticked[on ? "add" : "delete"](one);
      }
      deepEqual(
        menu.value.map(({ value }) => value),
        [...root.nodes()].filter(isTicked).map(({ value }) => value),
      );
    }
  }, 60));

Deno.test("paging shows every inert line of a menu, and the cursor's row all the while", () =>
  forAll(
    [fc.array(fc.nat(14), { minLength: 1, maxLength: 4 }), fc.integer({ min: 2, max: 7 })],
    (runs, pageSize) => {
      const items = runs.flatMap((count, run) => [
        ...run > 0 ? [{ label: `item ${run}.` }] : [],
        ...Array.from(
          { length: count },
          (_, n) => ({ label: `note ${run}-${n}.`, disabled: true }),
        ),
      ]);
      const terminal = new TestTerminal();
      m.selectMenu(items, { pageSize }).request({ terminal });
      let seen = terminal.frame;
      for (const key of ["pagedown", "pageup", "down", "up"]) {
        for (let n = 0; n < 45; n++) {
          terminal.press(key);
          seen += terminal.frame;
          equal(terminal.frame.includes("→"), runs.length > 1);
        }
      }
      deepEqual(items.filter(({ label }) => !seen.includes(label)), []);
    },
    20,
  ));

Deno.test("columns of what fits its content are shared out as an hstack's are", () =>
  forAll([fc.array(plainText, { minLength: 1, maxLength: 4 }), fc.nat(50)], (texts, width) => {
    const widths = (make) => {
      const given = [];
      const spy = (text) => ({
        measure: () => m.vstack([text]).measure(),
        render: (space) => (given.push(space.width), { width: 0, lines: [] }),
      });
      make(texts.map(spy)).render({ width });
      return given;
    };
    deepEqual(widths(m.columns), widths(m.hstack));
  }));
