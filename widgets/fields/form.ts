import {
  ANYTHING,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  recordOf,
  type Rules,
  sameRule,
  shape,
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
import { sanitizeLine, stringWidth } from "../../core/text.ts";
import {
  type Binding,
  type Component,
  Control,
  type ControlEvents,
} from "../../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "../box.ts";
import { button } from "../button.ts";
import { ContainerView } from "../layout/container.ts";
import { columns, rows } from "../layout/split.ts";
import type { Widget } from "../widget.ts";
import { FieldView, gutterFor, messageOf, type Validator } from "./field.ts";

/** The fields of a form, by key. Any component that has a `value` will do, a menu included. If it has an `error`, that is its message. */
export type FormFields = Readonly<Record<string, Component & { readonly value: unknown }>>;

/** What a form with these fields answers. */
export type FormValues<Fields extends FormFields> = {
  -readonly [Key in keyof Fields]: Fields[Key]["value"];
};

/** Options for {@link form}. It has a border only if it is given one, or a title. */
export interface FormOptions<Values = Record<string, unknown>> extends BoxOptions {
  /** Looks at the fields together, and says of any what its own validator might. */
  validate?(
    values: Values,
  ): { [Key in keyof Values]?: ReturnType<Validator<never>> } | undefined | void;
  /** What the button that submits says: `"Submit"`, unless it is `false` for no button. */
  submitButton?: string | boolean;
  /** What the button that cancels says: `true` is `"Cancel"`. By default there is none. */
  cancelButton?: string | boolean;
  /** Blank rows between fields. Defaults to 0. */
  gap?: number;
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
  /** The value of each field, whether it is valid or not. */
  readonly value: Values;
  /** The message of each field that is invalid. */
  readonly errors: { [Key in keyof Values]?: string };
  /** Submits if all is valid; if not, shows the messages and goes to the first. Says which it did. */
  submit(): boolean;
}

type Values = Record<string, unknown>;

const BUTTON = either(STRING, BOOLEAN);
const RULES: Rules<FormOptions> = {
  ...BOX_RULES,
  validate: FUNCTION,
  submitButton: BUTTON,
  cancelButton: BUTTON,
  gap: SIZE,
};
const FIELDS = recordOf(typed(
  "a widget that has a value, such as input()",
  (field) => isRenderable(field) && "handle" in field && "value" in field,
));

/** Gives a label and a message to a menu, or to a component of the user's own. */
class Guest extends FieldView<unknown> {
  readonly #inner: FormFields[string];

  constructor(inner: FormFields[string]) {
    super({});
    this.#inner = inner;
    if (inner instanceof Control && inner.hasEvent("change")) {
      inner.on("change", () => this.changed());
    }
  }

  override get focusable(): boolean {
    return false;
  }

  get value(): unknown {
    return this.#inner.value;
  }

  protected override fault(): string | undefined {
    return "error" in this.#inner && typeof this.#inner.error === "string"
      ? this.#inner.error
      : undefined;
  }

  protected fieldWidths(): Measure {
    return measureChild(this.#inner);
  }

  protected drawField(space: Space): Block {
    return renderChild(this.#inner, space);
  }
}

/** Stands below the fields proper, or further left where it would not fit there. */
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

class FormView extends ContainerView<FormEvents<Values>, Values> implements Form<Values> {
  readonly #fields: [key: string, field: FieldView<unknown>][];

  constructor(fields: FormFields, options: FormOptions) {
    const border = options.border ?? (options.title ? "rounded" : "none");
    super([], { ...options, border, keepsHeight: true }, "change", "submit", "cancel");
    this.#fields = Object.entries(fields).map(([key, given]) => {
      const field: FieldView<unknown> = given instanceof FieldView ? given : new Guest(given);
      field.label ??= sanitizeLine(key);
      // A form's own rule is about values that make sense, so it waits for the fields' rules.
      field.objection = () =>
        this.#fields.some(([, other]) => other.error !== undefined)
          ? undefined
          : messageOf(this.#verdicts(options)[key]);
      field.on("change", () => this.emit("change", this.value));
      return [key, field];
    });
    const labelWidth = largest(this.#fields, ([, { label }]) => stringWidth(label!));
    for (const [, field] of this.#fields) field.labelWidth = labelWidth;
    const items = this.#fields.map(([, content]) => ({ content, size: "fit" as const }));
    const buttons = this.#buttons(options), body = rows(items, { gap: options.gap });
    const bar = new Indented(columns(buttons, { gap: 1 }), gutterFor(labelWidth));
    this.content = buttons.length > 0 ? rows([body, bar], { gap: 1 }) : body;
  }

  /** A result that is not understood must not pass for consent. */
  #verdicts({ validate }: FormOptions): Values {
    const verdicts = validate?.(this.value) ?? {}, keys = this.#fields.map(([key]) => key);
    if (verdicts instanceof Promise) messageOf(verdicts);
    check("validate result", verdicts, {
      ...shape(sameRule(ANYTHING, keys)),
      expects: "an object of messages by key",
    });
    return verdicts as Values;
  }

  #buttons({ submitButton = true, cancelButton = false, styles }: FormOptions): Component[] {
    const make = (text: string | boolean, usual: string, act: () => void) => {
      if (text === false) return [];
      const made = button(text === true ? usual : text, { styles });
      made.on("press", act);
      return [made];
    };
    return [
      ...make(submitButton, "Submit", () => this.submit()),
      ...make(cancelButton, "Cancel", () => this.#cancel()),
    ];
  }

  get value(): Values {
    return Object.fromEntries(this.#fields.map(([key, field]) => [key, field.value]));
  }

  get errors(): Record<string, string> {
    const messages = this.#fields.map(([key, field]) => [key, field.complaint]);
    return Object.fromEntries(messages.filter(([, message]) => message !== undefined));
  }

  submit(): boolean {
    const [invalid] = this.#fields.filter(([, field]) => !field.verify());
    if (invalid) invalid[1].focus();
    else this.answer("submit", this.value, this.value);
    return !invalid;
  }

  #cancel(): boolean {
    return this.answer("cancel", undefined, undefined);
  }

  protected override builtInBindings(): Binding[] {
    return [
      { keys: ["enter", "ctrl+s"], description: "Submit", run: () => void this.submit() },
      { keys: "escape", run: () => this.#cancel() },
      ...super.builtInBindings(),
    ];
  }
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
  return new FormView(fields, options as FormOptions) as Form<Values> as Form<FormValues<Fields>>;
}
