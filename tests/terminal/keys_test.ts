// Which keys a binding gets, on a test terminal and on a real one.
import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { app, button, keyName, label, run, selectMenu } from "@mullion/term";
import { Driver, start } from "../support/driver.ts";
import { pidOf, programTest } from "../support/pty.ts";

/** Counts how often it is suspended. */
class Stoppable extends Driver {
  stops = 0;
  override stop(continued) {
    this.stops++;
    super.stop(continued);
  }
}

Deno.test("Ctrl+Z suspends only where no binding would get it", async () => {
  let undone = 0, canUndo = true;
  const bindings = [{ keys: ["u", "ctrl+z"], when: () => canUndo, run: () => undone++ }];
  const terminal = new Stoppable(), ui = app(button("ready"), { bindings });
  const result = ui.run({ terminal });
  const pressed = () => (terminal.press("ctrl+z"), { undone, stops: terminal.stops });
  deepEqual(pressed(), { undone: 1, stops: 0 });
  canUndo = false;
  deepEqual(pressed(), { undone: 1, stops: 1 });
  match(terminal.screen, /ready/);
  canUndo = true;
  const dialog = ui.confirm("Sure?");
  deepEqual(pressed(), { undone: 1, stops: 2 });
  match(terminal.screen, /Sure\?/);
  terminal.press("escape");
  await dialog;
  deepEqual(pressed(), { undone: 2, stops: 2 });
  ui.exit();
  await result;
});

Deno.test("a menu's keymap can take Ctrl+Z, and its onKey does not", async () => {
  const terminal = new Stoppable(), heard = [];
  const bound = selectMenu(["a", "b"], { keymap: { down: "ctrl+z" } }).request({ terminal });
  terminal.press("ctrl+z", "enter");
  deepEqual([await bound, terminal.stops], ["b", 0]);
  const plain = selectMenu(["a", "b"], { onKey: (_, event) => heard.push(event) })
    .request({ terminal });
  terminal.press("ctrl+z", "enter");
  deepEqual([await plain, terminal.stops, heard], ["a", 1, []]);
});

programTest(
  "on a real terminal Ctrl+Z runs its binding, and suspends once that is out of force",
  `let undone = false;
  const undo = { keys: "ctrl+z", when: () => !undone, run() { undone = true; say("undone"); } };
  const ui = m.app(menu(), { inline: true, bindings: [undo, { keys: "q", run: () => ui.exit() }] });
  await ui.run();`,
  async (session) => {
    await pidOf(session);
    await session.type("\x1a", 'got "undone"');
    ok(!session.screen.includes("in the shell"));
    await session.type("\x1a", "in the shell");
    await session.type("\r", /in the shell[^]*tea/);
    await session.type("q");
    await session.ended();
  },
  { line: (main) => `set -m; run ${main}; echo in the shell; read -r _; fg` },
);

const REFUSED = {
  "ctrl+c": "onInterrupt",
  "ctrl+i": '"tab"',
  "ctrl+m": '"enter"',
  "ctrl+j": '"enter"',
  "ctrl+h": '"backspace"',
  "ctrl+[": '"escape"',
  "ctrl+@": '"ctrl+space"',
  "ctrl+alt+h": '"alt+backspace"',
};

Deno.test("a key that no binding can get is refused, with what to use instead", async () => {
  for (const [key, advice] of Object.entries(REFUSED)) {
    const isClear = ({ name, message }) =>
      name === "RangeError" && message.includes(`Cannot bind "${key}"`) && message.includes(advice);
    for (const keys of [key, ["x", key]]) {
      const bindings = [{ keys, run() {} }];
      throws(() => app("", { bindings }), isClear, key);
      throws(() => selectMenu(["a"], { keymap: { down: keys } }), isClear, key);
      throws(() => button("b").bind(bindings[0]), isClear, key);
      const view = label("own"),
        own = {
          measure: (space) => view.measure(space),
          render: (space) => view.render(space),
          handle: () => false,
          bindings,
        };
      const terminal = new Driver(), running = run(own, { terminal });
      terminal.press("ctrl+c");
      await rejects(running, isClear, key);
    }
  }
});

Deno.test("keys that are like the refused ones can be bound, and arrive", () => {
  const keys = ["c", "alt+c", "ctrl+shift+i", "ctrl+n", "ctrl+alt+n", "ctrl+]", "ctrl+space"];
  const heard = [], bindings = [{ keys, run: (event) => heard.push(keyName(event)) }];
  using terminal = start(app("", { bindings }));
  terminal.press(...keys);
  deepEqual(heard, keys);
});

/** Ctrl with each character that has a control code, but for the two that the run takes. */
const CONTROLS = [..."@abdefghijklmnopqrstuvwxy\\]^_["];

programTest(
  "a test terminal delivers each control key as a real one does",
  `import { TestTerminal } from "@mullion/term/terminal/testing";
  async function record(title, terminal, press) {
    const names = [], view = m.label(title), done = new AbortController();
    const running = m.run({
      measure: (space) => view.measure(space),
      render: (space) => view.render(space),
      handle(event) {
        if (event.key === ".") done.abort();
        else names.push(m.keyName(event));
        if (event.key === "escape" && !terminal) console.log("escaped");
        return true;
      },
    }, { terminal, signal: done.signal });
    press?.();
    await running.catch(() => {});
    return names.join(" ");
  }
  const test = new TestTerminal(), keys = ${JSON.stringify(CONTROLS.map((key) => `ctrl+${key}`))};
  console.log("test", await record("", test, () => test.press(...keys, ".")));
  console.log("real", await record("pid " + Deno.pid + "."));`,
  async (session) => {
    await pidOf(session);
    const codes = CONTROLS.map((key) => String.fromCharCode(key.charCodeAt(0) & 0x1f));
    // A key that followed Escape at once would be read as one with Alt.
    await session.type(codes.join(""), "escaped");
    await session.type(".");
    await session.ended();
    const [test, real] = session.screen.match(/(?<=^(test|real) ).*/gm);
    equal(test, real);
    match(real, /^ctrl\+space ctrl\+a .* backspace tab enter ctrl\+k .* ctrl\+_ escape$/);
  },
  { columns: 300 },
);
