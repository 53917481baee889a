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
/** These depend on what the console remembers, so only the real one can format them. */
const STATEFUL = ["group", "groupCollapsed", "groupEnd", "count", "countReset"];
const TIMERS = ["time", "timeLog", "timeEnd"];

/** One capture of the console. Once it has ended, a method that someone kept writes directly. */
class ConsoleCapture {
  readonly #originals: Methods;
  #sink: ConsoleSink | undefined;
  /** Set while an original method runs, since that may call another method. */
  #isWriting = false;
  /** A console that records what it would write, and its latest record. */
  #recorder: Methods | undefined;
  #recorded = "";
  /** The timers that were started while output was held, and so run in the recorder. */
  readonly #heldTimers = new Set<unknown>();

  constructor(sink: ConsoleSink, originals: Methods) {
    this.#sink = sink;
    this.#originals = originals;
  }

  /** What a call would write now. */
  #record(name: string, values: unknown[]): string {
    const color = detectColor(true), colored = color !== false && color !== "monochrome";
    const keep = (text: string) => this.#recorded += text;
    this.#recorder ??= recordingConsole(keep, colored) as unknown as Methods;
    this.#recorded = "";
    this.#recorder[name](...values);
    return this.#recorded;
  }

  #write(name: string, values: unknown[]): void {
    this.#isWriting = true;
    try {
      this.#originals[name].apply(console, values);
    } finally {
      this.#isWriting = false;
    }
  }

  /** Takes a call of one of the console's methods. */
  take(name: string, stream: StreamName, values: unknown[]): void {
    const sink = this.#sink, heldTimers = this.#heldTimers;
    if (!sink || this.#isWriting) return this.#originals[name].apply(console, values);
    const [label = "default"] = values, isTimer = TIMERS.includes(name);
    if (name === "time" && sink.isHolding()) heldTimers.add(label);
    const isRecorded = isTimer
      ? heldTimers.has(label)
      : sink.isHolding() && !STATEFUL.includes(name);
    if (name === "timeEnd") heldTimers.delete(label);
    if (!isRecorded) {
      const strings = values.filter((value) => typeof value === "string");
      return sink.usher(() => this.#write(name, values), `${strings.join(" ")}\n`);
    }
    const text = this.#record(name, values), plain = stream === "stdout" ? "log" : "error";
    if (text) sink.usher(() => this.#write(plain, ["%s", text.slice(0, -1)]), text);
  }

  end(): void {
    this.#sink = undefined;
    // A timer that is still running starts again in the real console, so that it can be ended there.
    for (const label of this.#heldTimers) {
      this.#record("timeEnd", [label]);
      this.#originals.time(label);
    }
    this.#heldTimers.clear();
  }
}

/** Sends what the console writes to a terminal through `sink`. Returns the undo. */
export function captureConsole(sink: ConsoleSink): () => void {
  const methods = console as unknown as Methods, originals = { ...methods }, ours: Methods = {};
  const capture = new ConsoleCapture(sink, originals);
  for (const name of [...TO_STDOUT, ...STATEFUL, ...TIMERS, ...TO_STDERR]) {
    const stream = TO_STDERR.includes(name) ? "stderr" : "stdout";
    if (originals[name] && isTerminal(stream)) {
      ours[name] = (...values) => capture.take(name, stream, values);
    }
  }
  Object.assign(methods, ours);
  return () => {
    capture.end();
    // A method that the program has replaced meanwhile is left as the program set it.
    for (const name in ours) if (methods[name] === ours[name]) methods[name] = originals[name];
  };
}
