// The one editing model: text, and a caret that only ever rests between clusters.
import { scan, TO_PLAIN_CLUSTER_END } from "../../core/text.ts";
import { type EditRun, UndoLog } from "./undo.ts";

/** A multiple of a flag's four code units, so that a window opens between flags. */
const LOOKBACK = 512;
const WORD = /[\p{L}\p{N}_]/u;

/** The offset after the cluster that begins at `from`. */
export function clusterEnd(text: string, from: number): number {
  return from < text.length ? scan(text, from, Infinity, TO_PLAIN_CLUSTER_END).end : from;
}

/** Where the clusters before `end` begin, nearest first. It reads only as far back as is asked. */
export function* startsBefore(text: string, end: number): Generator<number, undefined> {
  for (let reach = LOOKBACK; end > 0;) {
    const from = Math.max(0, end - reach), starts: number[] = [];
    for (let at = from; at < end; at = clusterEnd(text, at)) starts.push(at);
    // A window may open inside a cluster, and it takes two to be sure of being in step again.
    const sure = from === 0 ? starts : starts.slice(2);
    if (sure.length === 0) reach *= 2;
    else end = sure[0];
    yield* sure.reverse();
  }
}

function countClusters(text: string, most: number): { count: number; end: number } {
  let count = 0, end = 0;
  for (; end < text.length && count < most; count++) end = clusterEnd(text, end);
  return { count, end };
}

/** Text being edited. It is held in two halves, so that typing does not copy it. */
export class TextBuffer {
  #before = "";
  #after = "";
  /** What was last cut. */
  #killed = "";
  readonly #maxLength: number;
  readonly #log = new UndoLog();

  constructor(maxLength = Infinity) {
    this.#maxLength = maxLength;
  }

  /** Setting it puts the caret at the end, and leaves nothing to undo. */
  get text(): string {
    return this.#before + this.#after;
  }

  set text(text: string) {
    [this.#before, this.#after] = [text, ""];
    this.#log.clear();
  }

  /** An offset into the text. */
  get caret(): number {
    return this.#before.length;
  }

  set caret(offset: number) {
    this.#split(this.text, offset);
    this.#log.endRun();
  }

  #split(text: string, caret: number): void {
    [this.#before, this.#after] = [text.slice(0, caret), text.slice(caret)];
  }

  /** Puts the caret at any offset. One that is inside a cluster moves past it. */
  placeCaret(offset: number): void {
    const { text } = this;
    let at = 0;
    while (at < Math.min(offset, text.length)) at = clusterEnd(text, at);
    this.caret = at;
  }

  /** The offset one cluster to the left. */
  get left(): number {
    return startsBefore(this.#before, this.caret).next().value ?? 0;
  }

  /** The offset one cluster to the right. */
  get right(): number {
    return this.caret + clusterEnd(this.#after, 0);
  }

  /** The offset of the start of the caret's line. */
  get lineStart(): number {
    return this.#before.lastIndexOf("\n") + 1;
  }

  /** The offset of the end of the caret's line. */
  get lineEnd(): number {
    const at = this.#after.indexOf("\n");
    return this.caret + (at < 0 ? this.#after.length : at);
  }

  /** The start of the word on the left. `letter` says what words are made of. */
  wordLeft(letter = WORD): number {
    let end = this.caret, inWord = false;
    for (const start of startsBefore(this.#before, end)) {
      const isLetter = letter.test(this.#before.slice(start, end));
      if (inWord && !isLetter) break;
      [end, inWord] = [start, isLetter];
    }
    return end;
  }

  /** The end of the word on the right. */
  wordRight(): number {
    let start = 0;
    for (let inWord = false; start < this.#after.length;) {
      const end = clusterEnd(this.#after, start);
      const isLetter = WORD.test(this.#after.slice(start, end));
      if (inWord && !isLetter) break;
      [start, inWord] = [end, isLetter];
    }
    return this.caret + start;
  }

  /** Inserts as much of the text as the greatest length allows. Returns whether that was any. */
  insert(text: string, run?: EditRun): boolean {
    const fitting = this.#fitting(text), { caret } = this;
    if (fitting === "") return false;
    this.#log.add({ at: caret, removed: "", inserted: fitting.length, caret }, run);
    // Typing is undone a word at a time.
    if (run && fitting.trim() === "") this.#log.endRun();
    this.#before += fitting;
    this.#settle();
    return true;
  }

  /** Whether a whole text is within the greatest length. */
  canHold(text: string): boolean {
    return text.length <= this.#maxLength ||
      countClusters(text, this.#maxLength).end === text.length;
  }

  /** Exchanges all of the text, as one step to undo. Returns whether it differs. */
  replace(text: string): boolean {
    const { text: removed, caret } = this;
    if (text !== removed) this.#log.add({ at: 0, removed, inserted: text.length, caret });
    this.#split(text, text.length);
    return text !== removed;
  }

  get canUndo(): boolean {
    return !this.#log.isEmpty;
  }

  /** Takes back the last step, and puts the caret where it was. Returns whether there was one. */
  undo(): boolean {
    const edits = this.#log.take();
    for (const { at, removed, inserted, caret } of edits) {
      const { text } = this;
      this.#split(text.slice(0, at) + removed + text.slice(at + inserted), caret);
    }
    return edits.length > 0;
  }

  #fitting(text: string): string {
    if (this.#maxLength === Infinity) return text;
    // Counted with what precedes it, a combining mark takes no room of its own.
    const room = this.#maxLength - countClusters(this.#after, this.#maxLength).count;
    return text.slice(0, Math.max(0, countClusters(this.#before + text, room).end - this.caret));
  }

  /** Removes the text between the caret and an offset. Returns whether there was any. */
  erase(offset: number, run?: EditRun): boolean {
    const { caret } = this;
    if (offset === caret) return false;
    const removed = offset < caret
      ? this.#before.slice(offset)
      : this.#after.slice(0, offset - caret);
    this.#log.add({ at: Math.min(caret, offset), removed, inserted: 0, caret }, run);
    if (offset < this.caret) this.#before = this.#before.slice(0, offset);
    else this.#after = this.#after.slice(offset - this.caret);
    this.#settle();
    return true;
  }

  /** Erases, and keeps the text for {@link TextBuffer.yank}. */
  kill(offset: number): boolean {
    const { caret } = this;
    this.#killed = this.text.slice(Math.min(caret, offset), Math.max(caret, offset)) ||
      this.#killed;
    return this.erase(offset);
  }

  /** Inserts what was last cut. */
  yank(): boolean {
    return this.insert(this.#killed);
  }

  /** Swaps the clusters around the caret, or at the end of a line, the two before it. */
  transpose(): boolean {
    const end = this.lineEnd === this.caret ? this.caret : this.right, { text } = this;
    const [middle, start] = startsBefore(text, end);
    if (start === undefined || start < this.lineStart) return false;
    const removed = text.slice(start, end);
    this.#log.add({ at: start, removed, inserted: removed.length, caret: this.caret });
    this.#before = text.slice(0, start) + text.slice(middle, end) + text.slice(start, middle);
    this.#after = text.slice(end);
    this.#settle();
    return true;
  }

  /** An edit may join the two halves' ends into one cluster. The caret then goes after it. */
  #settle(): void {
    if (this.#after === "" || this.#before === "") return;
    const { left } = this;
    const end = left + clusterEnd(this.#before.slice(left) + this.#after, 0);
    if (end > this.caret) this.#split(this.text, end);
  }
}
