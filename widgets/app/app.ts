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
  isRenderable,
  type Measure,
  measureChild,
  type Space,
} from "../../core/layout.ts";
import { print } from "../../core/output.ts";
import {
  bindActions,
  BINDING,
  type Binding,
  type Component,
  Control,
  decisive,
  drawingStream,
  keymapRule,
  Loop,
  run,
  RUN_RULES,
  type RunOptions,
  type Terminal,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import { gather } from "../layout/container.ts";
import { Desktop } from "./desktop.ts";
import {
  choiceDialog,
  type ChooseOptions,
  confirmDialog,
  type ConfirmOptions,
  type Dialog,
  type DialogOptions,
  promptDialog,
} from "./dialog.ts";
import { helpDialog } from "./help.ts";
import type { App, AppEvents, AppOptions } from "./options.ts";
import { type AppWindow, WINDOW_RULES, type WindowOptions, WindowView } from "./window.ts";

const RULES: Rules<AppOptions> = {
  mouse: BOOLEAN,
  inline: BOOLEAN,
  clearOnExit: BOOLEAN,
  bindings: arrayOf(BINDING),
  keymap: keymapRule("quit", "help", "nextWindow", "previousWindow"),
  focusOrder: arrayOf(typed("a widget", (value) => isRenderable(value) && "handle" in value)),
  confirmQuit: either(BOOLEAN, STRING),
  help: CONTENT,
};

class AppView<Result> extends Control<AppEvents, Result> implements App<Result> {
  readonly #options: AppOptions;
  readonly #desktop: Desktop;
  #focusOrder: readonly Component[];
  #phase: "new" | "running" | "ended" = "new";
  #inline: boolean;
  /** The terminal of its latest run, if that was passed in. */
  #terminal: Terminal | undefined;

  constructor(content: Content | readonly Content[], options: AppOptions) {
    super("beforeKey", "resize");
    this.#options = options;
    this.#desktop = new Desktop(gather(content));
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
    [this.#phase, this.#inline, this.#terminal] = ["running", inline, options.terminal];
    try {
      return await run<Result>(this, { ...options, fullscreen: !inline, mouse, clearOnExit });
    } finally {
      this.#phase = "ended";
      this.#cancelDialogs();
    }
  }

  #cancelDialogs(): void {
    for (const window of this.#desktop.windows) if (window.focusScope === "modal") window.close();
  }

  exit(value?: Result): void {
    this.#cancelDialogs();
    this.host?.finish(value);
  }

  override redraw(): void {
    super.redraw();
  }

  setContent(content: Content | readonly Content[]): void {
    this.#desktop.ground.content = gather(content);
    this.redraw();
  }

  #open(window: WindowView): void {
    this.#desktop.open(window, () => this.redraw());
    if (window.focusScope === "cycle") window.focus();
    this.redraw();
  }

  openWindow(content: Content | readonly Content[], options: WindowOptions = {}): AppWindow {
    checkOptions(options, WINDOW_RULES);
    // A widget can stand in one place only.
    const showing = this.#desktop.windows.find((window) => window.shows(content));
    showing?.focus();
    if (showing) return showing;
    const window = new WindowView(content, options);
    this.#open(window);
    return window;
  }

  /** Once the app has ended, nobody can answer, so a dialog is cancelled at once. */
  #ask<Answer>(dialog: Dialog<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (this.#phase === "ended") return resolve(undefined);
      dialog.on("close", () => resolve(dialog.result));
      this.#open(dialog);
    });
  }

  async alert(message: Content, options: DialogOptions = {}): Promise<void> {
    checkOptions(options, { title: STRING });
    await this.#ask(choiceDialog(message, ["OK"], options));
  }

  async confirm(message: Content, options: ConfirmOptions = {}): Promise<boolean> {
    return await this.#ask(confirmDialog(message, options)) === "Yes";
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

  log(content: Content): void {
    check("content", content, CONTENT);
    if (this.#terminal) Loop.of(this.#terminal).print(content);
    else print(content, { stream: drawingStream() });
  }

  async suspend<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    check("work", work, FUNCTION);
    return await (this.host ? this.host.suspend(work) : work());
  }

  async #quit(): Promise<void> {
    const { confirmQuit } = this.#options, question = confirmQuit === true ? "Quit?" : confirmQuit;
    if (!question || await this.confirm(question, { value: false })) this.exit();
  }

  #help(): void {
    const path = this.host?.focusPath ?? [];
    this.#open(helpDialog(path.length > 0 ? path : [this], this.#options.help));
  }

  protected override builtInBindings(): Binding[] {
    const desktop = this.#desktop;
    const cycle = (keys: string, description: string, step: 1 | -1) => (
      { keys, description, when: () => desktop.windows.length > 0, run: () => desktop.cycle(step) }
    );
    return [
      ...this.#options.bindings?.map(decisive) ?? [],
      ...bindActions({
        nextWindow: cycle("f2", "Next window", 1),
        previousWindow: cycle("f3", "Previous window", -1),
        help: { keys: ["?", "f1"], description: "Help", run: () => this.#help() },
        quit: { keys: ["q", "escape"], description: "Quit", run: () => this.#quit() },
      }, this.#options.keymap),
    ];
  }

  intercept(event: TerminalEvent): boolean {
    return event.type === "key" && this.emit("beforeKey", event);
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "resize") this.emit("resize", { columns: event.columns, rows: event.rows });
    return super.respond(event);
  }

  protected widths(height: number | undefined): Measure {
    return measureChild(this.#desktop.ground, height);
  }

  protected draw(space: Space): Block {
    return this.#desktop.draw(space, !this.#inline && space.height !== undefined);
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
