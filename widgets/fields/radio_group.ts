import { checkOptions, oneOf } from "../../core/check.ts";
import {
  type Block,
  joinBlocks,
  linesBlock,
  type Measure,
  type Point,
  type Space,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import type { MenuItem, Move, ValueOf } from "../../menus/internal.ts";
import { type Binding, isClick, type PointEvent } from "../../terminal/internal.ts";
import { CHOICE_RULES, type ChoiceField, ChoiceView } from "./choice.ts";
import type { FieldOptions } from "./field.ts";
import { tickLine } from "./tick.ts";

/** Options for {@link radioGroup}. */
export interface RadioGroupOptions<Value = string> extends FieldOptions<Value> {
  /** `"horizontal"` puts the choices in one row, where they fit. Defaults to `"vertical"`. */
  layout?: "vertical" | "horizontal";
}

const RULES = { ...CHOICE_RULES, layout: oneOf("vertical", "horizontal") };

class RadioGroupView<Value> extends ChoiceView<Value> {
  readonly #wantsRow: boolean;
  #isRow: boolean;
  #pageSize = Infinity;
  #indexAt: (point: Point) => number | undefined = () => undefined;

  constructor(items: Iterable<string | MenuItem>, options: RadioGroupOptions<Value>) {
    super(items, options);
    this.#isRow = this.#wantsRow = options.layout === "horizontal";
  }

  /** At either end the key is left unused, and so moves the focus. */
  #move(move: Move): boolean {
    const before = this.list.place;
    this.list.move(move, this.#pageSize);
    return this.list.place !== before;
  }

  protected override builtInBindings(): Binding[] {
    const choose = () => void this.choose(this.list.place);
    return [
      { keys: "up", run: () => !this.#isRow && this.#move("up") },
      { keys: "down", run: () => !this.#isRow && this.#move("down") },
      { keys: "left", run: () => this.#isRow && this.#move("up") },
      { keys: "right", run: () => this.#isRow && this.#move("down") },
      { keys: "home", run: () => void this.#move("home") },
      { keys: "end", run: () => void this.#move("end") },
      { keys: "space", description: "Choose", run: choose },
      { keys: "enter", run: () => void (choose(), this.submit()) },
    ];
  }

  protected override point(event: PointEvent): boolean {
    if (isClick(event)) this.choose(this.#indexAt(event));
    return isClick(event);
  }

  #line(index: number, width: number): string {
    const { label: text, disabled = this.disabled } = this.items[index];
    const on = index === this.chosen, active = this.focused && index === this.list.place;
    return tickLine({ marks: ["(•)", "( )"], text, on, active, disabled }, this.paint, width);
  }

  get #cells(): Block[] {
    return this.items.map((_, index) => linesBlock([`${this.#line(index, Infinity)} `], Infinity));
  }

  protected fieldWidths(): Measure {
    const cells = this.#cells, min = largest(cells, ({ width }) => width);
    return { min, max: this.#wantsRow ? joinBlocks(cells).width : min };
  }

  protected drawField({ width, height = Infinity }: Space): Block {
    const cells = this.#wantsRow ? this.#cells : [], row = joinBlocks(cells);
    this.#isRow = this.#wantsRow && row.width <= width;
    if (this.#isRow) {
      this.#indexAt = ({ x, y }) =>
        y === 0 ? cells.findIndex((cell) => (x -= cell.width) < 0) : undefined;
      return row;
    }
    const { places } = this.list.page(this.#pageSize = Math.min(height, this.items.length));
    this.#indexAt = ({ y }) => places[y];
    return linesBlock(places.map((index) => this.#line(index, width)), width);
  }
}

/**
 * Choices, of which exactly one is made. The arrows move; Space, Enter or a click chooses.
 *
 * @param items Labels, or items with a label and a value.
 * @param options The layout, and the options of every field.
 * @returns The widget.
 */
export function radioGroup<const Item extends string | MenuItem>(
  items: Iterable<Item>,
  options: RadioGroupOptions<NoInfer<ValueOf<Item>>> = {},
): ChoiceField<ValueOf<Item>> {
  checkOptions(options, RULES);
  return new RadioGroupView(items, options);
}
