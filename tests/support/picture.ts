import { strictEqual as equal } from "node:assert/strict";
import { render } from "@mullion/term/core";

/** A template's lines without the blank first and last, and without the indent of its closing tick. */
export function picture(text) {
  const lines = text.split("\n");
  const indent = lines.pop().length + 2;
  return lines.slice(1).map((line) => line.slice(indent)).join("\n");
}

export function assertPicture(content, expected, options = {}) {
  equal(render(content, options), picture(expected));
}
