// Everything that says something, drawn with text of the test's own that has no Latin words.
import * as m from "@mullion/term";
import { diff } from "@mullion/term/code";
import { currentTheme } from "@mullion/term/kit";
import { markdown } from "@mullion/term/markdown";
import { TestTerminal } from "@mullion/term/terminal/testing";
import { HeldOutput } from "../../terminal/output/held_output.ts";
import { ROOT, runDeno, scratchFolder } from "../support/process.ts";
import { settled } from "../support/turns.ts";

export const ENGLISH = currentTheme().words;

/** One wide character for each word, so that no cut or redraw can split it. */
export const MARKS = new Map(
  Object.keys(ENGLISH).map((name, index) => [name, String.fromCodePoint(0x5000 + index)]),
);

/** These are given a state to choose by, or names and reasons from the system. */
const GIVEN_ENGLISH = ["taskCount", "cannotRead", "editorFailed", "editorUnusable"];

/** Every word as its mark, with any text that it is given. */
export const FOREIGN = Object.fromEntries([...MARKS].map(([name, mark]) => {
  const shows = (part) => typeof part === "string" && !GIVEN_ENGLISH.includes(name);
  const word = (...parts) => [mark, ...parts.filter(shows)].join(" ");
  return [name, typeof ENGLISH[name] === "string" ? mark : word];
}));

const ITEMS = ["а", "б", "в"];
const never = () => new Promise(() => {});
const fail = () => Promise.reject(new Error("ой"));
const numbers = (length) => Array.from({ length }, (_, index) => index);
const nested = (depth) => numbers(depth).reduce((inner) => ({ д: [inner] }), {});

/** Every screen of a run. A step is a key, text after a quote, or a function. */
async function screens(start, steps = [], rows = 50) {
  const terminal = new TestTerminal({ columns: 120, rows }), stop = new AbortController();
  const ended = start({ terminal, signal: stop.signal }).catch((error) => {
    if (error !== stop.signal.reason) throw error;
  });
  await terminal.waitFor(/\S/);
  const seen = [terminal.screen];
  for (const step of steps) {
    if (typeof step === "function") await step(terminal);
    else if (step[0] === "'") terminal.send(step.slice(1));
    else terminal.press(step);
    seen.push(terminal.screen);
    await settled();
    seen.push(terminal.screen);
  }
  stop.abort();
  await ended;
  return [...seen, terminal.screen];
}

/** A widget in an app: its help, its footer, and then the steps. */
const inApp = (make, steps = [], own = {}) => (options) => {
  const ui = m.app(make(), { footer: true, ...own });
  const bound = steps.map((step) => typeof step === "function" ? () => void step(ui) : step);
  return screens((run) => ui.run({ ...run, ...options }), ["f1", "escape", ...bound]);
};

const alone = (make, steps, rows) => (options) =>
  screens((run) => m.run(make(), { ...run, ...options }), steps, rows);

/** A question as it is drawn, or in plain lines. */
const asked = (name, given, own, steps) => (options) =>
  screens((run) => m.ask[name]("?", ...given, { ...own, ...run, ...options }), steps);
const plainly = (name, given, own, lines) =>
  asked(name, given, { ...own, plain: true }, lines.map((line) => `'${line}\r`));

/** Waits for a word that takes a look at the disk, or a program, to come. */
const says = (name, { theme }) => (terminal) => {
  const word = (theme ?? currentTheme()).words[name];
  return terminal.waitFor(typeof word === "string" ? word : word());
};

const printed = (make) => (options) => m.render(make(), { width: Infinity, ...options });
const root = (children = () => ITEMS) => m.TreeNode.from("к", children, { lazy: true });
const STATES = { states: ["+", "-"] };
const KEYS = ["backspace", "delete", "insert", "alt+x", "up", "down", "left", "right"];

const refused = (own, text) => alone(() => m.input(own), [`'${text}`, "enter"]);
const edited = (value, text) =>
  alone(() => m.tableView([{ а: value }], { column: { edit: true } }), ["e", `'${text}`, "enter"]);
/** A path that turns out to lead nowhere, once the root's children have arrived. */
const lost = (children, path) =>
  alone(
    () =>
      Object.assign(
        m.treeView(0, { children: (value) => value === 0 ? children() : undefined, depth: 0 }),
        { path },
      ),
    ["f5"],
  );

/** Those whose title begins with "default theme" take no theme of their own. */
export const SCENES = {
  "keys by name": (options) =>
    inApp(() => m.label("а"), [], {
      bindings: [{ keys: KEYS, description: "б", run() {} }],
      theme: { charset: "ascii" },
    })(options),
  "app": inApp(() => m.button("а"), [
    ":",
    "f1",
    "'щ",
    "escape",
    "escape",
    "q",
    "escape",
    (ui) => ui.openWindow("б"),
    "f1",
  ], {
    palette: true,
    confirmQuit: true,
  }),
  "dialogs": inApp(() => "а", [
    (ui) => ui.alert(numbers(99).join("\n")),
    "enter",
    (ui) => ui.prompt("а"),
    "escape",
    (ui) => ui.pick("а", ITEMS),
    "'щ",
  ]),
  "picker's keys": (options) => {
    const ui = m.app("а", { footer: true });
    return screens((run) => ui.run({ ...run, ...options }), [
      () => void ui.pick("а", ITEMS),
      "down",
    ]);
  },
  "select menu": inApp(() => m.selectMenu(ITEMS), ["/", "'щ"]),
  "horizontal menu": inApp(() => m.selectMenu(ITEMS, { layout: "horizontal" })),
  "empty menu": printed(() => m.selectMenu([])),
  "multi-select menu": inApp(() => m.multiSelectMenu(ITEMS, { min: 1, max: 2 })),
  "too few and too many": alone(() => m.multiSelectMenu(ITEMS, { min: 1, max: 1 }), [
    "enter",
    "space",
    "down",
    "space",
    "enter",
  ]),
  "toggle menu": inApp(() => m.toggleMenu(ITEMS, STATES)),
  "tree menu": inApp(() => m.treeMenu(root(fail)), ["right", "right"]),
  "tree menu that fails": alone(() =>
    m.treeMenu(root(() => {
      throw new Error("ой");
    })), ["right"]),
  "loading tree menu": (options) => {
    const menu = m.treeMenu(root(), { multiple: true }), replace = () => menu.root = root(never);
    return alone(() => menu, ["right", "down", "space", replace, "enter"])(options);
  },
  "list box": inApp(() => m.listBox(ITEMS, { multiple: true })),
  "check box": inApp(() => m.checkbox("а")),
  "radio group": inApp(() => m.radioGroup(ITEMS)),
  "combo box": inApp(() => m.comboBox(ITEMS), ["enter"]),
  "text area": inApp(() => m.textArea()),
  "form": inApp(() => m.form({ а: m.input({ required: true }) }, { cancelButton: true }), [
    "enter",
  ]),
  "gallery": inApp(() => m.gallery(ITEMS), ["right", "f1"]),
  "tabs": inApp(() => m.tabs(ITEMS.map((title) => ({ title, content: title })))),
  "columns": inApp(() => m.columns([m.button("а"), "б"], { resizable: true })),
  "rows": inApp(() =>
    m.rows([{ content: m.button("а"), size: "1fr" }, { content: "б", size: "1fr" }], {
      resizable: true,
    })
  ),
  "no number": refused({ validate: "number" }, "щ"),
  "no integer": refused({ validate: "integer" }, "1.5"),
  "too small": refused({ validate: "number", min: 2 }, "1"),
  "too great": refused({ validate: "number", max: 2 }, "3"),
  "too large": refused({ validate: "integer" }, "9".repeat(20)),
  "no match": refused({ validate: /^а/ }, "щ"),
  "not valid": refused({ validateAsync: () => Promise.resolve(false) }, "щ"),
  "checking": refused({ validateAsync: never }, "щ"),
  "pager": inApp(() => m.pager(numbers(99).join("\n")), ["/", "'щ", "enter"]),
  "table view": inApp(() => m.tableView(numbers(3).map((а) => ({ а })), { multiple: true }), [
    "/",
    "'1",
    "'щ",
  ]),
  "empty table view": printed(() => m.tableView([])),
  "wide table view": alone(() => m.tableView([numbers(99)])),
  "tree table view": inApp(() => m.tableView([{ а: 1 }], { children: never }), ["space"]),
  "huge table view": (options) => {
    const source = { rowCount: 5_000_001, columnNames: ["а"], cell: () => "" };
    const view = m.tableView(source, {});
    const steps = ["s", "/", "'щ", "enter", () => void view.value, "down", "down"];
    return alone(() => m.rows([view]), steps)(options);
  },
  "fixed column": inApp(() => m.tableView([[1, 2]], { columns: [{}, { edit: true }] }), [
    "e",
    "right",
    "e",
    "f1",
  ]),
  "edit of an object": edited({}, ""),
  "edit of lines": edited("а\nб", ""),
  "edit of a boolean": edited(true, "щ"),
  "edit of a date": alone(
    () => m.tableView([{ а: new Date(0) }], { column: { edit: true, format: () => "д" } }),
    ["e", "ctrl+u", "'щ", "enter"],
  ),
  "edit of a bigint": edited(1n, "щ"),
  "edit of a row that goes": (options) => {
    const view = m.tableView([{ а: 1 }, { а: 2 }], { column: { edit: true } });
    return alone(() => view, ["e", () => view.cursor = 1, "f5"])(options);
  },
  "tree view": inApp(() => m.treeView({ а: numbers(3) }, { depth: 2, maxChildren: 1 }), [
    "y",
    "Y",
    "end",
    "y",
    "/",
    "'щ",
    "enter",
  ]),
  "too much to copy": alone(() => m.treeView(["а".repeat(50_001)]), ["y"]),
  "tree view with no clipboard": (options) => {
    const view = m.treeView([1]), attach = view.attach.bind(view);
    view.attach = (host) => attach(Object.assign(host, { copy: undefined }));
    return alone(() => view, ["y"])(options);
  },
  "path that leads nowhere": lost(() => Promise.resolve([1]), [5]),
  "progress": (options) => {
    let time = 0;
    const bar = m.progressBar({ now: () => time, show: ["rate", "timeLeft"] });
    return [[1000, 1], [2000, 2], [99_000, 2], [99_001, 100]].map(([now, value]) => {
      time = now;
      if (value !== bar.value) bar.value = value;
      return m.render(bar, options);
    });
  },
  "tall frame": alone(() => m.vstack([m.button("а"), numbers(9).join("\n")]), [], 3),

  "text": asked("text", [], { required: true }, ["enter"]),
  "long text": asked("text", [], { multiline: true, validate: never }, ["ctrl+s"]),
  "number": asked("number", [], {}, ["enter"]),
  "confirm": asked("confirm", [], {}, ["enter"]),
  "select": asked("select", [ITEMS], {}, ["'щ"]),
  "multi-select": asked("multiSelect", [ITEMS], {}, ["enter"]),
  "toggle": asked("toggle", [ITEMS], STATES, []),
  "tree": asked("tree", [root()], { multiple: true }, []),
  "search": asked("search", [ITEMS], { multiple: true }, ["tab", "'щ"]),
  "slow search": asked("search", [never], {}, ["'щ"]),
  "wizard": (options) =>
    screens(
      (run) =>
        m.wizard(async (ask) => [await ask.text("?"), await ask.text("?")], { ...run, ...options }),
      ["enter", "f5"],
    ),
  "date": asked("date", [], { min: "2030-01-01", max: "2030-01-02" }, ["enter"]),
  "plain date": plainly("date", [], { min: "2030-01-01", max: "2030-01-02" }, [
    "щ",
    "2020-01-01",
    "2040-01-01",
  ]),
  "key": asked("key", [], {}, []),
  "plain key": plainly("key", [], {}, []),
  "help after typing": inApp(() => m.input(), ["'а", "f1"]),
  "suggestions": asked("text", [], { suggest: ["аб", "ав"] }, ["'а"]),
  "plain custom": plainly("custom", [() => m.form({ "ж": m.input() })], {}, ["щ"]),
  "paths": async (options) => {
    using folder = scratchFolder();
    const root = folder.path, own = { root, mustExist: true, plain: true };
    Deno.writeTextFileSync(`${root}/а`, "");
    Deno.mkdirSync(`${root}/б`);
    const typed = (line, word) => [`'${line}\r`, says(word, options)];
    return [
      await asked("path", [], { ...own, kind: "file" }, [
        ...typed("щ", "doesNotExist"),
        ...typed("б", "mustBeFile"),
      ])(options),
      await asked("path", [], { ...own, kind: "folder" }, [
        ...typed("а", "mustBeFolder"),
        ...typed("щ".repeat(300), "cannotRead"),
      ])(options),
    ];
  },
  // These change the environment, which test files share.
  "default theme: editors and home": async () => {
    const lock = `--lock=${ROOT}tests/deno.lock`;
    const { stdout, stderr } = await runDeno(["-A", lock, import.meta.filename]);
    return stdout + stderr;
  },
  "plain text": plainly("text", [], { multiline: true, required: true }, [""]),
  "plain password": plainly("password", [], { value: "а" }, []),
  "plain number": plainly("number", [], {}, ["щ"]),
  "plain confirm": plainly("confirm", [], {}, ["щ", ""]),
  "plain select": plainly("select", [["а", "а"]], {}, ["щ", "а"]),
  "plain multi-select": plainly("multiSelect", [ITEMS], { min: 1 }, ["0"]),
  "plain toggle": plainly("toggle", [ITEMS], STATES, ["щ"]),
  "plain tree": plainly("tree", [root()], {}, []),
  "plain search": plainly("search", [() => []], {}, ["щ"]),

  "tasks": (options) =>
    screens((run) =>
      m.task("а", async (t) => {
        await t.task("б", (own) => own.skip("в"));
        await t.task("г", (own) => {
          own.output(numbers(999).join("\n"));
          return fail();
        }, { retry: 1 }).catch(() => {});
        await Promise.all(numbers(9).map(() => t.task("д", never)));
      }, { ...run, ...options, concurrency: 1 }), [
      (terminal) => terminal.waitFor("ой"),
      (terminal) => terminal.resize(120, 4),
    ], 400),
  "log": (options) => {
    const terminal = new TestTerminal();
    m.log.error(new Error("а", { cause: "б" }), { terminal, ...options });
    return terminal.screen;
  },
  "tables": printed(() =>
    m.vstack([
      m.table(numbers(9).map(() => [1]), { maxRows: 1, rowNumbers: true }),
      m.table([[1]], { header: false, layout: "vertical" }),
      m.table([[1]], { as: "columns" }),
      m.table([1, "я"], { summary: [{ label: "я", aggregate: "sum" }] }),
      m.table([{ а: 1 }, 2], { columns: [{ value: () => 1 }] }),
      m.table([{ а: 1 }, 2], { as: "rows" }),
      m.table({ а: 1 }),
      m.table(new Map([[1, 2]])),
      m.table(nested(1001), { children: "д", columns: [{ header: "а", value: () => 1 }] }),
    ])
  ),
  "data tables": printed(() => {
    const data = m.DataTable.from([{ а: 1 }]);
    return m.vstack([data, data.groupBy("а")]);
  }),
  "trees": printed(() => {
    const ring = [];
    ring.push(ring);
    return m.vstack([
      m.tree(ring),
      m.tree(numbers(3), { maxChildren: 1 }),
      m.classTree([(() => class {})()]),
    ]);
  }),
  "default theme: tree past its limit": () => {
    // One tall leaf is the quick way to the limit.
    const tall = { measure: () => ({ min: 0, max: 0 }), render: () => ({ width: 0, lines }) };
    const lines = new Array(1e6).fill("");
    return m.tree([tall, 0], { title: "а" }).render({ width: 40 }).lines.at(-1);
  },
  "markdown": printed(() =>
    markdown(
      ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map((name) => `> [!${name}]\n> а`).join(
        "\n\n",
      ),
    )
  ),
  "image": printed(() => markdown("![](а)")),
  "diff": printed(() => diff("а\n", "б")),
  "default theme: dropped messages": () => {
    const notes = [], held = new HeldOutput((note) => notes.push(note));
    for (const length of [1e7, 1e7]) held.add(() => {}, length);
    held.release();
    return notes;
  },
};

if (import.meta.main) {
  const options = { theme: { words: FOREIGN } }, seen = [];
  for (const [editor, word] of [["false", "editorFailed"], ["/нет", "editorUnusable"]]) {
    Deno.env.set("VISUAL", editor);
    seen.push(await asked("editor", [], {}, ["enter", says(word, options)])(options));
  }
  for (const name of ["HOME", "USERPROFILE"]) Deno.env.delete(name);
  seen.push(await asked("path", [], {}, ["'~/а\r", says("homeUnknown", options)])(options));
  console.log(seen.flat().join("\n"));
}
