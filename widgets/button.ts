import { BOOLEAN, check, checkOptions, type Rules, SIZE, STRING } from "../core/check.ts";
import { type Block, clipBlock, type Measure, type Space } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { fitLine, sanitizeLine, stringWidth } from "../core/text.ts";
import {
  type Binding,
  type ControlEvents,
  type Host,
  isClick,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { OperableView } from "./operable.ts";
import { Shell, VARIANT, type Variant } from "./shell.ts";
import { type Widget, WIDGET_RULES, type WidgetOptions } from "./widget.ts";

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

abstract class ButtonBase<Events extends ButtonEvents> extends OperableView<Events, boolean> {
  readonly #options: ButtonOptions;
  #text = "";

  constructor(text: string, options: ButtonOptions, ...events: (keyof Events)[]) {
    super(options, "press", ...events);
    this.#options = options;
    this.setText(text);
  }

  abstract get pressed(): boolean;
  /** Goes down, or up, and tells the listeners. */
  protected abstract act(): void;

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    this.setText(text);
  }

  setText(text: string): void {
    check("text", text, STRING);
    this.#text = text;
    this.redraw();
  }

  press(): void {
    if (this.disabled) return;
    this.act();
    this.redraw();
  }

  protected override builtInBindings(): Binding[] {
    return [{ keys: ["enter", "space"], description: "Press", run: () => this.press() }];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (!isClick(event)) return super.respond(event);
    this.press();
    return true;
  }

  protected widths(): Measure {
    const { variant, width } = this.#options;
    const max = width ?? stringWidth(sanitizeLine(this.#text)) + MARKS + new Shell(variant).margin;
    return { min: max, max };
  }

  protected draw(space: Space): Block {
    const { paint, focused, pressed } = this;
    const width = Math.min(space.width, this.widths().max);
    const shell = new Shell(this.#options.variant, { ...space, width });
    const inner = width - shell.margin, marked = inner > MARKS;
    const text = fitLine(
      sanitizeLine(this.#text),
      clamp(marked ? inner - MARKS : inner, 0, inner),
      "center",
    );
    // The marks tell the four states apart where there is no colour.
    const [left, right] = pressed ? (focused ? "»«" : "**") : focused ? "›‹" : "  ";
    const style = this.disabled ? "hint" : pressed ? "pressed" : focused ? "active" : "text";
    const line = paint[style](marked ? left + text + right : text);
    return clipBlock(shell.draw(line, inner, paint, focused), space.width, space.height);
  }
}

class ButtonView extends ButtonBase<ButtonEvents> implements Button {
  #release: ReturnType<typeof setTimeout> | undefined;

  get pressed(): boolean {
    return this.#release !== undefined;
  }

  #comeUp(): void {
    clearTimeout(this.#release);
    this.#release = undefined;
  }

  protected act(): void {
    this.#comeUp();
    if (this.host) {
      this.#release = setTimeout(() => {
        this.#comeUp();
        this.redraw();
      }, PRESSED_MS);
    }
    this.answer("press", undefined, true);
  }

  override attach(host: Host<boolean>): () => void {
    const detach = super.attach(host);
    return () => {
      this.#comeUp();
      detach();
    };
  }
}

class ToggleButtonView extends ButtonBase<ToggleButtonEvents> implements ToggleButton {
  #value: boolean;

  constructor(text: string, options: ToggleButtonOptions) {
    super(text, options, "change");
    this.#value = options.value ?? false;
  }

  get pressed(): boolean {
    return this.#value;
  }

  get value(): boolean {
    return this.#value;
  }

  set value(value: boolean) {
    check("value", value, BOOLEAN);
    this.#value = value;
    this.redraw();
  }

  protected act(): void {
    this.#value = !this.#value;
    this.emit("change", this.#value);
    this.answer("press", undefined, this.#value);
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
  return new ToggleButtonView(text, options);
}
