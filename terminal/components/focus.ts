// Which component has the focus.
import type { KeyEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import type { Component } from "./component.ts";
import type { Direction, Scene } from "./scene.ts";

const ARROWS = ["up", "down", "left", "right"];
const HISTORY_LENGTH = 200;

/**
 * The order in which components asked for the focus while off the screen. The last to ask gets it.
 * It is process-wide, since two widgets that no run shows yet have nothing else in common.
 */
const earlyRequests = new WeakMap<Component, number>();
let requestCount = 0;

/** Notes that a component wants the focus as soon as it is drawn. */
export function requestEarly(component: Component): void {
  earlyRequests.set(component, ++requestCount);
}

/** The focus, and where it has been, so that it can go back when a dialog or a window goes. */
export class Focus {
  #current: Component | undefined;
  #history: Component[] = [];
  #wanted: Component | undefined;

  /** The component that gets the keys. */
  get current(): Component | undefined {
    return this.#current;
  }

  /** Asks for the focus to go to or into a component, which may not have been drawn yet. */
  request(target: Component): void {
    this.#wanted = target;
  }

  /** Puts the focus on something that the scene has. Returns whether it moved. */
  settle(scene: Scene): boolean {
    const early = scene.components.filter((component) => earlyRequests.has(component))
      .sort((a, b) => earlyRequests.get(b)! - earlyRequests.get(a)!);
    for (const component of early) earlyRequests.delete(component);
    const before = this.#current, wanted = this.#wanted ? [...early, this.#wanted] : early;
    this.#wanted = undefined;
    if (wanted.some((target) => this.enter(scene, target))) return this.#current !== before;
    if (!this.enter(scene, undefined)) this.moveTo(undefined);
    return this.#current !== before;
  }

  /** Focuses a component, or whatever inside it had the focus last. Returns whether it could. */
  enter(scene: Scene, target: Component | undefined): boolean {
    const choices = scene.focusables(target);
    const choice = choices.find((one) => one === target) ??
      this.#history.findLast((one) => choices.includes(one)) ?? choices[0];
    if (choice) this.moveTo(choice);
    return choice !== undefined;
  }

  /** Gives the focus to exactly this component, or to none. */
  moveTo(target: Component | undefined): void {
    const before = this.#current;
    if (target === before) return;
    this.#current = target;
    if (target) {
      this.#history = [...this.#history.filter((one) => one !== target), target].slice(
        -HISTORY_LENGTH,
      );
    }
    before?.onBlur?.();
    target?.onFocus?.();
  }

  /** Follows a Tab or an arrow that no component used. */
  navigate(scene: Scene, event: KeyEvent): void {
    const current = this.#current, name = keyName(event);
    if (!current) return;
    if (name === "tab" || name === "shift+tab") {
      const peers = scene.peers(current);
      const next = peers.indexOf(current) + (event.shiftKey ? -1 : 1);
      this.moveTo(peers.at(next % peers.length) ?? current);
    } else if (ARROWS.includes(name)) {
      this.moveTo(scene.neighbour(current, name as Direction) ?? current);
    }
  }
}
