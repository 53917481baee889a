// Files. Deno's own API is used where there is one, so that its errors and permissions apply.
import { either, type Rule, STRING, typed } from "../check.ts";
import { deno, isWindows, node } from "./globals.ts";

/** Accepts a path or a URL. */
export const PATH: Rule = either(STRING, typed("a URL", (value) => value instanceof URL));

/** What is known of a file without reading it. */
export interface FileFacts {
  /** Whether it is a regular file, and not a pipe or a device. */
  isFile: boolean;
  isSymlink: boolean;
  size: number;
  mode: number | null;
  mtime: Date | null;
  uid: number | null;
  gid: number | null;
}

/** An open file. */
export interface OpenFile {
  read(buffer: Uint8Array): Promise<number | null>;
  write(bytes: Uint8Array): Promise<number>;
  sync(): Promise<void>;
  close(): unknown;
}

/** The part of Deno's API that is used. */
interface Files {
  open(
    path: string,
    options?: { write: true; createNew?: true; append?: true; mode?: number },
  ): Promise<OpenFile>;
  readFile(path: string): Promise<Uint8Array>;
  stat(path: string): Promise<FileFacts>;
  lstat(path: string): Promise<FileFacts>;
  readLink(path: string): Promise<string>;
  chown(path: string, uid: number, gid: number): Promise<void>;
  chmod(path: string, mode: number): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
}

type NodeStats =
  & Omit<FileFacts, "isFile" | "isSymlink">
  & Record<"isFile" | "isSymbolicLink", () => boolean>;

interface NodeFiles extends Pick<Files, "readFile" | "chmod" | "chown" | "rename"> {
  open(path: string, flags: string, mode?: number): Promise<
    Pick<OpenFile, "sync" | "close"> & {
      read(buffer: Uint8Array, offset: number, length: number): Promise<{ bytesRead: number }>;
      write(bytes: Uint8Array): Promise<{ bytesWritten: number }>;
    }
  >;
  stat(path: string): Promise<NodeStats>;
  lstat(path: string): Promise<NodeStats>;
  readlink: Files["readLink"];
  unlink: Files["remove"];
}

function files(): Files {
  if (deno()) return deno()!;
  const fs = node().getBuiltinModule<NodeFiles>("node:fs/promises");
  const facts = (stats: NodeStats) => {
    const { size, mode, mtime, uid, gid } = stats;
    return {
      isFile: stats.isFile(),
      isSymlink: stats.isSymbolicLink(),
      size,
      mode,
      mtime,
      uid,
      gid,
    };
  };
  return {
    ...fs,
    async open(path, options) {
      const file = await fs.open(
        path,
        options?.createNew ? "wx" : options ? "a" : "r",
        options?.mode,
      );
      return {
        read: async (buffer) => (await file.read(buffer, 0, buffer.length)).bytesRead || null,
        write: async (bytes) => (await file.write(bytes)).bytesWritten,
        sync: () => file.sync(),
        close: () => file.close(),
      };
    },
    stat: (path) => fs.stat(path).then(facts),
    lstat: (path) => fs.lstat(path).then(facts),
    readLink: fs.readlink,
    remove: fs.unlink,
  };
}

/** A path or a file URL as a path. */
export function pathOf(path: string | URL): string {
  if (typeof path === "string") return path;
  return node().getBuiltinModule<{ fileURLToPath(url: URL): string }>("node:url").fileURLToPath(
    path,
  );
}

/** The whole of a file. */
export function readBytes(path: string | URL): Promise<Uint8Array> {
  return files().readFile(pathOf(path));
}

/** What is known of a file. */
export function factsOf(path: string | URL): Promise<FileFacts> {
  return files().stat(pathOf(path));
}

const CHUNK_BYTES = 1 << 16;

/** The bytes of a file as they are read. Ending or cancelling the stream closes it. */
export async function streamBytes(path: string | URL): Promise<ReadableStream<Uint8Array>> {
  const file = await files().open(pathOf(path));
  return (file as { readable?: ReadableStream<Uint8Array> }).readable ?? new ReadableStream({
    async pull(controller) {
      const buffer = new Uint8Array(CHUNK_BYTES);
      const count = await file.read(buffer).catch((error) => void controller.error(error));
      if (count) return controller.enqueue(buffer.subarray(0, count));
      await file.close();
      if (count === null) controller.close();
    },
    cancel: async () => void await file.close(),
  });
}

/** Names for what is open already, such as standard output, even where that is a regular file. */
const DESCRIPTOR = /^\/(dev\/(std(in|out|err)$|fd\/)|proc\/[^/]+\/fd\/)/;

const STANDARD_OUTPUTS = [/\/(stdout|fd\/1)$/, /\/(stderr|fd\/2)$/];

/** Writes at a descriptor's own offset. Opened anew, its file would be overwritten by what it gets next. */
function descriptorWriter(descriptor: number): Pick<OpenFile, "write"> {
  const fs = node().getBuiltinModule<{ writeSync(descriptor: number, bytes: Uint8Array): number }>(
    "node:fs",
  );
  return { write: (bytes) => Promise.resolve(fs.writeSync(descriptor, bytes)) };
}

/** Nothing, for the error of a file that does not exist. */
function unlessMissing(error: { code?: string }): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Where symbolic links lead, though nothing may be there yet. They must not form a loop. */
async function linkTarget(fs: Files, path: string): Promise<string> {
  if (DESCRIPTOR.test(path) || !(await fs.lstat(path).catch(unlessMissing))?.isSymlink) return path;
  const link = await fs.readLink(path);
  const [root, name] = isWindows() ? [/^([a-z]:)?[\\/]/i, /[^\\/]*$/] : [/^\//, /[^/]*$/];
  return linkTarget(fs, root.test(link) ? link : path.replace(name, "") + link);
}

async function writeAll(
  file: Pick<OpenFile, "write">,
  chunks: Iterable<Uint8Array>,
): Promise<void> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) at += await file.write(chunk.subarray(at));
  }
}

/**
 * Writes beside the file and then renames. Its mode stays, as does its owner where the system
 * allows, and a symbolic link is followed. What is no regular file is written to, never replaced.
 * A file that is new takes the mode and the owner of `model`.
 */
export async function replaceFile(
  path: string | URL,
  chunks: Iterable<Uint8Array>,
  model?: FileFacts,
): Promise<void> {
  const fs = files(), old = await fs.stat(pathOf(path)).catch(unlessMissing);
  const target = await linkTarget(fs, pathOf(path));
  const descriptor = STANDARD_OUTPUTS.findIndex((name) => name.test(target)) + 1;
  if (old?.isFile && descriptor && DESCRIPTOR.test(target)) {
    return await writeAll(descriptorWriter(descriptor), chunks);
  }
  if (old) {
    // A rename asks only the folder, so opening is also what lets a read-only file refuse.
    const file = await fs.open(target, { write: true, append: true });
    try {
      if (!old.isFile || DESCRIPTOR.test(target)) return await writeAll(file, chunks);
    } finally {
      await file.close();
    }
  }
  const { uid = null, gid = null } = old ?? model ?? {}, mode = (old ?? model)?.mode ?? undefined;
  const draft = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  const file = await fs.open(draft, { write: true, createNew: true, mode }).catch((error) => {
    // The caller knows nothing of the draft.
    error.message = error.message.replace(draft, () => target);
    throw error;
  });
  try {
    try {
      await writeAll(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    // Only some users may give a file away.
    if (uid !== null && gid !== null && !isWindows()) {
      await fs.chown(draft, uid, gid).catch(() => {});
    }
    if (mode !== undefined && !isWindows()) await fs.chmod(draft, mode & 0o7777);
    await fs.rename(draft, target);
  } catch (error) {
    await fs.remove(draft).catch(() => {});
    throw error;
  }
}
