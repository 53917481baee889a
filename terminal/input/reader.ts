// A terminal's decoded input, with the clock that tells a lone Escape from the start of a sequence.
import type { Point } from "../../core/layout.ts";
import type { Terminal } from "../terminal.ts";
import { type Input, InputDecoder, type PositionReport } from "./decoder.ts";

/** How input is taken: not at all, key by key, in whole lines, or by someone else in our raw mode. */
export type InputMode = "none" | "decode" | "lines" | "raw";

/** Reads one terminal. A sequence that is cut in two by the end of a run goes on in the next. */
export class InputReader {
  readonly decoder: InputDecoder = new InputDecoder();
  readonly #terminal: Terminal;
  readonly #deliver: (inputs: Input[]) => void;
  readonly #ended: () => void;
  /** Who waits for each position report that is due, in order. */
  readonly #askers: ((cursor: Point) => void)[] = [];
  #reading: InputMode = "none";
  #stop: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(terminal: Terminal, deliver: (inputs: Input[]) => void, ended: () => void) {
    this.#terminal = terminal;
    this.#deliver = deliver;
    this.#ended = ended;
  }

  /** Starts, stops or changes the reading. It throws if there is no keyboard. */
  set(reading: InputMode): void {
    if (reading === this.#reading) return;
    clearTimeout(this.#timer);
    this.#stop?.();
    this.#stop = undefined;
    this.#reading = "none";
    if (reading === "none") return;
    const data = (bytes: Uint8Array) => {
      const inputs = this.decoder.push(bytes);
      this.#wait();
      this.#deliver(inputs);
    };
    this.#stop = this.#terminal.read(reading !== "raw" ? { data, end: this.#ended } : undefined);
    this.#reading = reading;
    if (reading !== "raw") this.#wait();
  }

  /** Expects a position report, unless nothing is being read. Returns whether it does. */
  expectPosition(answered: (cursor: Point) => void): boolean {
    if (this.#reading !== "decode") return false;
    this.decoder.positionsDue++;
    this.#askers.push(answered);
    return true;
  }

  /** Hands a position report to whoever asked for it. */
  answer({ column, row }: PositionReport): void {
    this.#askers.shift()?.({ x: column, y: row });
  }

  /** Another reader may leave raw mode after each key, as Cliffy's does. The next would be echoed. */
  keepRaw(): void {
    if (this.#reading !== "raw") return;
    this.set("none");
    this.set("raw");
  }

  #wait(): void {
    clearTimeout(this.#timer);
    const { patience } = this.decoder;
    if (patience !== undefined) {
      this.#timer = setTimeout(() => this.#deliver(this.decoder.flush()), patience);
    }
  }
}
