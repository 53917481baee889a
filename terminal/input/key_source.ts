// Keys from somewhere other than our own decoder, such as `keypress()` of `@cliffy/keypress`.
import type { KeyEvent, KeyLike } from "./events.ts";
import { ALT, bitsOf, isCharacter, keyEvent, parseKey } from "./keys.ts";

/** Another source of keys. One that is both is listened to, for `keydown`. */
export type KeySource = AsyncIterable<KeyLike> | EventTarget;

/** Who gets a source's keys. */
export interface KeyListener {
  key(event: KeyEvent): void;
  /** The source has ended, or failed with an error. */
  end(error?: unknown): void;
}

/** Turns foreign keys into ours. It joins the two events that one emoji may arrive as. */
function translator(listener: KeyListener): (key: KeyLike) => void {
  let highSurrogate = "";
  return (like) => {
    const bits = bitsOf(like) | (like.altKey ? ALT : 0);
    const name = highSurrogate + (like.key ?? like.char ?? "");
    highSurrogate = /^[\ud800-\udbff]$/.test(name) ? name : "";
    if (highSurrogate) return;
    const known = isCharacter(name) ? name : parseKey(name.replace(/^Arrow/, ""))?.key;
    if (known) listener.key(keyEvent(known, bits));
  };
}

/** An iterator's pending read cannot be taken back, so its key is kept for the next run. */
const pendingReads = new WeakMap<
  object,
  { keys: AsyncIterator<KeyLike>; next?: Promise<IteratorResult<KeyLike>> }
>();

/** Delivers a source's keys until the returned function is called. */
export function listenForKeys(source: KeySource, listener: KeyListener): () => void {
  const translate = translator(listener);
  if ("addEventListener" in source) {
    const handler = (event: Event) => translate(event as KeyLike);
    source.addEventListener("keydown", handler);
    return () => source.removeEventListener("keydown", handler);
  }
  const read = pendingReads.get(source) ?? { keys: source[Symbol.asyncIterator]() };
  pendingReads.set(source, read);
  let listening = true;
  const pump = async () => {
    while (listening) {
      const { done, value } = await (read.next ??= read.keys.next());
      if (!listening) return;
      read.next = undefined;
      if (done) return listener.end();
      translate(value);
    }
  };
  pump().catch((error) => listening && listener.end(error));
  return () => listening = false;
}
