// What every built-in menu and widget has: events, keys, the focus, and the runs that show it.
import { check } from "../../core/check.ts";
import {
  type Block,
  checkSpace,
  type Measure,
  type Printable,
  type Space,
  View,
  withViewState,
} from "../../core/layout.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { isRetry, keyName, normalizeKey } from "../input/keys.ts";
import { run, type RunOptions } from "../run.ts";
import { actingHostOf } from "./acting.ts";
import {
  type Action,
  asAction,
  BINDING,
  type Binding,
  type Component,
  type Host,
  runActions,
} from "./component.ts";
import { type Emitter, emitter } from "./emitter.ts";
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

/** The one base of the built-in menus and widgets. */
export abstract class Control<Events extends ControlEvents = ControlEvents, Result = unknown>
  extends View
  implements Interactive<Events, Result> {
  readonly events: Emitter<Events>;
  /** Whether an Escape that it does not use ends a run of its own. */
  protected readonly endsOnEscape: boolean = true;
  /** Widgets that show a part of it elsewhere, and so are drawn again with it. */
  readonly followers: { redraw(): void }[] = [];
  /** `handle` runs its bindings, so a parent can drive it by calling that alone. */
  readonly handlesBindings = true;
  #hosts: readonly Host<Result>[] = [];
  #added: readonly Action[] = [];
  #builtIn: readonly Action[] | undefined;
  #focusCount = 0;

  /** `events` names those that it has besides the common three. */
  constructor(...events: (keyof Events)[]) {
    super();
    this.events = emitter<Events>(...events, "focus", "blur", "key");
  }

  /** The run that shows it. */
  get host(): Host<Result> | undefined {
    return actingHostOf(this) ?? this.#hosts.at(-1);
  }

  get focusable(): boolean {
    return true;
  }

  get focused(): boolean {
    return this.#focusCount > 0;
  }

  /** Whether the focus is on it, or on something inside it. */
  get hasFocus(): boolean {
    return this.host?.hasFocus === true;
  }

  /** The keys that it comes with. Asked for once. */
  protected actions(): readonly Action[] {
    return [];
  }

  get bindings(): readonly Action[] {
    return [...this.#added, ...this.#builtIn ??= this.actions()];
  }

  bind(binding: Binding): () => void {
    check("binding", binding, BINDING);
    const own = asAction(binding);
    // They are listed as they were added, but the later of two that share a key gets it.
    const keysOf = ({ keys }: Binding) => [keys].flat().map((key) => normalizeKey(key));
    const keys = keysOf(own);
    const rival = this.#added.findIndex((other) => keysOf(other).some((key) => keys.includes(key)));
    this.#added = this.#added.toSpliced(rival < 0 ? this.#added.length : rival, 0, own);
    return () => void (this.#added = this.#added.filter((other) => other !== own));
  }

  focus(): void {
    if (this.host) this.host.focus();
    else requestEarly(this);
  }

  on<Name extends keyof Events>(
    name: Name,
    listener: (detail: Events[Name]) => unknown,
  ): () => void {
    return this.events.on(name, listener);
  }

  /** Asks each run that shows it for a new frame. */
  redraw(): void {
    for (const one of [...this.#hosts, ...this.followers]) one.redraw();
  }

  /** Ends the run with a value, unless something around it, such as an app, decides that. */
  finishAlone(value: Result | undefined): boolean {
    const { host } = this, alone = host !== undefined && !host.embedded;
    if (alone) host.finish(value);
    return alone;
  }

  /** Emits an answer, and ends a run of its own. Returns whether it was heard or ended the run. */
  answer<Name extends keyof Events>(name: Name, detail: Events[Name], result?: Result): boolean {
    const heard = this.events.isHeard(name);
    this.events.emit(name, detail);
    return this.finishAlone(result) || heard;
  }

  request(options: RunOptions = {}): Promise<Result | undefined> {
    return run<Result>(this, options);
  }

  /** Uses an event that no `key` listener has used. */
  protected respond(event: TerminalEvent): boolean {
    return runActions(this.bindings, event);
  }

  refresh(): void {}

  handle(event: TerminalEvent): boolean {
    this.refresh();
    if (event.type !== "key") return this.respond(event);
    return (!isRetry(event) && this.events.emit("key", event)) || this.respond(event) ||
      (this.endsOnEscape && keyName(event) === "escape" && this.finishAlone(undefined));
  }

  onFocus(): void {
    this.#focusCount++;
    this.events.emit("focus", undefined);
  }

  onBlur(): void {
    this.#focusCount = Math.max(0, this.#focusCount - 1);
    this.events.emit("blur", undefined);
  }

  /** Called when it has come on a screen, or left one. */
  protected hostsChanged(): void {}

  attach(host: Host<Result>): () => void {
    this.#hosts = [...this.#hosts, host];
    this.hostsChanged();
    return () => {
      this.#hosts = this.#hosts.filter((other) => other !== host);
      this.hostsChanged();
    };
  }

  override measure(space?: { height?: number }): Measure {
    return withViewState(undefined, () => super.measure(space));
  }

  override render(space: Space): Block {
    checkSpace(space);
    return withViewState(this, () => super.render(space));
  }
}
