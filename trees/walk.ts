// Walks a value depth first, without recursion, within the limits of a drawing.
import { isObject } from "../core/check.ts";
import { currentTheme } from "../core/layout.ts";
import { words } from "../core/style.ts";
import { type Child, Mark, type NodeText, type Readers, readValue } from "./branches.ts";

/** No drawing goes deeper. */
const MAX_LEVELS = 1000;
/** How far children of unknown number are counted once they are left out. */
const MAX_COUNTED = 10_000;

/** One node of the drawing. */
export interface Entry {
  key: string | undefined;
  node: NodeText;
  depth: number;
  /** Whether no sibling follows. */
  last: boolean;
  /** Whether entries for its children follow. */
  opens: boolean;
}

/** The options of a walk. */
export interface WalkOptions extends Readers {
  maxDepth?: number;
  maxChildren?: number;
}

interface Level {
  owner: unknown;
  iterator: Iterator<Child>;
  /** Read one ahead, to know which child is the last. */
  upcoming: IteratorResult<Child>;
  size: number | undefined;
  taken: number;
}

function countRest(level: Level): string {
  if (level.size !== undefined) return words().moreChildren(level.size - level.taken, false);
  let count = 1;
  while (count < MAX_COUNTED && !level.iterator.next().done) count++;
  return words().moreChildren(count, count === MAX_COUNTED);
}

/** The entries of a value, from its root down. */
export function* walk(root: unknown, options: WalkOptions): Generator<Entry> {
  const levels: Level[] = [];
  try {
    yield* walkLevels(root, options, levels);
  } finally {
    for (const { iterator } of levels.reverse()) iterator.return?.();
  }
}

function* walkLevels(root: unknown, options: WalkOptions, levels: Level[]): Generator<Entry> {
  const { maxDepth = Infinity, maxChildren = Infinity } = options;
  const ancestors = new Set<unknown>();

  const enter = ({ key, value }: Child, last: boolean): Entry => {
    const depth = levels.length;
    const node = readValue(
      ancestors.has(value) ? new Mark(`[${words().circular}]`) : value,
      options,
    );
    const iterator = node.children?.[Symbol.iterator]();
    const upcoming = iterator?.next();
    const opens = upcoming !== undefined && !upcoming.done;
    if (opens) {
      levels.push({ owner: value, iterator: iterator!, upcoming, size: node.size, taken: 0 });
      if (isObject(value)) ancestors.add(value);
    }
    return { key, node, depth, last, opens };
  };

  yield enter({ value: root }, true);
  while (levels.length > 0) {
    const level = levels.at(-1)!;
    if (level.upcoming.done) {
      ancestors.delete(levels.pop()!.owner);
    } else if (level.taken >= maxChildren || levels.length > Math.min(maxDepth, MAX_LEVELS)) {
      const reason = levels.length > MAX_LEVELS ? ` (${words().stoppedAtLevels(MAX_LEVELS)})` : "";
      const mark = new Mark(`${currentTheme().glyphs.ellipsis} ${countRest(level)}${reason}`);
      level.iterator.return?.();
      level.upcoming = { done: true, value: undefined };
      yield enter({ value: mark }, true);
    } else {
      const child = level.upcoming.value;
      level.upcoming = level.iterator.next();
      level.taken++;
      yield enter(child, level.upcoming.done === true);
    }
  }
}
