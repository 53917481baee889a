import { checkOptions, oneOf } from "../../core/check.ts";
import {
  type Block,
  clipBlock,
  linesBlock,
  type Measure,
  type Point,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import type { Move } from "../../kit/internal.ts";
import { indexOfValue, type MenuItem, type ValueOf } from "../../menus/internal.ts";
import {
  type Action,
  Control,
  described,
  isClick,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import { type Paints, type Widget, type WidgetOptions, widgetPaints } from "../widget.ts";
import { CHOICE_RULES, type ChoiceField, Choices, ChoiceView } from "./choice.ts";
import type { FieldBody, FieldOptions, FieldView } from "./field.ts";
import { tickLine, tickWidths } from "./tick.ts";

/** Options for {@link radioGroup}. */
export interface RadioGroupOptions<Value = string> extends FieldOptions<Value> {
  /** `"horizontal"` puts the choices in one row, where they fit. Defaults to `"vertical"`. */
  layout?: "vertical" | "horizontal";
}

const RULES = { ...CHOICE_RULES, layout: oneOf("vertical", "horizontal") };

/** Choices, of which exactly one is made. */
export interface RadioGroup<Value> extends ChoiceField<Value> {
  /** One of its choices as a widget of its own, to stand anywhere in a layout. */
  button(value: Value): Widget;
}

function radioLine(
  item: MenuItem,
  on: boolean,
  active: boolean,
  disabled: boolean,
  paint: Paints,
  width: number,
): string {
  const marks = [inCharset("(•)", "(*)"), "( )"] as const;
  return tickLine(
    { marks, text: item.label, on, active, disabled: item.disabled ?? disabled },
    paint,
    width,
  );
}

/** A choice that stands apart. The group holds the value, and emits the events. */
class RadioButton<Value> extends Control {
  readonly #group: FieldView<Value>;
  readonly #choices: Choices<Value>;
  /** Its item, and where that was, when it was made. */
  readonly #item: MenuItem<Value>;
  readonly #firstIndex: number;
  readonly #paint: () => Paints;

  constructor(
    group: FieldView<Value>,
    choices: Choices<Value>,
    value: Value,
    options: WidgetOptions,
  ) {
    super();
    this.#group = group;
    this.#choices = choices;
    this.#firstIndex = indexOfValue(choices.items, value);
    this.#item = choices.items[this.#firstIndex];
    this.#paint = widgetPaints(options);
  }

  /** Where its item is in the group's list, which may have been replaced. */
  get #index(): number {
    return this.#choices.find(this.#item, this.#firstIndex) ?? -1;
  }

  override get focusable(): boolean {
    const item = this.#choices.items[this.#index];
    return item !== undefined && !item.disabled && !this.#group.disabled;
  }

  #choose(): boolean {
    if (this.focusable && this.#choices.choose(this.#index)) this.#group.redraw();
    return true;
  }

  protected override actions(): Action[] {
    return [described("choose", { keys: ["space", "enter"], run: () => this.#choose() })];
  }

  protected override respond(event: TerminalEvent): boolean {
    return isClick(event) ? this.#choose() : super.respond(event);
  }

  protected widths(): Measure {
    return tickWidths((this.#choices.items[this.#index] ?? this.#item).label);
  }

  protected draw({ width, height }: Space): Block {
    const { items, chosen } = this.#choices, index = this.#index, item = items[index] ?? this.#item;
    const line = radioLine(
      item,
      index === chosen,
      this.focused,
      !this.focusable,
      this.#paint(),
      width,
    );
    return clipBlock(linesBlock([line], width), width, height);
  }
}

class RadioGroupView<Value> extends ChoiceView<Value> implements RadioGroup<Value> {
  readonly button: (value: Value) => Widget;

  constructor(options: RadioGroupOptions<Value>, choices: Choices<Value>, body: FieldBody) {
    super(options, choices, body);
    this.button = (value) => {
      const made = new RadioButton(this, choices, value, options);
      this.followers.push(made);
      return made;
    };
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
): RadioGroup<ValueOf<Item>> {
  checkOptions(options, RULES);
  const choices = new Choices<ValueOf<Item>>(items, options.value, () => field.changed());
  const { list } = choices, wantsRow = options.layout === "horizontal";
  let shown = {
    isRow: wantsRow,
    size: Infinity,
    indexAt: (_: Point): number | undefined => undefined,
  };
  /** At either end the key is left unused, and so moves the focus. */
  const move = (move: Move) => {
    const before = list.place;
    list.move(move, Math.min(shown.size, choices.items.length));
    return list.place !== before;
  };
  const choose = () => void choices.choose(list.place);
  const cellWidths = () => choices.items.map(({ label }) => tickWidths(label).max + 1);
  const field: RadioGroupView<ValueOf<Item>> = new RadioGroupView(options, choices, {
    actions: [
      { keys: "up", run: () => !shown.isRow && move("up") },
      { keys: "down", run: () => !shown.isRow && move("down") },
      { keys: "left", run: () => shown.isRow && move("up") },
      { keys: "right", run: () => shown.isRow && move("down") },
      { keys: "home", run: () => void move("home") },
      { keys: "end", run: () => void move("end") },
      described("choose", { keys: "space", run: choose }),
      { keys: "enter", run: () => void (choose(), field.submit()) },
    ],
    respond(event) {
      if (isClick(event)) choices.choose(shown.indexAt(event));
      return isClick(event);
    },
    widths() {
      const cells = cellWidths(), min = largest(cells, (width) => width);
      return { min, max: wantsRow ? sum(cells) : min };
    },
    draw({ width, height = Infinity }, paint) {
      const { items, chosen } = choices, cells = wantsRow ? cellWidths() : [];
      const line = (index: number) =>
        radioLine(
          items[index],
          index === chosen,
          field.focused && index === list.place,
          field.disabled,
          paint,
          width,
        );
      if (wantsRow && sum(cells) <= width) {
        const indexAt = ({ x, y }: Point) =>
          y === 0 ? cells.findIndex((cell) => (x -= cell) < 0) : undefined;
        whenShown(() => shown = { isRow: true, size: Infinity, indexAt });
        return linesBlock([items.map((_, index) => `${line(index)} `).join("")], width);
      }
      const size = Math.min(height, items.length), { places } = list.page(size);
      whenShown(() => shown = { isRow: false, size, indexAt: ({ y }) => places[y] });
      return linesBlock(places.map(line), width);
    },
  });
  return field;
}
