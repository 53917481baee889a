// The list of the keys that are in force.
import { type Content, currentTheme, Deferred } from "../../core/layout.ts";
import { words } from "../../core/style.ts";
import { keysInForce, spellKey } from "../../kit/internal.ts";
import { vstack } from "../../panels/internal.ts";
import { table } from "../../tables/internal.ts";
import type { Component } from "../../terminal/internal.ts";
import { Dialog } from "./dialog.ts";

/** The dialog that `?` opens. */
export function helpDialog(path: readonly Component[], intro: Content | undefined): Dialog<void> {
  const inForce = keysInForce(path);
  const keys = new Deferred(() => {
    const lines = inForce.map(({ keys, description }) => [keys.join(", "), description]);
    return table([...lines, [["tab", "shift+tab"].map(spellKey).join(", "), words().moveFocus]], {
      header: false,
      border: "none",
      columns: [{ style: currentTheme().styles.accent }, {}],
    });
  });
  const dialog = new Dialog<void>(
    vstack(intro ? [intro, keys] : [keys], { gap: 1 }),
    {},
    { heading: () => words().helpTitle, status: () => words().keyCloses(words().escapeKey) },
  );
  dialog.view.bind({ keys: ["?", "f1", "q", "enter"], run: () => dialog.settle() });
  return dialog;
}
