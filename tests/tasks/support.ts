import { strictEqual as equal } from "node:assert/strict";
import { picture } from "../support/picture.ts";

/** The text with one spinner frame and one time. */
export const steady = (text) => text.replace(/[⠀-⣿]/g, "*").replace(/\d+\.\ds/g, "0.0s");

export const shows = (terminal, expected) =>
  equal(steady(terminal.emulator.history), picture(expected));
