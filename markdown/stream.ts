// Markdown that is drawn as it arrives.
import { check, checkOptions, isObject, type Rules, STRING, typed } from "../core/check.ts";
import { Deferred, inContext, renderChild } from "../core/layout.ts";
import { terminalSize } from "../core/output.ts";
import { LIVE_RULES, liveAboveInput, type LiveOptions } from "../terminal/internal.ts";
import { MARKDOWN_RULES, MarkdownView, type MarkdownViewOptions } from "./markdown.ts";
import { OpenText } from "./open_text.ts";
import { checkLength, DocumentParser } from "./parser.ts";

/** Options for {@link streamMarkdown}. */
export interface StreamMarkdownOptions
  extends
    MarkdownViewOptions,
    Pick<LiveOptions, "terminal" | "stream" | "captureConsole" | "theme"> {
  /** Aborting prints what has arrived, lets go of the source, and rejects with the reason. */
  signal?: AbortSignal;
}

type Pieces = AsyncIterable<string> | Iterable<string>;

const { terminal, stream, captureConsole, theme, signal } = LIVE_RULES;
const RULES: Rules<StreamMarkdownOptions> = {
  ...MARKDOWN_RULES,
  terminal,
  stream,
  captureConsole,
  theme,
  signal,
};
const PIECES = typed(
  "an iterable or async iterable of strings",
  (value) => isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value),
);
/** Past so many pieces in one turn of the event loop, they are shown together, this often. */
const BURST_PIECES = 100, BURST_FRAME_MS = 100;

/** Finished blocks are printed, above a live display of the open one. */
class StreamDisplay {
  readonly #open = new OpenText();
  readonly #parser = new DocumentParser();
  readonly #options: StreamMarkdownOptions;
  readonly #live;
  #hasPrinted = false;

  constructor(options: StreamMarkdownOptions) {
    const { terminal, stream, captureConsole, theme } = this.#options = options;
    const shared = { terminal, stream, captureConsole, theme };
    this.#live = liveAboveInput("", { ...shared, overflow: "tail", clearOnExit: true });
  }

  add(piece: string): void {
    this.#open.add(piece);
  }

  #print(text: string): void {
    if (text === "") return;
    const view = new MarkdownView(this.#parser.parse(text), this.#options, this.#hasPrinted);
    // Comments and definitions draw nothing, not even a blank line.
    const plain = inContext(() => renderChild(view, { width: Infinity }), { isPlain: true });
    if (plain.lines.length === 0) return;
    this.#hasPrinted = true;
    this.#live.log(view);
  }

  show(): void {
    const { columns, rows } = this.#options.terminal?.size() ?? terminalSize();
    this.#print(this.#open.takeFinished(columns * rows));
    const { draft } = this.#open, follows = this.#hasPrinted;
    // Parsed only if a frame is drawn, which in a pipe it never is.
    this.#live.update(
      new Deferred(() => new MarkdownView(this.#parser.parse(draft, true), this.#options, follows)),
    );
  }

  end(): void {
    this.#live.stop();
    this.#print(this.#open.takeRest());
  }
}

/** Hands over each piece. When `stop` aborts, it does not wait for a source that has stalled. */
function readPieces(pieces: Pieces, stop: AbortSignal, take: (piece: string) => void) {
  return new Promise<void>((resolve, reject) => {
    const source = Symbol.asyncIterator in pieces
      ? pieces[Symbol.asyncIterator]()
      : pieces[Symbol.iterator]();
    const letGo = async () => await source.return?.();
    stop.addEventListener("abort", () => {
      reject(stop.reason);
      // The reason for stopping is the error that the caller needs.
      letGo().catch(() => {});
    });
    const read = async () => {
      while (!stop.aborted) {
        const { done, value } = await source.next();
        if (done || stop.aborted) return;
        take(value);
      }
    };
    read().then(resolve, reject);
  });
}

/**
 * Draws Markdown as it arrives, such as a model's answer. Finished blocks are printed for good,
 * and only the open one is drawn again, with its newest lines in view and above any input. If the
 * source throws, what has arrived is printed, and the error is passed on.
 *
 * @param pieces The text, cut anywhere, of up to 10,000,000 characters in all.
 * @param options The terminal, a signal, and a way to colour code.
 * @returns All of the text.
 */
export async function streamMarkdown(
  pieces: AsyncIterable<string> | Iterable<string>,
  options: StreamMarkdownOptions = {},
): Promise<string> {
  check("pieces", pieces, PIECES);
  checkOptions(options, RULES);
  const { signal } = options;
  signal?.throwIfAborted();
  const display = new StreamDisplay(options), stopper = new AbortController();
  const abort = () => stopper.abort(signal!.reason);
  const stoppingOnError = (work: () => void) => {
    try {
      work();
    } catch (error) {
      stopper.abort(error);
    }
  };
  let text = "", inTurn = 0, shownAt = 0, timer: ReturnType<typeof setTimeout> | undefined;
  const endTurn = () => {
    if (inTurn > BURST_PIECES) stoppingOnError(() => display.show());
    inTurn = 0;
  };
  const take = (piece: string) => {
    check("piece", piece, STRING);
    checkLength("pieces", text.length + piece.length);
    text += piece;
    display.add(piece);
    if (++inTurn === 1) timer = setTimeout(endTurn);
    if (inTurn > BURST_PIECES && performance.now() - shownAt < BURST_FRAME_MS) return;
    display.show();
    shownAt = performance.now();
  };
  signal?.addEventListener("abort", abort);
  try {
    await readPieces(pieces, stopper.signal, (piece) => stoppingOnError(() => take(piece)));
    return text;
  } finally {
    signal?.removeEventListener("abort", abort);
    clearTimeout(timer);
    display.end();
  }
}
