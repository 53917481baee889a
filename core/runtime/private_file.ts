// A temporary file that only its owner can read, and that does not outlive the process.
import { deno, isGranted, isWindows, node } from "./globals.ts";
import { onExit, onUncaught } from "./lifecycle.ts";
import { readVariable } from "./streams.ts";

/** The part of Deno's API that is used. It is synchronous, so that it works while the process ends. */
interface Files {
  mkdirSync(path: string, options: { mode: number }): unknown;
  writeTextFileSync(path: string, text: string, options: { mode: number }): void;
  readFileSync(path: string): Uint8Array;
  removeSync(path: string, options: { recursive: true }): void;
}

function files(): Files {
  if (deno()) return deno()!;
  const fs = node().getBuiltinModule<
    Files & { writeFileSync: Files["writeTextFileSync"]; rmSync: Files["removeSync"] }
  >("node:fs");
  const { mkdirSync, readFileSync } = fs;
  return { mkdirSync, readFileSync, writeTextFileSync: fs.writeFileSync, removeSync: fs.rmSync };
}

/** The folder for temporary files, if it may be used with no question about a permission. */
export function temporaryFolder(): string | undefined {
  const path = isWindows() ? readVariable("TEMP") : readVariable("TMPDIR") || "/tmp";
  const isFree = path && isGranted({ name: "read", path }) && isGranted({ name: "write", path });
  return isFree ? path : undefined;
}

/** A file in a folder of its own, so that an editor's swap files and backups go with it. */
export class PrivateFile {
  readonly path: string;
  readonly #folder: string;
  #undos: (() => void)[] = [];

  constructor(parent: string, name: string, text: string) {
    const separator = isWindows() ? "\\" : "/";
    this.#folder = `${parent}${separator}mullion-${crypto.randomUUID()}`;
    this.path = `${this.#folder}${separator}${name}`;
    this.#create(text);
    this.#undos = [onExit(() => this.#erase()), onUncaught(() => this.#eraseUnlessSurviving())];
  }

  #create(text: string): void {
    files().mkdirSync(this.#folder, { mode: 0o700 });
    try {
      files().writeTextFileSync(this.path, text, { mode: 0o600 });
    } catch (error) {
      this.#erase();
      throw error;
    }
  }

  #erase(): void {
    try {
      files().removeSync(this.#folder, { recursive: true });
    } catch {
      // It is gone already.
    }
  }

  /** Deno ends on an uncaught error with no further event, unless the program handles it. */
  #eraseUnlessSurviving(): void {
    try {
      const text = this.read();
      setTimeout(() => this.#undos.length > 0 && this.#create(text));
    } catch {
      // There is nothing to bring back.
    }
    this.#erase();
  }

  read(): string {
    return new TextDecoder().decode(files().readFileSync(this.path));
  }

  remove(): void {
    this.#erase();
    for (const undo of this.#undos.splice(0)) undo();
  }
}
