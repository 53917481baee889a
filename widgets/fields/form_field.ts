// What a form asks of a field, and the label and message that it draws for one that has none.
import {
  type Block,
  type Measure,
  measureChild,
  renderChild,
  type Space,
  View,
} from "../../core/layout.ts";
import {
  type Component,
  type Host,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import type { Paints } from "../widget.ts";
import { Caption, OWN_CAPTION } from "./caption.ts";
import { type AsyncValidator, CHECK_FULLY, SlowCheck } from "./slow_check.ts";
import { Validation } from "./validation.ts";

/** A component as a field of a form. Only `value` is needed; the form uses the others that it finds. */
export interface FormField<Value = unknown> extends Component {
  /** What the form answers for it. */
  readonly value: Value;
  /** The text that the form draws before it, read when the form is made. Defaults to its key. */
  readonly label?: string;
  /** What is wrong with the value. The form shows it below the field, and does not submit. */
  readonly error?: string;
  /** While it is `true`, the field gets no focus and no clicks, and is not validated. */
  readonly disabled?: boolean;
  /** Refuses a value that has no `error`, by asking a server, say. It runs on leaving and on submitting. */
  validateAsync?(
    value: Value,
    context: { signal: AbortSignal },
  ): ReturnType<AsyncValidator<Value>>;
  /** Listens for `change`, which it emits when the user has changed the value. */
  on?(name: "change", listener: () => void): unknown;
}

/** A field's message. A form inside a form has that of its first invalid field. */
export function errorOf(field: FormField): string | undefined {
  if (field.disabled === true) return undefined;
  const [inner] = "errors" in field ? Object.values(field.errors ?? {}) : [];
  return [field.error, inner].find((one): one is string => typeof one === "string" && one !== "");
}

/** Why a field or a form would refuse to submit its value. A form's reason names the field. */
export async function refusalOf(
  field: FormField & { readonly errors?: object; [CHECK_FULLY]?(): Promise<void> },
): Promise<string | undefined> {
  await field[CHECK_FULLY]?.();
  const message = errorOf(field);
  const key = Object.entries(field.errors ?? {}).find(([, one]) => one === message)?.[0];
  return message && key ? `${key}: ${message}` : message;
}

/** Calls `listener` when the user changes the field, if the field tells of that. */
export function hearChanges(field: FormField, listener: () => void): void {
  try {
    field.on?.("change", listener);
  } catch {
    // `on` refuses an event that it does not have, and such a field is still a field.
  }
}

/** A form's label and message around a component that draws none, such as a menu. */
class Captioned extends View implements Component {
  readonly scrollsAsOne = true;
  readonly caption: Caption;
  readonly #field: FormField;
  readonly #paint: () => Paints;
  #host: Host | undefined;
  #hadFocus = false;

  constructor(field: FormField, paint: () => Paints) {
    super();
    this.#field = field;
    this.#paint = paint;
    const slow = typeof field.validateAsync === "function"
      ? new SlowCheck((value, context) => field.validateAsync!(value, context), this)
      : undefined;
    const error = () => errorOf(field) ?? (this.isExempt ? undefined : slow?.message);
    const label = typeof field.label === "string" ? field.label : undefined;
    this.caption = new Caption(label, new Validation(error, slow));
    hearChanges(field, () => this.caption.validation.edited());
  }

  get value(): unknown {
    return this.#field.value;
  }

  get isExempt(): boolean {
    return this.#field.disabled === true;
  }

  get focusScope(): "none" | undefined {
    return this.isExempt ? "none" : undefined;
  }

  redraw(): void {
    this.#host?.redraw();
  }

  /** Keeps clicks from a disabled field. The wheel still scrolls the form. */
  intercept(event: TerminalEvent): boolean {
    return this.isExempt && event.type === "point" && !wheelStep(event);
  }

  /** It uses no event, but as a component it passes the focus to the field when its label is clicked. */
  handle(): boolean {
    return false;
  }

  refresh(): void {
    const hasFocus = this.#host?.hasFocus === true;
    if (this.#hadFocus && !hasFocus) this.caption.validation.left();
    this.#hadFocus = hasFocus;
  }

  attach(host: Host): () => void {
    this.#host = host;
    return () => {
      this.#hadFocus = false;
      this.caption.validation.slow?.abort();
    };
  }

  protected widths(): Measure {
    return this.caption.widths(measureChild(this.#field));
  }

  protected draw(space: Space): Block {
    const field = this.#field, { focus, text, hint, message } = this.#paint();
    const style = this.isExempt ? hint : this.#host?.hasFocus ? focus : text;
    return this.caption.draw(
      space,
      measureChild(field).min,
      style,
      message,
      (room) => renderChild(field, room),
    );
  }
}

/** What a form draws for a field, and the label and message in that. */
export function withCaption(
  field: FormField & { readonly [OWN_CAPTION]?: Caption },
  paint: () => Paints,
): { content: Component; caption: Caption } {
  const own = field[OWN_CAPTION];
  if (own) return { content: field, caption: own };
  const content = new Captioned(field, paint);
  return { content, caption: content.caption };
}
