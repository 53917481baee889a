// Shows the library another runtime, while the real one goes on serving everything else.

/** Until it is disposed of, core/runtime/ finds these in place of the globals of the same names. */
export function hostedBy(standIns) {
  const undos = Object.entries(standIns).map(([name, standIn]) => {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, name), real = globalThis[name];
    const get = () =>
      new Error().stack.split("\n")[2].includes("core/runtime/globals.ts") ? standIn : real;
    Object.defineProperty(globalThis, name, { configurable: true, get });
    return () => Object.defineProperty(globalThis, name, descriptor);
  });
  return { [Symbol.dispose]: () => undos.forEach((undo) => undo()) };
}

/** Deno, with some of its members replaced. */
export function denoWith(members) {
  return hostedBy({ Deno: Object.create(Deno, Object.getOwnPropertyDescriptors(members)) });
}

/** Node, with Deno's versions of its modules. */
export function nodeWith(process = {}) {
  const { getBuiltinModule } = globalThis.process;
  process.getBuiltinModule ??= getBuiltinModule;
  process.platform ??= "linux";
  return hostedBy({ Deno: undefined, process });
}

export const NO_PERMISSIONS = { permissions: { querySync: () => ({ state: "prompt" }) } };
export const WINDOWS = { build: { os: "windows" } };

export function failWith(fields) {
  throw Object.assign(new Error("failed"), fields);
}
