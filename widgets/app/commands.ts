// What the footer shows and the palette offers.
import { type KeyInForce, keysInForce } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";

/**
 * The bindings in force, from the app's own inward, so that a field's many keys for editing do not
 * crowd out those of its form. With no focus anywhere, keys go to the app.
 */
export function commandsOf(app: Component, focusPath: readonly Component[] = []): KeyInForce[] {
  const path = focusPath.length > 0 ? focusPath : [app];
  return keysInForce(path).toSorted((a, b) => path.indexOf(b.owner) - path.indexOf(a.owner));
}
