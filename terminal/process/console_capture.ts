// Keeps what `console` writes from being drawn over.
import { detectColor, type StreamName, type Usher } from "../../core/output.ts";

type Method = (...values: unknown[]) => void;
type Methods = Record<string, Method>;

/** Where the console's output goes while it is captured. */
export interface ConsoleSink {
  usher: Usher;
  /** Whether output is written later, by when the values that were logged may have changed. */
  isHolding(): boolean;
}

const TO_STDERR = ["error", "warn", "trace", "assert"];
const TO_STDOUT = ["log", "info", "debug", "dir", "dirxml", "table", "clear"];
/** These depend on what the console remembers, so only the real one can spell them. */
const STATEFUL = ["group", "groupCollapsed", "groupEnd", "count", "timeLog", "timeEnd"];

let sink: ConsoleSink | undefined;
/** One method may call another. */
let writing = false;
let speller: { console: Methods; text: string } | undefined;

/** What a call would write now. */
function spell(name: string, values: unknown[]): string {
  if (!speller) {
    const { Console } = (globalThis as unknown as {
      process: { getBuiltinModule(name: string): { Console: new (options: object) => Methods } };
    }).process.getBuiltinModule("node:console");
    const stdout = { write: (text: string) => speller!.text += text };
    const color = detectColor(true), colorMode = color !== false && color !== "monochrome";
    speller = { console: new Console({ stdout, colorMode, ignoreErrors: false }), text: "" };
  }
  speller.text = "";
  speller.console[name](...values);
  return speller.text;
}

function capturing(name: string, stream: StreamName, originals: Methods): Method {
  const call = (method: string, values: unknown[]) => () => {
    writing = true;
    try {
      originals[method].apply(console, values);
    } finally {
      writing = false;
    }
  };
  return (...values) => {
    if (!sink || writing) return originals[name].apply(console, values);
    if (!sink.isHolding() || STATEFUL.includes(name)) return sink.usher(call(name, values), 0);
    const text = spell(name, values), plain = stream === "stdout" ? "log" : "error";
    if (text) sink.usher(call(plain, ["%s", text.slice(0, -1)]), text.length);
  };
}

/** Sends what the console writes to a terminal through `given`. Returns the undo. */
export function captureConsole(given: ConsoleSink): () => void {
  const methods = console as unknown as Methods, originals = { ...methods }, ours: Methods = {};
  for (const name of [...TO_STDOUT, ...STATEFUL, ...TO_STDERR]) {
    const stream = TO_STDERR.includes(name) ? "stderr" : "stdout";
    if (originals[name] && Deno[stream].isTerminal()) {
      ours[name] = capturing(name, stream, originals);
    }
  }
  Object.assign(methods, ours);
  sink = given;
  return () => {
    sink = undefined;
    // A method that the program has replaced meanwhile is the program's.
    for (const name in ours) if (methods[name] === ours[name]) methods[name] = originals[name];
  };
}
