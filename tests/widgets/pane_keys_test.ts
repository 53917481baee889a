// Keys that reach a pane by other ways than a plain press: from the palette, or while it takes text.
import {
  deepStrictEqual as deepEqual,
  doesNotMatch,
  match,
  strictEqual as equal,
} from "node:assert/strict";
import * as m from "@mullion/term";
import { listModel, widget } from "@mullion/term/kit";
import { heard, start } from "../support/driver.ts";

const NAMES = ["ant", "bee", "cat"];

const PANES = {
  "a table view"() {
    return m.tableView(NAMES.map((name) => ({ name })));
  },
  "a tree view"() {
    const view = m.treeView(NAMES, { nodeKey: String });
    view.path = [0];
    return view;
  },
  "a menu"() {
    return m.selectMenu(NAMES);
  },
  "a list model"() {
    const list = listModel(NAMES);
    const view = widget({}, {
      bindings: list.bindings,
      get takesText() {
        return list.filter !== undefined;
      },
      handle: (event) => list.handle(event),
      render: (space) => list.draw(space),
    });
    list.on("change", (name) => view.emit("change", name));
    return view;
  },
};

for (const [title, make] of Object.entries(PANES)) {
  Deno.test(`${title} tells of a move that the palette makes`, () => {
    const view = make(), changes = heard(view, "change");
    using terminal = start(m.app(view, { palette: true }), 60, 20);
    terminal.send(":last\r");
    deepEqual(changes.map((item) => item.name ?? item), ["cat"]);
  });
}

Deno.test("the footer has no letters while a search takes them", () => {
  for (const view of [...Object.values(PANES).map((make) => make()), m.pager("text")]) {
    const bindings = [{ keys: "r", description: "Reload", run() {} }];
    using terminal = start(m.app(view, { footer: true, bindings }), 60, 9);
    match(terminal.screen, /r Reload/);
    terminal.send("/a");
    doesNotMatch(terminal.screen, /r Reload|q Quit/);
    terminal.press("escape");
    match(terminal.screen, /r Reload/);
  }
});

Deno.test("the palette runs nothing that has gone out of force while it was open", () => {
  const pages = m.tabs(NAMES.slice(1).map((title) => ({ title, content: title })));
  const changes = heard(pages, "change");
  using terminal = start(m.app(pages, { palette: true }), 60, 20);
  terminal.send(":next");
  pages.index = 1;
  terminal.send("\r");
  deepEqual([pages.index, changes], [1, []]);
  equal(terminal.screen, " bee [cat]\ncat");
});
