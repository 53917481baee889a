import { BOOLEAN, check } from "../core/check.ts";
import type { ControlEvents } from "../terminal/internal.ts";
import { type WidgetOptions, WidgetView } from "./widget.ts";

/** The base of buttons and fields, which can be put out of use. */
export abstract class OperableView<Events extends ControlEvents, Answer>
  extends WidgetView<Events, Answer> {
  #disabled: boolean;

  constructor(options: WidgetOptions & { disabled?: boolean }, ...events: (keyof Events)[]) {
    super(options, ...events);
    this.#disabled = options.disabled ?? false;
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
}
