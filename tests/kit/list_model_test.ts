// The same edits, filters, sorts and keys for every source of the list model, against a simple one.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import * as m from "@mullion/term";
import { listModel, textBlock, widget as kitWidget } from "@mullion/term/kit";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { heard } from "../support/driver.ts";
import { forAll } from "../support/random.ts";

const NAME = /(?:pod|job)-\d+\./g, WHOLE = { pageSize: 50 };
const labelled = (names) => names.map((label) => ({ label }));
const records = (names) => names.map((name) => ({ name }));
const tableMembers = (widget) => ({
  widget,
  answer: () => widget.value?.name,
  sorts: true,
  tick: "space",
  tickAll: "ctrl+a",
  ticked: () => widget.checked.map(({ name }) => name),
});

/** Each gives a widget, `show` to give it other names, and what it has of ticks, sorts and filters. */
const SOURCES = {
  "a select menu"(names) {
    const widget = m.selectMenu(names, WHOLE);
    return { widget, show: (next) => widget.items = next, answer: () => widget.value };
  },
  "a menu that is changed in place"(names) {
    const widget = m.selectMenu(labelled(names), WHOLE), { items } = widget;
    const own = (label) => items.find((item) => item.label === label) ?? { label };
    const show = (next) => items.splice(0, Infinity, ...next.map(own));
    return { widget, show, answer: () => widget.value };
  },
  "a multi-select menu"(names) {
    const widget = m.multiSelectMenu(labelled(names), { ...WHOLE, itemKey: ({ label }) => label });
    const show = (next) => widget.items = labelled(next);
    return { widget, show, tick: "space", tickAll: "ctrl+a", ticked: () => widget.value };
  },
  "a toggle menu"(names) {
    const widget = m.toggleMenu(names, { ...WHOLE, states: ["N", "Y"], itemKey: String });
    const ticked = () =>
      widget.value.filter(({ state }) => state === "Y").map(({ label }) => label);
    return { widget, show: (next) => widget.items = next, tick: "right", ticked };
  },
  "a list box"(names) {
    const widget = m.listBox(records(names), { label: ({ name }) => name });
    return {
      widget,
      show: (next) => widget.items = records(next),
      answer: () => widget.value?.name,
    };
  },
  "a tree menu"(names) {
    const root = m.TreeNode.from("", (name) => name ? [] : names);
    const widget = m.treeMenu(root, { ...WHOLE, showRoot: false });
    const show = (next) => {
      for (const node of [...root.children]) node.remove();
      for (const name of next) root.add(name);
    };
    return { widget, show, answer: () => widget.value?.value, answersNodes: true };
  },
  "a tree view"(names) {
    const widget = m.treeView(names, { keys: false, nodeKey: String });
    // The root has a row, which the model knows nothing of.
    widget.path = [0];
    widget.bind({ keys: "home", run: () => moveTo(0) });
    widget.bind({ keys: "up", when: () => widget.path[0] === 0, run() {} });
    const moveTo = (index) => {
      if (widget.path[0] === index) return;
      widget.path = [index];
      widget.events.emit("change", widget.value);
    };
    const show = (next) => widget.setData(next);
    return { widget, show, answer: () => widget.value, filters: false };
  },
  "a table view"(names) {
    const widget = m.tableView(records(names), { columns: ["name"], multiple: true });
    return { ...tableMembers(widget), show: (next) => widget.setData(records(next)) };
  },
  "a table view of a DataTable"(names) {
    const table = (name) => m.DataTable.fromColumns({ name });
    const widget = m.tableView(table(names), { rowKey: "name", multiple: true });
    return { ...tableMembers(widget), show: (next) => widget.setData(table(next)) };
  },
  "a widget on the kit's list"(names) {
    const list = listModel(records(names), { label: ({ name }) => name, multiple: true });
    const line = ({ label, active }) => (active ? "→ " : "  ") + label;
    const members = {
      set filter(query) {
        list.filter = query;
      },
      set sort(sort) {
        list.order = sort && { by: ({ name }) => name, descending: sort.descending };
      },
    };
    const widget = kitWidget(members, {
      bindings: list.bindings,
      handle: (event) => list.handle(event),
      render: (space) => textBlock(list.page(50).rows.map(line), space),
    });
    const show = (next) => list.items = records(next);
    const ticked = () => list.checked.map(({ name }) => name);
    return { widget, show, tick: "space", ticked, sorts: true };
  },
  "a radio group"(names) {
    const widget = m.radioGroup(names);
    return { widget, show: (next) => widget.items = next, filters: false, restarts: true };
  },
};

const MOVES = { down: (at) => at + 1, up: (at) => at - 1, home: () => 0, end: () => Infinity };
const EDITS = {
  insert: (names, at, name) => names.toSpliced(at % (names.length + 1), 0, name),
  remove: (names, at) => names.toSpliced(at % names.length, 1),
  replace: (names, at, name) => names.toSpliced(at % names.length, 1, name),
  reverse: (names) => names.toReversed(),
  rotate: (names, at) => [...names.slice(at % 7), ...names.slice(0, at % 7)],
};
const step = fc.record({
  kind: fc.constantFrom(
    ...Object.keys({ ...MOVES, ...EDITS }),
    ...["down", "down", "filter", "filter", "sort", "tick", "tick", "tickAll"],
  ),
  at: fc.nat(20),
  query: fc.constantFrom(undefined, "o", "p", "po", "pod", "JOB", "1", "1.", "x"),
});

class Model {
  query;
  descending;
  ticked = new Set();

  constructor(names) {
    this.names = names;
    this.cursor = names[0];
  }

  get rows() {
    const rows = this.names.filter((name) => name.includes(this.query?.toLowerCase() ?? ""));
    if (this.descending === undefined) return rows;
    return this.descending ? rows.sort().reverse() : rows.sort();
  }

  /** Where the cursor may be once the rows were `before`. */
  allowed(before) {
    const { rows, cursor } = this, at = before.indexOf(cursor);
    if (rows.includes(cursor)) return [cursor];
    const added = rows.filter((name) => !before.includes(name));
    const beside = [before[at - 1], before[at + 1], ...added].filter((name) => rows.includes(name));
    return at >= 0 && beside.length > 0 ? beside : rows.length > 0 ? rows : [undefined];
  }
}

for (const [title, make] of Object.entries(SOURCES)) {
  Deno.test(`${title} keeps its rows, cursor and ticks as a simple model does`, () =>
    forAll([fc.array(step, { maxLength: 20, size: "max" })], (steps) => {
      let serial = 10;
      const next = () => `${serial % 3 ? "pod" : "job"}-${serial++}.`;
      const model = new Model(Array.from({ length: 6 }, next)), source = make(model.names);
      const { widget } = source, changes = heard(widget, "change");
      const terminal = new TestTerminal({ columns: 40, rows: 40 }), ui = m.app(widget);
      ui.run({ terminal });
      const atCursor = () => /.*[→‹].*/.exec(terminal.frame)?.[0].match(NAME)?.[0];

      for (const { kind, at, query } of steps) {
        const { rows, cursor, query: last } = model;
        changes.length = 0;
        if (kind in MOVES && rows.length > 0) {
          terminal.press(kind);
          const to = MOVES[kind](rows.indexOf(cursor));
          model.cursor = rows[Math.max(0, Math.min(rows.length - 1, to))];
          if (source.answer) equal(changes.length, Number(model.cursor !== cursor));
        } else if (kind in EDITS && (model.names.length > 1 || kind === "insert")) {
          source.show(model.names = EDITS[kind](model.names, at, next()));
          terminal.press("f9");
          // A choice's cursor that loses its item goes back to what is chosen.
          const isRestarted = source.restarts && !model.names.includes(cursor);
          const allowed = isRestarted ? [widget.value] : model.allowed(rows);
          ok(allowed.includes(atCursor()), `${atCursor()} after ${cursor}`);
          model.cursor = atCursor();
          if (source.answer && !source.answersNodes && cursor && model.cursor) {
            equal(changes.length, Number(model.cursor !== cursor));
          }
        } else if (kind === "filter" && source.filters !== false) {
          widget.filter = model.query = query;
          model.cursor = (!query || query === last ? cursor : undefined) ?? model.rows[0];
        } else if (kind === "sort" && source.sorts) {
          model.descending = [undefined, true, false][at % 3];
          widget.sort = at % 3 ? { key: "name", descending: model.descending } : undefined;
          terminal.press("f9");
          // Until the user has moved it, the cursor stays at the top.
          ok([cursor, model.rows[0]].includes(model.cursor = atCursor()));
        } else if (kind === "tick" && source.tick && cursor) {
          terminal.press(source.tick);
          if (!model.ticked.delete(cursor)) model.ticked.add(cursor);
        } else if (kind === "tickAll" && source.tickAll) {
          terminal.press(source.tickAll);
          for (const name of rows) model.ticked.add(name);
        }
        terminal.press("f9");
        deepEqual(terminal.frame.match(NAME) ?? [], model.rows);
        equal(atCursor(), model.cursor);
        if (source.answer) equal(source.answer(), model.cursor);
        if (source.ticked) {
          deepEqual(source.ticked(), model.names.filter((name) => model.ticked.has(name)));
        }
      }
      ui.exit();
    }, 20));
}
