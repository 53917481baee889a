// Deno, or the `process` of Node and Bun. A browser has neither.

/** A standard stream of Node's. */
export interface NodeStream {
  isTTY?: boolean;
  columns?: number;
  rows?: number;
  writableLength: number;
  readableEnded: boolean;
  /** Deno 2.5 to 2.7 read a terminal in a thread, whose read has a `cancelHandle`. */
  _handle?: { cancelHandle?: number; reading?: boolean; readStop?(): void };
  _readableState?: { reading: boolean };
  write(text: string): unknown;
  setRawMode(raw: boolean): unknown;
  on(event: string, listener: (bytes: Uint8Array) => void): unknown;
  off(event: string, listener: (bytes: Uint8Array) => void): unknown;
  resume(): unknown;
  pause(): unknown;
  ref(): unknown;
  unref(): unknown;
  destroy(): unknown;
}

/** As much of `process` as is used. */
export interface NodeProcess extends Record<"stdin" | "stdout" | "stderr", NodeStream> {
  platform: string;
  env: Record<string, string | undefined>;
  exit(status: number): never;
  nextTick(callback: () => void): void;
  kill(pid: number, signal: string): unknown;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
  getBuiltinModule<Module>(name: string): Module;
}

const globals = globalThis as unknown as { Deno?: typeof Deno; process?: NodeProcess };

/** Deno's own API, which is tried first: touching `process` there costs half a bare start-up. */
export function deno(): typeof Deno | undefined {
  return globals.Deno;
}

/** Whether there is a process at all. */
export function hasProcess(): boolean {
  return deno() !== undefined || typeof globals.process?.getBuiltinModule === "function";
}

/** Node's API, which Bun and Deno also have. */
export function node(): NodeProcess {
  if (hasProcess()) return globals.process!;
  throw new TypeError("Cannot reach a terminal or a file: that needs Deno, Node 22 or Bun");
}

/** Whether the system is Windows. */
export function isWindows(): boolean {
  return (deno()?.build.os ?? node().platform).startsWith("win");
}

let inNotebook: boolean | undefined;

/** Whether this is the kernel of a Deno notebook, which shows only what goes through `console`. */
export function isNotebook(): boolean {
  try {
    return inNotebook ??= deno()?.jupyter !== undefined;
  } catch {
    // Anywhere else, Deno throws when it is asked.
    return inNotebook = false;
  }
}

/** Whether a permission is held already. Only Deno has any. */
export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return (deno()?.permissions.querySync(permission).state ?? "granted") === "granted";
}
