// Looking around in folders, with the permissions that are held already.
import { deno, isGranted, isWindows, node } from "./globals.ts";
import { readVariable } from "./streams.ts";

/** What is at a path. Anything that is no folder is a file. `"unknown"`: the program may not look. */
export type PathState = "file" | "folder" | "missing" | "unknown";

/** A name in a folder. */
export interface FolderEntry {
  name: string;
  isFolder: boolean;
  isSymlink: boolean;
}

/** The folders of a system. Nothing here asks for a permission. */
export interface Folders {
  readonly isWindows: boolean;
  /** The user's own folder, if that may be known. */
  readonly home: string | undefined;
  mayRead(path: string): boolean;
  /** It follows links, and throws what the system has against the path. */
  stateOf(path: string): PathState;
  /** The names in a folder as they are read. There are none where the program may not look. */
  entriesOf(folder: string): AsyncIterable<FolderEntry>;
}

interface NodeEntry {
  name: string;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

interface NodeFolders {
  statSync(path: string): Pick<NodeEntry, "isDirectory">;
  promises: { opendir(path: string): Promise<AsyncIterable<NodeEntry>> };
}

const nodeFolders = () => node().getBuiltinModule<NodeFolders>("node:fs");

function mayRead(path: string): boolean {
  try {
    return isGranted({ name: "read", path });
  } catch {
    // Deno throws for what can be no path.
    return false;
  }
}

/** The state that an error tells of. Any other error is thrown again. */
function stateAfter(error: unknown): "missing" | "unknown" {
  const { code, name } = error as { code?: string; name?: string };
  if (code === "ENOENT" || code === "ENOTDIR") return "missing";
  if (name === "NotCapable" || code === "ERR_ACCESS_DENIED") return "unknown";
  throw error;
}

function stateOf(path: string): PathState {
  if (!mayRead(path)) return "unknown";
  try {
    const isFolder = deno()?.statSync(path).isDirectory ??
      nodeFolders().statSync(path).isDirectory();
    return isFolder ? "folder" : "file";
  } catch (error) {
    return stateAfter(error);
  }
}

async function* entriesOf(folder: string): AsyncGenerator<FolderEntry> {
  if (!mayRead(folder)) return;
  try {
    if (deno()) {
      for await (const { name, isDirectory, isSymlink } of deno()!.readDir(folder)) {
        yield { name, isFolder: isDirectory, isSymlink };
      }
    } else {
      for await (const one of await nodeFolders().promises.opendir(folder)) {
        yield { name: one.name, isFolder: one.isDirectory(), isSymlink: one.isSymbolicLink() };
      }
    }
  } catch (error) {
    stateAfter(error);
  }
}

/** The folders of the system that this runs on. */
export function systemFolders(): Folders {
  const home = readVariable(isWindows() ? "USERPROFILE" : "HOME") || undefined;
  return { isWindows: isWindows(), home, mayRead, stateOf, entriesOf };
}
