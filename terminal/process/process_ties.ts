// The signal listeners and console capture that runs need on the process's own terminal.
import { type StreamName, usherPrinting } from "../../core/output.ts";
import { onSignal, onUncaught } from "../../core/process.ts";
import type { InputMode } from "../input/reader.ts";
import type { TerminalListener } from "../terminal.ts";
import { captureConsole, type ConsoleSink } from "./console_capture.ts";
import { giveUpWork } from "./exit.ts";
import { PROCESS_TERMINAL } from "./process_terminal.ts";

/** What a run asks of the process. */
export interface ProcessNeeds {
  /** Whether it changes the terminal's modes, which must then be restored before the process ends. */
  changesModes: boolean;
  stream?: StreamName;
  captureConsole?: boolean;
  onSignal?: "exit" | "continue";
  reading: InputMode;
  /** Called on Ctrl+C. */
  interrupt?(): void;
}

/** What the process reports to. */
interface TiedLoop extends TerminalListener, ConsoleSink {
  /** The process was stopped and goes on, and the shell has written below the frame. */
  continued(): void;
}

const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGBREAK: 21 };
/** The signals that keys send. They are meant for whichever program has the terminal. */
const KEYED_SIGNALS = ["SIGINT", "SIGQUIT", "SIGBREAK"];
/** The signals that `onSignal: "continue"` leaves to the program. */
const PROGRAM_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** The listeners and the console's methods, held for as long as some run needs them. */
export class ProcessTies {
  readonly #loop: TiedLoop;
  readonly #undos = new Map<string, () => void>();
  #runs: readonly ProcessNeeds[] = [];

  constructor(loop: TiedLoop) {
    this.#loop = loop;
  }

  #hold(name: string, wanted: boolean, take: () => (() => void) | undefined): void {
    const undo = this.#undos.get(name);
    if (wanted && !undo) this.#undos.set(name, take() ?? (() => {}));
    if (wanted || !undo) return;
    this.#undos.delete(name);
    undo();
  }

  /** Takes what these runs need, and gives back the rest. `shown` are those that are not suspended. */
  update(runs: readonly ProcessNeeds[], shown: readonly ProcessNeeds[]): void {
    const loop = this.#loop, changesModes = (run: ProcessNeeds) => run.changesModes;
    this.#runs = runs;
    PROCESS_TERMINAL.stream = runs.find(({ stream }) => stream)?.stream;
    PROCESS_TERMINAL.readsLines = shown.at(-1)?.reading === "lines";
    // A signal cannot kill synchronous work while it has a listener, so a live display adds none.
    this.#hold("endings", runs.some(changesModes), () => this.#watchEndings());
    // Listening for SIGTSTP would keep Ctrl+Z from stopping synchronous work.
    const stopsUnseen = shown.length > 0 && !shown.some(changesModes);
    this.#hold("stops", stopsUnseen, () => onSignal("SIGCONT", loop.continued));
    this.#hold("print", runs.length > 0, () => usherPrinting(loop.usher));
    const captures = runs.some((run) => run.captureConsole !== false);
    this.#hold("console", captures, () => captureConsole(loop));
  }

  #watchEndings(): () => void {
    const loop = this.#loop;
    const undos = Object.entries(FATAL_SIGNALS).map(([signal, number]) =>
      onSignal(signal, () => {
        // Outside raw mode, Ctrl+C comes as a signal.
        if (signal === "SIGINT" && PROCESS_TERMINAL.readsLines) {
          return this.#runs.at(-1)!.interrupt?.();
        }
        const handled = this.#runs.some((run) => run.onSignal === "continue");
        if (handled && PROGRAM_SIGNALS.includes(signal)) return;
        if (KEYED_SIGNALS.includes(signal) && loop.isLent()) return;
        giveUpWork(PROCESS_TERMINAL, signal);
        loop.release();
        // The program's own listeners for the signal get their turn first.
        queueMicrotask(() => PROCESS_TERMINAL.exit(128 + number));
      })
    );
    undos.push(onUncaught(() => {
      loop.release();
      // If the program handles the error after all, the process lives on to the next turn.
      setTimeout(() => loop.resume());
    }));
    return () => undos.forEach((undo) => undo?.());
  }
}
