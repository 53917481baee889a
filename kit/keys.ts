// Which keys would do something now, for a help, a footer or a palette.
import { arrayOf, check, OBJECT } from "../core/check.ts";
import { inCharset } from "../core/style.ts";
import { type Component, keepsKey, keyName, normalizeKey, parseKey } from "../terminal/internal.ts";

/** A binding that has a description, with those of its keys that would reach it. */
export interface KeyInForce {
  /** The keys as people write them, in the charset in force when this is read: `Ctrl+N`, `q`, `↑`. */
  readonly keys: readonly string[];
  /** What the binding says of itself. */
  readonly description: string;
  /** The component whose binding it is. */
  readonly owner: Component;
  /** Whether it comes with a built-in widget, and not from `bind` or your own `bindings`. */
  readonly isBuiltIn: boolean;
  /** Runs the binding, as if its first key had been pressed. */
  run(): void;
}

const NAMES: Readonly<Record<string, string>> = {
  pageup: "PgUp",
  pagedown: "PgDn",
  escape: "Esc",
};

const ARROWS: Readonly<Record<string, string>> = { up: "↑", down: "↓", left: "←", right: "→" };

/** A key as people write it: `Ctrl+N`, `q`, `N`, `↑`. */
function spell(spelling: string): string {
  const event = parseKey(spelling)!, { key, char, ctrlKey, metaKey } = event;
  if (char && key !== "space" && !ctrlKey && !metaKey) return char;
  const capital = (name: string) => name[0].toUpperCase() + name.slice(1);
  return keyName(event).slice(0, -key.length).replace(/\w+/g, capital) +
    (NAMES[key] ?? inCharset(ARROWS[key], undefined) ?? capital(key));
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
      const { description } = binding;
      if (!(description || keepsKey(binding, owner)) || binding.when?.() === false) return [];
      const free = [binding.keys].flat().flatMap((key) => normalizeKey(key) ?? [])
        .filter((name) => !taken.has(name) && !(isTyping && /^([ -~]|Space)$/.test(spell(name))));
      for (const name of free) taken.add(name);
      if (!description || free.length === 0) return [];
      return {
        get keys() {
          return free.map(spell);
        },
        description,
        owner,
        isBuiltIn: !keepsKey(binding, owner),
        run: () => void binding.run(parseKey(free[0])!),
      };
    })
  );
}
