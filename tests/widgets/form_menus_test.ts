import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { form, toggleMenu, treeMenu, TreeNode } from "@mullion/term";

function menus() {
  const root = new TreeNode("root"), a = root.add("a"), b = root.add("b"), leaf = b.add("leaf");
  b.fold();
  const record = form({
    one: treeMenu(root),
    some: treeMenu(root, { multiple: true, checked: [a] }),
    states: toggleMenu([{ label: "Head", state: null }, "x", "y", "y"], { states: ["-", "+"] }),
  });
  const read = () => {
    const { one, some, states } = record.value;
    return [one.value, some.map(({ value }) => value).join(), states.map((s) => s.state).join()];
  };
  return { record, read, leaf };
}

Deno.test("a form sets tree menus and toggle menus, and takes its own value back", () => {
  const { record, read, leaf } = menus(), before = record.value;
  record.value = { one: leaf, some: [leaf], states: [{ value: "x", state: "+" }] };
  deepEqual(read(), ["leaf", "b,leaf", ",+,-,-"]);
  record.value = { states: before.states.with(3, { value: "y", state: "+" }) };
  equal(read()[2], ",-,-,+");
  record.value = before;
  deepEqual(read(), ["root", "a", ",-,-,-"]);
});

Deno.test("a value that a menu cannot have is named, and no menu changes", () => {
  const stranger = new TreeNode("z"), good = { value: "x", state: "+" };
  for (
    const [wrong, message] of [
      [{ one: stranger }, /"value.one": .*the menu's tree/],
      [{ some: [stranger] }, /"value.some": .*the menu's tree/],
      [{ some: "a" }, /"value.some": .*an array/],
      [{ states: "x" }, /"value.states": .*an array/],
      [{ states: [good, { value: "z", state: "+" }] }, /"value.states": .*"z"/],
      [{ states: [good, { value: "y", state: "?" }] }, /value\[1\]\.state/],
      [{ states: [{ value: "Head", state: "+" }] }, /value\[0\]\.state/],
    ]
  ) {
    const { record, read, leaf } = menus(), before = read();
    throws(() => record.value = { one: leaf, some: [leaf], ...wrong }, message);
    deepEqual(read(), before);
  }
});
