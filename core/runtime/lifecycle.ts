// The ways in which a process hears that it is about to end.

/** Listens for a signal, unless this system does not have it. Returns the undo. */
export function onSignal(signal: string, handler: () => void): (() => void) | undefined {
  try {
    Deno.addSignalListener(signal as Deno.Signal, handler);
    return () => Deno.removeSignalListener(signal as Deno.Signal, handler);
  } catch {
    return undefined;
  }
}

/** Calls `handler` when the process exits by itself. Returns the undo. */
export function onExit(handler: () => void): () => void {
  addEventListener("unload", handler);
  return () => removeEventListener("unload", handler);
}

/** Calls `handler` when an error goes uncaught, which may not end the process. Returns the undo. */
export function onUncaught(handler: () => void): () => void {
  const types = ["error", "unhandledrejection"];
  for (const type of types) addEventListener(type, handler);
  return () => types.forEach((type) => removeEventListener(type, handler));
}
