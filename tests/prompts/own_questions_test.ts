// Questions that a key, or a widget of the caller's own, answers.
import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { ask, checkbox, form, input, selectMenu, wizard } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { manualCalls, settled, shown } from "../support/turns.ts";

const given = (more) => ({ terminal: new Driver(50, 12), ...more });

Deno.test("one key answers with its name, in plain lines too", async () => {
  for (const plain of [false, true]) {
    for (const name of ["y", "shift+y", "enter", "space", "up", "ctrl+d", "escape"]) {
      const options = given({ plain }), answer = ask.key("Go", options);
      match(options.terminal.screen, /Go\n *press a key/i);
      options.terminal.paste("text");
      options.terminal.press(name);
      equal(await answer, name);
    }
    const options = given({ plain, onInterrupt: "cancel" }), answer = ask.key("Go", options);
    options.terminal.press(plain ? "ctrl+c" : "escape");
    equal(await answer, undefined);
  }
  equal(await ask.key("Go", given({ answer: "Return" })), "enter");
  await rejects(ask.key("Go", given({ answer: "yes" })), /Must name a key/);
  await rejects(ask.key("Go", given({ value: "yes" })), /Invalid "value"/);
});

Deno.test("a key that is refused waits for another", async () => {
  const options = given({ validate: (key) => key === "y" || "Only y" });
  const answer = ask.key("Go", options);
  options.terminal.press("n");
  match(options.terminal.screen, /Only y/);
  options.terminal.press("y");
  deepEqual([await answer, options.terminal.screen], ["y", "✓ Go · y"]);
});

/** A bare component, which ends its run as it would alone. */
function stars(value = 1) {
  let host;
  return {
    value,
    focusable: true,
    measure: () => ({ min: 5, max: 5 }),
    render() {
      return { width: this.value, lines: ["*".repeat(this.value)] };
    },
    attach: (given) => void (host = given),
    handle({ key }) {
      if (key === "right") this.value++;
      else if (key === "space") host.finish(this.value);
      return key === "right" || key === "space";
    },
  };
}

Deno.test("any component answers, and going back makes it with the earlier answer", async () => {
  const person = (value = { name: "", age: 1 }) =>
    form({
      name: input({ value: value.name }),
      age: input({ value: value.age, validate: "integer" }),
    });
  for (
    const [make, keys, again, expected] of [
      [(value) => input({ value }), "a enter", "enter", "a"],
      [(value) => selectMenu(["a", "b"], { value }), "down enter", "enter", "b"],
      [(value) => checkbox("On", { value }), "space ctrl+s", "ctrl+s", true],
      [person, "a tab 2 enter", "tab enter", { name: "a", age: 12 }],
      [stars, "right space", "right enter", 3],
      [(value) => ({ ...stars(value), focusable: false }), "right enter", "enter", 2],
    ]
  ) {
    const options = given(), { terminal } = options;
    const result = wizard(async (ask) => {
      await ask.key("First");
      const answer = await ask.custom("Q", make, { summary: JSON.stringify });
      await ask.key("Last");
      return answer;
    }, options);
    for (const key of `x escape x ${keys} escape ${again} x`.split(" ")) {
      await settled();
      terminal.press(key);
    }
    deepEqual(await result, expected);
    equal(terminal.screen, `✓ First · x\n✓ Q · ${JSON.stringify(expected)}\n✓ Last · x`);
  }
});

Deno.test("an edit in a widget drops the verdict on its earlier value", async () => {
  const { call, calls } = manualCalls(),
    options = given({ validate: call }),
    { terminal } = options;
  const answer = ask.custom("Q", () => input({ variant: "plain" }), options);
  terminal.press("a", "enter");
  deepEqual(terminal.caret, { x: 3, y: 1 });
  terminal.press("b");
  equal(calls[0].signal.aborted, true);
  terminal.press("enter");
  calls[1].resolve("No good");
  await shown(terminal, /No good/);
  terminal.press("c");
  equal(terminal.screen, "? Q\n  abc\n  ctrl+s submit");
  terminal.press("enter");
  calls[2].resolve(true);
  equal(await answer, "abc");
});

Deno.test("an answer is one that the widget can hold", async () => {
  const number = (value) => input({ value: value ?? 1, validate: "integer", max: 9 });
  const answering = (make, answer) => ask.custom("Q", make, given({ answer }));
  equal(await answering(number, "7"), 7);
  equal(await answering(() => stars(), "4"), 4);
  equal(await answering((value) => input({ value }), "7"), "7");
  await rejects(answering(number, "x"), /Must be a number/);
  await rejects(answering(number, "true"), /Must be a number/);
  await rejects(answering((value) => checkbox("", { value }), "x"), /Must be like false/);
  await rejects(answering(number, 10), /at most 9/);
  await rejects(answering((value) => stars(Math.min(value ?? 1, 5)), 6), /Not valid/);
  await rejects(answering((value) => selectMenu(["a"], { value }), "b"), /Cannot answer.*one of/);
  await rejects(ask.custom("Q", () => "text", given()), /Invalid "widget result"/);
  await rejects(ask.custom("Q", input(), given()), /Invalid "widget"/);
});

Deno.test("an answer, a default and a plain line meet all the checks of a field or a form", async () => {
  const taken = (name) => Promise.resolve(name === "x" && "Taken" || true);
  const schema = (nameOf) => ({
    "~standard": {
      version: 1,
      validate: (value) =>
        Promise.resolve(nameOf(value) === "x" ? { issues: [{ message: "Taken" }] } : { value }),
    },
  });
  const sheet = (own, whole) => (value) =>
    form({ name: input({ value: value?.name, ...own }) }, whole);
  const [bad, good] = [{ name: "x" }, { name: "y" }];
  for (
    const [make, refused, accepted, message] of [
      [(value) => input({ value, validateAsync: taken }), "x", "y", "Taken"],
      [(value) => input({ value, validate: schema(String) }), "x", "y", "Taken"],
      [sheet({ validate: (name) => name !== "x" || "Taken" }), bad, good, "name: Taken"],
      [sheet({ validateAsync: taken }), bad, good, "name: Taken"],
      [sheet({}, { validate: schema(({ name }) => name) }), bad, good, "name: Taken"],
    ]
  ) {
    const terminal = new Driver(), pose = (more) => ask.custom("Q", make, { terminal, ...more });
    await rejects(pose({ answer: refused }), new RegExp(`: ${message}$`));
    await rejects(pose({ value: refused, defaults: true }), new RegExp(`: ${message}$`));
    deepEqual(await pose({ answer: accepted }), accepted);
    const answer = pose({ plain: true, value: refused });
    terminal.send("\r");
    await terminal.waitFor(message);
    terminal.send(`${typeof accepted === "string" ? accepted : JSON.stringify(accepted)}\r`);
    deepEqual(await answer, accepted);
  }
});

Deno.test("a number answers a text field, and text that is none is refused by a field of a number", async () => {
  const pose = (more, answer) =>
    ask.custom("Q", (value) => input({ value, ...more }), { terminal: new Driver(), answer });
  equal(await pose({}, 5), "5");
  await rejects(pose({ validate: "number" }, "five"), /Must be a number/);
});
