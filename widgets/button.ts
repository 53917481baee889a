import { BOOLEAN, check, checkOptions, type Rules, SIZE, STRING } from "../core/check.ts";
import { type Block, clipBlock, type Measure, type Space } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { inCharset, said, type Wording } from "../core/style.ts";
import { fitLine, sanitizeLine, stringWidth } from "../core/text.ts";
import {
  type Action,
  Control,
  type ControlEvents,
  described,
  isClick,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { Shell, VARIANT, type Variant } from "./shell.ts";
import {
  type Paints,
  type Widget,
  WIDGET_RULES,
  type WidgetOptions,
  widgetPaints,
} from "./widget.ts";

/** Options for {@link button}. */
export interface ButtonOptions extends WidgetOptions {
  /** Defaults to `"bracketed"`. */
  variant?: Variant;
  /** Columns. Defaults to what the text needs. */
  width?: number;
  /** Shown, but it can be neither focused nor pressed. */
  disabled?: boolean;
}

/** Options for {@link toggleButton}. */
export interface ToggleButtonOptions extends ButtonOptions {
  /** Whether it starts pressed. */
  value?: boolean;
}

/** The events of a button. */
export interface ButtonEvents extends ControlEvents {
  /** It was pressed. */
  press: void;
}

/** The events of a toggle button. */
export interface ToggleButtonEvents extends ButtonEvents {
  /** The user switched it on or off. */
  change: boolean;
}

/** A button. Alone, it answers `true`. */
export interface Button<Events = ButtonEvents> extends Widget<Events, boolean> {
  /** What it says. */
  text: string;
  /** Whether it is drawn as pressed. */
  readonly pressed: boolean;
  /** Whether it is out of use. */
  disabled: boolean;
  /** Changes what it says. */
  setText(text: string): void;
  /** Presses it, as Enter does. */
  press(): void;
}

/** A button that stays down until it is pressed again. Alone, it answers with its new state. */
export interface ToggleButton extends Button<ToggleButtonEvents> {
  /** Whether it is down. */
  value: boolean;
}

const RULES: Rules<ButtonOptions> = {
  ...WIDGET_RULES,
  variant: VARIANT,
  width: SIZE,
  disabled: BOOLEAN,
};
/** A terminal does not say when a key is released, so a button comes up by itself. */
const PRESSED_MS = 150;
/** The columns of the marks on either side of the text. */
const MARKS = 2;

class ButtonView extends Control<ToggleButtonEvents, boolean> {
  readonly #options: ButtonOptions;
  readonly #paint: () => Paints;
  #text: Wording;
  #disabled: boolean;
  /** Whether a toggle button is down. A plain one has no such state. */
  protected down: boolean | undefined;
  #release: ReturnType<typeof setTimeout> | undefined;

  constructor(text: Wording, options: ButtonOptions, down?: boolean) {
    super("press", ...down === undefined ? [] : ["change"] as const);
    this.#options = options;
    this.#paint = widgetPaints(options);
    this.#disabled = options.disabled ?? false;
    this.down = down;
    this.#text = text;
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

  get pressed(): boolean {
    return this.down ?? this.#release !== undefined;
  }

  get text(): string {
    return said(this.#text);
  }

  set text(text: string) {
    this.setText(text);
  }

  setText(text: string): void {
    check("text", text, STRING);
    this.#text = text;
    this.redraw();
  }

  #comeUp(): void {
    this.#release = void clearTimeout(this.#release);
  }

  press(): void {
    if (this.#disabled) return;
    this.#comeUp();
    if (this.down !== undefined) this.events.emit("change", this.down = !this.down);
    else if (this.host) {
      this.#release = setTimeout(() => {
        this.#comeUp();
        this.redraw();
      }, PRESSED_MS);
    }
    this.answer("press", undefined, this.down ?? true);
    this.redraw();
  }

  protected override hostsChanged(): void {
    this.#comeUp();
  }

  protected override actions(): Action[] {
    return [described("press", { keys: ["enter", "space"], run: () => this.press() })];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (!isClick(event)) return super.respond(event);
    this.press();
    return true;
  }

  protected widths(): Measure {
    const { variant, width } = this.#options;
    const max = width ?? stringWidth(sanitizeLine(this.text)) + MARKS + new Shell(variant).margin;
    return { min: max, max };
  }

  protected draw(space: Space): Block {
    const { focused, pressed } = this, paint = this.#paint();
    const width = Math.min(space.width, this.widths().max);
    const shell = new Shell(this.#options.variant, { ...space, width });
    const inner = width - shell.margin, marked = inner > MARKS;
    const room = clamp(marked ? inner - MARKS : inner, 0, inner);
    const text = fitLine(sanitizeLine(this.text), room, "center");
    // The marks tell the four states apart where there is no colour.
    const [left, right] = focused
      ? (pressed ? inCharset("»«", "##") : inCharset("›‹", "><"))
      : (pressed ? "**" : "  ");
    const style = this.#disabled ? "hint" : pressed ? "pressed" : focused ? "active" : "text";
    const line = paint[style](marked ? left + text + right : text);
    return clipBlock(shell.draw(line, inner, paint, focused), space.width, space.height);
  }
}

class ToggleButtonView extends ButtonView implements ToggleButton {
  get value(): boolean {
    return this.pressed;
  }

  set value(value: boolean) {
    check("value", value, BOOLEAN);
    this.down = value;
    this.redraw();
  }
}

/**
 * A button, which Enter, Space or a click presses.
 *
 * @param text What it says.
 * @param options Its looks, and whether it is disabled.
 * @returns The widget. Listen for `press`.
 */
export function button(text: string, options: ButtonOptions = {}): Button {
  checkOptions(options, RULES);
  check("text", text, STRING);
  return new ButtonView(text, options);
}

/**
 * A button that stays down until it is pressed again.
 *
 * @param text What it says.
 * @param options Its first state, and the options of a button.
 * @returns The widget. Listen for `change`.
 */
export function toggleButton(text: string, options: ToggleButtonOptions = {}): ToggleButton {
  checkOptions(options, { ...RULES, value: BOOLEAN });
  check("text", text, STRING);
  return new ToggleButtonView(text, options, options.value ?? false);
}

/** A button of a dialog or a form, whose text may be one of the theme's words. */
export function wordedButton(text: Wording, options: ButtonOptions = {}): Button {
  return new ButtonView(text, options);
}
