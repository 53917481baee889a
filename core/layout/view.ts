import { check, ROOM } from "../check.ts";
import { render } from "../output/render.ts";
import { detectColor, streamWidth } from "../output/stream.ts";
import { inContext, isDrawing } from "./context.ts";
import type { Block, Measure, Printable, Renderable, Space } from "./renderable.ts";

/** What `console.log` and the REPL show for a renderable. */
export function inspectRenderable(content: Renderable, options?: { colors?: boolean }): string {
  const detected = options?.colors === true && (detectColor(true) || 16);
  const color = detected === "monochrome" ? 16 : detected;
  return render(content, { width: streamWidth("stdout"), color });
}

/** Checks a space, unless it is one of our own, passed down inside a drawing. */
export function checkSpace({ width, height }: Space): void {
  if (isDrawing()) return;
  check("width", width, ROOM);
  check("height", height ?? 0, ROOM);
}

/** The base of the built-in renderables: it checks the space, and prints itself. */
export abstract class View implements Printable {
  /** Measures for at most `height` rows. */
  protected abstract widths(height: number | undefined): Measure;
  /** Draws in a space that is known to be valid. */
  protected abstract draw(space: Space): Block;

  measure(space?: { height?: number }): Measure {
    return inContext(() => this.widths(space?.height === Infinity ? undefined : space?.height));
  }

  render({ width, height, fill }: Space): Block {
    checkSpace({ width, height });
    const bounded = height !== undefined && height < Infinity;
    return inContext(() => this.draw(bounded ? { width, height, fill } : { width }));
  }

  toString(): string {
    return render(this);
  }

  [Symbol.for("Deno.customInspect")](_inspect: unknown, options?: { colors?: boolean }): string {
    return inspectRenderable(this, options);
  }

  [Symbol.for("nodejs.util.inspect.custom")](_: number, options?: { colors?: boolean }): string {
    return inspectRenderable(this, options);
  }
}
