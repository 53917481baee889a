// What an object's content is made of. Equality and hashing both go by this.
import { hasOwnSpelling } from "../values.ts";

/** How objects of one class are compared. */
export type Kind =
  | "array"
  | "bytes"
  | "date"
  | "map"
  | "set"
  /** By its fields. */
  | "record"
  /** By its spelling and its fields, since a spelling may leave some out. */
  | "spelled"
  /** By its spelling alone, which is also what it is stored as. */
  | "serialized"
  /** By reference: its state cannot be seen. */
  | "opaque";

/** What a class says of its instances, with all that it inherits. */
interface ClassTraits {
  hasPrivateFields: boolean;
  getters: PropertyKey[];
}

/** Only a class's source tells that it has private fields. A private method is no state. */
const PRIVATE_FIELD = /\.#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(])/u;
const TRAITS = new WeakMap<object, ClassTraits>();

/** The traits of the class that has this prototype. */
export function traitsOf(prototype: object | null): ClassTraits {
  if (prototype === null || prototype === Object.prototype) {
    return { hasPrivateFields: false, getters: [] };
  }
  let traits = TRAITS.get(prototype);
  if (!traits) {
    const inherited = traitsOf(Object.getPrototypeOf(prototype)), { constructor } = prototype;
    traits = {
      hasPrivateFields: inherited.hasPrivateFields ||
        (typeof constructor === "function" &&
          PRIVATE_FIELD.test(Function.prototype.toString.call(constructor))),
      getters: inherited.getters.concat(
        Reflect.ownKeys(prototype).filter((key) => isGetter(prototype, key)),
      ),
    };
    TRAITS.set(prototype, traits);
  }
  return traits;
}

/** Whether an object's own property is computed when it is read. */
export function isGetter(owner: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(owner, key)?.get !== undefined;
}

/** How an object is compared. It throws what the object's own code throws. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return "array";
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "record";
  if (value instanceof Date) return "date";
  if (value instanceof Map) return "map";
  if (value instanceof Set) return "set";
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return "bytes";
  if (hasOwnSpelling(value)) {
    return typeof (value as { toJSON?(): unknown }).toJSON?.() === "string"
      ? "serialized"
      : "spelled";
  }
  // A tag marks what keeps its state in the runtime, such as a Promise or a Response.
  return Symbol.toStringTag in value || traitsOf(prototype).hasPrivateFields ||
      Object.keys(value).length === 0
    ? "opaque"
    : "record";
}

/** The bytes of a buffer, or of a view of one. */
export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}
