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
  type Component,
  Control,
  type ControlEvents,
  type Host,
  requestEarly,
  withMembers,
} from "../../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "../box.ts";
import { button } from "../button.ts";
import { ContainerView } from "../layout/container.ts";
import { columns, rows } from "../layout/split.ts";
import { type Paints, type Widget, widgetPaints } from "../widget.ts";
import { Caption, gutterFor } from "./caption.ts";
import { FieldView, type Validator } from "./field.ts";
import { messageOf, Validation } from "./validation.ts";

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
  validate: FUNCTION,
  submitButton: BUTTON,
  cancelButton: BUTTON,
  gap: SIZE,
};
const FIELDS = recordOf(typed(
  "a widget that has a value, such as input()",
  (field) => isRenderable(field) && "handle" in field && "value" in field,
));

/** A form's label and message around a component that draws none, such as a menu. */
class Captioned extends View implements Component {
  #host: Host | undefined;

  constructor(
    readonly content: Component,
    readonly caption: Caption,
    readonly paint: () => Paints,
  ) {
    super();
  }

  /** As a component, it brings the focus to its content when its label is clicked. */
  handle(): boolean {
    return false;
  }

  attach(host: Host): void {
    this.#host = host;
  }

  protected widths(): Measure {
    return this.caption.widths(measureChild(this.content));
  }

  protected draw(space: Space): Block {
    const { content } = this, { focus, text, message } = this.paint();
    const style = this.#host?.hasFocus ? focus : text;
    return this.caption.draw(
      space,
      measureChild(content).min,
      style,
      message,
      (room) => renderChild(content, room),
    );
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

/** What a form holds of each of its fields. */
function entryOf(key: string, field: FormFields[string], paint: () => Paints) {
  const error = () => {
    // A form inside a form has one for each of its own fields.
    const [message] = "errors" in field
      ? Object.values(field.errors ?? {})
      : [(field as { error?: unknown }).error];
    return typeof message === "string" ? message : undefined;
  };
  const isOwn = field instanceof FieldView,
    validation = isOwn ? field.validation : new Validation(error);
  const caption = isOwn ? field.caption : new Caption(undefined, validation);
  caption.label ??= sanitizeLine(key);
  return {
    key,
    field,
    validation,
    caption,
    content: isOwn ? field : new Captioned(field, caption, paint),
  };
}

function makeForm(fields: FormFields, options: FormOptions): Form<Values> {
  const { submitButton = true, cancelButton = false, styles, gap } = options,
    paint = widgetPaints(options);
  const border = options.border ?? (options.title ? undefined : "none");
  const view = new ContainerView<FormEvents<Values>, Values>(
    [],
    { ...options, border, keepsHeight: true },
    "change",
    "submit",
    "cancel",
  );
  const entries = Object.entries(fields).map(([key, field]) => entryOf(key, field, paint));
  const values = () => Object.fromEntries(entries.map(({ key, field }) => [key, field.value]));
  /** A result that is not understood must not pass for consent. */
  const verdicts = () => {
    const given = options.validate?.(values()) ?? {}, expects = "an object of messages by key";
    if (given instanceof Promise) messageOf(given);
    check("validate result", given, { ...shape(sameRule(ANYTHING, Object.keys(fields))), expects });
    return given as Values;
  };
  /** Counts up to drop a submission that is waiting for a check. */
  let attempts = 0;
  const refuse = ({ content }: typeof entries[0]) => {
    attempts++;
    if (view.host) view.host.focus(content);
    else requestEarly(content);
  };
  const submit = (): boolean => {
    // Several checks may pass in one turn, and only the first to find them all done submits.
    const attempt = ++attempts;
    const refused = entries.filter((entry) =>
      !entry.validation.verify((passed) =>
        attempt === attempts && (passed ? submit() : refuse(entry))
      )
    );
    const invalid = refused.find(({ validation }) => !validation.slow?.isPending);
    view.redraw();
    if (refused.length === 0) view.answer("submit", values(), values());
    if (invalid) refuse(invalid);
    return refused.length === 0;
  };
  const cancel = () => (attempts++, view.answer("cancel", undefined));

  const labelWidth = largest(entries, ({ caption }) => stringWidth(caption.label!));
  for (const { key, field, validation, caption } of entries) {
    caption.labelWidth = labelWidth;
    // A form's own rule is about values that make sense, so it waits for the fields' rules.
    validation.objection = () =>
      entries.some((other) => other.validation.error() !== undefined)
        ? undefined
        : messageOf(verdicts()[key]);
    if (field instanceof Control && field.hasEvent("change")) {
      field.on("change", () => (attempts++, view.events.emit("change", values())));
    }
  }
  const makeButton = (text: string | boolean, usual: string, act: () => void) => {
    if (text === false) return [];
    const made = button(text === true ? usual : text, { styles });
    made.on("press", act);
    return [made];
  };
  const buttons = [
    ...makeButton(submitButton, "Submit", submit),
    ...makeButton(cancelButton, "Cancel", cancel),
  ];
  const body = rows(entries.map(({ content }) => ({ content, size: "fit" as const })), { gap });
  const bar = new Indented(columns(buttons, { gap: 1 }), gutterFor(labelWidth));
  view.content = buttons.length > 0 ? rows([body, bar], { gap: 1 }) : body;
  view.role = {
    actions: [
      { keys: ["enter", "ctrl+s"], description: "Submit", run: () => void submit() },
      { keys: "escape", run: cancel },
    ],
  };
  return withMembers(view, {
    submit,
    get value(): Values {
      return values();
    },
    get errors(): Record<string, string> {
      const messages = entries.map(({ key, validation }) => [key, validation.complaint]);
      return Object.fromEntries(messages.filter(([, message]) => message !== undefined));
    },
  });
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
  return makeForm(fields, options as FormOptions) as Form<FormValues<Fields>>;
}
