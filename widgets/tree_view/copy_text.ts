// A value as the text that is copied.
import { valueText } from "../../core/values.ts";
import { TreeReader } from "./reader.ts";
import { contentText } from "./row_text.ts";
import { allNodes } from "./steps.ts";
import { ValueNode } from "./value_node.ts";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

const bracketsOf = ({ text }: ValueNode) => text.holder === "record" ? "{}" : "[]";

function leafJson(node: ValueNode): string {
  const { holder, kind, content } = node.text, text = contentText(content);
  if (holder) return bracketsOf(node);
  const isBare = kind === "boolean" || node.value === null ||
    (kind === "number" && JSON_NUMBER.test(text));
  return isBare ? text : JSON.stringify(text);
}

/**
 * A leaf as it reads, and a branch as JSON, with what JSON cannot hold as the text that shows for it.
 * It gives up once the text is longer than `most`, and returns that much.
 */
export function copyText(value: unknown, most: number): string {
  const root = new ValueNode(new TreeReader({}, () => {}), { value }), nodes = allNodes(root);
  if (!root.text.holder) return valueText(value);
  const newLine = ({ depth }: ValueNode) => `\n${"  ".repeat(depth)}`;
  let json = "";
  for (let node: ValueNode | undefined = root; node && json.length <= most;) {
    if (node.parent) json += (node.index > 0 ? "," : "") + newLine(node);
    if (node.parent?.text.holder === "record") json += `${JSON.stringify(node.child.key)}: `;
    const isBranch = node.text.holder !== undefined && node.isBranch;
    json += isBranch ? bracketsOf(node)[0] : leafJson(node);
    let next = nodes.next(node);
    // An Error is text, and its cause is left out.
    while (!isBranch && next && next.depth > node.depth) next = nodes.next(next);
    for (let up = node.parent; up && up.depth >= (next?.depth ?? 0); up = up.parent) {
      json += newLine(up) + bracketsOf(up)[1];
    }
    node = next;
  }
  return json;
}
