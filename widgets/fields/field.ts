// What every field has: a value, a label before it, and a message below when it is invalid.
import { BOOLEAN, FUNCTION, type Rules, STRING } from "../../core/check.ts";
import {
  type Block,
  clipBlock,
  frame,
  type Measure,
  overlayBlock,
  type Space,
  Text,
} from "../../core/layout.ts";
import { fitLine, sanitize, sanitizeLine, stringWidth } from "../../core/text.ts";
import type { ControlEvents, PointEvent, TerminalEvent } from "../../terminal/internal.ts";
import { OperableView } from "../operable.ts";
import { type Widget, WIDGET_RULES, type WidgetOptions } from "../widget.ts";

/** Says what is wrong with a value. `false` is a refusal with no reason; anything else accepts. */
export type Validator<Value> = (value: Value) => string | boolean | null | undefined | void;

/** The options of every field. */
export interface FieldOptions<Value> extends WidgetOptions {
  /** The value that it starts with. */
  value?: Value;
  /** Text before it. In a form it defaults to the field's key. */
  label?: string;
  /** Refuses values. */
  validate?: Validator<Value>;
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
  validate: FUNCTION,
  disabled: BOOLEAN,
};

/** The message for what a validator returned. */
export function messageOf(verdict: unknown): string | undefined {
  if (verdict instanceof Promise) {
    throw new TypeError(
      'Invalid "validate" result: expected a message at once, received a promise',
    );
  }
  return verdict === false ? "Not valid" : typeof verdict === "string" && verdict || undefined;
}

const LABEL_GAP = 2;

/** The columns before a field, for a label of this width. */
export function gutterFor(labelWidth: number): number {
  return labelWidth && labelWidth + LABEL_GAP;
}

/** The base of the fields. */
export abstract class FieldView<Value> extends OperableView<FieldEvents<Value>, Value>
  implements Field<Value> {
  /** Clean text, if it has a label. */
  label: string | undefined;
  /** A form sets this, so that its fields line up. */
  labelWidth: number | undefined;
  /** A form's own complaint about this field. */
  objection: (() => string | undefined) | undefined;
  readonly #validate: Validator<Value> | undefined;
  #edited = false;
  /** Messages wait until the user has confirmed or left a value, so as not to nag. */
  #showsError = false;
  #gutter = 0;

  constructor(options: Omit<FieldOptions<Value>, "value">) {
    super(options, "change", "submit");
    this.label = options.label && sanitizeLine(options.label);
    this.#validate = options.validate;
  }

  abstract get value(): Value;
  abstract set value(value: Value);
  protected abstract fieldWidths(): Measure;
  protected abstract drawField(space: Space): Block;

  /** Uses a click or the wheel, which is counted from the corner of the field proper. */
  protected point(_event: PointEvent): boolean {
    return false;
  }

  /** What this kind of field finds wrong, before the user's validator is asked. */
  protected fault(): string | undefined {
    return undefined;
  }

  /** The line of the field proper that the label stands on. */
  protected labelRow(_field: Block): number {
    return 0;
  }

  /** The columns before the field proper. */
  protected get gutter(): number {
    return this.#gutter;
  }

  get error(): string | undefined {
    return this.disabled ? undefined : this.fault() ?? messageOf(this.#validate?.(this.value));
  }

  /** Its own error, or else a form's objection. */
  get complaint(): string | undefined {
    return this.error ?? this.objection?.();
  }

  /** Shows the message from now on, whenever there is one. Returns whether there is none. */
  verify(): boolean {
    this.#showsError = true;
    this.redraw();
    return this.complaint === undefined;
  }

  /** Tells the listeners that the user changed the value. */
  protected changed(): void {
    this.#edited = true;
    if (this.isHeard("change")) this.emit("change", this.value);
  }

  /** Confirms the value. Returns `false` to leave the key to a form, or a dialog, around it. */
  protected submit(): boolean {
    if (this.verify()) return this.answer("submit", this.value, this.value);
    return this.isHeard("submit") || !this.host?.embedded;
  }

  override onBlur(): void {
    this.#showsError ||= this.#edited;
    super.onBlur();
  }

  protected override respond(event: TerminalEvent): boolean {
    if (this.disabled) return false;
    if (event.type !== "point") return super.respond(event);
    return event.x >= this.#gutter && this.point({ ...event, x: event.x - this.#gutter });
  }

  get #naturalGutter(): number {
    return gutterFor(this.labelWidth ?? stringWidth(this.label ?? ""));
  }

  get #message(): Text | undefined {
    const message = this.#showsError ? this.complaint : undefined;
    return message === undefined ? undefined : new Text(this.paint.message(sanitize(message)));
  }

  protected widths(): Measure {
    const { min, max } = this.fieldWidths(), gutter = this.#naturalGutter;
    return { min: gutter + min, max: gutter + Math.max(max, this.#message?.width ?? 0) };
  }

  protected draw({ width, height }: Space): Block {
    const { paint } = this, spare = Math.max(width / 2, width - this.fieldWidths().min);
    const gutter = this.#gutter = Math.min(this.#naturalGutter, Math.floor(spare));
    const message = this.#message?.render({ width: width - gutter }) ?? { width: 0, lines: [] };
    const rows = height === undefined ? height : Math.max(1, height - message.lines.length);
    const field = this.drawField({ width: width - gutter, height: rows });
    const used = gutter + Math.max(field.width, message.width), below = field.lines.length;
    let block = frame(field, used, below + message.lines.length, gutter);
    block = overlayBlock(block, message, gutter, below);
    if (gutter > 1) {
      const style = this.disabled ? paint.hint : this.hasFocus ? paint.focus : paint.text;
      const lines = [fitLine(style(this.label ?? ""), gutter - 1)];
      block = overlayBlock(block, { width: gutter - 1, lines }, 0, this.labelRow(field));
    }
    return clipBlock(block, width, height);
  }
}
