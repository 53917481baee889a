import { ask, TreeNode } from "@mullion/term";
import { TestTerminal } from "@mullion/term/terminal/testing";

/** Asks on a new terminal. The last argument has the options, and the window's `columns` and `rows`. */
export function pose(method, ...rest) {
  const { columns = 60, rows = 14, message = "Q", ...options } = rest.pop();
  const terminal = new TestTerminal({ columns, rows });
  return { terminal, answer: ask[method](message, ...rest, { ...options, terminal }) };
}

/** The lines of the frame, with one frame of the spinner. */
export const linesOf = (terminal) =>
  terminal.frame.replace(/[⠀-⣿]/g, "*").replace(/ +$/gm, "").split("\n");

export const press = (terminal, keys) => terminal.press(...keys.split(" ").filter(Boolean));

/** A tree whose nodes have these children, by name. */
export const treeOf = (children, options) =>
  TreeNode.from("root", (name) => children[name] ?? [], options);

export const off = (label, more) => ({ label, disabled: true, ...more });
