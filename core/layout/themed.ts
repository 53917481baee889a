import { check } from "../check.ts";
import type { Theme } from "../style/theme.ts";
import { ownTheme, THEME } from "../style/theming.ts";
import { currentTheme, inContext, measureChild, oncePerPass, renderChild } from "./context.ts";
import {
  type Block,
  CONTENT,
  type Content,
  type Measure,
  type Printable,
  type Renderable,
  type Space,
} from "./renderable.ts";
import { toRenderable } from "./text.ts";
import { View } from "./view.ts";

/** Content that is made for each pass, and so may depend on the theme, drawn in a theme of its own. */
export class Deferred extends View {
  readonly transparent = true;
  readonly #make: () => Content;
  readonly #theme: Theme | undefined;

  constructor(make: () => Content, theme?: Theme) {
    super();
    this.#make = make;
    this.#theme = theme;
  }

  #within<Result>(work: (content: Renderable) => Result): Result {
    const content = () => oncePerPass(this, "content", () => toRenderable(this.#make()));
    return inContext(() => work(content()), { theme: currentTheme().with(this.#theme) });
  }

  get grow(): Renderable["grow"] {
    return this.#within((content) => content.grow);
  }

  protected widths(height: number | undefined): Measure {
    return this.#within((content) => measureChild(content, height));
  }

  protected draw(space: Space): Block {
    return this.#within((content) => renderChild(content, space));
  }
}

/**
 * Draws a part in a theme of its own, which merges over the enclosing one.
 *
 * @param content Text or any renderable, widgets included.
 * @param theme What is different there.
 * @returns A renderable.
 */
export function themed(content: Content, theme: Theme): Printable {
  check("content", content, CONTENT);
  check("theme", theme, THEME);
  const renderable = toRenderable(content);
  return new Deferred(() => renderable, ownTheme(theme));
}
