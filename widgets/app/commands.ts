// What the footer shows and the palette offers.
import { currentTheme, type KeyInForce, keysInForce } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";

/** Whether its first key is an arrow, a page key, Home or End, with any modifiers. */
function isMove({ keys }: KeyInForce): boolean {
  const { upKey, downKey, leftKey, rightKey, pageUpKey, pageDownKey, homeKey, endKey } =
    currentTheme().words;
  return [..."↑↓←→", upKey, downKey, leftKey, rightKey, pageUpKey, pageDownKey, homeKey, endKey]
    .some((name) => `+${keys[0]}`.endsWith(`+${name}`));
}

/**
 * The bindings in force: those of the app or the dialog, then the program's own, then the built-in
 * ones, and last the keys that move, which need a hint least. Each group runs inward, so that a
 * field's many keys for editing do not crowd out those of its form. With no focus anywhere, keys go
 * to the app.
 */
export function commandsOf(app: Component, focusPath: readonly Component[] = []): KeyInForce[] {
  const path = focusPath.length > 0 ? focusPath : [app];
  const group = (command: KeyInForce) => {
    if (command.owner === app || command.owner.focusScope === "modal") return 0;
    return isMove(command) ? 3 : command.isBuiltIn ? 2 : 1;
  };
  return keysInForce(path).toSorted((a, b) =>
    group(a) - group(b) || path.indexOf(b.owner) - path.indexOf(a.owner)
  );
}
