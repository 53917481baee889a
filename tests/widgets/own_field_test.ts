// A component written as the manual says is as good in a form, the help and a container as ours.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { app, container, emitter, form, input, vstack } from "@mullion/term";
import { ask, heard, start, wheel } from "../support/driver.ts";

/** A field that `+` and a click count up. */
function stars(members = {}) {
  const { on, emit } = emitter("change");
  const add = () => void emit("change", ++field.value);
  const field = {
    value: 0,
    focusable: true,
    on,
    get error() {
      return field.value > 2 ? "Too many" : undefined;
    },
    handle: ({ action }) => action === "press" && (add(), true),
    measure: () => ({ min: 5, max: 5 }),
    render: (space) => vstack([`*${field.value}`]).render(space),
    bindings: [{ keys: "+", description: "One more", run: add }],
    ...members,
  };
  return field;
}

/** An asynchronous validator whose calls the test answers. */
function slowCheck() {
  const calls = [];
  const validateAsync = (value, { signal }) =>
    new Promise((resolve) => calls.push({ value, signal, resolve }));
  /** Answers the latest call, and lets all that follows from it run. */
  const answer = async (verdict) => {
    calls.at(-1).resolve(verdict);
    for (let turn = 0; turn < 50; turn++) await undefined;
  };
  return { calls, validateAsync, answer };
}

Deno.test("a form lines up, hears and answers with a field of one's own", async () => {
  const rating = stars({ label: "Rating" }), sheet = form({ rating, by: input({ width: 5 }) });
  const changes = heard(sheet, "change"), { terminal, answer } = ask(sheet, 24, 6);
  terminal.send("+");
  terminal.shows(`
    Rating  *1
    by      [   ]

            [ Submit ]
  `);
  rating.value = 2;
  terminal.press("enter");
  deepEqual([changes, await answer], [[{ rating: 1, by: "" }], { rating: 2, by: "" }]);
});

Deno.test("its error shows once it is edited and left, and blocks the form", () => {
  const rating = stars(), sheet = form({ rating, by: input() }), sent = heard(sheet, "submit");
  using terminal = start(app(sheet), 24, 6);
  rating.value = 3;
  terminal.press("tab", "shift+tab", "+");
  ok(!terminal.screen.includes("Too many"));
  terminal.press("tab");
  match(terminal.screen, /\*4\n +Too many/);
  terminal.press("enter", "+");
  deepEqual([sent, sheet.errors, rating.value], [[], { rating: "Too many" }, 5]);
});

Deno.test("while disabled it gets no key or click, and is not validated", () => {
  const { calls, validateAsync } = slowCheck();
  const rating = stars({ value: 3, disabled: true, validateAsync }), by = input();
  const sheet = form({ rating, by });
  using terminal = start(app(sheet), 24, 2);
  terminal.send("+");
  terminal.clickOn("*3");
  deepEqual([sheet.value, sheet.submit(), calls], [{ rating: 3, by: "+" }, true, []]);
  terminal.send(wheel(true, 8, 0));
  match(terminal.screen, /Submit/);
  rating.disabled = false;
  equal(sheet.submit(), false);
});

Deno.test("its message is scrolled into view with it", () => {
  const sheet = form({ a: input(), b: input(), c: input(), d: stars({ value: 3 }) });
  using terminal = start(app(sheet), 20, 2);
  terminal.press("enter");
  equal(terminal.screen, "d  *3              │\n   Too many        █");
});

Deno.test("a field with no change event, or an empty error, is still a field", () => {
  for (const members of [{ on: undefined }, { on: emitter("press").on }]) {
    equal(form({ rating: stars(members) }).submit(), true);
  }
  const blank = Object.defineProperty(stars(), "error", { value: "" });
  deepEqual(form({ blank }).errors, {});
});

Deno.test("its validateAsync is waited for, also when its value is a new array each time", async () => {
  const { calls, validateAsync, answer } = slowCheck(), tags = stars({ validateAsync });
  Object.defineProperty(tags, "value", { get: () => ["a"] });
  const sheet = form({ tags }), sent = heard(sheet, "submit");
  using terminal = start(app(sheet), 24, 6);
  terminal.press("enter");
  match(terminal.screen, /Checking/);
  await answer("Taken");
  deepEqual([sent, sheet.errors, calls.length], [[], { tags: "Taken" }, 1]);
});

Deno.test("a check under way is aborted when the form leaves the screen", async () => {
  const { calls, validateAsync } = slowCheck();
  const { terminal, answer } = ask(form({ rating: stars({ validateAsync }) }));
  terminal.press("enter", "escape");
  deepEqual([await answer, calls[0].signal.aborted], [undefined, true]);
});

Deno.test("an edit of any field cancels a submission that waits for another", async () => {
  for (const makeOther of [stars, input]) {
    for (const isEdited of [false, true]) {
      const { validateAsync, answer } = slowCheck();
      const sheet = form({ other: makeOther(), name: input({ validateAsync }) });
      const sent = heard(sheet, "submit");
      using terminal = start(app(sheet), 24, 6);
      terminal.press("enter");
      if (isEdited) terminal.send("+");
      await answer(true);
      equal(sent.length, isEdited ? 0 : 1);
    }
  }
});

Deno.test("the help lists its keys, less those that it would take as text", () => {
  for (const takesText of [false, true]) {
    const ui = app(form({ rating: stars({ takesText }) }));
    using terminal = start(ui, 50, 16);
    terminal.press("f1");
    match(terminal.screen, /Move the focus/);
    equal(terminal.screen.includes("One more"), !takesText);
  }
});

Deno.test("a component hears afterKey, and may run its bindings itself", () => {
  for (const handlesBindings of [false, true]) {
    const seen = [], afterKey = ({ key }) => seen.push([key, rating.value]);
    const rating = stars({ handlesBindings, afterKey });
    using terminal = start(app(rating));
    terminal.send("+");
    deepEqual(seen, [["+", handlesBindings ? 0 : 1]]);
  }
});

Deno.test("a container scrolls sideways over content, unless that fits any width", () => {
  for (const fitsAnyWidth of [false, true]) {
    const content = {
      fitsAnyWidth,
      measure: () => ({ min: 30, max: 30 }),
      render: (space) => vstack([`w${space.width}`]).render(space),
    };
    using terminal = start(app(container(content, { border: "none" })), 10, 3);
    equal(terminal.screen, fitsAnyWidth ? "w10" : "w30");
  }
});
