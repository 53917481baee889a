import {
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  recordOf,
  type Rules,
  SIZE,
  STRING,
  typed,
} from "../../core/check.ts";
import {
  type Block,
  frame,
  isRenderable,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  type Space,
  View,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import type { Wording } from "../../core/style.ts";
import { sanitizeLine, stringWidth } from "../../core/text.ts";
import {
  bindActions,
  type Component,
  type ControlEvents,
  described,
  type Keymap,
  keymapRule,
  requestEarly,
} from "../../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "../box.ts";
import { wordedButton } from "../button.ts";
import { ContainerView } from "../layout/container.ts";
import { columns, rows } from "../layout/split.ts";
import { type Widget, widgetPaints } from "../widget.ts";
import { type Caption, gutterFor } from "./caption.ts";
import type { Validator } from "./field.ts";
import { FormCheck } from "./form_check.ts";
import { type FormField, hearChanges, withCaption } from "./form_field.ts";
import { OWN_FIELDS, type Settable, setValues } from "./form_value.ts";
import { SCHEMA, type StandardSchema } from "./schema.ts";
import { CHECK_FULLY } from "./slow_check.ts";

/** The fields of a form, by key. Any component that has a `value` will do, a menu included: see {@link FormField}. */
export type FormFields = Readonly<Record<string, Component & { readonly value: unknown }>>;

/** What a form with these fields answers. */
export type FormValues<Fields extends FormFields> = {
  -readonly [Key in keyof Fields]: Fields[Key]["value"];
};

/** Options for {@link form}. It has a border only if it is given one, or a title. */
export interface FormOptions<Values = Record<string, unknown>> extends BoxOptions {
  /**
   * Looks at the fields together, and says of any what its own validator might. A schema of all the
   * values may be asynchronous.
   */
  validate?:
    | StandardSchema
    // As a method, it lets options for some values stand for those of any.
    | {
      check(
        values: Values,
      ): { [Key in keyof Values]?: ReturnType<Validator<never>> } | undefined | void;
    }["check"];
  /** What the button that submits says: `"Submit"`, unless it is `false` for no button. */
  submitButton?: string | boolean;
  /** What the button that cancels says: `true` is `"Cancel"`. By default there is none. */
  cancelButton?: string | boolean;
  /** Blank rows between fields. Defaults to 0. */
  gap?: number;
  /** Other keys for `submit` (Enter and Ctrl+S) and `cancel` (Escape). */
  keymap?: Keymap<"submit" | "cancel">;
}

/** The events of a form. */
export interface FormEvents<Values> extends ControlEvents {
  /** The user changed a field. */
  change: Values;
  /** It was submitted, and every field is valid. */
  submit: Values;
  /** It was cancelled. */
  cancel: void;
}

/** Labelled fields that are answered together. */
export interface Form<Values> extends Widget<FormEvents<Values>, Values> {
  /**
   * The value of each field, whether it is valid or not. Setting it changes the fields that are
   * named and emits nothing. If a key is unknown or a field refuses, it throws and changes none.
   */
  get value(): Values;
  /** @ignore The getter documents both. */
  set value(values: Partial<Values>);
  /** The message of each field that is invalid. */
  readonly errors: { [Key in keyof Values]?: string };
  /**
   * Submits if all is valid; if not, shows the messages and goes to the first. Says which it did. While
   * a `validateAsync` is pending it returns `false`, and submits once that passes.
   */
  submit(): boolean;
}

type Values = Record<string, unknown>;

const BUTTON = either(STRING, BOOLEAN);
const RULES: Rules<FormOptions> = {
  ...BOX_RULES,
  validate: either(FUNCTION, SCHEMA),
  submitButton: BUTTON,
  cancelButton: BUTTON,
  gap: SIZE,
  keymap: keymapRule("submit", "cancel"),
};
const FIELDS = recordOf(typed(
  "a widget that has a value, such as input()",
  (field) => isRenderable(field) && "handle" in field && "value" in field,
));

/** Content that starts in the column of the fields, or further left if it would not fit there. */
class Indented extends View {
  constructor(readonly content: Renderable, readonly indent: number) {
    super();
  }

  protected widths(): Measure {
    const { min, max } = measureChild(this.content);
    return { min, max: max + this.indent };
  }

  protected draw({ width, height }: Space): Block {
    const block = renderChild(this.content, { width, height });
    const indent = Math.min(this.indent, width - block.width);
    return frame(block, indent + block.width, block.lines.length, indent);
  }
}

/** What a form holds of each of its fields. */
interface Entry {
  key: string;
  field: FormField;
  /** The field with its label and message. */
  content: Component;
  caption: Caption;
}

/** The fields one below the other, and the buttons below them. */
function arrange(
  entries: readonly Entry[],
  { submitButton = true, cancelButton = false, styles, gap }: FormOptions,
  submit: () => void,
  cancel: () => void,
): Renderable {
  const labelWidth = largest(entries, ({ caption }) => stringWidth(caption.label!));
  for (const { caption } of entries) caption.labelWidth = labelWidth;
  const makeButton = (text: string | boolean, usual: Wording, act: () => void) => {
    if (text === false) return [];
    const made = wordedButton(text === true ? usual : text, { styles });
    made.on("press", act);
    return [made];
  };
  const buttons = [
    ...makeButton(submitButton, (words) => words.submit, submit),
    ...makeButton(cancelButton, (words) => words.cancel, cancel),
  ];
  const body = rows(entries.map(({ content }) => ({ content, size: "fit" as const })), { gap });
  const bar = new Indented(columns(buttons, { gap: 1 }), gutterFor(labelWidth));
  return buttons.length > 0 ? rows([body, bar], { gap: 1 }) : body;
}

class FormView extends ContainerView<FormEvents<Values>, Values> implements Form<Values> {
  readonly #entries: readonly Entry[];
  readonly #check: FormCheck;
  /** A form's own check is never skipped. */
  readonly isExempt = false;
  /** A submission that waits for a check is dropped once this has gone up. */
  #attempts = 0;

  constructor(entries: readonly Entry[], options: FormOptions) {
    const submit = () => void this.submit(), cancel = () => this.#cancel();
    const border = options.border ?? (options.title ? undefined : "none");
    const content = arrange(entries, options, submit, cancel);
    const actions = bindActions({
      submit: described("submit", { keys: ["enter", "ctrl+s"], run: submit }),
      cancel: { keys: "escape", run: cancel },
    }, options.keymap);
    const settings = { ...options, border, keepsHeight: true };
    super(content, settings, { actions }, "change", "submit", "cancel");
    this.#entries = entries;
    this.#check = new FormCheck(options.validate, this);
    const last = entries.at(-1)?.caption.validation;
    if (last) last.formCheck = this.#check.slow;
    for (const { key, field, caption } of entries) {
      caption.validation.objection = () => this.#objectionTo(key);
      hearChanges(field, () => {
        this.#attempts++;
        this.#check.slow?.forget();
        this.events.emit("change", this.value);
      });
    }
  }

  get value(): Values {
    return Object.fromEntries(this.#entries.map(({ key, field }) => [key, field.value]));
  }

  set value(values: Values) {
    setValues(this, values);
    // A submission that waits for a check was of the values before.
    this.#attempts++;
    this.redraw();
  }

  get [OWN_FIELDS](): ReadonlyMap<string, Settable> {
    return new Map(this.#entries.map(({ key, field }) => [key, field]));
  }

  get errors(): Record<string, string> {
    const messages = this.#entries.map(({ key, caption }) => [key, caption.validation.complaint]);
    return Object.fromEntries(messages.filter(([, message]) => message !== undefined));
  }

  async [CHECK_FULLY](): Promise<void> {
    const isValid = () => Object.keys(this.errors).length === 0;
    const checks = this.#entries.map(({ caption }) => caption.validation.slow);
    for (const slow of [...checks, this.#check.slow]) if (isValid()) await slow?.settled();
  }

  /** What the form's own `validate` says of a field. It is asked only when each is valid by itself. */
  #objectionTo(key: string): string | undefined {
    const entries = this.#entries;
    if (entries.some(({ caption }) => caption.validation.error() !== undefined)) return undefined;
    const host = entries.find(({ field }) => field.disabled !== true) ?? entries[0];
    return this.#check.objectionTo(key, host.key);
  }

  protected override hostsChanged(): void {
    super.hostsChanged();
    if (!this.host) this.#check.slow?.abort();
  }

  /** Whether the slow part of its own check has passed. If not, `settled` hears the verdict. */
  #hasPassed(attempt: number): boolean {
    return this.#check.slow?.hasPassed((passed) => {
      if (attempt !== this.#attempts) return;
      const invalid = this.#entries.find(({ caption }) => caption.validation.complaint);
      if (passed) this.submit();
      else if (invalid) this.#refuse(invalid);
    }) ?? true;
  }

  #refuse({ content }: Entry): void {
    this.#attempts++;
    if (this.host) this.host.focus(content);
    else requestEarly(content);
  }

  #cancel(): boolean {
    this.#attempts++;
    return this.answer("cancel", undefined);
  }

  /** It needs no `this`, so that it can be given as a listener. */
  readonly submit = (): boolean => {
    // Several checks may pass in one turn, and only the first to find them all done submits.
    const attempt = ++this.#attempts;
    this.#check.slow?.forgetFailure();
    const refused = this.#entries.filter((entry) =>
      !entry.caption.validation.verify((passed) =>
        attempt === this.#attempts && (passed ? this.submit() : this.#refuse(entry))
      )
    );
    const invalid = refused.find(({ caption }) => !caption.validation.slow?.isPending);
    const isValid = refused.length === 0 && this.#hasPassed(attempt);
    this.redraw();
    if (isValid) this.answer("submit", this.value, this.value);
    if (invalid) this.#refuse(invalid);
    return isValid;
  };
}

/**
 * Labelled fields, each with its message, and a button. It refuses to submit while any is invalid.
 *
 * @param fields Widgets by key, in order. The answer has the same keys, with their types.
 * @param options The buttons, a rule over several fields, and a title.
 * @returns The widget. Listen for `submit`, or call `request()`.
 */
export function form<Fields extends FormFields>(
  fields: Fields,
  options: FormOptions<FormValues<Fields>> = {},
): Form<FormValues<Fields>> {
  check("fields", fields, FIELDS);
  checkOptions(options, RULES);
  const paint = widgetPaints(options);
  const entries = Object.entries(fields).map(([key, field]) => {
    const { content, caption } = withCaption(field, paint);
    caption.label ??= sanitizeLine(key);
    return { key, field, content, caption };
  });
  return new FormView(entries, options as FormOptions) as Form<Values> as Form<FormValues<Fields>>;
}
