// Which keys would do something now, for a help, a footer or a palette.
import { arrayOf, check, OBJECT } from "../core/check.ts";
import { inCharset, type WordName, words } from "../core/style.ts";
import { type Component, keepsKey, keyName, normalizeKey, parseKey } from "../terminal/internal.ts";

/** A binding that has a description, with those of its keys that would reach it. */
export interface KeyInForce {
  /** The keys as people write them, in the charset in force when this is read: `Ctrl+N`, `q`, `↑`. */
  readonly keys: readonly string[];
  /** What the binding says of itself, in the words in force when this is read. */
  readonly description: string;
  /** The component whose binding it is. */
  readonly owner: Component;
  /** Whether it comes with a built-in widget, and not from `bind` or your own `bindings`. */
  readonly isBuiltIn: boolean;
  /** Runs the binding, as if its first key had been pressed, unless its `when` now forbids that. */
  run(): void;
}

// deno-fmt-ignore
const NAMES: Readonly<Record<string, WordName>> = {
  ctrl: "ctrlKey", alt: "altKey", shift: "shiftKey", enter: "enterKey", escape: "escapeKey",
  space: "spaceKey", tab: "tabKey", backspace: "backspaceKey", delete: "deleteKey",
  insert: "insertKey", home: "homeKey", end: "endKey", pageup: "pageUpKey",
  pagedown: "pageDownKey", up: "upKey", down: "downKey", left: "leftKey", right: "rightKey",
};

const ARROWS: Readonly<Record<string, string>> = { up: "↑", down: "↓", left: "←", right: "→" };

function characterOf(spelling: string): string | undefined {
  const { key, char, ctrlKey, metaKey } = parseKey(spelling)!;
  return key !== "space" && !ctrlKey && !metaKey ? char : undefined;
}

/** A key as people write it: `Ctrl+N`, `q`, `N`, `↑`. */
export function spellKey(spelling: string): string {
  const event = parseKey(spelling)!, { key } = event, char = characterOf(spelling);
  if (char) return char;
  const named = (name: string) =>
    name in NAMES ? words()[NAMES[name]] : name[0].toUpperCase() + name.slice(1);
  return keyName(event).slice(0, -key.length).replace(/\w+/g, named) +
    (inCharset(ARROWS[key], undefined) ?? named(key));
}

/** Whether a field would take the key as text. */
function isText(spelling: string): boolean {
  return spelling === "space" || /^[ -~]$/.test(characterOf(spelling) ?? "");
}

/**
 * Lists what an app's help does: the described bindings, less the keys that something nearer takes.
 * Nothing outside a modal component is in force.
 *
 * @param path A component and then each that it is inside, as in `host.focusPath`.
 * @returns The bindings, those of the first component first.
 */
export function keysInForce(path: readonly Component[]): KeyInForce[] {
  check("path", path, arrayOf(OBJECT));
  const taken = new Set<string>(), isTyping = path[0]?.takesText;
  const reach = path.slice(0, path.findIndex((one) => one.focusScope === "modal") + 1 || undefined);
  return reach.flatMap((owner) =>
    (owner.bindings ?? []).flatMap((binding) => {
      // A binding with no description is not listed. It hides an outer one only if it keeps its key.
      const { description } = binding, isBuiltIn = !keepsKey(binding, owner);
      if ((!description && isBuiltIn) || binding.when?.() === false) return [];
      const free = [binding.keys].flat().flatMap((key) => normalizeKey(key) ?? [])
        .filter((name) => !taken.has(name) && !(isTyping && isText(name)));
      for (const name of free) taken.add(name);
      if (!description || free.length === 0) return [];
      return {
        get keys() {
          return free.map(spellKey);
        },
        get description() {
          return binding.description!;
        },
        owner,
        isBuiltIn,
        run() {
          if (binding.when?.() === false) return;
          // A built-in widget emits `change` from its handling of the key, and not from the action.
          if (isBuiltIn) owner.handle(parseKey(free[0])!);
          else binding.run(parseKey(free[0])!);
        },
      };
    })
  );
}
