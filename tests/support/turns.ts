/** Lets every promise that can settle without a timer do so. */
export async function settled() {
  for (let turn = 0; turn < 200; turn++) await null;
}

/** Waits for frames until the screen matches. */
export async function shown(terminal, pattern) {
  while (!pattern.test(terminal.screen)) await terminal.nextWrite();
}

/** A function whose calls the test settles: each is noted with its arguments and its resolvers. */
export function manualCalls() {
  const calls = [];
  let wake;
  const call = (value, context) => {
    const resolvers = Promise.withResolvers();
    calls.push({ value, ...context, ...resolvers });
    wake?.();
    return resolvers.promise;
  };
  const count = async (wanted) => {
    while (calls.length < wanted) await new Promise((resolve) => wake = resolve);
  };
  return { calls, call, count };
}
