// What every built-in menu and widget has: events, the focus, and a way to ask for a redraw.
import { check, FUNCTION, oneOf } from "../../core/check.ts";
import { type Printable, View } from "../../core/layout.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { isRetry } from "../input/keys.ts";
import {
  BINDING,
  type Binding,
  type Component,
  decisive,
  type Host,
  runBindings,
} from "./component.ts";
import { requestEarly } from "./focus.ts";

/** The events of every menu and widget, each with what its listeners are given. */
export interface ControlEvents {
  /** It gained the focus. */
  focus: void;
  /** It lost the focus. */
  blur: void;
  /** A key reached it. A listener that returns `true` has used the key. */
  key: KeyEvent;
}

/** A built-in menu or widget. It prints as it would appear. */
export interface Interactive<Events = ControlEvents, Result = unknown>
  extends Component<Result>, Printable {
  /** Whether it has the focus. */
  readonly focused: boolean;
  /** Gives it the focus, now or as soon as it is on the screen. */
  focus(): void;
  /** Listens for an event. Returns what stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (detail: Events[Name]) => unknown,
  ): () => void;
  /** Adds keys of your own, which beat the built-in ones. Returns what removes them. */
  bind(binding: Binding): () => void;
  /** Called when it comes on the screen. */
  attach(host: Host<Result>): () => void;
}

type Listener = (detail: never) => unknown;

/** The base of the built-in menus and widgets. */
export abstract class Control<Events extends ControlEvents = ControlEvents, Result = unknown>
  extends View
  implements Interactive<Events, Result> {
  protected host: Host<Result> | undefined;
  readonly #listeners = new Map<keyof Events, Set<{ listener: Listener }>>();
  #added: readonly Binding[] = [];
  #builtIn: readonly Binding[] | undefined;
  #focused = false;

  /** `events` names those that it has besides the common three. */
  constructor(...events: (keyof Events)[]) {
    super();
    for (const name of [...events, "focus", "blur", "key"] as const) {
      this.#listeners.set(name, new Set());
    }
  }

  get focusable(): boolean {
    return true;
  }

  /** The keys that it comes with. Asked for once. */
  protected builtInBindings(): readonly Binding[] {
    return [];
  }

  get bindings(): readonly Binding[] {
    return [...this.#added, ...this.#builtIn ??= this.builtInBindings()];
  }

  bind(binding: Binding): () => void {
    check("binding", binding, BINDING);
    const own = decisive(binding);
    this.#added = [own, ...this.#added];
    return () => void (this.#added = this.#added.filter((other) => other !== own));
  }

  get focused(): boolean {
    return this.#focused;
  }

  focus(): void {
    if (this.host) this.host.focus();
    else requestEarly(this);
  }

  on<Name extends keyof Events>(
    name: Name,
    listener: (detail: Events[Name]) => unknown,
  ): () => void {
    check("event", name, oneOf(...this.#listeners.keys()));
    check("listener", listener, FUNCTION);
    const entry = { listener }, listeners = this.#listeners.get(name)!;
    listeners.add(entry);
    return () => void listeners.delete(entry);
  }

  /** Whether it has an event of this name. */
  hasEvent(name: string): boolean {
    return this.#listeners.has(name as keyof Events);
  }

  /** Calls the listeners. Returns whether one of them returned `true`. */
  protected emit<Name extends keyof Events>(name: Name, detail: Events[Name]): boolean {
    const results = [...this.#listeners.get(name)!].map(({ listener }) =>
      listener(detail as never)
    );
    return results.includes(true);
  }

  /** Whether anyone listens for an event. */
  protected isHeard(name: keyof Events): boolean {
    return this.#listeners.get(name)!.size > 0;
  }

  /** Asks for a new frame, if it is on the screen. */
  protected redraw(): void {
    this.host?.redraw();
  }

  /** Ends the run with a value, unless something around it, such as an app, decides that. */
  protected finishAlone(value: Result | undefined): boolean {
    const alone = this.host !== undefined && !this.host.embedded;
    if (alone) this.host!.finish(value);
    return alone;
  }

  /** Uses an event that no `key` listener has used. */
  protected respond(event: TerminalEvent): boolean {
    return runBindings(this.bindings, event);
  }

  handle(event: TerminalEvent): boolean {
    return (event.type === "key" && !isRetry(event) && this.emit("key", event as Events["key"])) ||
      this.respond(event);
  }

  onFocus(): void {
    this.#focused = true;
    this.emit("focus", undefined as Events["focus"]);
  }

  onBlur(): void {
    this.#focused = false;
    this.emit("blur", undefined as Events["blur"]);
  }

  attach(host: Host<Result>): () => void {
    this.host = host;
    return () => {
      if (this.host === host) this.host = undefined;
    };
  }
}
