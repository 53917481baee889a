// Named actions with default keys, which a user may bind to others.
import { type Rule, sameRule, shape } from "../../core/check.ts";
import { KEYS } from "../input/keys.ts";
import type { Action } from "./component.ts";

/** Other keys for actions. They replace that action's own; an empty list unbinds it. */
export type Keymap<Name extends string> = {
  readonly [One in Name]?: string | readonly string[];
};

/** Accepts a keymap for these actions. */
export function keymapRule(...actions: string[]): Rule {
  return shape(sameRule(KEYS, actions));
}

/** An action under other keys, whose description is still looked up when it is read. */
function withKeys(action: Action, keys: Action["keys"]): Action {
  const own = { value: keys, enumerable: true };
  return Object.defineProperties({}, {
    ...Object.getOwnPropertyDescriptors(action),
    keys: own,
  }) as Action;
}

/** The bindings of actions under a keymap. A key that the user chose beats another's default. */
export function bindActions(
  actions: Record<string, Action>,
  keymap: Keymap<string> = {},
): Action[] {
  const entries = Object.entries(actions);
  return [
    ...entries.flatMap(([name, action]) => keymap[name] ? withKeys(action, keymap[name]) : []),
    ...entries.filter(([name]) => !keymap[name]).map(([, action]) => action),
  ].filter(({ keys }) => keys.length > 0);
}
