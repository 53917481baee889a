// What the footer shows and the palette offers.
import { type KeyInForce, keysInForce } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";

/**
 * The bindings in force: those of the app or the dialog, then the program's own, then the built-in
 * ones. Each group runs inward, so that a field's many keys for editing do not crowd out those of its
 * form. With no focus anywhere, keys go to the app.
 */
export function commandsOf(app: Component, focusPath: readonly Component[] = []): KeyInForce[] {
  const path = focusPath.length > 0 ? focusPath : [app];
  const group = ({ owner, isBuiltIn }: KeyInForce) =>
    owner === app || owner.focusScope === "modal" ? 0 : isBuiltIn ? 2 : 1;
  return keysInForce(path).toSorted((a, b) =>
    group(a) - group(b) || path.indexOf(b.owner) - path.indexOf(a.owner)
  );
}
