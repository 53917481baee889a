// A nested value, and a class hierarchy.
import { print } from "@mullion/term/core";
import { classTree, tree } from "@mullion/term/trees";

print(
  tree({ port: 8080, tls: { on: true, ciphers: new Set(["aes", "chacha"]) } }, { title: "config" }),
);
print(classTree([RangeError, TypeError, Uint8Array, Map]));
