import { BOOLEAN, check, checkOptions, STRING } from "../../core/check.ts";
import { type Block, linesBlock, type Measure, type Space } from "../../core/layout.ts";
import { type Binding, isClick, type PointEvent } from "../../terminal/internal.ts";
import { type Field, FIELD_RULES, type FieldOptions, FieldView } from "./field.ts";
import { tickLine } from "./tick.ts";

class CheckboxView extends FieldView<boolean> {
  readonly #text: string;
  #value: boolean;

  constructor(text: string, options: FieldOptions<boolean>) {
    // Its text says what it is, so a form need not.
    super({ ...options, label: options.label ?? (text ? "" : undefined) });
    this.#text = text;
    this.#value = options.value ?? false;
  }

  get value(): boolean {
    return this.#value;
  }

  set value(value: boolean) {
    check("value", value, BOOLEAN);
    this.#value = value;
    this.redraw();
  }

  #toggle(): void {
    this.#value = !this.#value;
    this.changed();
  }

  protected override builtInBindings(): Binding[] {
    return [
      { keys: "space", description: "Tick", run: () => this.#toggle() },
      { keys: "enter", run: () => this.host?.embedded === false ? this.submit() : this.#toggle() },
    ];
  }

  protected override point(event: PointEvent): boolean {
    if (isClick(event)) this.#toggle();
    return isClick(event);
  }

  protected fieldWidths(): Measure {
    const max = this.drawField({ width: Infinity }).width;
    return { min: max, max };
  }

  protected drawField({ width }: Space): Block {
    const { focused: active, disabled, value: on } = this;
    const tick = { marks: ["[x]", "[ ]"] as const, text: this.#text, on, active, disabled };
    return linesBlock([tickLine(tick, this.paint, width)], width);
  }
}

/**
 * A box that Space, Enter or a click ticks. When it runs alone, Enter answers.
 *
 * @param text What stands after the box.
 * @param options The options of every field.
 * @returns The widget.
 */
export function checkbox(text: string = "", options: FieldOptions<boolean> = {}): Field<boolean> {
  check("text", text, STRING);
  checkOptions(options, { ...FIELD_RULES, value: BOOLEAN });
  return new CheckboxView(text, options);
}
