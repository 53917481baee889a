// Short messages that stack in a corner, and go by themselves.
import type { Block, Content, Space } from "../../core/mod.ts";
import {
  backgroundTimer,
  box,
  checkOptions,
  currentTheme,
  type CustomWidget,
  drawContent,
  measureContent,
  overlayBlock,
  widget,
} from "../../kit/mod.ts";
import { hstack } from "../../panels/mod.ts";

/** Options for an app's `toast`. */
export interface ToastOptions {
  /** Gives it the mark and the colour of that method of `log`. Defaults to `"info"`. */
  kind?: "info" | "success" | "warn" | "error";
  /** Milliseconds on the screen: 4,000 by default. With `Infinity` it stays until it is dismissed. */
  duration?: number;
}

const MARKS = {
  info: ["info", "accent"],
  success: ["success", "success"],
  warn: ["warning", "warning"],
  error: ["error", "error"],
} as const;
const DURATION = {
  expects: "a number from 0 to 2147483647, or Infinity",
  hasType: (value: unknown) => typeof value === "number",
  allows: (ms: number) => ms >= 0 && (ms < 2 ** 31 || ms === Infinity),
};
const USUAL_DURATION = 4000, WIDEST = 48;

function toast(content: Content, kind: keyof typeof MARKS, dismiss: () => void): CustomWidget {
  const [glyph, role] = MARKS[kind];
  return widget({}, {
    focusable: false,
    focusScope: "none",
    handle(event) {
      const isPress = event.type === "point" && event.action === "press";
      if (isPress) dismiss();
      return isPress;
    },
    render({ width, height }) {
      const { paint, glyphs } = currentTheme();
      const frame = box({ width: Math.min(width, WIDEST), height });
      const line = hstack([paint(role, glyphs[glyph]), content], { gap: 1 });
      const room = Math.min(frame.inner.width, measureContent(line).max);
      return frame.draw(drawContent(line, { ...frame.inner, width: room }));
    },
  });
}

/** The toasts of an app. */
export class Toasts {
  readonly #changed: () => void;
  /** The oldest first, each with what dismisses it. */
  readonly #all = new Map<CustomWidget, () => void>();

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Adds one. Returns what dismisses it. */
  add(content: Content, options: ToastOptions): () => void {
    checkOptions({ content }, { content: "content" }, ["content"]);
    checkOptions(options, { kind: Object.keys(MARKS), duration: DURATION });
    const { kind = "info", duration = USUAL_DURATION } = options;
    const dismiss = () => {
      stop?.();
      if (this.#all.delete(made)) this.#changed();
    };
    const made = toast(content, kind, dismiss);
    const stop = duration < Infinity ? backgroundTimer(duration, dismiss) : undefined;
    this.#all.set(made, dismiss);
    this.#changed();
    return dismiss;
  }

  /** Dismisses them all. */
  clear(): void {
    for (const dismiss of this.#all.values()) dismiss();
  }

  /** As many as fit whole, the newest first. One that is too tall by itself is cut. */
  draw({ width, height }: Space): Block[] {
    const blocks: Block[] = [];
    let left = height ?? Infinity;
    for (const one of [...this.#all.keys()].reverse()) {
      const block = drawContent(one, { width, height });
      left -= block.lines.length;
      if (left < 0) break;
      blocks.push(block);
    }
    return blocks;
  }
}

/** Lays blocks over the bottom right corner of another, from the bottom up. */
export function stackInCorner(base: Block, blocks: readonly Block[]): Block {
  let y = base.lines.length;
  return blocks.reduce((below, block) => {
    y -= block.lines.length;
    return overlayBlock(below, block, { x: base.width - block.width, y });
  }, base);
}
