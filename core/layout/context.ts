// How a container calls its children: with a limit on depth, and noting interactive ones.
import type { Block, Measure, Region, Renderable, Space } from "./renderable.ts";

const MAX_DEPTH = 200;

// Rendering is synchronous, so these describe the one call stack and are at rest between calls.
let depth = 0;
let pass: WeakMap<object, Map<unknown, unknown>> | undefined;

/** Whether a render is under way, so that the sizes being passed down are our own. */
export function isNested(): boolean {
  return pass !== undefined;
}

/** Runs `work` as one pass: whatever {@link oncePerPass} computes inside is kept until it ends. */
export function inPass<Result>(work: () => Result): Result {
  if (pass) return work();
  pass = new WeakMap();
  try {
    return work();
  } finally {
    pass = undefined;
  }
}

/** Computes a value once for a whole pass, so that measuring and then drawing reads data once. */
export function oncePerPass<Value>(owner: object, key: unknown, compute: () => Value): Value {
  if (!pass) return compute();
  let values = pass.get(owner);
  if (!values) pass.set(owner, values = new Map());
  if (!values.has(key)) values.set(key, compute());
  return values.get(key) as Value;
}

/**
 * A scroll position as it was when this pass began. A layout may draw a child on trial in more room
 * than it then gives it, and that must not move its view.
 */
export function beforeTrials<Position>(owner: object, position: Position): Position {
  return oncePerPass(owner, beforeTrials, () => position);
}

function descend<Result>(child: Renderable, work: () => Result): Result {
  // Text and our own wrappers are not levels that the caller made.
  const step = "transparent" in child ? 0 : 1;
  if (depth + step > MAX_DEPTH) {
    throw new RangeError(
      `Cannot render: renderables are nested more than ${MAX_DEPTH} deep, or one contains itself`,
    );
  }
  depth += step;
  try {
    return inPass(work);
  } finally {
    depth -= step;
  }
}

/** Measures a child, once per pass. */
export function measureChild(child: Renderable, height?: number): Measure {
  return oncePerPass(child, height, () => descend(child, () => child.measure({ height })));
}

/** Renders a child. If it is interactive, the block gains a region for it. */
export function renderChild(child: Renderable, space: Space): Block {
  const block = descend(child, () => child.render(space));
  if (!("handle" in child)) return block;
  const { width, lines, caret, hiddenLines, regions = [] } = block;
  const origin = { x: 0, y: 0 };
  const own: Region = { target: child, ...origin, width, height: lines.length, origin, caret };
  const inner = regions.map((region) => region.parent ? region : { ...region, parent: child });
  return { width, lines, hiddenLines, regions: [own, ...inner] };
}
