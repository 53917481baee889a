// One run's content: lays it out, keeps its components attached, and routes events to them.
import {
  type Block,
  type Content,
  currentTheme,
  frame,
  inContext,
  isInPane,
  markHidden,
  overlayBlock,
  type Point,
  type Renderable,
  renderChild,
  toRenderable,
  viewOf,
  type ViewState,
  type Watched,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import type { FullTheme, Theme } from "../../core/style.ts";
import { type KeyEvent, type PointEvent, type TerminalEvent, typedText } from "../input/events.ts";
import { checkBindable, retryOf } from "../input/keys.ts";
import type { TerminalSize } from "../terminal.ts";
import { actingFor } from "./acting.ts";
import { asAction, type Component, type Host, isBoundTo, runActions } from "./component.ts";
import { Focus } from "./focus.ts";
import { cropToFocus, withRoomFor } from "./focus_room.ts";
import { contains, Scene } from "./scene.ts";
import { speaking } from "./wording.ts";

const SETTLE = Symbol("settle");

/** The member by which a run's root says that what it holds has the look of a pane. */
export const MAKES_PANES: unique symbol = Symbol("makes panes");

/** Lays a host's run out now, so that the focus is where the next frame will have it. */
export function settle(host: Host | undefined): void {
  (host as { [SETTLE]?(): void } | undefined)?.[SETTLE]?.();
}

/** What a stage asks of the loop that runs it. */
export interface Director extends Pick<Host, "finish" | "fail" | "suspend" | "copy"> {
  /** Asks for a frame, because `source` has changed. */
  redraw(source: object): void;
  hasEnded(): boolean;
}

interface Overlay {
  owner: Component;
  content: Renderable;
  below: Point;
}

/** How a stage shows its content. */
export interface Setting {
  fullscreen?: boolean;
  /** Whether it gets keys, and so has a focus. */
  interactive: boolean;
  theme?: Theme;
}

/** Attaching, focusing and drawing may change how components look, and so need another pass. */
const MAX_PASSES = 4;

/** Content on the screen. */
export class Stage {
  #root: Renderable;
  readonly #director: Director;
  readonly #setting: Setting;
  readonly #focus = new Focus();
  readonly #attached = new Map<Component, { host: Host; detach?: (() => void) | void }>();
  readonly #overlays = new Set<Overlay>();
  #scene = new Scene();
  #size: TerminalSize | undefined;
  #changed = false;
  /** Whether things may have moved, so that the next event needs a new layout first. */
  #stale = true;
  /** The component that got a button's press also gets its drags and its release. */
  #dragging: Component | undefined;
  /** The data that the last frame read. */
  #watched = new Set<Watched>();
  readonly #dataChanged = () => {
    this.#stale = true;
    this.#director.redraw(this);
  };

  constructor(content: Content, director: Director, setting: Setting) {
    this.#root = toRenderable(content);
    this.#director = director;
    this.#setting = setting;
  }

  /** Replaces what is shown. */
  set content(content: Content) {
    this.#root = toRenderable(content);
  }

  /** Whether it has been laid out at all. */
  get isLaidOut(): boolean {
    return this.#size !== undefined;
  }

  /** The theme that it draws in. */
  get theme(): FullTheme {
    return currentTheme().with(this.#setting.theme);
  }

  #act<Result>(work: () => Result): Result {
    return speaking(() => this.theme.words, () => actingFor(this.#attached, work));
  }

  /** Lets a component work in the words that it was drawn in, which a `themed` may have changed. */
  #inWordsOf<Result>(component: Component, work: () => Result): Result {
    const region = this.#scene.region(component);
    return speaking(() => (region && viewOf(region) || this).theme.words, work);
  }

  /** Lays everything out for a window. The block's caret is the focused component's. */
  layOut(size: TerminalSize, isFinal = false): Block {
    this.#size = size;
    return this.#act(() => {
      for (let pass = 1, last = "";; pass++) {
        this.#refresh();
        this.#stale = this.#changed = false;
        const block = this.#drawAndCommit(size, isFinal);
        // A component may ask for a frame in every drawing, so passes stop once the lines repeat.
        const drawn = this.#stale ? block.lines.join("\n") : last;
        this.#scene = new Scene(block.regions);
        this.#reattach();
        const moved = this.#setting.interactive && this.#focus.settle(this.#scene);
        if ((!moved && !this.#changed && drawn === last) || pass === MAX_PASSES) {
          this.#stale = false;
          return { ...block, caret: this.#caret() };
        }
        last = drawn;
      }
    });
  }

  #refresh(): void {
    for (const one of this.#scene.components) {
      if (one.refresh) this.#inWordsOf(one, () => one.refresh!());
    }
  }

  #watch(read: Set<Watched>): void {
    for (const { watchers } of this.#watched) watchers.delete(this.#dataChanged);
    for (const { watchers } of this.#watched = read) watchers.add(this.#dataChanged);
  }

  #drawAndCommit(size: TerminalSize, isFinal: boolean): Block {
    const views = new Map<Renderable, ViewState>(), read = new Set<Watched>();
    const isInPane = MAKES_PANES in this.#root;
    const context = { theme: this.theme, isFinal, isInPane, views, view: undefined, read };
    const block = inContext(() => this.#compose(size), context);
    this.#watch(read);
    // A widget that a user's own component draws has no region, so its latest drawing counts.
    for (const region of block.regions ?? []) {
      if (viewOf(region)) views.set(region.target, viewOf(region)!);
    }
    for (const { commits } of views.values()) for (const commit of commits) commit();
    return block;
  }

  #compose({ columns, rows }: TerminalSize): Block {
    const space = { width: columns, height: rows < Infinity ? rows : undefined };
    let block = renderChild(this.#root, space);
    if (isInPane() && this.#setting.fullscreen) {
      const { current } = this.#focus;
      const roomy = withRoomFor(current, block, space, (larger) => renderChild(this.#root, larger));
      if (roomy !== block) block = cropToFocus(current, roomy, columns, rows);
    }
    block = this.#setting.fullscreen ? frame(block, columns, rows) : markHidden(block, columns);
    for (const { owner, content, below } of this.#overlays) {
      const region = block.regions?.find(({ target }) => target === owner);
      if (!region) continue;
      const { origin } = region, { theme } = viewOf(region) ?? this;
      const popup = inContext(() => renderChild(content, space), { theme });
      const height = popup.lines.length;
      const line = origin.y + below.y;
      const y = line + 1 + height > rows && line >= height
        ? line - height
        : clamp(line + 1, 0, rows - height);
      const regions = popup.regions?.map((region) => ({ parent: owner, ...region }));
      const base = frame(block, columns, Math.max(block.lines.length, y + height));
      block = overlayBlock(
        base,
        { ...popup, regions },
        clamp(origin.x + below.x, 0, columns - popup.width),
        y,
      );
    }
    return block;
  }

  #caret(): Point | undefined {
    const { current } = this.#focus, region = current && this.#scene.region(current);
    if (!region?.caret) return undefined;
    const caret = { x: region.origin.x + region.caret.x, y: region.origin.y + region.caret.y };
    return contains(region, caret) && this.#scene.componentAt(caret) === current
      ? caret
      : undefined;
  }

  #reattach(): void {
    for (const [component, { detach }] of this.#attached) {
      if (this.#scene.region(component)) continue;
      this.#attached.delete(component);
      for (const overlay of this.#overlays) {
        if (overlay.owner === component) this.#overlays.delete(overlay);
      }
      detach?.();
    }
    for (const component of this.#scene.components) {
      if (this.#attached.has(component)) continue;
      for (const { keys } of component.bindings ?? []) [keys].flat().forEach(checkBindable);
      this.#changed = true;
      const entry = { host: this.#hostFor(component) };
      this.#attached.set(component, entry);
      Object.assign(entry, { detach: component.attach?.(entry.host) });
    }
  }

  #hostFor(owner: Component): Host & { [SETTLE](): void } {
    const scene = () => this.#scene, focusPath = () => scene().path(this.#focus.current);
    const redraw = () => {
      this.#stale = true;
      this.#director.redraw(owner);
    };
    const rearrange = () => {
      this.#changed = true;
      redraw();
    };
    const { finish, fail, suspend, copy } = this.#director;
    return {
      finish,
      fail,
      suspend,
      copy,
      redraw,
      [SETTLE]: () => void this.layOut(this.#size!),
      get embedded() {
        return scene().region(owner)?.parent !== undefined;
      },
      get hasFocus() {
        return focusPath().includes(owner);
      },
      get focusPath() {
        return focusPath();
      },
      focus: (target = owner) => {
        this.#focus.request(target);
        rearrange();
      },
      overlay: (content, below) => {
        const overlay = { owner, content: toRenderable(content), below };
        this.#overlays.add(overlay);
        rearrange();
        return () => this.#overlays.delete(overlay) && rearrange();
      },
    };
  }

  get #keyTarget(): Component | undefined {
    return this.#focus.current ?? this.#scene.modal ?? this.#scene.components[0];
  }

  /** Whether a key would reach a binding. */
  binds(event: KeyEvent): boolean {
    if (this.#size && this.#stale) this.layOut(this.#size);
    return this.#scene.reach(this.#keyTarget)
      .some(({ bindings }) => bindings?.some((binding) => isBoundTo(binding, event)));
  }

  /** Sends an event where it belongs. */
  dispatch(event: TerminalEvent): void {
    this.#act(() => this.#route(event));
  }

  #route(event: TerminalEvent): void {
    // A run of typed characters goes to one place, and is not worth a layout for each.
    const typed = typedText(event) !== undefined;
    if (this.#size && (this.#stale || (this.#changed && !typed))) this.layOut(this.#size);
    else this.#refresh();
    this.#changed = true;
    const scene = this.#scene;
    if (event.type === "resize") return scene.components.forEach((one) => one.handle(event));
    const target = event.type === "point" ? this.#pointAt(event) : this.#keyTarget;
    const path = scene.path(target);
    const local = (component: Component): TerminalEvent => {
      if (event.type !== "point") return event;
      const { origin } = scene.region(component)!;
      return { ...event, x: event.x - origin.x, y: event.y - origin.y };
    };
    const uses = (one: Component, given: TerminalEvent) =>
      this.#inWordsOf(one, () =>
        one.handle(given) ||
        (!one.handlesBindings && runActions(one.bindings?.map(asAction), given)));
    const reach = scene.reach(target);
    const user = path.findLast((one) => one.intercept?.(local(one))) ??
      reach.find((one) => uses(one, local(one)));
    if (!user && event.type === "key" && !this.#director.hasEnded()) {
      const retry = retryOf(event);
      if (retry) reach.some((one) => uses(one, retry));
      else this.#focus.navigate(scene, event);
    }
    if (event.type === "key") {
      for (const one of path) one.afterKey?.(event);
    }
    if (!typed || user !== target) this.#stale = true;
  }

  #pointAt(event: PointEvent): Component | undefined {
    if (event.action === "drag" || event.action === "release") return this.#dragging;
    const scene = this.#scene, target = scene.componentAt(event);
    const allowed = target && scene.isWithin(target, scene.modal) ? target : undefined;
    if (event.action !== "press") return allowed;
    const path = scene.path(allowed), scope = path.findIndex((one) => one.focusScope);
    // A click on a label focuses what is around it, but never leaves the window that it is in.
    path.slice(0, scope < 0 ? undefined : scope + 1).some((one) => this.#focus.enter(scene, one));
    return this.#dragging = allowed;
  }

  /** Takes every component off the screen. */
  close(): void {
    this.#focus.moveTo(undefined);
    this.#scene = new Scene();
    this.#watch(new Set());
    this.#reattach();
  }
}
