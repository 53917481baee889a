import {
  arrayOf,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  type Rules,
  STRING,
  typed,
} from "../../core/check.ts";
import {
  type Block,
  CONTENT,
  type Content,
  currentTheme,
  Deferred,
  inContext,
  isRenderable,
  type Measure,
  measureChild,
  type Space,
  themed,
} from "../../core/layout.ts";
import { print } from "../../core/output.ts";
import {
  type FullTheme,
  ownTheme,
  THEME,
  type Theme,
  type WordName,
  words,
} from "../../core/style.ts";
import {
  type Action,
  asAction,
  bindActions,
  BINDING,
  type Component,
  Control,
  described,
  drawingStream,
  type Host,
  type KeyEvent,
  keymapRule,
  Loop,
  MAKES_PANES,
  RUN_RULES,
  runChecked,
  type RunOptions,
  settle,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import type { KeyInForce } from "../../kit/internal.ts";
import { gather } from "../layout/container.ts";
import { Desktop } from "./desktop.ts";
import {
  alertDialog,
  choiceDialog,
  type ChooseOptions,
  confirmDialog,
  type ConfirmOptions,
  type Dialog,
  type DialogOptions,
  type PickOptions,
  promptDialog,
  widgetDialog,
  type WidgetDialogOptions,
} from "./dialog.ts";
import { footer } from "./footer.ts";
import { helpDialog } from "./help.ts";
import type { App, AppEvents, AppOptions } from "./options.ts";
import { palette } from "./palette.ts";
import { picker } from "./picker.ts";
import { type ToastOptions, Toasts } from "./toasts.ts";
import { type AppWindow, FloatingWindow, WINDOW_RULES, type WindowOptions } from "./window.ts";

const RULES: Rules<AppOptions> = {
  mouse: BOOLEAN,
  inline: BOOLEAN,
  clearOnExit: BOOLEAN,
  bindings: arrayOf(BINDING),
  keymap: keymapRule("quit", "help", "nextWindow", "previousWindow", "palette"),
  focusOrder: arrayOf(typed("a widget", (value) => isRenderable(value) && "handle" in value)),
  confirmQuit: either(BOOLEAN, STRING),
  help: CONTENT,
  footer: BOOLEAN,
  palette: BOOLEAN,
  theme: THEME,
};

class AppView<Result> extends Control<AppEvents, Result> implements App<Result> {
  readonly [MAKES_PANES] = true;
  protected override readonly endsOnEscape = false;
  readonly #options: AppOptions;
  readonly #theme: Theme | undefined;
  readonly #desktop: Desktop;
  readonly #toasts = new Toasts(() => this.redraw());
  /** The answers of the widgets that are in a dialog now. */
  readonly #asking = new Map<Content, Promise<unknown>>();
  /** Runs from an answer until the code that waits for it has had its turn. */
  #handover: ReturnType<typeof setTimeout> | undefined;
  /** That of its latest run, which stays good afterwards. */
  #copy: Host["copy"];
  #focusOrder: readonly Component[];
  #phase: "new" | "running" | "ended" = "new";
  #inline: boolean;
  #latestRun: RunOptions = {};

  constructor(content: Content | readonly Content[], options: AppOptions) {
    super("beforeKey", "afterKey", "resize");
    this.#options = options;
    this.#theme = ownTheme(options.theme);
    this.#desktop = new Desktop(
      gather(content),
      this.#toasts,
      options.footer ? footer(this) : undefined,
    );
    this.#focusOrder = options.focusOrder ?? [];
    this.#inline = options.inline ?? false;
  }

  override get focusable(): boolean {
    return false;
  }

  get focusOrder(): readonly Component[] {
    return this.#focusOrder;
  }

  set focusOrder(order: readonly Component[]) {
    check("focusOrder", order, RULES.focusOrder);
    this.#focusOrder = order;
  }

  async run(given: RunOptions & { inline?: boolean } = {}): Promise<Result | undefined> {
    checkOptions(given, { ...RUN_RULES, inline: BOOLEAN });
    if (this.#phase === "running") throw new TypeError("Cannot run the app: it is running already");
    const { inline = this.#options.inline ?? false, ...options } = given;
    const { mouse, clearOnExit } = this.#options;
    [this.#phase, this.#inline, this.#latestRun] = ["running", inline, options];
    try {
      return await runChecked<Result>(this, {
        ...options,
        fullscreen: !inline,
        mouse,
        clearOnExit,
        // Keys that came right behind an answer may be meant for the next dialog.
        defersKeys: (isAhead) => isAhead && this.#handover !== undefined,
      });
    } finally {
      this.#phase = "ended";
      this.#cancelDialogs();
      this.#toasts.clear();
      this.#endHandover();
    }
  }

  protected override hostsChanged(): void {
    this.#copy = this.host?.copy ?? this.#copy;
  }

  #cancelDialogs(): void {
    for (const { view } of this.#desktop.windows) if (view.focusScope === "modal") view.close();
  }

  exit(value?: Result): void {
    this.#cancelDialogs();
    this.host?.finish(value);
  }

  setContent(content: Content | readonly Content[]): void {
    this.#desktop.ground.content = gather(content);
    this.redraw();
  }

  #open(window: FloatingWindow): void {
    this.#desktop.open(window, () => this.redraw());
    if (window.view.focusScope === "cycle") window.view.focus();
    this.redraw();
  }

  openWindow(content: Content | readonly Content[], options: WindowOptions = {}): AppWindow {
    checkOptions(options, WINDOW_RULES);
    // A widget can stand in one place only.
    const showing = this.#desktop.windows.find((window) => window.shows(content));
    showing?.view.focus();
    if (showing) return showing.view;
    const window = new FloatingWindow(content, options);
    this.#open(window);
    return window.view;
  }

  /** Once the app has ended, nobody can answer, so a dialog is cancelled at once. */
  #ask<Answer>(dialog: Dialog<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (this.#phase === "ended") return resolve(undefined);
      dialog.view.on("close", () => resolve(dialog.result));
      this.#open(dialog.window);
    });
  }

  async alert(message: Content, options: DialogOptions = {}): Promise<void> {
    checkOptions(options, { title: STRING });
    await this.#ask(alertDialog(message, options));
  }

  async confirm(message: Content, options: ConfirmOptions = {}): Promise<boolean> {
    return await this.#ask(confirmDialog(message, options)) === true;
  }

  async prompt(message: Content, options: DialogOptions = {}): Promise<never> {
    return await this.#ask(promptDialog(message, options)) as never;
  }

  async choose<Choice extends string>(
    message: Content,
    choices: readonly Choice[],
    options: ChooseOptions<Choice> = {},
  ): Promise<Choice | undefined> {
    return await this.#ask(choiceDialog(message, choices, options));
  }

  async dialog<Answer>(
    widget: Content,
    options: WidgetDialogOptions = {},
  ): Promise<Answer | undefined> {
    // A widget can stand in one place only, so a second call shares the answer of the first.
    const shared = typeof widget === "object" && this.#asking.get(widget);
    if (shared) return await shared as Answer | undefined;
    const dialog = widgetDialog<Answer>(widget, options);
    if (this.#phase === "ended") dialog.view.close();
    const answer = this.#ask(dialog);
    if (this.#phase !== "ended") this.#asking.set(widget, answer);
    dialog.view.on("close", () => {
      this.#asking.delete(widget);
      this.#handover ??= setTimeout(() => this.#endHandover());
    });
    return await answer;
  }

  #endHandover(): void {
    clearTimeout(this.#handover);
    this.#handover = undefined;
    this.redraw();
  }

  async pick<Item>(
    message: Content,
    items: Iterable<Item>,
    options: PickOptions<Item> = {},
  ): Promise<Item | undefined> {
    checkOptions(options, { title: STRING, label: FUNCTION });
    const { title, label } = options;
    return await this.dialog<Item>(picker(message, items, { label }), { title });
  }

  toast(content: Content, options: ToastOptions = {}): () => void {
    const dismiss = this.#toasts.add(content, options);
    if (this.#phase === "ended") dismiss();
    return dismiss;
  }

  copy(text: string): void {
    if (!this.#copy) throw new TypeError("Cannot copy the text: the app has not been run yet");
    this.#copy(text);
  }

  log(content: Content): void {
    check("content", content, CONTENT);
    const { terminal, theme: outer = {} } = this.#latestRun,
      shown = themed(content, this.#theme ?? {});
    if (terminal) Loop.of(terminal).print(shown, outer);
    else print(shown, { stream: drawingStream(), theme: outer });
  }

  async suspend<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    check("work", work, FUNCTION);
    return await (this.host ? this.host.suspend(work) : work());
  }

  async #quit(): Promise<void> {
    const { confirmQuit } = this.#options,
      question = confirmQuit === true ? new Deferred(() => words().confirmQuit) : confirmQuit;
    if (!question || await this.confirm(question, { value: false })) this.exit();
  }

  #help(): void {
    const path = this.host?.focusPath ?? [];
    this.#open(helpDialog(path.length > 0 ? path : [this], this.#options.help).window);
  }

  #palette(): void {
    const commands = palette(this, this.host?.focusPath, words().commands);
    const dialog = widgetDialog<KeyInForce>(commands, {}, () => words().commands);
    this.#open(dialog.window);
    dialog.view.on("close", () => {
      if (!dialog.result) return;
      // As with its key, the binding runs at once, and finds the focus where it was.
      settle(this.host);
      dialog.result.run();
    });
  }

  protected override actions(): Action[] {
    const desktop = this.#desktop;
    const cycle = (keys: string, word: WordName, step: 1 | -1) => (described(word, {
      keys,
      when: () => desktop.windows.length > 0,
      run: () => desktop.cycle(step, this.#focusOrder),
    }));
    return [
      ...this.#options.bindings?.map(asAction) ?? [],
      ...bindActions({
        nextWindow: cycle("f2", "nextWindow", 1),
        previousWindow: cycle("f3", "previousWindow", -1),
        ...this.#options.palette &&
          { palette: described("commands", { keys: ":", run: () => this.#palette() }) },
        help: described("help", { keys: ["?", "f1"], run: () => this.#help() }),
        quit: described("quit", { keys: ["q", "escape"], run: () => void this.#quit() }),
      }, this.#options.keymap),
    ];
  }

  intercept(event: TerminalEvent): boolean {
    return event.type === "key" && this.events.emit("beforeKey", event);
  }

  afterKey(event: KeyEvent): void {
    this.events.emit("afterKey", event);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") {
      this.events.emit("resize", { columns: event.columns, rows: event.rows });
    }
    return super.respond(event);
  }

  get #context(): { theme: FullTheme } {
    return { theme: currentTheme().with(this.#theme) };
  }

  protected widths(height: number | undefined): Measure {
    return inContext(() => measureChild(this.#desktop.ground, height), this.#context);
  }

  protected draw(space: Space): Block {
    const fullscreen = !this.#inline && space.height !== undefined;
    return inContext(() => this.#desktop.draw(space, fullscreen), this.#context);
  }
}

/**
 * An app of widgets, with focus, windows and dialogs. It takes the whole window, unless it is inline.
 *
 * @param content A widget, a menu, a layout or any renderable, or several to stand in rows.
 * @param options The mouse, keys of your own, and the order of the focus.
 * @returns The app. Call `run()` to show it.
 */
export function app<Result = unknown>(
  content: Content | readonly Content[] = [],
  options: AppOptions = {},
): App<Result> {
  checkOptions(options, RULES);
  return new AppView<Result>(content, options);
}
