// What a program logs while an app has the whole screen.
import { words } from "../../core/style.ts";

/** Past either of these, the oldest messages are dropped. */
const MAX_MESSAGES = 100_000, MAX_CHARACTERS = 10_000_000;

/** Messages that wait their turn, in order. */
export class HeldOutput {
  readonly #note: (text: string) => void;
  /** By serial number, so that dropping the oldest costs nothing. */
  readonly #messages = new Map<number, { write(): void; length: number }>();
  #dropped = 0;
  #characters = 0;

  /** `note` writes a line that says how much was dropped. */
  constructor(note: (text: string) => void) {
    this.#note = note;
  }

  /** Holds what writes a message of `length` characters. */
  add(write: () => void, length: number): void {
    const messages = this.#messages;
    messages.set(this.#dropped + messages.size, { write, length });
    this.#characters += length;
    while (messages.size > (this.#characters > MAX_CHARACTERS ? 1 : MAX_MESSAGES)) {
      this.#characters -= messages.get(this.#dropped)!.length;
      messages.delete(this.#dropped++);
    }
  }

  /** Writes all that is held. */
  release(): void {
    const messages = [...this.#messages.values()], dropped = this.#dropped;
    this.#messages.clear();
    this.#dropped = this.#characters = 0;
    if (dropped > 0) this.#note(`... ${words().messagesDropped(dropped)}`);
    for (const { write } of messages) write();
  }
}
