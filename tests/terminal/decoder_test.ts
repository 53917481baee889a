import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { keyName } from "@mullion/term/terminal";
import { InputDecoder } from "../../terminal/input/decoder.ts";
import { forAll } from "../support/random.ts";

const encode = (text) => new TextEncoder().encode(text);

function decode(...chunks) {
  const decoder = new InputDecoder();
  return [...chunks.flatMap((chunk) => decoder.push(chunk)), ...decoder.flush()];
}

const describe = (event) =>
  event.type === "key"
    ? keyName(event)
    : event.type === "paste"
    ? `paste(${event.text})`
    : `${event.action}(${event.button ?? ""} ${event.x} ${event.y})`;

const SEQUENCES = {
  "aA é😀": "a shift+a space é 😀",
  "\r\n\t\x7f\b\x1b[3~": "enter enter tab backspace backspace delete",
  "\0\x03\x1f": "ctrl+space ctrl+c ctrl+_",
  "\x1b[A\x1bOB\x1b[1;5C\x1b[1;4D\x1b[Z": "up down ctrl+right alt+shift+left shift+tab",
  "\x1b[H\x1b[1~\x1b[7~\x1bOF\x1b[4~\x1b[8~\x1b[5;2~": "home home home end end end shift+pageup",
  "\x1bOP\x1b[1;2R\x1b[14~\x1b[15~\x1b[24~\x1bO5Q\x1b[[E": "f1 shift+f3 f4 f5 f12 ctrl+f2 f5",
  "\x1b[a\x1bOd\x1b[3$\x1b[5^\x1b[2@\x1b\x1b[A":
    "shift+up ctrl+left shift+delete ctrl+pageup ctrl+shift+insert alt+up",
  "\x1bx\x1b\r\x1b\x7f\x1bé": "alt+x alt+enter alt+backspace alt+é",
  "\x1b[97;5u\x1b[13;2u\x1b[27u\x1b[97;1:3u\x1b[27;5;9~\x1bOM":
    "ctrl+a shift+enter escape ctrl+tab enter",
  "\x1b[97;9u\x1b[97;33u\x1b[1;9D\x1b[13;9u\x1b[97;69u": "alt+a alt+left enter ctrl+a",
  "\x1b[1;10C\x1b[3;9~": "alt+shift+right alt+delete",
  "\x1bXa\x1bPb\x1b^c\x1b_d\x1b]e\x1bOh":
    "alt+shift+x a alt+shift+p b alt+^ c alt+_ d alt+] e alt+shift+o h",
  "\x1bP12\r\x1b]3\x1b[A\x1b_G": "alt+shift+p 1 2 enter alt+] 3 up alt+_ shift+g",
  "\x1b\t": "alt+tab",
  "\x1b[57414u\x1b[0u\x1b[55295u\x1b[55296u\x1b[63743u\x1b[63744u\x1b[1114111u\x1b[1114112u":
    "enter ctrl+space \ud7ff \uf900 \u{10ffff}",
  "\x1b[32;9u\x1b[97;17u\x1b[97;0u\x1b[2A\x1b[1;2;3A\x1b[1a\x1b[>1A\x1b[99~": "space a",
  "\x1bOj\x1bOy\x1bOi\x1bOz\x1bO5z\x1b[[Z": "* 9 alt+shift+o i alt+shift+o z",
  "\x1b[<0;1M\x1b[<128;1;1M\x1b[<64;1;1m\x1b[<0;1;1A": "",
  "\x80\x9f\xa0": "\xa0",
  "\x1b\x1bx\x1b\x1b[\r": "escape alt+x escape alt+[ enter",
  "\x1b[é\x1b[1 ~\x1b[Mé !k": "alt+[ é k",
  "\x1b]\x07\x1b]\x1b[A\x1b]1 2\x07\x1b]3\x1b": "alt+] ctrl+g alt+] up alt+] 3 escape",
  [`\x1b[${"0".repeat(63)}3~\x1b[${"0".repeat(64)}3~\x1b[${"0".repeat(64)}A`]: "delete up",
  "\x1b[77;4zk": "k",
  "\x1b[I\x1b[?1;2c\x1b]11;rgb:0/0/0\x07\x1bP1+r\x1b\\\x1b[M !!\x1b[9999999u\x1b[?2026;2$yk": "k",
  "\x1b[200~x\ry\x1b[A\x1b[201~z": "paste(x\ny\x1b[A) z",
  "\x1b[<0;3;2M\x1b[<32;4;2M\x1b[<2;4;2m\x1b[<65;1;1M\x1b[<35;1;1M":
    "press(left 2 1) drag(left 3 1) release(right 3 1) scrollDown( 0 0)",
  "\x1b[1;\x03": "ctrl+c",
  "\x1b\x03": "escape ctrl+c",
  "\x1b": "escape",
  "\x1b\x1b": "escape escape",
  "\x1b[": "alt+[",
  "\x1b[200~never closed": "paste(never closed)",
};

Deno.test("keys, pastes and the mouse, whole and byte by byte", () => {
  for (const [text, expected] of Object.entries(SEQUENCES)) {
    const bytes = encode(text);
    equal(decode(bytes).map(describe).join(" "), expected, JSON.stringify(text));
    deepEqual(decode(...Array.from(bytes, (byte) => Uint8Array.of(byte))), decode(bytes));
  }
});

Deno.test("a key event has the fields of @cliffy/keypress", () => {
  const plain = { type: "key", ctrlKey: false, metaKey: false, shiftKey: false };
  deepEqual(decode(encode("A\r"), Uint8Array.of(0xe2, 0x82), Uint8Array.of(0xac)), [
    { ...plain, key: "a", char: "A", shiftKey: true },
    { ...plain, key: "enter" },
    { ...plain, key: "€", char: "€" },
  ]);
});

const noise = fc.array(fc.oneof(
  fc.constantFrom(...Object.keys(SEQUENCES), "\x1b[201~", "[", "O", ";", "1", "<", "]", "\\").map((
    text,
  ) => [...encode(text)]),
  fc.array(fc.nat(255), { maxLength: 4 }),
)).map((pieces) => Uint8Array.from(pieces.flat()));

Deno.test("any chunking of any bytes decodes to the same events", async () => {
  await forAll([noise, fc.array(fc.nat(150))], (bytes, cuts) => {
    const edges = [0, ...cuts.toSorted((a, b) => a - b), Infinity];
    deepEqual(
      decode(...edges.slice(1).map((end, i) => bytes.subarray(edges[i], end))),
      decode(bytes),
    );
  }, 400);
});

Deno.test("no bytes leave the decoder deaf", async () => {
  await forAll([fc.oneof(noise, fc.uint8Array({ maxLength: 300 }))], (bytes) => {
    const decoder = new InputDecoder();
    decoder.push(bytes);
    decoder.flush();
    equal(decoder.patience, undefined);
    equal(describe(decoder.push(encode("\\k")).at(-1)), "k");
  }, 400);
});
