import { deepStrictEqual as deepEqual, rejects, strictEqual as equal } from "node:assert/strict";
import { updateFile } from "@mullion/term/tables/file";
import { IS_WINDOWS, scratchFolder } from "../support/process.ts";

Deno.test("the text between the marks is replaced, in any comment syntax", async () => {
  using folder = scratchFolder();
  const cases = [
    [
      "<!-- <mullion t> -->\nold\n<!-- </mullion> -->\nz",
      "<!-- <mullion t> -->\n$& é\n<!-- </mullion> -->\nz",
      "$& é\nz",
    ],
    [
      "a\r\n  % <mullion t>\r\n  % </mullion>\r\n",
      "a\r\n  % <mullion t>\r\n$& é\r\n  % </mullion>\r\n",
      "a\r\n$& é\r\n",
    ],
    [
      "a /* <mullion t> */1/* </mullion> */ z",
      "a /* <mullion t> */$& é/* </mullion> */ z",
      "a $& é z",
    ],
    [
      "<mullion tt>x</mullion><mullion t></mullion>",
      "<mullion tt>x</mullion><mullion t>$& é</mullion>",
      "<mullion tt>x</mullion>$& é",
    ],
  ];
  for (const [before, after, unmarked] of cases) {
    const path = folder.write("doc", before);
    for (const _twice of [1, 2]) await updateFile(path, "t", "$& é");
    equal(await Deno.readTextFile(path), after);
    await updateFile(path, "t", "$& é", { removeMarks: true, backup: true });
    deepEqual([await Deno.readTextFile(path), await Deno.readTextFile(`${path}.bak`)], [
      unmarked,
      after,
    ]);
  }
});

Deno.test(
  "other bytes, the mode and a symbolic link are kept",
  { ignore: IS_WINDOWS },
  async () => {
    using folder = scratchFolder();
    const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
    const path = folder.write("doc", bytes("\xef\xbb\xbf\xe9\x80<mullion t></mullion>\xff"));
    await Deno.chmod(path, 0o764);
    await Deno.symlink(path, `${folder.path}/link`);
    await updateFile(`${folder.path}/link`, "t", "x");
    deepEqual(await Deno.readFile(path), bytes("\xef\xbb\xbf\xe9\x80<mullion t>x</mullion>\xff"));
    equal((await Deno.stat(path)).mode & 0o777, 0o764);
  },
);

Deno.test("a missing or unclosed mark is an error, and nothing is written", async () => {
  using folder = scratchFolder();
  const text = "\n<mullion a>\n<mullion b>\n</mullion>", path = folder.write("doc", text);
  await rejects(updateFile(path, "c", "x", { backup: true }), /no mark "<mullion c>"/);
  await rejects(updateFile(path, "a", "x"), /<mullion a> on line 2 is not closed/);
  await rejects(updateFile(path, "b", "</mullion>"), /holds a mullion mark/);
  deepEqual([await Deno.readTextFile(path), [...Deno.readDirSync(folder.path)].length], [text, 1]);
});

Deno.test("removing marks keeps what else stands on their lines", async () => {
  using folder = scratchFolder();
  for (
    const [before, text, after] of [
      ["a <mullion t>\nold\n</mullion> z\n", "new", "a new z\n"],
      ["\ufeff<mullion t>\nold\n</mullion>\nz", "new\n", "\ufeffnew\nz"],
      ["a\n<mullion t>\nold\n</mullion>\nz", "", "a\nz"],
      ["<mullion t></mullion>", "</mullion>", "</mullion>"],
      [`${"é".repeat(4096)}<mullion t></mullion>`, "x", `${"é".repeat(4096)}x`],
    ]
  ) {
    const path = folder.write("doc", before);
    await updateFile(path, "t", text, { removeMarks: true });
    deepEqual(await Deno.readFile(path), new TextEncoder().encode(after));
  }
});
