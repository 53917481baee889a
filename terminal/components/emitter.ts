import { check, FUNCTION, oneOf } from "../../core/check.ts";

/** The events of a widget. `Events` has a member for each, of the type that its listeners get. */
export interface Emitter<Events> {
  /** Listens for an event. Returns what stops the listening. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (detail: Events[Name]) => unknown,
  ): () => void;
  /** Calls the listeners. Returns whether one of them returned `true`. */
  emit<Name extends keyof Events>(name: Name, detail: Events[Name]): boolean;
  /** Emits `as`, or the event of the same name, whenever `source` emits `name`. Returns the undo. */
  forward<Name extends string>(
    source: { on(name: Name, listener: (detail: unknown) => unknown): () => void },
    name: Name,
    as?: keyof Events,
  ): () => void;
  /** Whether anyone listens for an event. */
  isHeard(name: keyof Events): boolean;
}

const BYSTANDER = Symbol("bystander");

/** A listener that `isHeard` does not count, so that a widget takes no more keys because of it. */
export function bystander(listener: () => void): () => void {
  return Object.assign(() => listener(), { [BYSTANDER]: true });
}

/**
 * Declares the events of a widget of your own. The methods need no `this`, so a component can offer
 * `on` as its own.
 *
 * @param names The events. Any other name is an error.
 * @returns What listens for them and emits them.
 */
export function emitter<Events = Record<string, unknown>>(
  ...names: (keyof Events)[]
): Emitter<Events> {
  type Entry = { listener(detail: unknown): unknown };
  const entries = new Map(names.map((name) => [name, new Set<Entry>()]));
  const entriesOf = (name: keyof Events) => {
    if (!entries.has(name)) check("event", name, oneOf(...names));
    return entries.get(name)!;
  };
  const emit = (name: keyof Events, detail: unknown) =>
    [...entriesOf(name)].map(({ listener }) => listener(detail)).includes(true);
  return {
    emit,
    isHeard: (name) => [...entriesOf(name)].some(({ listener }) => !(BYSTANDER in listener)),
    on(name, listener) {
      const all = entriesOf(name), entry = { listener };
      check("listener", listener, FUNCTION);
      all.add(entry);
      return () => void all.delete(entry);
    },
    forward(source, name, as = name as string as keyof Events) {
      entriesOf(as);
      return source.on(name, (detail) => emit(as, detail));
    },
  };
}
