import { BOOLEAN, check, checkOptions, STRING } from "../../core/check.ts";
import { linesBlock } from "../../core/layout.ts";
import { described, isClick } from "../../terminal/internal.ts";
import { type Field, FIELD_RULES, type FieldOptions, FieldView } from "./field.ts";
import { tickLine, tickWidths } from "./tick.ts";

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
  // Its text says what it is, so a form need not.
  const label = options.label ?? (text ? "" : undefined);
  let on = options.value ?? false;
  const toggle = () => {
    on = !on;
    field.changed();
    return true;
  };
  const store = {
    get value() {
      return on;
    },
    set value(value) {
      check("value", value, BOOLEAN);
      on = value;
    },
  };
  const field: FieldView<boolean> = new FieldView({ ...options, label }, store, {
    actions: [
      described("tick", { keys: "space", run: toggle }),
      { keys: "enter", run: () => field.host?.embedded === false ? field.submit() : toggle() },
    ],
    respond: (event) => isClick(event) && toggle(),
    widths: () => tickWidths(text),
    draw({ width }, paint) {
      const { focused: active, disabled } = field;
      return linesBlock([
        tickLine({ marks: ["[x]", "[ ]"], text, on, active, disabled }, paint, width),
      ], width);
    },
  });
  return field;
}
