// Modal windows that answer a question.
import { arrayOf, BOOLEAN, check, checkOptions, oneOf, STRING } from "../../core/check.ts";
import {
  CONTENT,
  type Content,
  measureChild,
  type Renderable,
  renderChild,
  viewOf,
} from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import { inCharset, type Wording, words } from "../../core/style.ts";
import { answerOfKey } from "../../kit/internal.ts";
import { bystander, type Component, keyEvent, typedText } from "../../terminal/internal.ts";
import { wordedButton } from "../button.ts";
import { container, type ContainerRole } from "../layout/container.ts";
import { type Placement, PLACEMENT_RULES } from "../layout/placement.ts";
import { columns, rows } from "../layout/split.ts";
import { input, type InputOptions, type NumberInputOptions } from "../text/input.ts";
import { FloatingWindow } from "./window.ts";

/** The options of every dialog. */
export interface DialogOptions {
  /** Text set into its top border. */
  title?: string;
}

/** Options for an app's `confirm`. */
export interface ConfirmOptions extends DialogOptions {
  /** The answer that has the focus at first. Defaults to `true`. */
  value?: boolean;
}

/** Options for an app's `choose`. */
export interface ChooseOptions<Choice extends string = string> extends DialogOptions {
  /** The button that has the focus at first. Defaults to the first. */
  value?: Choice;
}

/** Options for an app's `dialog`. Its size includes the border, and defaults to the natural one. */
export interface WidgetDialogOptions extends DialogOptions, Pick<Placement, "width" | "height"> {}

/** Options for an app's `pick`. */
export interface PickOptions<Item> extends DialogOptions {
  /** The text that is shown and searched. Defaults to each item's `label`, or to the item as text. */
  label?(item: Item): string;
}

const NARROWEST = 30, WIDEST = 64;

/** A modal window. It has its answer, if it was given one, by the time that it closes. */
export class Dialog<Answer> {
  readonly window: FloatingWindow;
  readonly view: FloatingWindow["view"];
  result: Answer | undefined;

  constructor(
    content: Content,
    options: WidgetDialogOptions,
    role: Pick<ContainerRole, "status" | "heading">,
  ) {
    this.window = new FloatingWindow(content, options, {
      ...role,
      naturalWidth: ({ min, max }) => clamp(max, NARROWEST, Math.max(WIDEST, min)),
    });
    this.view = this.window.view;
  }

  /** Closes with an answer. */
  settle(result: Answer | undefined): void {
    this.result = result;
    this.view.close();
  }
}

/** Buttons at the right edge, or one below the other where they would be cut short. */
function buttonBar(buttons: readonly Renderable[]): Renderable {
  const row = columns([{ content: "", size: "1fr" }, ...buttons], { gap: 1 }),
    stack = rows(buttons);
  return {
    grow: row.grow,
    measure: () => measureChild(row),
    render(space) {
      const needed = sum(buttons.map((one) => measureChild(one).max + 1)) - 1;
      return renderChild(needed > space.width ? stack : row, space);
    },
  };
}

/** A dialog with a message, perhaps a field, and a row of buttons. */
function compose<Answer>(
  message: Content,
  title: string | undefined,
  actions: readonly (readonly [text: Wording, act: (dialog: Dialog<Answer>) => void])[],
  focus: number | Component,
): Dialog<Answer> {
  check("message", message, CONTENT);
  const buttons = actions.map(([text, act], index) => {
    const made = wordedButton(text);
    made.on("press", () => act(dialog));
    if (index === focus) made.focus();
    return made;
  });
  const bar = buttonBar(buttons);
  const field = typeof focus === "number" ? [] : [focus];
  // A long message scrolls by itself, from its top, and the buttons stay in view.
  const text = container(message, { border: "none" });
  const body = rows([{ content: text, size: "fit" }, ...field, bar], { gap: 1 });
  const scrolls = () => text.focusable === true;
  const dialog = new Dialog<Answer>(body, { title }, {
    status(drawn) {
      const region = drawn?.regions?.find(({ target }) => target === text);
      return region && viewOf(region)?.focusable
        ? `${inCharset("↑↓", "^v")} ${words().more}`
        : undefined;
    },
  });
  const step = (rows: number) => text.scroll = { x: 0, y: Math.max(0, text.scroll.y + rows) };
  dialog.view.bind({ keys: "up", when: scrolls, run: () => step(-1) });
  dialog.view.bind({ keys: "down", when: scrolls, run: () => step(1) });
  dialog.view.bind({
    keys: ["pageup", "pagedown", "home", "end"],
    when: scrolls,
    run: (key) => text.handle(key),
  });
  return dialog;
}

/** A message, and a button for each choice. */
export function choiceDialog<Choice extends string>(
  message: Content,
  choices: readonly Choice[],
  options: ChooseOptions<Choice>,
): Dialog<Choice> {
  check("choices", choices, arrayOf(STRING));
  checkOptions(options, { title: STRING, value: oneOf(...choices) });
  const actions = choices.map((choice) =>
    [choice, (dialog: Dialog<Choice>) => dialog.settle(choice)] as const
  );
  return compose(message, options.title, actions, Math.max(0, choices.indexOf(options.value!)));
}

/** A message, and a button that closes it. */
export function alertDialog(message: Content, { title }: DialogOptions): Dialog<void> {
  return compose<void>(message, title, [[({ ok }) => ok, (dialog) => dialog.settle()]], 0);
}

/** A question, with Yes and No, which their first letters press. */
export function confirmDialog(message: Content, options: ConfirmOptions): Dialog<boolean> {
  checkOptions(options, { title: STRING, value: BOOLEAN });
  const dialog = compose<boolean>(message, options.title, [
    [({ yes }) => yes, (dialog) => dialog.settle(true)],
    [({ no }) => no, (dialog) => dialog.settle(false)],
  ], options.value === false ? 1 : 0);
  dialog.view.on("key", (key) => {
    const answer = answerOfKey(typedText(key), words());
    if (answer !== undefined) dialog.settle(answer);
    return answer !== undefined;
  });
  return dialog;
}

/** A question, with a field that must be valid. */
export function promptDialog(
  message: Content,
  { title, ...options }: DialogOptions & (InputOptions | NumberInputOptions),
): Dialog<string | number> {
  check("title", title ?? "", STRING);
  const field = input(options as InputOptions);
  const accept = () => {
    field.focus();
    field.handle(keyEvent("enter"));
  };
  const dialog = compose<string | number>(
    message,
    title,
    [[({ ok }) => ok, accept], [({ cancel }) => cancel, (dialog) => dialog.settle(undefined)]],
    field,
  );
  field.on("submit", (value) => dialog.settle(value));
  return dialog;
}

/** Listens for an event that the content may not have. Returns what stops that. */
function listen(content: unknown, name: string, listener: (detail: never) => void): () => void {
  try {
    return (content as { on?(...given: unknown[]): () => void }).on?.(name, listener) ?? (() => {});
  } catch (error) {
    // This is how a widget says that it has no such event.
    if (error instanceof RangeError) return () => {};
    throw error;
  }
}

/** Any content, until it submits or cancels. It is left as it was, and can be shown again. */
export function widgetDialog<Answer>(
  content: Content,
  options: WidgetDialogOptions,
  heading?: () => string,
): Dialog<Answer> {
  check("widget", content, CONTENT);
  const { width, height } = PLACEMENT_RULES;
  checkOptions(options, { title: STRING, width, height });
  const dialog = new Dialog<Answer>(content, options, { heading });
  dialog.view.on("close", listen(content, "submit", (answer) => dialog.settle(answer)));
  // A menu whose cancel is heard would take `q` for it.
  dialog.view.on("close", listen(content, "cancel", bystander(() => dialog.settle(undefined))));
  return dialog;
}
