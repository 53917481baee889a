// What every built-in field is: a value and a body, with a label and validation.
import { BOOLEAN, check, either, FUNCTION, type Rules, STRING } from "../../core/check.ts";
import {
  type Block,
  type Measure,
  type Renderable,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import {
  type Action,
  Control,
  type ControlEvents,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import {
  type Paints,
  type Widget,
  WIDGET_RULES,
  type WidgetOptions,
  widgetPaints,
} from "../widget.ts";
import { Caption, type FieldBlock, OWN_CAPTION } from "./caption.ts";
import { firstMessage, isSchema, SCHEMA, SchemaCheck, type StandardSchema } from "./schema.ts";
import { type AsyncValidator, CHECK_FULLY, SlowCheck } from "./slow_check.ts";
import { messageOf, Validation } from "./validation.ts";

/** Says what is wrong with a value. `false` is a refusal with no reason; anything else accepts. */
export type Validator<Value> = (value: Value) => string | boolean | null | undefined | void;

/** The options of every field. */
export interface FieldOptions<Value> extends WidgetOptions {
  /** The value that it starts with. */
  value?: Value;
  /** Text before it. In a form it defaults to the field's key. */
  label?: string;
  /** Refuses values. A schema may be asynchronous. */
  validate?: Validator<Value> | StandardSchema;
  /** Refuses values that `validate` accepts, by asking a server, say. It runs on leaving and on submitting. */
  validateAsync?: AsyncValidator<Value>;
  /** Shown, but it can be neither focused nor changed, and it is not validated. */
  disabled?: boolean;
}

/** The events of a field. */
export interface FieldEvents<Value> extends ControlEvents {
  /** The user changed the value. Setting it in code emits nothing. */
  change: Value;
  /** The user confirmed a valid value. */
  submit: Value;
}

/** A widget that holds a value, alone or in a form. */
export interface Field<Value> extends Widget<FieldEvents<Value>, Value> {
  /** The value, whether it is valid or not. */
  value: Value;
  /** What is wrong with the value, if anything. */
  readonly error: string | undefined;
  /** Whether it is out of use. */
  disabled: boolean;
}

/** The rules of {@link FieldOptions}, less that of the value. */
export const FIELD_RULES: Rules<Omit<FieldOptions<unknown>, "value">> = {
  ...WIDGET_RULES,
  label: STRING,
  validate: either(FUNCTION, SCHEMA),
  validateAsync: FUNCTION,
  disabled: BOOLEAN,
};

/** What makes one kind of field differ from another. */
export interface FieldBody {
  readonly grow?: Renderable["grow"];
  /** Whether characters are typed into it, so that they are no keys. */
  readonly takesText?: boolean;
  readonly actions: readonly Action[];
  /** Uses an event before the actions can. With `undefined` it leaves the event to them. */
  intercept?(event: TerminalEvent): boolean | undefined;
  /** Uses an event that no action has. A point is counted from its own corner. */
  respond?(event: TerminalEvent): boolean;
  /** What this kind of field finds wrong, before the user's validator is asked. */
  fault?(): string | undefined;
  /** Whether it is accepted without validation, as a blank that is not required is. */
  isExempt?(): boolean;
  /** It lost the focus, or came on a screen or left one. */
  leave?(): void;
  widths(): Measure;
  /** `gutter` is the columns that stand before it. */
  draw(space: Space, paint: Paints, gutter: number): FieldBlock;
}

/** What keeps a field's value. Its setter refuses a wrong one. */
export interface ValueStore<Value> {
  value: Value;
}

/** A field's validators as functions. A schema is a part of both, since it may be asynchronous. */
function validatorsOf<Value>(
  { validate, validateAsync }: Omit<FieldOptions<Value>, "value">,
): { now?: Validator<Value>; later?: AsyncValidator<Value> } {
  if (!isSchema(validate)) return { now: validate, later: validateAsync };
  const schema = new SchemaCheck(validate);
  return {
    now: (value) => schema.now(value)[0]?.message,
    later(value, context) {
      const verdict = firstMessage(schema.later(value));
      const goOn = (message: string | false | undefined) =>
        context.signal.aborted ? undefined : message ?? validateAsync?.(value, context);
      return verdict instanceof Promise ? verdict.then(goOn) : goOn(verdict);
    },
  };
}

/** A field: a store for the value, and a body that draws and edits it. */
export class FieldView<Value> extends Control<FieldEvents<Value>, Value> implements Field<Value> {
  readonly #store: ValueStore<Value>;
  readonly #body: FieldBody;
  readonly caption: Caption;
  readonly validation: Validation;
  readonly #validate: Validator<Value> | undefined;
  readonly #paint: () => Paints;
  #disabled: boolean;
  #gutter = 0;

  constructor(
    options: Omit<FieldOptions<Value>, "value">,
    store: ValueStore<Value>,
    body: FieldBody,
  ) {
    super("change", "submit");
    this.#store = store;
    this.#body = body;
    const { now, later } = validatorsOf(options), slow = later && new SlowCheck(later, this);
    this.validation = new Validation(() => this.error, slow);
    this.caption = new Caption(options.label, this.validation);
    this.#validate = now;
    this.#paint = widgetPaints(options);
    this.#disabled = options.disabled ?? false;
  }

  get value(): Value {
    return this.#store.value;
  }

  set value(value: Value) {
    this.#store.value = value;
    this.redraw();
  }

  get [OWN_CAPTION](): Caption {
    return this.caption;
  }

  get takesText(): boolean {
    return this.#body.takesText === true;
  }

  get grow(): Renderable["grow"] {
    return this.#body.grow;
  }

  override get focusable(): boolean {
    return !this.#disabled;
  }

  get disabled(): boolean {
    return this.#disabled;
  }

  set disabled(disabled: boolean) {
    check("disabled", disabled, BOOLEAN);
    this.#disabled = disabled;
    this.redraw();
  }

  /** Whether it is accepted as it is. */
  get isExempt(): boolean {
    return this.#disabled || this.#body.isExempt?.() === true;
  }

  get error(): string | undefined {
    if (this.isExempt) return undefined;
    return this.#body.fault?.() ?? messageOf(this.#validate?.(this.value)) ??
      this.validation.slow?.message;
  }

  async [CHECK_FULLY](): Promise<void> {
    if (this.error === undefined) await this.validation.slow?.settled();
  }

  /** Tells the listeners that the user changed the value. */
  changed(): void {
    this.validation.edited();
    if (this.events.isHeard("change")) this.events.emit("change", this.value);
  }

  /** Confirms the value. Returns `false` to leave the key to a form, or a dialog, around it. */
  submit(): boolean {
    this.redraw();
    if (this.validation.verify((passed) => passed && this.submit())) {
      return this.answer("submit", this.value, this.value);
    }
    return this.events.isHeard("submit") || !this.host?.embedded;
  }

  override onBlur(): void {
    this.#body.leave?.();
    this.validation.left();
    super.onBlur();
  }

  protected override hostsChanged(): void {
    this.#body.leave?.();
    if (!this.host) this.validation.slow?.abort();
  }

  protected override actions(): readonly Action[] {
    return this.#body.actions;
  }

  protected override respond(event: TerminalEvent): boolean {
    const body = this.#body, gutter = this.#gutter;
    if (this.#disabled || (event.type === "point" && event.x < gutter)) return false;
    const local = event.type === "point" ? { ...event, x: event.x - gutter } : event;
    return body.intercept?.(local) ?? (super.respond(local) || body.respond?.(local) === true);
  }

  protected widths(): Measure {
    return this.caption.widths(this.#body.widths());
  }

  protected draw(space: Space): Block {
    const body = this.#body, paint = this.#paint();
    const style = this.#disabled ? paint.hint : this.hasFocus ? paint.focus : paint.text;
    return this.caption.draw(space, body.widths().min, style, paint.message, (room, gutter) => {
      whenShown(() => this.#gutter = gutter);
      return body.draw(room, paint, gutter);
    });
  }
}
