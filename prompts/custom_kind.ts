// A question that a component of the caller's own takes the answer to.
import { check, isObject, typed } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import { frame, renderChild } from "../core/layout.ts";
import { words } from "../core/style.ts";
import { errorText, isNumeric, valueText } from "../core/values.ts";
import { type Host, keyName } from "../terminal/internal.ts";
import { errorOf, type FormField, refusalOf } from "../widgets/fields/internal.ts";
import { keyHint } from "./key_hints.ts";
import { type Picker, type QuestionKind, Refusal } from "./kind.ts";
import { INDENT } from "./look.ts";
import type { AskCustomOptions, QuestionWidget } from "./options.ts";
import { promptWith } from "./plain.ts";

type Widget = QuestionWidget<unknown> & Pick<FormField, "error">;

/** They answer where the widget leaves them unused. A check box, for one, uses Enter. */
const SUBMIT_KEYS = ["enter", "ctrl+s"];

const WIDGET = typed(
  'a component with a "value"',
  (made) => isObject(made) && "value" in made && "render" in made && "handle" in made,
);

/** Listens for `submit`. Gives the undo, or nothing where the widget has no such event. */
function onSubmit(widget: Widget, submit: () => void): (() => void) | undefined {
  if (!widget.on) return undefined;
  try {
    const stop = widget.on("submit" as never, submit);
    return () => typeof stop === "function" && stop();
  } catch (error) {
    // An emitter refuses a name that it does not have.
    if (!errorText(error).startsWith('Invalid "event"')) throw error;
  }
}

/** A bare component answers by finishing its run, which here is the question's to finish. */
function withFinish(widget: Widget, finish: Host["finish"]): Widget {
  const attach = (host: Host) =>
    widget.attach?.(Object.create(host, { finish: { value: finish } }));
  return new Proxy(widget, {
    get(_, name) {
      const member = name === "attach" ? attach : Reflect.get(widget, name);
      return typeof member === "function" ? member.bind(widget) : member;
    },
  });
}

function customPicker(widget: Widget, submit: () => void): Picker<unknown> {
  const stop = onSubmit(widget, submit), shown = stop ? widget : withFinish(widget, submit);
  return {
    givesFocus: true,
    draw({ width, height }) {
      const block = renderChild(shown, { width: Math.max(0, width - INDENT), height });
      return frame(block, Math.min(width, block.width + INDENT), block.lines.length, INDENT);
    },
    keys: () => [keyHint("ctrl+s", "submit", 1)],
    submitKeys: [],
    handle(event) {
      // A bare component may not have asked for the focus.
      if (!widget.focusable && !widget.handlesBindings && widget.handle(event)) return true;
      if (event.type !== "key" || !SUBMIT_KEYS.includes(keyName(event))) return false;
      if (stop && widget.submit) widget.submit();
      else if (!errorOf(widget)) submit();
      return true;
    },
    read: () => ({ value: widget.value }),
    close: stop,
  };
}

/** Text from a flag or a plain line, as a value like `sample`: JSON, unless that is text itself. */
function fromText(text: string, sample: unknown): unknown {
  if (typeof sample === "string" || sample === undefined || sample === null) return text;
  try {
    const value = JSON.parse(text);
    if (typeof value === typeof sample) return value;
  } catch {
    // It is refused below.
  }
  if (typeof sample === "number") throw new Refusal(words().mustBeNumber);
  throw new Refusal(words().mustBeLike(JSON.stringify(sample)));
}

/** The value of a widget. */
export function customKind(
  make: (value: unknown) => Widget,
  { summary = valueText, value: first }: AskCustomOptions<unknown>,
): QuestionKind<unknown> {
  const widgetAt = (value: unknown) => {
    const widget = make(value);
    check("widget result", widget, WIDGET);
    return widget;
  };
  const valueIn = async (widget: Widget) => {
    const error = await refusalOf(widget);
    if (error) throw new Refusal(error);
    return widget.value;
  };
  const convert = (given: unknown) => {
    const sample = widgetAt(first).value;
    const isText = typeof given === "string" || (typeof sample === "string" && isNumeric(given));
    const value = isText ? fromText(String(given), sample) : given;
    let widget;
    try {
      widget = widgetAt(value);
    } catch (error) {
      throw new Refusal(errorText(error));
    }
    if (sameContent(widget.value, value)) return valueIn(widget);
    // A function that takes no value cannot judge one.
    if (make.length === 0 && sameContent(widget.value, sample)) return value;
    // A form fills in the fields that are left out.
    if (isObject(value) && !sameContent(widget.value, sample)) return valueIn(widget);
    throw new Refusal(errorOf(widget) ?? words().notValid);
  };
  const spell = (value: unknown) => valueText(summary(value));
  return {
    open: (start, _, { submit }) => customPicker(widgetAt(start), submit),
    convert,
    takeDefault: () => valueIn(widgetAt(first)),
    async askPlainly(lines, start) {
      const widget = widgetAt(start), { value } = widget;
      const line = await lines.read(promptWith("", value === undefined ? value : spell(value)));
      return line === "" ? valueIn(widget) : convert(line);
    },
    spell,
  };
}
