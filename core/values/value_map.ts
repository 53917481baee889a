// Collections whose keys are equal by content.
import { isObject } from "../check.ts";
import { sameContent } from "./equal.ts";
import { ContentHasher } from "./hash.ts";

/** A Map whose keys are compared by {@link sameContent}. A key that has changed is still found by reference. */
export class ValueMap<Value> {
  /** By the first key of each content. */
  readonly #entries = new Map<unknown, Value>();
  readonly #keysByHash = new Map<number, object[]>();
  /** Dates are common keys, and their time is all of their content. */
  readonly #datesByTime = new Map<number, Date>();
  readonly #hasher = new ContentHasher();

  /** The key under which this content is stored, or else the key itself, which `add` notes. */
  #stored(key: unknown, add = false): unknown {
    if (!isObject(key)) return key;
    if (key instanceof Date) {
      const found = this.#datesByTime.get(key.getTime());
      if (!found && add) this.#datesByTime.set(key.getTime(), key);
      return found ?? key;
    }
    if (this.#entries.has(key)) return key;
    const hash = this.#hasher.hash(key), alike = this.#keysByHash.get(hash);
    const found = alike?.find((other) => this.#entries.has(other) && sameContent(other, key));
    if (found || !add) return found ?? key;
    if (alike) alike.push(key);
    else this.#keysByHash.set(hash, [key]);
    return key;
  }

  /** The number of entries. */
  get size(): number {
    return this.#entries.size;
  }

  /** The value of an equal key. */
  get(key: unknown): Value | undefined {
    return this.#entries.get(this.#stored(key));
  }

  /** Whether it has an equal key. */
  has(key: unknown): boolean {
    return this.#entries.has(this.#stored(key));
  }

  /** Sets the value of a key. An equal key that is there already keeps its place. */
  set(key: unknown, value: Value): this {
    this.#entries.set(this.#stored(key, true), value);
    return this;
  }

  /** The value of an equal key. If there is none, or it is `undefined`, this one is set first. */
  getOrInsert(key: unknown, value: Value): Value {
    const stored = this.#stored(key, true), known = this.#entries.get(stored);
    if (known !== undefined) return known;
    this.#entries.set(stored, value);
    return value;
  }

  /** Removes the entry of an equal key, and says whether there was one. */
  delete(key: unknown): boolean {
    const stored = this.#stored(key);
    if (!this.#entries.delete(stored)) return false;
    if (stored instanceof Date) this.#datesByTime.delete(stored.getTime());
    else if (isObject(stored)) {
      const hash = this.#hasher.hash(stored);
      const rest = this.#keysByHash.get(hash)?.filter((other) => other !== stored) ?? [];
      if (rest.length > 0) this.#keysByHash.set(hash, rest);
      else this.#keysByHash.delete(hash);
    }
    return true;
  }

  /** The first key of each content, in order of insertion. */
  keys(): MapIterator<unknown> {
    return this.#entries.keys();
  }

  /** The values, in order of insertion. */
  values(): MapIterator<Value> {
    return this.#entries.values();
  }

  /** Each key with its value, in order of insertion. */
  [Symbol.iterator](): MapIterator<[unknown, Value]> {
    return this.#entries.entries();
  }
}
