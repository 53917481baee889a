// Keeps what `console` writes from being drawn over.
import { detectColor, isTerminal, type StreamName, type Usher } from "../../core/output.ts";
import { recordingConsole } from "../../core/process.ts";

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
const STATEFUL = ["group", "groupCollapsed", "groupEnd", "count", "countReset"];
const TIMERS = ["time", "timeLog", "timeEnd"];
/** The timers that were started while output was held, and so belong to the speller. */
const heldTimers = new Set<unknown>();

let sink: ConsoleSink | undefined;
/** One method may call another. */
let writing = false;
let speller: Methods | undefined, spelled = "";

/** What a call would write now. */
function spell(name: string, values: unknown[]): string {
  const color = detectColor(true), colored = color !== false && color !== "monochrome";
  speller ??= recordingConsole((text) => spelled += text, colored) as unknown as Methods;
  spelled = "";
  speller[name](...values);
  return spelled;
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
    const [label = "default"] = values, isTimer = TIMERS.includes(name);
    if (name === "time" && sink.isHolding()) heldTimers.add(label);
    const isSpelled = isTimer
      ? heldTimers.has(label)
      : sink.isHolding() && !STATEFUL.includes(name);
    if (name === "timeEnd") heldTimers.delete(label);
    if (!isSpelled) {
      const strings = values.filter((value) => typeof value === "string");
      return sink.usher(call(name, values), `${strings.join(" ")}\n`);
    }
    const text = spell(name, values), plain = stream === "stdout" ? "log" : "error";
    if (text) sink.usher(call(plain, ["%s", text.slice(0, -1)]), text);
  };
}

/** Sends what the console writes to a terminal through `given`. Returns the undo. */
export function captureConsole(given: ConsoleSink): () => void {
  const methods = console as unknown as Methods, originals = { ...methods }, ours: Methods = {};
  for (const name of [...TO_STDOUT, ...STATEFUL, ...TIMERS, ...TO_STDERR]) {
    const stream = TO_STDERR.includes(name) ? "stderr" : "stdout";
    if (originals[name] && isTerminal(stream)) {
      ours[name] = capturing(name, stream, originals);
    }
  }
  Object.assign(methods, ours);
  sink = given;
  return () => {
    sink = undefined;
    // A timer that is still running starts again, rather than be unknown when it is ended.
    for (const label of heldTimers) {
      spell("timeEnd", [label]);
      originals.time(label);
    }
    heldTimers.clear();
    // A method that the program has replaced meanwhile is the program's.
    for (const name in ours) if (methods[name] === ours[name]) methods[name] = originals[name];
  };
}
