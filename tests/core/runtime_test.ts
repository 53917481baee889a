// What the library asks of Deno and of Node. Real terminals are in tests/terminal/.
import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import { EventEmitter } from "node:events";
import { print } from "@mullion/term/core";
import { onAbort, unlessAborted } from "../../core/abort.ts";
import { openSeekable, replaceFile, streamBytes } from "../../core/files.ts";
import { systemFolders } from "../../core/folders.ts";
import * as output from "../../core/output.ts";
import * as host from "../../core/process.ts";
import * as programs from "../../core/programs.ts";
import { valueText } from "../../core/values.ts";
import { IS_WINDOWS, scratchFolder } from "../support/process.ts";
import { denoWith, failWith, hostedBy, NO_PERMISSIONS, nodeWith, WINDOWS } from "./hosts.ts";

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const turn = () => new Promise((resolve) => setTimeout(resolve));
async function until(holds) {
  for (let turns = 0; !holds(); turns++) await turn(), ok(turns < 2000, `never: ${holds}`);
}

/** An emitter that notes the calls of these methods. */
function recorder(calls, ...names) {
  const note = (name) => (...values) => void calls.push([name, ...values].join(" "));
  return Object.assign(new EventEmitter(), Object.fromEntries(names.map((n) => [n, note(n)])));
}

function keyboard(fields) {
  const calls = [], stdin = recorder(calls, "setRawMode", "resume", "pause", "ref", "unref");
  const listener = {
    data: (bytes) => calls.push(`data ${decode(bytes)}`),
    end: () => calls.push("end"),
  };
  return { calls, listener, stdin: Object.assign(stdin, fields), taken: () => calls.splice(0) };
}

Deno.test("standard input is read in raw mode, and left as it was found", async () => {
  const { calls, listener, stdin, taken } = keyboard({ _handle: { reading: true } });
  stdin._readableState = { reading: true };
  using _ = nodeWith({ stdin, nextTick: queueMicrotask });
  host.readStandardInput(undefined, false)();
  host.readStandardInput(listener, true)();
  await turn();
  deepEqual(taken(), ["setRawMode true", "setRawMode false", "pause"]);
  const stop = host.readStandardInput(listener, false);
  await until(() => calls.length > 1);
  for (const chunk of ["é", encode("b")]) stdin.emit("data", chunk);
  for (const event of ["end", "error"]) stdin.emit(event);
  stop();
  equal(taken().join(), "setRawMode true,resume,data é,data b,end,end,pause,setRawMode false");
  deepEqual([stdin.eventNames(), stdin._handle.reading], [[], true]);
});

Deno.test("reading that is stopped just before it starts never starts", async () => {
  const { calls, listener, stdin } = keyboard({ _handle: { cancelHandle: 1 } }), ticks = [];
  using _ = nodeWith({ stdin, nextTick: (tick) => ticks.push(tick) });
  const stop = host.readStandardInput(listener, true);
  await until(() => ticks.length > 0);
  stop();
  ticks[0]();
  deepEqual([calls, stdin.eventNames()], [["pause"], []]);
});

Deno.test("a read that cannot be cancelled goes to the next reader, or is thrown away", async () => {
  const { calls, listener, stdin, taken } = keyboard({ _handle: { cancelHandle: 1 } });
  using _ = nodeWith({ stdin, nextTick: queueMicrotask });
  let stop = host.readStandardInput(listener, true);
  await until(() => calls.length > 0);
  stop();
  stdin.once("close", () => {}).emit("close");
  deepEqual(taken(), ["resume", "unref"]);
  stop = host.readStandardInput(listener, true);
  stdin.emit("data", "a");
  stop();
  stdin.emit("data", "b");
  equal(taken().join(), "ref,resume,data a,unref,ref,pause");
  deepEqual(stdin.eventNames(), []);
  // Inside a key's own handler no read is pending.
  stop = host.readStandardInput({ data: () => stop() }, true);
  deepEqual(calls, []);
  await until(() => calls.length > 0);
  stdin.emit("data", "c");
  deepEqual(calls, ["resume", "pause"]);
});

Deno.test("Node on Windows stops its read before the mode changes back", () => {
  for (const reading of [true, false]) {
    const { calls, listener, stdin } = keyboard({ _readableState: { reading } });
    stdin._handle = { reading, readStop: () => calls.push("readStop") };
    using _ = nodeWith({ stdin, platform: "win32" });
    host.readStandardInput(listener, false)();
    deepEqual(calls.slice(1), ["pause", ...reading ? ["readStop"] : [], "setRawMode false"]);
    deepEqual([stdin._handle.reading, stdin._readableState.reading], [false, false]);
  }
});

Deno.test("the controlling terminal is polled until it ends, and then closed", async () => {
  const { calls, listener } = keyboard(), device = recorder(calls, "setRawMode", "destroy");
  const reads = [() => failWith({ code: "EAGAIN" }), (buffer) => (buffer.set([97]), 1), () => 0];
  const modules = Object.assign(recorder(calls, "closeSync"), {
    constants: {},
    openSync: () => 7,
    readSync: (_, buffer) => reads.shift()(buffer),
    ReadStream: function () {
      return device;
    },
  });
  using _ = nodeWith({ getBuiltinModule: () => modules });
  let tick;
  const { setInterval, clearInterval } = globalThis;
  globalThis.setInterval = (given) => (tick = given, 5);
  globalThis.clearInterval = (timer) => calls.push(`clear ${timer}`);
  try {
    const stop = host.readControllingTerminal(listener);
    while (reads.length > 0) await tick();
    stop();
  } finally {
    Object.assign(globalThis, { setInterval, clearInterval });
  }
  equal(calls.join(), "setRawMode true,data a,end,clear 5,setRawMode false,closeSync 7,destroy");
});

Deno.test("Node's signals, resizes, exit and errors are heard until they are let go", () => {
  const stdout = Object.assign(new EventEmitter(), { isTTY: true }), process = new EventEmitter();
  using _ = nodeWith(Object.assign(process, { stdout }));
  for (
    const [listen, emitter, event] of [
      [(handler) => host.onSignal("SIGTERM", handler), process, "SIGTERM"],
      [host.onResize, stdout, "resize"],
      [host.onExit, process, "exit"],
      [host.onUncaught, process, "uncaughtExceptionMonitor"],
    ]
  ) {
    const stop = listen(() => {});
    deepEqual(emitter.eventNames(), [event]);
    stop();
    deepEqual(emitter.eventNames(), []);
  }
});

Deno.test("Deno's signals are heard, one that it refuses is let go, and a job stops if it may", () => {
  const calls = [],
    signals = {
      addSignalListener: (name) => name === "SIGKILL" ? failWith() : calls.push(`+${name}`),
      removeSignalListener: (name) => calls.push(`-${name}`),
      kill: (pid, name) => calls.push(`${name} ${pid}`),
      pid: 7,
      build: { os: "linux" },
    };
  const version = (deno) => ({ ...NO_PERMISSIONS, version: { deno } });
  for (
    const [members, expected] of [
      [{}, "+SIGWINCH,-SIGWINCH,SIGTSTP 0"],
      [version("2.9.0"), "+SIGWINCH,-SIGWINCH,SIGTSTP 7"],
      [version("3.0.0"), "+SIGWINCH,-SIGWINCH,SIGTSTP 7"],
      [version("2.8.0"), "+SIGWINCH,-SIGWINCH"],
      [WINDOWS, ""],
    ]
  ) {
    using _ = denoWith({ ...signals, ...members });
    deepEqual([host.onSignal("SIGKILL", () => {}), calls.splice(0)], [undefined, ["-SIGKILL"]]);
    host.onResize(() => {})?.();
    host.jobStopper()?.();
    equal(calls.splice(0).join(), expected);
  }
});

/** Standard streams that keep what they are given, and an environment. */
function streams(isTerminal, variables = {}, written = []) {
  const stream = {
    isTerminal: () => isTerminal,
    writeSync: (bytes) => (written.push(decode(bytes)), bytes.length),
  };
  const consoleSize = () => ({ columns: 10, rows: 5 }), env = { get: (name) => variables[name] };
  return {
    stdin: stream,
    stdout: stream,
    stderr: stream,
    env,
    consoleSize,
    build: { os: "linux" },
  };
}

Deno.test("colours, and whether there is a screen, follow the stream and the environment", () => {
  for (
    const [variables, onTerminal, onPipe, isScreen] of [
      [{}, 256, false, true],
      [{ FORCE_COLOR: "0" }, false, false, true],
      [{ FORCE_COLOR: "false", CI: "false" }, false, false, true],
      [{ FORCE_COLOR: "1", NO_COLOR: "1", TERM: "dumb" }, 256, 16, false],
      [{ FORCE_COLOR: "2", CI: "1" }, 256, 256, false],
      [{ FORCE_COLOR: "3" }, true, true, true],
      [{ NO_COLOR: "1" }, "monochrome", false, true],
      [{ COLORTERM: "24bit" }, true, false, true],
      [{ TERM: "dumb" }, false, false, false],
    ]
  ) {
    using _ = nodeWith({ env: variables, stdout: { isTTY: true }, stderr: {} });
    deepEqual(
      [...[true, false].map(output.detectColor), ...["stdout", "stderr"].map(output.isScreen)],
      [onTerminal, onPipe, isScreen, false],
    );
    deepEqual(output.terminalSize(), { columns: 80, rows: 24 });
  }
  using _ = denoWith({ ...streams(true, { NO_COLOR: "1", TERM: "x" }), ...NO_PERMISSIONS });
  deepEqual(["NO_COLOR", "TERM"].map(output.readVariable), ["1", undefined]);
});

Deno.test("a browser has no terminal, and says so", () => {
  using _ = hostedBy({ Deno: undefined, process: undefined });
  equal(output.isTerminal("stdout"), false);
  host.onExit(() => {})();
  throws(() => print("x"), /needs Deno, Node 22 or Bun/);
});

Deno.test("a write goes on after a full pipe, and gives up on a closed one", () => {
  for (
    const [error, expected] of [
      [{ name: "WouldBlock" }, [true, "ab"]],
      [{ code: "EAGAIN" }, [true, "ab"]],
      [{ name: "BrokenPipe" }, [false, "a"]],
      [{ code: "EPIPE" }, [false, "a"]],
      [{ code: "EIO" }, [false, "a"]],
    ]
  ) {
    let written = "", calls = 0;
    const writeSync = (bytes) =>
      ++calls === 2 ? failWith(error) : (written += decode(bytes.subarray(0, 1)), 1);
    using _ = denoWith({ stdout: { writeSync } });
    deepEqual([output.writeAll("stdout", "ab"), written], expected);
  }
  using _ = denoWith({ stdout: { writeSync: () => failWith({ code: "ENOSPC" }) } });
  throws(() => output.writeAll("stdout", "a"), { code: "ENOSPC" });
});

Deno.test("Node's own stream is used behind what it has queued, and for a console on Windows", () => {
  for (
    const [platform, isTTY, writableLength, expected] of [
      ["linux", true, 0, "descriptor 2"],
      ["win32", false, 0, "descriptor 2"],
      ["linux", false, 1, "stream"],
      ["win32", true, 0, "stream"],
    ]
  ) {
    const ways = [], stderr = { isTTY, writableLength, write: () => ways.push("stream") };
    const getBuiltinModule = () => ({ writeSync: (number) => ways.push(`descriptor ${number}`) });
    using _ = nodeWith({ platform, stderr, getBuiltinModule });
    deepEqual([output.writeAll("stderr", "a"), ways], [true, [expected]]);
  }
});

Deno.test("printing on a screen is ushered, and pins contested glyphs", () => {
  for (
    const [isTerminal, variables, color, isPinned] of [
      [true, {}, undefined, true],
      [true, {}, false, false],
      [true, { CI: "1" }, undefined, false],
      [false, {}, true, false],
    ]
  ) {
    const written = [], ushered = [], glyph = "❤\ufe0f";
    using _ = denoWith(streams(isTerminal, variables, written));
    const stop = output.usherPrinting((write, text) => (ushered.push(text), write()));
    const printer = new output.Printer("stdout", color);
    deepEqual([printer.write(`${glyph}\n${glyph}`), printer.write(glyph)], [true, true]);
    stop();
    // Only the first line may begin elsewhere than at the edge.
    const [first, later] = [false, true].map((atEdge) =>
      isPinned ? output.pinColumns(glyph, 10, atEdge) : glyph
    );
    deepEqual(written, [`${first}\n${later}\n`, `${later}\n`]);
    deepEqual(ushered, isTerminal ? written : []);
  }
});

Deno.test("values are spelled under Node as Deno spells them", () => {
  class Point {
    x = 1;
  }
  const counted = (length) => Array.from({ length }, () => 0);
  const values = [
    ["a", 1n, -0, null, undefined, true, Math.max, (() => () => {})(), /a/g, new Date(0)],
    { "a b": [], c: {}, d: new Point(), e: new Set([1]), f: new Map([["k", 1]]) },
    { a: { b: { c: { d: 1 }, e: [1], f: [] } } },
    Object.defineProperty({}, "lazy", { enumerable: true, get: failWith }),
    new Uint8Array(2),
    ...[20, 21, 22].map(counted),
  ];
  const expected = values.map(valueText);
  using _ = nodeWith();
  deepEqual(values.map(valueText), expected);
  equal(valueText([new URL("a:b"), new Error("no")]), "[ a:b, Error: no ]");
});

for (const [runtime, enter] of Object.entries({ Deno: () => denoWith({}), Node: nodeWith })) {
  const test = (name, fn) => Deno.test(`${runtime}: ${name}`, { ignore: IS_WINDOWS }, fn);

  test("files are read, and replaced whole or not at all", async () => {
    using folder = scratchFolder(), _ = enter();
    const path = folder.write("file", "old"), link = `${folder.path}/link`;
    Deno.chmodSync(path, 0o666);
    Deno.symlinkSync("file", link);
    await replaceFile(link, ["new ", "text"].map(encode));
    const failing = Iterator.from([1]).map(() => failWith());
    await rejects(replaceFile(path, failing), /failed/);
    await rejects(replaceFile(`${folder.path}/no/file`, []), /no\/file'/);
    await rejects(replaceFile(`${path}/file`, []), { code: "ENOTDIR" });
    equal(await new Response(await streamBytes(path)).text(), "new text");
    deepEqual([Deno.statSync(path).mode & 0o777, Deno.readLinkSync(link)], [0o666, "file"]);
    equal([...Deno.readDirSync(folder.path)].length, 2);
    const file = openSeekable(path);
    deepEqual([decode(file.read(1, 2)), decode(file.read(4, 9)), file.stamp().size], [
      "ew",
      "text",
      8,
    ]);
    file.close();
    await replaceFile(`${folder.path}/1`, [encode("fresh")]);
    equal(Deno.readTextFileSync(`${folder.path}/1`), "fresh");
  });

  test("folders are looked into", async () => {
    using folder = scratchFolder(), _ = enter();
    const file = folder.write("a", ""), { stateOf, entriesOf } = systemFolders();
    const paths = [folder.path, file, `${file}/b`, `${file}b`];
    deepEqual(paths.map(stateOf), ["folder", "file", "missing", "missing"]);
    deepEqual(await Promise.all(paths.map((path) => Array.fromAsync(entriesOf(path)))), [
      [{ name: "a", isFolder: false, isSymlink: false }],
      [],
      [],
      [],
    ]);
  });
}

Deno.test("a folder that may not be read is unknown, and other failures are told", async () => {
  const failing = (error) => ({ statSync: () => failWith(error), readDir: () => failWith(error) });
  const odd = { permissions: { querySync: failWith } };
  for (
    const members of [
      NO_PERMISSIONS,
      odd,
      failing({ name: "NotCapable" }),
      failing({ code: "ERR_ACCESS_DENIED" }),
    ]
  ) {
    using _ = denoWith(members);
    const { stateOf, entriesOf } = systemFolders();
    deepEqual([stateOf("."), await Array.fromAsync(entriesOf("."))], ["unknown", []]);
  }
  using _ = denoWith({ ...streams(false, { HOME: "/home/a" }), ...failing({ code: "EIO" }) });
  equal(systemFolders().home, "/home/a");
  await rejects(Array.fromAsync(systemFolders().entriesOf(".")), { code: "EIO" });
});

Deno.test("a private file is its owner's, and goes when it is removed or the process ends", {
  ignore: IS_WINDOWS,
}, async () => {
  using folder = scratchFolder();
  const process = Object.assign(new EventEmitter(), { env: {} }),
    make = (name) => new programs.PrivateFile(folder.path, name, "text");
  const count = () => [...Deno.readDirSync(folder.path)].length;
  using _ = nodeWith(process);
  equal(programs.temporaryFolder(), "/tmp");
  throws(() => make("no/file"), { code: "ENOENT" });
  const file = make("a");
  deepEqual([count(), Deno.statSync(file.path).mode & 0o777], [1, 0o600]);
  process.emit("uncaughtExceptionMonitor");
  equal(count(), 0);
  await until(() => count() === 1);
  equal(file.read(), "text");
  process.emit("uncaughtExceptionMonitor");
  file.remove();
  await turn();
  make("b").remove();
  deepEqual([count(), process.eventNames()], [0, []]);
  make("c");
  process.emit("exit");
  equal(count(), 0);
  using _denied = denoWith(NO_PERMISSIONS);
  equal(programs.temporaryFolder(), undefined);
});

Deno.test("a program's ending and failure are reported, and it is given the terminal", async () => {
  const calls = [], child = recorder(calls, "kill"), tty = { isTTY: true }, stdin = { isTTY: true };
  using _ = nodeWith({ stdin, stdout: tty, getBuiltinModule: () => ({ spawn: () => child }) });
  const { ended, stop } = programs.startProgram(["edit"]);
  stop();
  child.emit("exit", null, "SIGTERM");
  deepEqual([await ended, calls], [{ status: null, signal: "SIGTERM" }, ["kill"]]);
  const failed = programs.startProgram(["edit"]).ended;
  child.emit("error", new Error("missing"));
  await rejects(failed, /missing/);
  deepEqual(programs.onTerminal(["edit"]), ["edit"]);
  stdin.isTTY = false;
  deepEqual(programs.onTerminal(["edit"]), ["/bin/sh", "-c", 'exec "$@" </dev/tty', "sh", "edit"]);
  using _broken = denoWith({
    Command: class {
      spawn = failWith;
    },
  });
  await rejects(programs.startProgram(["edit"]).ended, /failed/);
});

Deno.test("all who wait on a signal share one listener, which goes with the last", async () => {
  const calls = [], controller = new AbortController(), { signal } = controller;
  for (const name of ["addEventListener", "removeEventListener"]) {
    signal[name] = (
      ...values
    ) => (calls.push(name), EventTarget.prototype[name].apply(signal, values));
  }
  equal(await unlessAborted(Promise.resolve(1), signal), 1);
  await turn();
  const stops = ["a", "b", "c"].map((name) =>
    onAbort(signal, () => (calls.push(name), stops[2]()))
  );
  stops[0]();
  controller.abort("why");
  stops[1]();
  equal(calls.join().replaceAll("EventListener", ""), "add,remove,add,b,remove");
  await rejects(unlessAborted(Promise.resolve(), signal), (reason) => reason === "why");
});

Deno.test("what is no regular file is written to, and a file that is replaced keeps its owner", async () => {
  const calls = [], { chown, chmod, rename } = recorder(calls, "chown", "chmod", "rename");
  const file = Object.assign(recorder(calls, "sync", "close"), {
    write: (bytes) => (calls.push(`write ${decode(bytes)}`), 1),
  });
  for (
    const [facts, build, expected] of [
      [{ isFile: false }, { os: "linux" }, "write ab,write b,close"],
      [
        { isFile: true, uid: 1, gid: 2, mode: 0o100007 },
        { os: "linux" },
        "close,write ab,write b,sync,close,chown draft 1 2,chmod draft 7,rename draft path",
      ],
      [
        { isFile: true, uid: null, gid: 2, mode: null },
        { os: "linux" },
        "close,write ab,write b,sync,close,rename draft path",
      ],
      [
        { isFile: true, uid: 1, gid: 2, mode: 7 },
        WINDOWS.build,
        "close,write ab,write b,sync,close,rename draft path",
      ],
    ]
  ) {
    const stat = () => Promise.resolve(facts), open = () => Promise.resolve(file);
    using _ = denoWith({
      build,
      stat,
      lstat: stat,
      open,
      chmod,
      rename,
      chown: (...given) => Promise.resolve(chown(...given)),
    });
    await replaceFile("path", [encode("ab")]);
    equal(calls.splice(0).join().replace(/path\.\w+\.tmp/g, "draft"), expected);
  }
});

Deno.test("a timer in the background does not keep the process alive", () => {
  const calls = [], { setInterval } = globalThis;
  using _ = denoWith({ unrefTimer: (timer) => calls.push(timer) });
  try {
    for (const timer of [7, recorder(calls, "unref")]) {
      globalThis.setInterval = () => timer;
      host.repeatInBackground(1, () => {});
    }
  } finally {
    globalThis.setInterval = setInterval;
  }
  deepEqual(calls, [7, "unref"]);
});
