// The components of one frame: who is inside whom, and who is where.
import type { Point, Rect, Region, Renderable } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import type { Component } from "./component.ts";

/** Whether the rectangle holds the point. */
export function contains(area: Rect, { x, y }: Point): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/** The four arrows. */
export type Direction = "up" | "down" | "left" | "right";

/** How far `to` lies in a direction, counting a step to the side double. Infinity if it does not. */
function distance(from: Rect, to: Rect, direction: Direction): number {
  const horizontal = direction === "left" || direction === "right";
  const [along, length, across, breadth] = horizontal
    ? ["x", "width", "y", "height"] as const
    : ["y", "height", "x", "width"] as const;
  const [near, far] = direction === "right" || direction === "down" ? [from, to] : [to, from];
  const ahead = far[along] - (near[along] + near[length]);
  const aside = largest([
    to[across] - from[across] - from[breadth] + 1,
    from[across] - to[across] - to[breadth] + 1,
  ], (n) => n);
  // Sideways, only neighbours on the same rows count: Right should not jump down a form.
  return ahead < 0 || (horizontal && aside > 0) ? Infinity : ahead + 2 * aside;
}

/** Answers questions about a frame's regions. */
export class Scene {
  /** In drawing order: parents first, and what lies on top last. */
  readonly components: readonly Component[];
  readonly #regions: Map<Renderable, Region>;

  constructor(regions: readonly Region[] = []) {
    // What only has something to remember of its drawing has a region too.
    const interactive = regions.filter(({ target }) => "handle" in target);
    this.#regions = new Map(interactive.map((region) => [region.target, region]));
    this.components = [...this.#regions.keys()] as Component[];
  }

  /** Where a component is, if it is in the frame. */
  region(component: Component): Region | undefined {
    return this.#regions.get(component);
  }

  /** The component, and then each that it is inside. */
  path(component: Component | undefined): Component[] {
    const path: Component[] = [];
    for (let at = component; at && this.#regions.has(at) && !path.includes(at);) {
      path.push(at);
      at = this.region(at)!.parent as Component | undefined;
    }
    return path;
  }

  /** Those of its path that an event can bubble to: none outside a modal component. */
  reach(component: Component | undefined): Component[] {
    const path = this.path(component);
    return path.slice(0, path.findIndex((one) => one.focusScope === "modal") + 1 || undefined);
  }

  /** Whether a component is `ancestor` or inside it. With no ancestor, whether it is there at all. */
  isWithin(component: Component, ancestor: Component | undefined): boolean {
    return ancestor ? this.path(component).includes(ancestor) : this.#regions.has(component);
  }

  /** The topmost modal component, outside which nothing can be used. */
  get modal(): Component | undefined {
    return this.components.findLast((component) => component.focusScope === "modal");
  }

  /** The topmost component at a point. */
  componentAt(point: Point): Component | undefined {
    return this.components.findLast((component) => contains(this.region(component)!, point));
  }

  /** What can have the focus inside a component, or anywhere, in the order of Tab. */
  focusables(inside: Component | undefined): Component[] {
    const { modal } = this;
    const found = this.components.filter((component) =>
      component.focusable && this.isWithin(component, inside) && this.isWithin(component, modal) &&
      !this.path(component).some((outer) => outer.focusScope === "none")
    );
    const order = this.components.flatMap((component) => component.focusOrder ?? []);
    const first = order.flatMap((wanted) => found.filter((one) => this.isWithin(one, wanted)));
    return [...new Set([...first, ...found])];
  }

  /** The components among which Tab and the arrows move from this one. */
  peers(component: Component): Component[] {
    const scopeOf = (one: Component) => this.path(one).find((outer) => outer.focusScope);
    const scope = scopeOf(component);
    return this.focusables(scope).filter((other) => scopeOf(other) === scope);
  }

  /** The nearest peer in a direction. */
  neighbour(component: Component, direction: Direction): Component | undefined {
    let best: Component | undefined, shortest = Infinity;
    for (const peer of this.peers(component)) {
      const length = distance(this.region(component)!, this.region(peer)!, direction);
      if (peer !== component && length < shortest) [best, shortest] = [peer, length];
    }
    return best;
  }
}
