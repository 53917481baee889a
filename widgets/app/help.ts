// The list of the keys that are in force.
import type { Content } from "../../core/layout.ts";
import { vstack } from "../../panels/internal.ts";
import { table } from "../../tables/internal.ts";
import { type Component, keyName, parseKey } from "../../terminal/internal.ts";
import { TextFieldView } from "../text/text_field.ts";
import { Dialog } from "./dialog.ts";

const NAMES: Readonly<Record<string, string>> = {
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
  pageup: "PgUp",
  pagedown: "PgDn",
  escape: "Esc",
};

/** A key as people write it: `Ctrl+N`, `q`, `N`, `↑`. */
function spell(spelling: string): string {
  const event = parseKey(spelling)!, { key, char, ctrlKey, metaKey } = event;
  if (char && key !== "space" && !ctrlKey && !metaKey) return char;
  const capital = (name: string) => name[0].toUpperCase() + name.slice(1);
  return keyName(event).slice(0, -key.length).replace(/\w+/g, capital) +
    (NAMES[key] ?? capital(key));
}

/** The described keys along the focus path, less those that something nearer would take. */
function keysInForce(path: readonly Component[]): [keys: string, description: string][] {
  const taken = new Set<string>(), isTyping = path[0] instanceof TextFieldView;
  const bindings = path.flatMap(({ bindings = [] }) => bindings).filter((one) =>
    one.when?.() !== false
  );
  return bindings.flatMap(({ keys, description }) => {
    const free = [keys].flat().filter((key) => parseKey(key)).map(spell)
      .filter((name) => !taken.has(name) && !(isTyping && /^([ -~]|Space)$/.test(name)));
    // A binding with no description is one that gives way, or that goes without saying.
    if (!description || free.length === 0) return [];
    for (const name of free) taken.add(name);
    return [[free.join(", "), description] as [string, string]];
  });
}

/** The dialog that `?` opens. */
export function helpDialog(path: readonly Component[], intro: Content | undefined): Dialog<void> {
  const keys = table([...keysInForce(path), ["Tab, Shift+Tab", "Move the focus"]], {
    header: false,
    border: "none",
    columns: [{ style: { fg: "cyan" } }, {}],
  });
  const dialog = new Dialog<void>(
    vstack(intro ? [intro, keys] : [keys], { gap: 1 }),
    "Keys",
    () => "Esc closes",
  );
  dialog.bind({ keys: ["?", "f1", "q", "enter"], run: () => dialog.close() });
  return dialog;
}
