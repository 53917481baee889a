// What a terminal tells a component.

/** The modifier keys that were held. */
export interface Modifiers {
  /** Control. */
  readonly ctrlKey: boolean;
  /** Alt, or Option. */
  readonly metaKey: boolean;
  /** Shift. */
  readonly shiftKey: boolean;
}

/** A key press, with the field names of `@cliffy/keypress`. */
export interface KeyEvent extends Modifiers {
  /** Tells the events apart. */
  readonly type: "key";
  /** A character, in lower case for A to Z, or a name: `"enter"`, `"space"`, `"up"`, `"f1"`. */
  readonly key: string;
  /** The character as it was typed. It is also there when Control or Alt is held. */
  readonly char?: string;
}

/** A click, a drag or a turn of the wheel. */
export interface PointEvent extends Modifiers {
  /** Tells the events apart. */
  readonly type: "point";
  /** What the mouse did. */
  readonly action:
    | "press"
    | "release"
    | "drag"
    | "scrollUp"
    | "scrollDown"
    | "scrollLeft"
    | "scrollRight";
  /** The button. The wheel has none. */
  readonly button?: "left" | "middle" | "right";
  /** The column, from the left of the component that gets the event. */
  readonly x: number;
  /** The row, from the top of the component that gets the event. */
  readonly y: number;
}

/** Pasted text, which is never read as keys. */
export interface PasteEvent {
  /** Tells the events apart. */
  readonly type: "paste";
  /** The text, with every line break as `\n`. */
  readonly text: string;
}

/** The window's new size. Every component gets it. */
export interface ResizeEvent {
  /** Tells the events apart. */
  readonly type: "resize";
  /** The width. */
  readonly columns: number;
  /** The height. */
  readonly rows: number;
}

/** Any event. */
export type TerminalEvent = KeyEvent | PointEvent | PasteEvent | ResizeEvent;

/** A key from another source, such as `keypress()` of `@cliffy/keypress`. */
export interface KeyLike extends Partial<Modifiers> {
  /** A character or a name. `"return"` counts as `"enter"`. */
  readonly key?: string;
  /** The character as it was typed. */
  readonly char?: string;
  /** Counts as `metaKey`. */
  readonly altKey?: boolean;
}

/** The text that an event types or pastes, if any. */
export function typedText(event: TerminalEvent): string | undefined {
  if (event.type === "paste") return event.text;
  return event.type === "key" && !event.ctrlKey && !event.metaKey ? event.char : undefined;
}

/** Whether the event is a press of the left button. */
export function isClick(event: TerminalEvent): event is PointEvent & { action: "press" } {
  return event.type === "point" && event.action === "press" && event.button === "left";
}

/** The rows that a turn of the wheel asks for: -1, 1, or 0 for any other event. */
export function wheelStep(event: TerminalEvent): number {
  if (event.type !== "point") return 0;
  return event.action === "scrollUp" ? -1 : event.action === "scrollDown" ? 1 : 0;
}
