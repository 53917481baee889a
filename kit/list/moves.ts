import { type Action, described } from "../../terminal/internal.ts";
import type { Move } from "./cursor.ts";

/** The names of the moves, for a keymap. */
export const MOVES: readonly Move[] = ["up", "down", "pageUp", "pageDown", "home", "end"];

/** The keys that move through any list. */
export function moveActions(move: (move: Move) => boolean | void): Record<Move, Action> {
  return {
    up: described("up", { keys: ["up", "ctrl+p"], run: () => move("up") }),
    down: described("down", { keys: ["down", "ctrl+n"], run: () => move("down") }),
    pageUp: described("pageUp", { keys: "pageup", run: () => move("pageUp") }),
    pageDown: described("pageDown", { keys: "pagedown", run: () => move("pageDown") }),
    home: described("first", { keys: "home", run: () => move("home") }),
    end: described("last", { keys: "end", run: () => move("end") }),
  };
}
