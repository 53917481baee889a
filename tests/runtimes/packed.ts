// The packed tarball on the other runtimes, all installed from npm: `deno task test:runtimes`.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { pidOf, ptyTest, Session } from "../support/pty.ts";
import { ENTRY_POINTS, IMPORT_ALL, installTarball, succeed } from "./tarball.ts";

const folder = await installTarball("node@22", "bun@1", "deno@2.5.7"), cwd = folder.path;

const BIN = `${cwd}/node_modules/.bin`;
const RUNTIMES = {
  "Node 22": `${BIN}/node`,
  Bun: `${BIN}/bun`,
  "Deno 2.5": `${BIN}/deno run -q --no-prompt --no-lock --allow-read --allow-write=${cwd}`,
};
const PRELUDE = `import * as m from "@mullion/term"; import process from "node:process";
  const menu = (onKey) => m.selectMenu(["tea", "jam"], { header: "pid " + process.pid + ".", onKey });
  const forever = () => new Promise(() => setInterval(() => {}, 1e6));`;
const TABLE = `┌──────┬─────┐
│ name │ age │
├──────┼─────┤
│ 日本 │  36 │
└──────┴─────┘
`;

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  const lineFor = (body) => `cd ${cwd}; ${command} ${folder.write("main.js", PRELUDE + body)}`;
  const output = (body, after = "") =>
    succeed("bash", ["-o", "pipefail", "-c", lineFor(body) + after]);
  const inTerminal = (name, body, drive, around = (line) => line) =>
    ptyTest(`${runtime}: ${name}`, async () => {
      await using session = new Session(around(lineFor(body)), { columns: 40 });
      await drive(session);
    });

  Deno.test(`${runtime}: every entry point imports`, async () => {
    deepEqual((await output(IMPORT_ALL)).trimEnd().split("\n"), ENTRY_POINTS);
  });

  Deno.test(`${runtime}: prints and logs a table, and spells values as Deno does`, async () => {
    const rows = `[{ name: "日本", age: 36 }]`;
    equal(await output(`m.print(m.table(${rows})); console.log(m.table(${rows}));`), TABLE + TABLE);
    const cell = await output(`m.print(m.table([{ a: [1, "x", { b: new Set([2n]) }] }]));`);
    match(cell, /\[ 1, "x", \{ b: Set\(1\) \{ 2n \} \} \]/);
    equal(await output(`for (const _ of "abc") m.print("a\\n".repeat(1e5));`, " | head -1"), "a\n");
  });

  Deno.test(`${runtime}: reads, streams, writes and updates files`, async () => {
    folder.write("in.csv", "name,age\n日本,36\n");
    folder.write("doc.md", "<!-- <mullion t> -->\n<!-- </mullion> -->\n");
    const text = await output(`
      const { readCsv, streamCsv, writeCsv } = await import("@mullion/term/data/csv");
      const { updateFile } = await import("@mullion/term/tables/file");
      await writeCsv("out.csv", await readCsv(new URL("in.csv", import.meta.url)));
      await m.streamTable(streamCsv("out.csv")).print();
      await updateFile("doc.md", "t", "new");
      await readCsv("none.csv").catch(({ code }) => console.log(code));`);
    equal(text, `${TABLE}ENOENT\n`);
    match(Deno.readTextFileSync(`${cwd}/doc.md`), /\nnew\n/);
  });

  inTerminal(
    "two menus are answered, with a log above the first",
    `console.log("got", await menu(() => console.log("noted")).request(), await menu().request());`,
    async (session) => {
      await pidOf(session);
      await session.type("x\x1b[B\r\r");
      await session.ended();
      match(session.screen, /^noted\npid[^]*\ngot jam tea$/);
    },
  );

  inTerminal(
    "a validator may ask no question, and the keys after a late answer are all read",
    `const { ask } = await import("@mullion/term/prompts");
    const validate = async () => {
      await new Promise((resolve) => setImmediate(resolve));
      await ask.confirm("Inner?").catch(({ message }) => console.log(message));
    };
    const name = await ask.text("Name?", { validate });
    await menu().request();
    console.log("got", name, await ask.text("Town?", { validate: async () => {} }));`,
    async (session) => {
      await session.until("Name?");
      await session.type("Ada\r", "jam");
      await session.type("\x1b", "Town?");
      await session.type("Oslo\r", "got Ada Oslo");
      await session.ended();
      match(session.screen, /^Cannot ask "Inner\?" inside/);
    },
  );

  // A key has to overtake the start of the reading, which it does only now and then.
  const ROUNDS = 150;
  inTerminal(
    "menus that are answered the moment they show lose no key, and the program ends",
    `for (let round = 0; round < ${ROUNDS}; round++) {
      await m.selectMenu(["round " + round + "."]).request({ clearOnExit: true });
      await new Promise((resolve) => setTimeout(resolve));
    }`,
    async (session) => {
      for (let round = 0; round < ROUNDS; round++) {
        await session.until(`round ${round}.`);
        await session.type("\r");
      }
      await session.ended();
    },
  );

  const ENDINGS = [["\x03", 130], ["SIGTERM", 143], ["x", 1]];
  for (const [input, status] of ENDINGS) {
    inTerminal(
      `an app that ends with status ${status} restores the terminal, and writes its logs`,
      `const ui = m.app(menu(() => setTimeout(() => JSON.parse("{"))), { mouse: true });
      ui.run(); console.log("held", { a: [] });`,
      async (session) => {
        const pid = await pidOf(session);
        if (input.startsWith("SIG")) Deno.kill(pid, input);
        else await session.type(input);
        await session.ended(status);
        match(session.history, /held \{\s+a: \[\],?\s+\}/);
      },
    );
  }

  inTerminal(
    "a menu follows a resize, and reads keys past a pipe",
    `console.log("got", await m.run(m.panel(menu(), { width: "fill" })));`,
    async (session) => {
      await pidOf(session);
      session.resize(50, 24);
      await session.until(/^╭─{48}╮/);
      await session.type("\x1b[B\r", "got jam");
      await session.ended();
    },
    // Deno 2.5 opens a device only with every permission.
    (line) => `true | (${line.replace(/--allow-read \S+/, "-A")})`,
  );

  inTerminal(
    "Ctrl+C ends synchronous work under a display",
    `m.live(m.spinner("working")); console.log("above"); for (;;);`,
    async (session) => {
      await session.until(/^above\n. working$/);
      await session.type("\x03");
      await session.ended(130);
    },
  );

  inTerminal(
    "a spinner keeps no program alive",
    `m.live(m.spinner("working"));`,
    (session) => session.ended(),
  );

  const stops = runtime !== "Deno 2.5";
  inTerminal(
    `Ctrl+Z in a menu ${stops ? "stops it" : "is ignored without a permission"}`,
    `console.log("got", await menu().request());`,
    async (session) => {
      await pidOf(session);
      await session.type("\x1a", stops && "stopped");
      if (stops) await session.type("\r", /stopped[^]*tea/);
      await session.type("\x1b[B\r", "got jam");
      await session.ended();
    },
    (line) => stops ? `set -m; ${line}; echo stopped; read -r _; fg` : line,
  );
}

Deno.test("the pure calls work with neither Deno nor process, as in a browser", async () => {
  const main = folder.write(
    "bare.js",
    `const { log } = console; delete globalThis.process;
    const m = await import("@mullion/term"), rows = [{ a: [1, "x"] }], made = m.table(rows);
    let error; try { m.table(rows, { maxRows: [] }); } catch ({ message }) { error = message; }
    log(JSON.stringify([m.render(made), made.toHtml(), m.render(m.tree(rows)), error]));`,
  );
  const texts = JSON.parse(await succeed(`${BIN}/node`, [main], { cwd }));
  const patterns = [/│ \[ 1, "x" \] │/, /<td.*\[ 1, &quot;x&quot; \]/, /1 ⇒ x/, /received \[\]$/];
  deepEqual(texts.map((text, index) => patterns[index].test(text) || text), [
    true,
    true,
    true,
    true,
  ]);
});
