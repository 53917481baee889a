// The list of the keys that are in force.
import { type Content, currentTheme, Deferred } from "../../core/layout.ts";
import { inCharset } from "../../core/style.ts";
import { vstack } from "../../panels/internal.ts";
import { table } from "../../tables/internal.ts";
import { type Component, keyName, normalizeKey, parseKey } from "../../terminal/internal.ts";
import { Dialog } from "./dialog.ts";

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

/** The described keys along the focus path, less those that something nearer would take. */
function keysInForce(path: readonly Component[]): [keys: string[], description: string][] {
  const taken = new Set<string>(),
    isTyping = path[0]?.takesText;
  const bindings = path.flatMap(({ bindings = [] }) => bindings).filter((one) =>
    one.when?.() !== false
  );
  return bindings.flatMap(({ keys, description }) => {
    const free = [keys].flat().flatMap((key) => normalizeKey(key) ?? [])
      .filter((name) => !taken.has(name) && !(isTyping && /^([ -~]|Space)$/.test(spell(name))));
    // A binding with no description is not listed, and does not hide an outer one with its key.
    if (!description || free.length === 0) return [];
    for (const name of free) taken.add(name);
    return [[free, description] as [string[], string]];
  });
}

/** The dialog that `?` opens. */
export function helpDialog(path: readonly Component[], intro: Content | undefined): Dialog<void> {
  const inForce = keysInForce(path);
  const keys = new Deferred(() => {
    const lines = inForce.map(([keys, description]) => [keys.map(spell).join(", "), description]);
    return table([...lines, ["Tab, Shift+Tab", "Move the focus"]], {
      header: false,
      border: "none",
      columns: [{ style: currentTheme().styles.accent }, {}],
    });
  });
  const dialog = new Dialog<void>(
    vstack(intro ? [intro, keys] : [keys], { gap: 1 }),
    "Keys",
    () => "Esc closes",
  );
  dialog.view.bind({ keys: ["?", "f1", "q", "enter"], run: () => dialog.settle() });
  return dialog;
}
