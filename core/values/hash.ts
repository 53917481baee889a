// Numbers that are the same for equal content, and seldom otherwise.
import { isObject } from "../check.ts";
import { bytesOf, kindOf } from "./kind.ts";

/** About so many members are read below an object's own, which also ends a cycle. */
const NESTED_MEMBERS = 256;
/** However many objects an object holds, so many members of each are read. */
const LEAST_SHARE = 16;

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ product >>> 15;
}

function hashText(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at)) + 1;
  return hash;
}

function hashNumber(number: number): number {
  return Number.isSafeInteger(number)
    ? mix(mix(1, number), number / 2 ** 32)
    : hashText(String(number));
}

/** Hashes content. It numbers what is equal only to itself, so hashes hold for one hasher. */
export class ContentHasher {
  readonly #identities = new WeakMap<object, number>();
  #identityCount = 0;

  /** The hash of an object. */
  hash(value: object): number {
    // Thirty bits fit a small integer, which a Map looks up fastest.
    return this.#hash(value, Infinity) >> 2;
  }

  #identity(value: object): number {
    if (!this.#identities.has(value)) this.#identities.set(value, mix(2, ++this.#identityCount));
    return this.#identities.get(value)!;
  }

  #hash(value: unknown, budget: number): number {
    if (typeof value === "number") return hashNumber(value);
    if (typeof value === "function") return this.#identity(value);
    if (!isObject(value)) return hashText(String(value));
    if (budget < 1) return 0;
    try {
      return this.#hashObject(value, budget);
    } catch {
      return this.#identity(value);
    }
  }

  #hashObject(value: object, budget: number): number {
    const kind = kindOf(value);
    switch (kind) {
      case "opaque":
        return this.#identity(value);
      case "date":
        return hashNumber((value as Date).getTime());
      case "serialized":
        return hashText(String(value));
      case "bytes":
        return bytesOf(value).subarray(0, 16 * budget).reduce(
          (hash, byte) => mix(hash, byte) + 1,
          3,
        );
      case "array":
        return this.#hashMembers(value as unknown[], budget, (at) => at);
      case "map":
      case "set": {
        const keyed = value as Map<unknown, unknown>;
        if (keyed.size > budget) return keyed.size;
        const keys = [...keyed.keys()];
        return this.#hashMembers([...keyed.values()], budget, (at) => this.#hash(keys[at], 0));
      }
      default: {
        const keys = Object.keys(value), spelling = kind === "spelled" ? String(value) : "";
        return hashText(spelling) +
            this.#hashMembers(Object.values(value), budget, (at) => hashText(keys[at])) | 0;
      }
    }
  }

  /** A sum over members and their places. Equal shares keep it apart from the order of keys. */
  #hashMembers(members: unknown[], budget: number, placeOf: (at: number) => number): number {
    const { length } = members;
    if (length > budget) return length;
    let objects = 0, hash = length;
    for (let at = 0; at < length; at++) if (isObject(members[at])) objects++;
    const share = budget === Infinity
      ? Math.max(NESTED_MEMBERS / objects, LEAST_SHARE)
      : (budget - length) / objects;
    for (let at = 0; at < length; at++) {
      hash = hash + mix(mix(4, placeOf(at)), this.#hash(members[at], share)) | 0;
    }
    return hash;
  }
}
