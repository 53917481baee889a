// Replacing a file so that a reader sees all of the old one or all of the new.
import { fileURLToPath } from "node:url";
import { either, type Rule, STRING, typed } from "../check.ts";

/** Accepts a path or a URL. */
export const PATH: Rule = either(STRING, typed("a URL", (value) => value instanceof URL));

/** A path or a file URL as a path. */
export function pathOf(path: string | URL): string {
  return path instanceof URL ? fileURLToPath(path) : path;
}

/** Writes beside the file and then renames. Its mode stays, and a symbolic link is followed. */
export async function replaceFile(path: string | URL, chunks: Iterable<Uint8Array>): Promise<void> {
  let target = pathOf(path), mode: number | undefined;
  try {
    mode = (await Deno.stat(target)).mode ?? undefined;
    if ((await Deno.lstat(target)).isSymlink) target = await Deno.realPath(target);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
  const draft = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  const file = await Deno.open(draft, { write: true, createNew: true, mode }).catch((error) => {
    // The caller knows nothing of the draft.
    error.message = error.message.replace(draft, () => target);
    throw error;
  });
  try {
    try {
      for (const chunk of chunks) {
        for (let at = 0; at < chunk.length;) at += await file.write(chunk.subarray(at));
      }
      await file.sync();
    } finally {
      file.close();
    }
    if (mode !== undefined && Deno.build.os !== "windows") await Deno.chmod(draft, mode & 0o7777);
    await Deno.rename(draft, target);
  } catch (error) {
    await Deno.remove(draft).catch(() => {});
    throw error;
  }
}
