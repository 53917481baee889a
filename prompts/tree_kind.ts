// A question whose answer is a node of a tree, or several.
import { check, isObject } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import { words } from "../core/style.ts";
import { spaces } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import { makeTreeMenu, TREE_NODE } from "../menus/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import { keyHint } from "./key_hints.ts";
import { type QuestionKind, Refusal } from "./kind.ts";
import { INSIDE_QUESTION, listed, menuPicker } from "./menu_picker.ts";
import { counterparts, ItemNames, partsOf } from "./naming.ts";
import type { AskTreeOptions } from "./options.ts";
import { readNumbers } from "./plain.ts";

async function opened<T>(node: TreeNode<T>): Promise<TreeNode<T>> {
  await node.load();
  node.unfold();
  return node;
}

/** The nodes from `top`, or else from the top of the tree, down to a node. */
function pathTo<T>(node: TreeNode<T>, top?: TreeNode<T>): TreeNode<T>[] {
  const path = [node];
  for (let at = node; at !== top && at.parent; at = at.parent) path.push(at.parent);
  return path.reverse();
}

/** The nodes whose parent is not among them. */
function topmost<T>(nodes: readonly TreeNode<T>[]): TreeNode<T>[] {
  const all = new Set(nodes);
  return nodes.filter((node) => !all.has(node.parent!));
}

/** One node, or with `multiple` every wholly ticked one. */
export function treeKind<T>(
  root: TreeNode<T>,
  options: AskTreeOptions<T, unknown>,
): QuestionKind<TreeNode<T> | TreeNode<T>[], { root: TreeNode<T>; chosen: TreeNode<T>[] }> {
  type Node = TreeNode<T>;
  check("root", root, TREE_NODE);
  const { label = (value: T) => valueText(value), showRoot = true, multiple, pageSize } = options;
  const labelOf = (node: Node) => valueText(label(node.value, node));
  const isNode = (given: unknown): given is Node => TREE_NODE.hasType(given);
  const isOwn = (node: Node) => pathTo(node, root)[0] === root;
  const rowsOf = (all: boolean) => [...root.nodes({ all })].slice(showRoot ? 0 : 1);

  const twins = new Map<Node, Node | undefined>();
  /** The child of `parent` that is the same as a node of another tree. */
  const twinOf = (old: Node, parent: Node): Node | undefined => {
    if (!twins.has(old)) {
      const itemOf = (node: Node) => ({ label: labelOf(node), value: node.value, node });
      const olds = old.parent!.children,
        now = counterparts(olds.map(itemOf), parent.children.map(itemOf));
      olds.forEach((one, index) => twins.set(one, now[index]?.node));
    }
    return twins.get(old);
  };
  /** A given node, or for one of a copy of the tree, the loaded node that is the same. */
  const ownNode = (given: unknown): Node | undefined => {
    if (!isNode(given)) return undefined;
    if (isOwn(given)) return given;
    const [top, ...steps] = pathTo(given);
    let node = sameContent(top.value, root.value) ? root : undefined;
    for (const step of steps) node &&= twinOf(step, node);
    return node;
  };

  let starts = [options.value ?? []].flat().flatMap((given) => ownNode(given) ?? []);
  let chosen: Node[] = [];
  const menuWith = (nodes: readonly Node[], fail?: (error: unknown) => void) => {
    const menu = makeTreeMenu(root, {
      ...INSIDE_QUESTION,
      label,
      showRoot,
      nodeHint: options.nodeHint,
      guides: options.guides,
      multiple,
      pageSize,
      fail,
      checked: nodes,
    });
    if (nodes[0] && !multiple) menu.cursor = nodes[0];
    return menu;
  };
  const choose = (answer: Node | Node[]) => (chosen = [answer].flat(), answer);
  const answerOf = (nodes: Node[]) => choose(multiple ? menuWith(nodes).value! : nodes[0]);

  const indexes = new Map<readonly Node[], ItemNames<{ label: string; value: Node }>>();
  const named = (nodes: readonly Node[], name: string) => {
    if (!indexes.has(nodes)) {
      indexes.set(nodes, new ItemNames(nodes.map((value) => ({ label: labelOf(value), value }))));
    }
    return indexes.get(nodes)!.named(name)[0].value;
  };
  let loaded: { nodes: Node[]; labels: Set<string> } | undefined;
  /** A path is followed from the root, which loads a lazy tree. A lone label is looked for in what is loaded. */
  const nodeFor = async (given: unknown): Promise<Node> => {
    const own = ownNode(given);
    if (own === root && !showRoot && !multiple) throw new Refusal("The root cannot be chosen");
    if (own) return own;
    if (isObject(given)) throw new Refusal("Must be a node of the tree, or a path of labels");
    const text = String(given), steps = text.split("/").filter(Boolean);
    await opened(root);
    loaded ??= { nodes: rowsOf(true), labels: new Set(rowsOf(true).map(labelOf)) };
    if (steps.length < 2 || loaded.labels.has(text)) return named(loaded.nodes, text);
    const skipsRoot = steps[0] === labelOf(root) &&
      !root.children.some((child) => labelOf(child) === steps[0]);
    let node = root;
    for (const step of steps.slice(Number(skipsRoot))) {
      node = named((await opened(node)).children, step);
    }
    return node;
  };

  return {
    open(_, fail) {
      const keys = () =>
        multiple
          ? [keyHint("space", "tick", 3), keyHint("enter", "done", 3)]
          : [keyHint("enter", "choose", 3)];
      const picker = menuPicker(
        menuWith(starts, fail),
        () => [keyHint(["left", "right"], "fold", 2), ...keys()],
      );
      return {
        ...picker,
        read() {
          const answer = picker.read();
          return answer && { value: choose(answer.value) };
        },
      };
    },
    memo: () => ({ root, chosen }),
    async resume(earlier) {
      starts = [];
      for (const old of earlier.chosen) {
        let node: Node | undefined = isOwn(old) ? old : root;
        for (const step of node === old ? [] : pathTo(old, earlier.root).slice(1)) {
          await node?.load();
          node &&= twinOf(step, node);
        }
        if (node) starts.push(node);
      }
      return starts.length === earlier.chosen.length ? { value: answerOf(starts) } : undefined;
    },
    convert: async (given) =>
      answerOf(
        await Promise.all((multiple && !isNode(given) ? partsOf(given) : [given]).map(nodeFor)),
      ),
    async askPlainly(lines) {
      // Taken before anything is loaded, because a ticked branch gains the nodes that load under it.
      const start = starts.length > 0 ? menuWith(starts).value : undefined;
      const tops = new Set(topmost([start ?? []].flat()));
      await opened(root);
      for (const node of tops) for (const above of pathTo(node, root).slice(0, -1)) above.unfold();
      for (;;) {
        const nodes = rowsOf(false), folded = nodes.filter((one) => one.folded && one.hasChildren);
        const labels = nodes.map((node) =>
          spaces(2 * (node.depth - nodes[0].depth)) + labelOf(node)
        );
        const kept = nodes.flatMap((node, index) => tops.has(node) ? index : []);
        const indices = await readNumbers(
          lines,
          [...labels, ...folded.map((node) => words().unfoldBranch(labelOf(node)))],
          kept,
          multiple === true,
        );
        if (start && sameContent(indices, kept)) return choose(start);
        const toOpen = indices.filter((index) => index >= nodes.length);
        if (toOpen.length === 0) return answerOf(indices.map((index) => nodes[index]));
        for (const index of toOpen) await opened(folded[index - nodes.length]);
      }
    },
    spell: () => listed(topmost(chosen).map(labelOf)),
  };
}
