// A line of the keys in force.
import { stringWidth } from "../../core/mod.ts";
import { currentTheme, type CustomWidget, textBlock, whenShown, widget } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";
import { commandsOf } from "./commands.ts";

const GAP = "  ";

/** The footer of an app. Hints that do not fit are dropped whole, from the end. */
export function footer(app: Component): CustomWidget {
  const hints = () =>
    commandsOf(app, view.host?.focusPath).map(({ keys, description }) => [keys[0], description]);
  const view: CustomWidget = widget({}, {
    focusable: false,
    measure: () => ({ min: 0, max: 0 }),
    render(space) {
      const { paint } = currentTheme(), drawn = hints();
      const texts = drawn.map(([key, text]) => `${paint("accent", key)} ${paint("hint", text)}`)
        .map((hint) => textBlock([hint], { width: Infinity }).lines[0]);
      let used = -GAP.length;
      const kept = texts.filter((hint) => (used += GAP.length + stringWidth(hint)) <= space.width);
      // A binding may be in force by what this very frame shows, such as whether a page scrolls.
      const before = describe();
      whenShown(() => describe() !== before && view.redraw());
      return textBlock([kept.join(GAP)], space);
    },
  });
  const describe = () => hints().map(([, description]) => description).join("\n");
  return view;
}
