// The line that `/` opens in a menu, a pager or a table view.
import { graphemes, sanitizeLine, shorten } from "../core/text.ts";
import { keyName, type TerminalEvent, typedText } from "../terminal/internal.ts";

/** Returns whether the event edits the query. `set` gets the new one, or nothing if it is closed. */
export function editQuery(
  query: string,
  event: TerminalEvent,
  set: (edited: string | undefined) => void,
): boolean {
  const text = typedText(event), name = event.type === "key" && keyName(event);
  if (text !== undefined) set(query + text.replace(/\p{Cc}/gu, " "));
  else if (name === "escape" || (name === "backspace" && query === "")) set(undefined);
  else if (name === "backspace") set([...graphemes(query)].slice(0, -1).join(""));
  else if (name === "ctrl+u") set("");
  else return false;
  return true;
}

/** The query as it is shown, with a column left for the caret. */
export function queryLine(query: string, width: number): string {
  return shorten(`/${sanitizeLine(query)}`, Math.max(0, width - 1), undefined, "start");
}
