// A user's widget, on the base that the built-in ones have.
import {
  arrayOf,
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  OBJECT,
  oneOf,
  quote,
  type Rules,
  shape,
  STRING,
} from "../core/check.ts";
import type { Block, Measure, Renderable, Space } from "../core/layout.ts";
import {
  type Action,
  asAction,
  BINDING,
  type Binding,
  type Component,
  Control,
  type ControlEvents,
  described,
  type Host,
  type Interactive,
  type RunOptions,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { BLOCK, sizeBlock } from "./blocks.ts";

/** What makes a widget its own. Getters among these are read each time. */
export interface WidgetParts<Events = object>
  extends Pick<Component, "grow" | "focusScope" | "takesText" | "intercept" | "refresh"> {
  /** Draws it. What does not fit the space is cut off. */
  render(space: Space): Block;
  /** The widths that it can use. Defaults to that of a drawing with no limit on its width. */
  measure?(space: { height?: number }): Measure;
  /** Sees an event before the bindings do. Returns whether it used it. */
  handle?(event: TerminalEvent): boolean;
  /** Its keys. They are read once. */
  readonly bindings?: readonly Binding[];
  /** Whether it is a stop for Tab. Defaults to `true`. */
  readonly focusable?: boolean;
  /** The names of its events besides `change`, `submit`, `focus`, `blur` and `key`. */
  readonly events?: readonly (keyof Events & string)[];
  /** Called when it comes on the screen. What it returns is called when it leaves. */
  attach?(host: Host): void | (() => void);
}

/** The events of every widget that is made with the kit. */
export interface CustomWidgetEvents<Value> extends ControlEvents {
  /** The user changed its value. Your own code emits this. */
  change: Value;
  /** Its value was submitted. */
  submit: Value;
}

/** A widget that is made with the kit. It prints, runs alone, and goes into any layout or form. */
export interface CustomWidget<Value = unknown, Events = object>
  extends Interactive<CustomWidgetEvents<Value> & Events, Value> {
  /** Whether the focus is on it, or on something inside it. */
  readonly hasFocus: boolean;
  /** The run that shows it, if any. */
  readonly host: Host<Value> | undefined;
  /** Calls the listeners of an event. Returns whether one of them returned `true`. */
  emit<Name extends keyof (CustomWidgetEvents<Value> & Events)>(
    name: Name,
    detail: (CustomWidgetEvents<Value> & Events)[Name],
  ): boolean;
  /** Asks for a new frame. Needless after an event, or after one of its members is set. */
  redraw(): void;
  /** Emits `submit` with its `value` and ends a run of its own, unless it has an `error`. */
  submit(): void;
  /** Runs it alone, at the cursor. Resolves with what it submits, or with `undefined` on Escape. */
  request(options?: RunOptions): Promise<Value | undefined>;
}

const RULES: Rules<WidgetParts> = {
  render: FUNCTION,
  measure: FUNCTION,
  handle: FUNCTION,
  intercept: FUNCTION,
  refresh: FUNCTION,
  attach: FUNCTION,
  bindings: arrayOf(BINDING),
  events: arrayOf(STRING),
  grow: shape({ width: BOOLEAN, height: BOOLEAN }),
  focusable: BOOLEAN,
  focusScope: oneOf("cycle", "modal", "none"),
  takesText: BOOLEAN,
};

type AnyEvents = CustomWidgetEvents<unknown> & Record<string, unknown>;

class KitWidget extends Control<AnyEvents> implements CustomWidget<unknown, AnyEvents> {
  readonly #members: { value?: unknown; error?: unknown };
  readonly #parts: WidgetParts;

  constructor(members: object, parts: WidgetParts) {
    super("change", "submit", ...parts.events ?? []);
    this.#members = members;
    this.#parts = parts;
    for (const name of Object.keys(members)) this.#expose(name);
  }

  #expose(name: string): void {
    if (name in this) {
      throw new TypeError(`Invalid member ${quote(name)}: every widget has that name already`);
    }
    const members = this.#members as Record<string, unknown>;
    const set = (value: unknown) => {
      members[name] = value;
      this.redraw();
    };
    Object.defineProperty(this, name, { get: () => members[name], set });
  }

  override get focusable(): boolean {
    return this.#parts.focusable ?? true;
  }

  get grow(): Renderable["grow"] {
    return this.#parts.grow;
  }

  get focusScope(): Component["focusScope"] {
    return this.#parts.focusScope;
  }

  get takesText(): boolean | undefined {
    return this.#parts.takesText;
  }

  emit(name: keyof AnyEvents, detail: unknown): boolean {
    return this.events.emit(name, detail);
  }

  submit(): void {
    const { value, error } = this.#members;
    if (!error) this.answer("submit", value, value);
  }

  protected override actions(): Action[] {
    // Where nothing would come of it, as in a form, Enter is left to whatever is next.
    const when = () => this.host?.embedded === false || this.events.isHeard("submit");
    const enter = described("submit", { keys: "enter", when, run: () => this.submit() });
    return [
      ...(this.#parts.bindings ?? []).map(asAction),
      ..."value" in this.#members ? [enter] : [],
    ];
  }

  intercept(event: TerminalEvent): boolean {
    return this.#parts.intercept?.(event) ?? false;
  }

  protected override respond(event: TerminalEvent): boolean {
    return this.#parts.handle?.(event) || super.respond(event);
  }

  override refresh(): void {
    this.#parts.refresh?.();
  }

  override attach(host: Host): () => void {
    const detach = super.attach(host), stop = this.#parts.attach?.(host);
    return () => {
      detach();
      stop?.();
    };
  }

  protected widths(height: number | undefined): Measure {
    if (this.#parts.measure) return this.#parts.measure({ height });
    const { width } = this.draw({ width: Infinity, height });
    return { min: width, max: width };
  }

  protected draw(space: Space): Block {
    const block = this.#parts.render(space), { height = Infinity } = space;
    check("render result", block, BLOCK);
    if (block.width <= space.width && block.lines.length <= height) return block;
    return sizeBlock(block, {
      width: Math.min(block.width, space.width),
      height: Math.min(block.lines.length, height),
    });
  }
}

/**
 * Makes a widget that has `on`, `bind`, `focus` and `request`, and prints as it would appear. With
 * a `value` among its members it is a field for a form, and Enter submits that.
 *
 * @param members What its users read, set and call, such as `value` and `error`. Setting one redraws.
 * @param parts How it is drawn, and what it does with events.
 * @returns The widget, with those members. Give the constant a type if `parts` refer to it.
 */
export function widget<Members extends object, Events = object>(
  members: Members,
  parts: WidgetParts<Events>,
): CustomWidget<Members extends { value: infer Value } ? Value : undefined, Events> & Members {
  check("members", members, OBJECT);
  checkOptions(parts, RULES);
  check("render", parts.render, FUNCTION);
  return new KitWidget(members, parts as WidgetParts) as never;
}
