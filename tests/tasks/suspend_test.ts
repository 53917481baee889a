import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { ask, log, task } from "@mullion/term";
import { Driver } from "../support/driver.ts";
import { programTest } from "../support/pty.ts";
import { settled } from "../support/turns.ts";
import { shows, steady } from "./support.ts";

Deno.test("tasks take turns with the terminal, and what others print meanwhile waits", async () => {
  const terminal = new Driver(), gate = Promise.withResolvers(), events = [];
  const controller = new AbortController();
  const borrow = (t) =>
    t.suspend(async () => {
      events.push(`${t.title} has it`);
      await gate.promise;
      events.push(`${t.title} is done`);
      if (t.title === "a") throw new Error("red");
      return 7;
    }).catch((error) => error.message);
  const all = task("All", async (t) => {
    const first = t.task("a", borrow);
    const dropped = t.task("b", borrow, { signal: controller.signal });
    const last = t.task("c", borrow);
    await settled();
    controller.abort();
    await rejects(dropped);
    await t.task("d", (t) => t.output("meanwhile"));
    await settled();
    deepEqual([terminal.screen, events], ["", ["a has it"]]);
    gate.resolve();
    return Promise.all([first, last]);
  }, { terminal, output: "stream" });
  deepEqual(await all, ["red", 7]);
  deepEqual(events, ["a has it", "a is done", "c has it", "c is done"]);
  shows(
    terminal,
    `
    d │ meanwhile
    ✓ All  0.0s
  `,
  );
});

Deno.test("work that has the terminal may ask for it again, and so may its children", async () => {
  const inner = (t) => t.suspend(() => t.suspend(() => t.task("c", (t) => t.suspend(() => 7))));
  equal(await task("T", inner, { terminal: new Driver() }), 7);
  await rejects(task("T", (t) => t.suspend(7), { terminal: new Driver() }), /Invalid "work"/);
});

programTest(
  "two real programs read a password from the terminal, one after the other",
  `const script = 'read -rsp "$0 password: " word </dev/tty; echo; echo "$0 got $word"';
  await m.task("All", (all) => Promise.all(["a", "b"].map((name) =>
    all.task(name, (t) => t.suspend(() => {
      all.output("during " + name);
      return new Deno.Command("bash", { args: ["-c", script, name] }).spawn().status;
    })))), { output: "stream" });`,
  async (session) => {
    await session.until("a password:");
    equal(session.screen, "a password:");
    await session.type("one\r", "b password:");
    await session.type("two\r");
    await session.ended();
    equal(
      steady(session.screen),
      "a password:\na got one\nAll │ during a\nb password:\nb got two\nAll │ during b\n✓ All  0.0s",
    );
  },
  { line: (main) => `run --allow-run ${main}` },
);

Deno.test("another task's question and messages wait for the terminal, and the borrower's do not", async () => {
  const terminal = new Driver(), gate = Promise.withResolvers();
  let hasDropped = false;
  const all = task("All", (t) =>
    Promise.all([
      t.suspend(async () => {
        await settled();
        log.info("mine", { terminal });
        await gate.promise;
      }),
      t.task("other", async () => {
        await settled();
        log.info("theirs", { terminal });
        const controller = new AbortController(), { signal } = controller;
        const dropped = ask.text("Dropped", { terminal, signal });
        controller.abort();
        await rejects(dropped, { name: "AbortError" });
        hasDropped = true;
        return ask.text("Name", { terminal });
      }),
    ]), { terminal });
  await terminal.waitFor("mine");
  await settled();
  match(terminal.screen, /^. mine$/);
  equal(hasDropped, true);
  gate.resolve();
  await terminal.waitFor(/mine\n. theirs\n[^]*\? Name/);
  terminal.send("Ann\r");
  equal((await all)[1], "Ann");
});

Deno.test("a borrower may ask while another task's question is open", async () => {
  const terminal = new Driver();
  const all = task("All", (t) =>
    Promise.all([
      t.task("a", () => ask.text("Name", { terminal, value: "An" })),
      t.suspend(() => ask.password("Secret", { terminal })),
    ]), { terminal });
  await terminal.waitFor("? Secret");
  terminal.send("pw\r");
  await terminal.waitFor("? Name");
  terminal.send("n\r");
  deepEqual(await all, ["Ann", "pw"]);
});

programTest(
  "the console of other code waits for a real program, with its values as they were",
  `const script = 'read -rsp "password: " word </dev/tty; echo; echo "got $word"';
  const lent = Promise.withResolvers();
  await m.task("All", (t) => Promise.all([
    lent.promise.then(() => {
      const list = ["before"];
      console.log(list.length, list);
      list.push("after");
      m.print("printed");
    }),
    t.suspend(() => {
      console.log("asking");
      lent.resolve();
      return new Deno.Command("bash", { args: ["-c", script] }).spawn().status;
    }),
  ]));`,
  async (session) => {
    await session.until("password:");
    equal(session.screen, "asking\npassword:");
    await session.type("one\r");
    await session.ended();
    match(session.screen, /^asking\npassword:\ngot one\n1 \[ .before. \]\nprinted\n✓ All/);
  },
  { line: (main) => `run --allow-run ${main}` },
);

Deno.test("a task that has given the terminal back waits its turn for it again", async () => {
  const gate = Promise.withResolvers(), events = [];
  await task("All", async (t) => {
    const one = await t.task("a", async (t) => (await t.suspend(() => {}), t));
    const other = t.suspend(() => gate.promise.then(() => events.push("other")));
    const again = one.suspend(() => events.push("again"));
    await settled();
    gate.resolve();
    await Promise.all([other, again]);
  }, { terminal: new Driver() });
  deepEqual(events, ["other", "again"]);
});
