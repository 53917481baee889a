import type { Action } from "../../terminal/internal.ts";
import type { Move } from "./cursor.ts";

/** The names of the moves, for a keymap. */
export const MOVES: readonly Move[] = ["up", "down", "pageUp", "pageDown", "home", "end"];

/** The keys that move through any list. */
export function moveActions(move: (move: Move) => boolean | void): Record<Move, Action> {
  return {
    up: { keys: ["up", "ctrl+p"], description: "Up", run: () => move("up") },
    down: { keys: ["down", "ctrl+n"], description: "Down", run: () => move("down") },
    pageUp: { keys: "pageup", description: "Page up", run: () => move("pageUp") },
    pageDown: { keys: "pagedown", description: "Page down", run: () => move("pageDown") },
    home: { keys: "home", description: "First", run: () => move("home") },
    end: { keys: "end", description: "Last", run: () => move("end") },
  };
}
