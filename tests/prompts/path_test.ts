import {
  deepStrictEqual as deepEqual,
  match,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { ask, wizard } from "@mullion/term";
import { MOST_NAMES, PathCompleter, reasonOf } from "../../prompts/path/completer.ts";
import { pathKind } from "../../prompts/path/path_kind.ts";
import { PathSpelling } from "../../prompts/path/spelling.ts";
import { Driver } from "../support/driver.ts";
import { IS_WINDOWS, scratchFolder } from "../support/process.ts";
import { programTest } from "../support/pty.ts";
import { shown } from "../support/turns.ts";

const keyEvent = (key) => ({ type: "key", key, char: key.length === 1 ? key : undefined });
const posixTest = (name, fn) => Deno.test({ name, fn, ignore: IS_WINDOWS });

function project() {
  const folder = scratchFolder();
  for (const name of ["src/lib", "static"]) {
    Deno.mkdirSync(`${folder.path}/${name}`, { recursive: true });
  }
  for (const name of ["src/main.ts", "setup.md", ".env", "~", "z\x1b[2J\nz"]) {
    folder.write(name, "");
  }
  Deno.symlinkSync("src", `${folder.path}/link`);
  Deno.symlinkSync("round", `${folder.path}/round`);
  return folder;
}

async function open(options) {
  const terminal = new Driver(90, 14), answer = ask.path("Q", { terminal, ...options });
  await shown(terminal, /\? Q/);
  return { terminal, answer };
}

posixTest("Tab completes folder by folder, also when the keys come at once", async () => {
  using folder = project();
  for (
    const [keys, expected, kind] of [
      ["sr\tm\t", "src/main.ts"],
      ["li\t\t", "link/lib/"],
      ["s\t", "setup.md"],
      ["s\t", "src/", "folder"],
      ["SE\t", "setup.md"],
      [".\t", ".env"],
      ["z\t", "z\x1b[2J\nz"],
      ["nowhere/\tx", "nowhere/x"],
    ]
  ) {
    const terminal = new Driver(), answer = ask.path("Q", { terminal, root: folder.path, kind });
    terminal.send(`${keys}\r`);
    equal(await answer, `${folder.path}/${expected}`);
  }
});

posixTest("the list has names, and what cannot be read or chosen is said in place", async () => {
  using folder = project();
  const root = pathToFileURL(folder.path);
  const { terminal, answer } = await open({ root, kind: "file", mustExist: true });
  terminal.send("\t");
  await shown(terminal, /· link\/\n +round\n +setup.md\n +src\/\n +static\/\n +↓ z␛\[2J␊z\n/);
  for (
    const [keys, said] of [
      ["\r", /✗ Required/],
      ["src/", /› src\/lib\/\n +· lib\/\n +main.ts\n/],
      ["\r", /✗ Must be a file/],
      ["x\r", /✗ Does not exist/],
      ["\x15round/", /› round\/\n +✗ Cannot read .*round\/: Too many levels of symbolic links\n/],
    ]
  ) {
    terminal.send(keys);
    await shown(terminal, said);
  }
  terminal.send("\x15.env\r");
  equal(await answer, `${folder.path}/.env`);
  await rejects(ask.path("Q", { terminal, root, kind: "folder", answer: ".env" }), /be a folder/);
  await rejects(ask.path("Q", { terminal, root, kind: "file", answer: "round" }), /Cannot read/);
});

posixTest("going back shows a path as it was typed", async () => {
  const terminal = new Driver();
  const result = wizard(
    async (ask) => [await ask.path("Q", { root: "a" }), await ask.text("Last")],
    {
      terminal,
    },
  );
  terminal.send("a/b\r");
  await shown(terminal, /Last/);
  terminal.press("escape");
  await shown(terminal, /› a\/b\n/);
  terminal.send("\r\r");
  deepEqual(await result, ["a/a/b", ""]);
});

Deno.test("where a typed path leads, on each system", () => {
  for (
    const [isWindows, home, root, typed, expected] of [
      [false, "/h", "", "~", "/h"],
      [false, "/", "r", "~/a", "/a"],
      [false, "/h", "~/r/", "~a", "/h/r/~a"],
      [false, "/h", "r", "/a", "/a"],
      [false, "/h", "r", "C:\\a", "r/C:\\a"],
      [true, "C:\\h", "r", "~\\a", "C:\\h\\a"],
      [true, "C:\\h", "D:\\r", "a", "D:\\r\\a"],
      [true, "C:\\h", "D:/r", "a", "D:/r/a"],
      [true, "C:\\h", "r", "e:a", "e:a"],
      [true, "C:\\h", "r", "\\a", "\\a"],
    ]
  ) equal(new PathSpelling({ isWindows, home }, root).locate(typed), expected);
});

/** A system where every folder has the same names. */
function system(names, more) {
  const folders = {
    isWindows: false,
    home: "/h",
    read: [],
    mayRead: () => true,
    async *entriesOf(folder) {
      folders.read.push(folder);
      for (const name of names()) yield { name, isFolder: !name.includes(".") };
    },
    ...more,
  };
  const completer = new PathCompleter(folders, new PathSpelling(folders), false);
  const complete = (text, signal = new AbortController().signal) =>
    completer.complete(text, signal);
  return { folders, complete };
}

Deno.test("a completion keeps the separator and the ~, and the typed case comes first", async () => {
  const windows = system(() => ["Ab", "a.txt"], { isWindows: true }).complete;
  deepEqual(await windows("C:\\x\\a"), ["C:\\x\\a.txt", "C:\\x\\Ab\\"]);
  deepEqual(await windows("C:/x/A"), ["C:/x/Ab/", "C:/x/a.txt"]);
  deepEqual(await windows("C:ab"), ["C:Ab\\"]);
  const { complete, folders } = system(() => ["~", "ab"]);
  deepEqual(await complete("~"), ["~/"]);
  deepEqual(await complete(""), ["ab/", "./~/"]);
  deepEqual([await complete("~/a"), await complete("~/ab")], [["~/ab/"], ["~/ab/"]]);
  deepEqual(folders.read, [".", "/h/"]);
  const homeless = system(() => ["a"], { home: undefined });
  deepEqual(await homeless.complete("~/"), []);
  match(pathKind({}, homeless.folders).fault("~/a"), /home folder/);
});

Deno.test("of a huge folder the first names are offered, and one past those is still found", async () => {
  let count = 0;
  const { complete } = system(function* () {
    for (count = 0; count < 25_000; count++) yield `f${99_999 - count}.x`;
  });
  const first = await complete("f");
  deepEqual([first.length, first[0], first.at(-1)], [MOST_NAMES, "f75000.x", "f84999.x"]);
  deepEqual(await complete("f99999"), ["f99999.x"]);
  deepEqual([await complete("g", AbortSignal.abort()), count], [[], 0]);
});

Deno.test("a reason is without its runtime's trimmings", () => {
  const messages = [
    "Permission denied (os error 13): readdir 'a'",
    "EACCES: Permission denied, opendir 'a'",
  ];
  for (const message of messages) equal(reasonOf({ message }), "Permission denied");
});

programTest(
  "without permission a path is plain text, and no permission is asked for",
  `say(await m.ask.path("Where", { mustExist: true, kind: "file" }));`,
  async (session) => {
    await session.until("Where");
    await session.type("~/RE\tx\r");
    await session.ended();
    equal(session.screen, '✓ Where · ~/REx\ngot "~/REx"');
  },
);

Deno.test("a path is checked only as far as the options ask, and the program may read", () => {
  for (
    const [options, state, path, expected] of [
      [{}, "missing", "a", undefined],
      [{ kind: "file" }, "missing", "a", undefined],
      [{ mustExist: true }, "missing", "a", "Does not exist"],
      [{ mustExist: true }, "folder", "a", undefined],
      [{ kind: "file" }, "unknown", "a", undefined],
      [{ kind: "file" }, "folder", "", undefined],
      [{ required: true }, "file", " ", "Required"],
      [{ required: true }, "file", "a", undefined],
    ]
  ) {
    const { folders } = system(() => [], { stateOf: () => state });
    equal(pathKind(options, folders).fault(path), expected, JSON.stringify([options, state]));
  }
  const { folders } = system(() => [], { mayRead: () => false });
  equal(pathKind({}, folders).fault("~/a"), undefined);
  const spelling = new PathSpelling(folders, "r");
  deepEqual(["r/a", "r/", "/xa"].map((path) => spelling.shorten(path)), ["a", "r/", "/xa"]);
});

Deno.test("a folder is read again for another folder or a shorter name", async () => {
  const { complete, folders } = system(() => ["ab", "b"]);
  for (const text of ["a", "ab", "x/ab"]) await complete(text);
  deepEqual(await complete("x/"), ["x/ab/", "x/b/"]);
  deepEqual(folders.read, [".", "x/", "x/"]);
});

Deno.test("Escape gives up on a folder that does not answer, and what was typed still arrives", () => {
  const entriesOf = () => ({
    [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }),
  });
  const picker = pathKind({}, system(() => [], { entriesOf }).folders).open(undefined);
  const press = (key) => picker.handle(keyEvent(key));
  deepEqual(["a", "tab", "b"].map(press), [true, true, true]);
  deepEqual([picker.isBusy(), picker.read().value], [true, "a"]);
  equal(press("escape"), true);
  deepEqual([picker.isBusy(), picker.read().value], [false, "ab"]);
});

posixTest(
  "a path starts as its value was written, or shows its default or its placeholder",
  async () => {
    for (
      const [options, line] of [
        [{ root: "r", value: "r/x" }, /› r\/x\n/],
        [{ default: "out", placeholder: "where" }, /› out\n/],
        [{ placeholder: "where" }, /› where\n/],
      ]
    ) match((await open(options)).terminal.screen, line);
  },
);
