// How components say things in the words of their run.
import { newLineage } from "../../core/process.ts";
import { withWords, type WordName, type Words, words } from "../../core/style.ts";
import type { Action } from "./component.ts";

/** Runs `work` so that what it says outside a drawing, even after an `await`, is in these words. */
export function speaking<Result>(given: () => Words, work: () => Result): Result {
  return withWords(given, work, newLineage<() => Words>);
}

/** An action whose description is a word, looked up each time. Spreading it would fix that word. */
export function described(word: WordName | undefined, action: Action): Action {
  const description = { get: () => word && words()[word], enumerable: true };
  return Object.defineProperty(action, "description", description);
}
