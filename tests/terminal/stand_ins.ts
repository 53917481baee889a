// Stand-ins for parts of the runtime, until the end of a `using` block.

/** Gives an object other members. */
export function replaced(object, members) {
  const olds = Object.keys(members).map((name) => [
    name,
    Object.getOwnPropertyDescriptor(object, name),
  ]);
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(object, name, { value, configurable: true, writable: true });
  }
  return {
    [Symbol.dispose]() {
      for (const [name, old] of olds) {
        if (old) Object.defineProperty(object, name, old);
        else delete object[name];
      }
    },
  };
}

/** Timers that wait for `fire`, which runs those that are set and returns their delays. */
export function manualTimers() {
  const timers = new Set();
  return {
    ...replaced(globalThis, {
      setTimeout(call, delay = 0) {
        const timer = { call, delay };
        timers.add(timer);
        return timer;
      },
      clearTimeout: (timer) => timers.delete(timer),
    }),
    fire: () => [...timers].map((timer) => (timers.delete(timer), timer.call(), timer.delay)),
  };
}
