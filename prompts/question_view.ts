// An open question: its message, its picker, what is wrong, and its keys.
import { sameContent } from "../core/compare.ts";
import {
  blank,
  type Block,
  clipBlock,
  currentTheme,
  frame,
  isFinalFrame,
  joinBlocks,
  linesBlock,
  type Measure,
  type Space,
  stackBlocks,
  Text,
} from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { rolePainter, styled, words } from "../core/style.ts";
import { fitLine, sanitize, sanitizeLine, stringWidth } from "../core/text.ts";
import {
  Control,
  type ControlEvents,
  keyName,
  LatestCall,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { SPINNER_MS, spinnerFrames, Ticker } from "../widgets/progress/internal.ts";
import { isEscapeHint, keyHint } from "./key_hints.ts";
import { hintOf, judge, type KeyHint, type Picker, type Question } from "./kind.ts";
import { collapsedLine, dot, INDENT } from "./look.ts";

/** How an open question ended, unless it was interrupted. */
export type Reply<Value> = { value: Value } | "back";

/** As many of the keys as fit, in their order. */
function keysLine(keys: KeyHint[], width: number): string {
  const join = () => keys.map(([text]) => text).join(dot());
  while (keys.length > 1 && stringWidth(join()) > width) {
    const lightest = Math.min(...keys.map(([, weight]) => weight));
    keys = keys.toSpliced(keys.findIndex(([, weight]) => weight === lightest), 1);
  }
  return join();
}

/** The one component of a question's run. It keeps the focus, and hands keys on to its picker. */
export class QuestionView<Value> extends Control<ControlEvents, Reply<Value>> {
  protected override readonly endsOnEscape = false;
  readonly #question: Question<Value>;
  readonly #picker: Picker<Value>;
  /** What Escape does, if anything. */
  readonly #escape: "back" | "cancel" | undefined;
  readonly #check = new LatestCall();
  readonly #ticker = new Ticker(SPINNER_MS, () => this.redraw());
  #message = "";
  /** Enter was pressed while the picker was busy. */
  #submitsWhenReady = false;
  /** What the message, or the check under way, is about. */
  #judged: { value: Value } | undefined;
  #answer: { value: Value } | undefined;

  constructor(question: Question<Value>, start: Value | undefined, escape?: "back" | "cancel") {
    super();
    this.#question = question;
    this.#escape = escape;
    this.#picker = question.kind.open(start, (error) => this.host?.fail(error), {
      usesEscape: escape !== undefined,
      submit: () => {
        this.#dropStaleVerdict();
        this.#submit();
        this.redraw();
      },
      interrupt: () => this.host?.finish(undefined),
      redraw: () => this.redraw(),
    });
    this.#picker.widget?.followers.push(this);
  }

  override get focusable(): boolean {
    return !this.#picker.givesFocus;
  }

  /** The reply that its run's result stands for. A component inside it may have ended the run. */
  replyFor(result: unknown): Reply<Value> | undefined {
    if (result === undefined || result === this.#answer) return result as Reply<Value> | undefined;
    if (result === "back" && this.#escape === "back") return result;
    throw new TypeError(
      'Cannot take the answer: a question\'s widget must emit "submit", not finish',
    );
  }

  /** Lets go of whatever it is waiting for. */
  close(): void {
    this.#check.abort();
    this.#picker.close?.();
    this.#submitsWhenReady = false;
  }

  /** Whether Enter has been pressed, and its verdict is not in yet. */
  get isSubmitting(): boolean {
    return this.#check.isPending || this.#submitsWhenReady || this.#picker.holdsKeys?.() === true;
  }

  get #isWaiting(): boolean {
    return this.isSubmitting || this.#picker.isBusy?.(false) === true;
  }

  protected override hostsChanged(): void {
    this.#ticker.running = this.host !== undefined && this.#isWaiting;
  }

  override refresh(): void {
    this.#picker.widget?.refresh();
    if (this.#picker.givesFocus) this.#dropStaleVerdict();
  }

  #dropStaleVerdict(): void {
    // Reading a long list's answer takes time, so it is compared only while that matters.
    if (!this.#check.isPending && !this.#message) return;
    if (sameContent(this.#judged, this.#picker.read())) return;
    this.#check.abort();
    this.#message = "";
    this.hostsChanged();
  }

  override redraw(): void {
    if (this.#submitsWhenReady) this.#submit();
    this.hostsChanged();
    super.redraw();
  }

  #submit(): void {
    this.#submitsWhenReady = this.#picker.isBusy?.(this.#submitsWhenReady) === true;
    const answer = this.#submitsWhenReady || this.#check.isPending
      ? undefined
      : this.#picker.read();
    if (!answer) return;
    this.#judged = answer;
    this.#message = "";
    this.#check.start(({ signal }) => judge(this.#question, answer.value, signal), (message) => {
      if (message === undefined) return this.host?.finish(this.#answer = answer);
      this.#message = message;
      this.redraw();
    }, (error) => this.host?.fail(error));
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") return false;
    const picker = this.#picker, name = event.type === "key" ? keyName(event) : "";
    let used = true;
    this.#submitsWhenReady = false;
    if ((picker.submitKeys ?? ["enter"]).includes(name)) this.#submit();
    else if (name === "ctrl+d" && picker.isBlank?.()) this.host?.finish(undefined);
    else {
      used = picker.handle(event);
      this.#dropStaleVerdict();
      if (!used && name === "escape" && this.#escape) {
        this.host?.finish(this.#escape === "back" ? "back" : undefined);
      }
    }
    this.hostsChanged();
    return used;
  }

  #drawHeader(width: number, height: number): Block {
    const { message } = this.#question, frames = spinnerFrames();
    const hint = hintOf(this.#question, this.#picker.text?.() ?? "");
    const mark = this.#isWaiting ? this.#ticker.frameOf(frames) : currentTheme().glyphs.question;
    const lead = linesBlock([`${rolePainter("accent")(mark)} `], width);
    const text = styled(sanitize(message), rolePainter("title")) +
      (hint ? `  ${rolePainter("hint")(sanitizeLine(hint))}` : "");
    const room = width - lead.width, wrapped = new Text(text).render({ width: room });
    const lines = wrapped.lines.slice(0, height);
    if (wrapped.lines.length > height) {
      lines[height - 1] = fitLine(
        `${lines[height - 1].trimEnd()} ${wrapped.lines[height]}`,
        wrapped.width,
      );
    }
    return joinBlocks([lead, { width: wrapped.width, lines }]);
  }

  /** What is wrong, or that a check is under way. */
  #drawMessage(width: number): Block {
    const { glyphs } = currentTheme(), message = this.#message || this.#picker.message?.();
    if (this.#check.isPending) {
      return linesBlock([rolePainter("hint")(`${words().checking}${glyphs.ellipsis}`)], width);
    }
    return message
      ? new Text(styled(`${glyphs.error} ${sanitize(message)}`, rolePainter("error"))).render({
        width,
      })
      : blank(0, 0);
  }

  protected widths(): Measure {
    return { min: 0, max: this.draw({ width: Infinity }).width };
  }

  protected draw({ width, height = Infinity }: Space): Block {
    const { message, kind } = this.#question, answer = this.#answer;
    if (isFinalFrame()) {
      return collapsedLine(message, answer && (() => kind.spell(answer.value))).render({ width });
    }
    const inner = Math.max(0, width - INDENT),
      indent = (block: Block) =>
        frame(block, Math.min(width, block.width + INDENT), block.lines.length, INDENT);
    // In a short window the picker's row comes first, then the message, what is wrong, and the keys.
    const header = this.#drawHeader(width, Math.max(1, height >> 1));
    const top = height > 1 ? header.lines.length : 0;
    const wrong = clipBlock(this.#drawMessage(inner), inner, clamp(height - top - 1, 0, 3));
    const own = this.#picker.keys();
    const keys = [
      ...own,
      ...this.#escape && !own.some(isEscapeHint) ? [keyHint("escape", this.#escape, 2)] : [],
    ];
    const hints = keys.length > 0 && height - top - wrong.lines.length > 2
      ? [rolePainter("hint")(keysLine(keys, inner))]
      : [];
    const rows = height - top - wrong.lines.length - hints.length;
    const body = this.#picker.draw({ width, height: rows < Infinity ? rows : undefined });
    const block = stackBlocks([
      clipBlock(header, width, top),
      body,
      indent(wrong),
      indent(linesBlock(hints, inner)),
    ], height);
    const caret = body.caret && { x: body.caret.x, y: body.caret.y + top };
    return { ...block, caret, hiddenLines: 0 };
  }
}
