// What the footer shows and the palette offers.
import { type KeyInForce, keysInForce } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";

/** The bindings in force, the app's own first. With no focus anywhere, keys go to the app. */
export function commandsOf(app: Component, focusPath: readonly Component[] = []): KeyInForce[] {
  const all = keysInForce(focusPath.length > 0 ? focusPath : [app]);
  return all.toSorted((a, b) => Number(b.owner === app) - Number(a.owner === app));
}
