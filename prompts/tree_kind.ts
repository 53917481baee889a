// A question whose answer is a node of a tree, or several.
import { check, isObject } from "../core/check.ts";
import { inCharset } from "../core/style.ts";
import { spaces } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import { makeTreeMenu, TREE_NODE } from "../menus/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import { type KeyHint, type QuestionKind, Refusal } from "./kind.ts";
import { chosenBy, INSIDE_QUESTION, listed, menuPicker, partsOf } from "./menu_picker.ts";
import type { AskTreeOptions } from "./options.ts";
import { readNumbers } from "./plain.ts";

async function opened<T>(node: TreeNode<T>): Promise<TreeNode<T>> {
  await node.load();
  node.unfold();
  return node;
}

/** One node, or with `multiple` every wholly ticked one. */
export function treeKind<T>(
  root: TreeNode<T>,
  options: AskTreeOptions<T, unknown>,
): QuestionKind<TreeNode<T> | TreeNode<T>[]> {
  type Node = TreeNode<T>;
  check("root", root, TREE_NODE);
  const { label = (value: T) => valueText(value), showRoot = true, multiple, pageSize } = options;
  const labelOf = (node: Node) => valueText(label(node.value, node));
  const isOwn = (node: unknown): node is Node => {
    let at = TREE_NODE.hasType(node) ? node as Node : undefined;
    while (at && at !== root) at = at.parent;
    return at === root;
  };
  const menuWith = (start: Node | Node[] | undefined) => {
    const nodes = [start ?? []].flat().filter(isOwn);
    const menu = makeTreeMenu(root, {
      ...INSIDE_QUESTION,
      label,
      showRoot,
      nodeHint: options.nodeHint,
      guides: options.guides,
      multiple,
      pageSize,
      checked: nodes,
    });
    if (nodes[0] && !multiple) menu.cursor = nodes[0];
    return menu;
  };
  const named = (nodes: Iterable<Node>, name: string) =>
    chosenBy(Array.from(nodes, (node) => ({ label: labelOf(node), value: [node] })), name).value[0];
  /** A path is followed from the root, which loads a lazy tree. A lone label is looked for in what is loaded. */
  const nodeFor = async (given: unknown): Promise<Node> => {
    if (isOwn(given)) return given;
    if (isObject(given)) throw new Refusal("Must be a node of the tree, or a path of labels");
    const text = String(given), steps = text.split("/").filter(Boolean);
    await opened(root);
    const loaded = [...root.nodes({ all: true })].slice(showRoot ? 0 : 1);
    if (steps.length < 2 || loaded.some((node) => labelOf(node) === text)) {
      return named(loaded, text);
    }
    const skipsRoot = steps[0] === labelOf(root) &&
      !root.children.some((child) => labelOf(child) === steps[0]);
    let node = root;
    for (const step of steps.slice(Number(skipsRoot))) {
      node = named((await opened(node)).children, step);
    }
    return node;
  };
  /** The node that has the same path of labels as one of an earlier tree, if that is loaded. */
  const counterpart = (node: Node): Node | undefined =>
    node.parent
      ? counterpart(node.parent)?.children.find((one) => labelOf(one) === labelOf(node))
      : root;
  const answerOf = (nodes: Node[]) => multiple ? menuWith(nodes).value! : nodes[0];
  return {
    open(start) {
      const keys: KeyHint[] = multiple
        ? [["space tick", 3], ["enter done", 3]]
        : [["enter choose", 3]];
      return menuPicker(
        menuWith(start),
        () => [[`${inCharset("←→", "left/right")} fold`, 2], ...keys],
      );
    },
    resume(value) {
      const nodes = [value].flat().flatMap((node) =>
        isOwn(node) ? [node] : counterpart(node) ?? []
      );
      return multiple ? nodes : nodes[0];
    },
    convert: async (given) =>
      answerOf(
        await Promise.all((multiple && !isOwn(given) ? partsOf(given) : [given]).map(nodeFor)),
      ),
    async askPlainly(lines, start) {
      await opened(root);
      for (;;) {
        const nodes = [...root.nodes()].slice(showRoot ? 0 : 1),
          folded = nodes.filter((node) => node.folded && node.hasChildren);
        const labels = nodes.map((node) =>
          spaces(2 * (node.depth - nodes[0].depth)) + labelOf(node)
        );
        const chosen = [start ?? []].flat().map((node) => nodes.indexOf(node)).filter((index) =>
          index >= 0
        );
        const indices = await readNumbers(
          lines,
          [...labels, ...folded.map((node) => `Open ${labelOf(node)}`)],
          chosen,
          multiple === true,
        );
        const toOpen = indices.filter((index) => index >= nodes.length);
        if (toOpen.length === 0) return answerOf(indices.map((index) => nodes[index]));
        for (const index of toOpen) await opened(folded[index - nodes.length]);
      }
    },
    spell(answer) {
      const nodes = new Set([answer].flat());
      return listed([...nodes].filter((node) => !nodes.has(node.parent!)).map(labelOf));
    },
  };
}
