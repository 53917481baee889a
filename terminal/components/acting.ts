// Which run a widget is working for, since it may be on two screens at once.
import type { Component, Host } from "./component.ts";

type Hosts = ReadonlyMap<Component, { host: Host }>;

/** The hosts of the stage that is drawing or handing out an event. It is unset between those calls. */
let acting: Hosts | undefined;

/** Runs synchronous `work` for the stage that has these hosts. */
export function actingFor<Result>(hosts: Hosts, work: () => Result): Result {
  const outer = acting;
  acting = hosts;
  try {
    return work();
  } finally {
    acting = outer;
  }
}

/** A component's host on the stage that is at work, if it is on that one. */
export function actingHostOf(component: Component): Host | undefined {
  return acting?.get(component)?.host;
}
