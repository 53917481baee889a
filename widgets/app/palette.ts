// A search among the bindings in force.
import type { CustomWidget, KeyInForce } from "../../kit/mod.ts";
import type { Component } from "../../terminal/mod.ts";
import { commandsOf } from "./commands.ts";
import { picker } from "./picker.ts";

/** Submits one of the bindings that are in force now, other than the app's own that opens it. */
export function palette(
  app: Component,
  focusPath: readonly Component[] | undefined,
  opener: string,
): CustomWidget<KeyInForce> {
  const commands = commandsOf(app, focusPath)
    .filter(({ owner, description }) => owner !== app || description !== opener);
  return picker("", commands, {
    label: ({ description }) => description,
    note: ({ keys }) => keys.join(", "),
  });
}
