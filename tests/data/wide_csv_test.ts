// A table view reads a page column by column, which must not parse its rows again each time.
import { ok, strictEqual as equal } from "node:assert/strict";
import { openCsv } from "@mullion/term/data/csv";

Deno.test("a screenful of long rows is read from the file once", async () => {
  const path = Deno.makeTempFileSync(), line = (cell) => Array(40).fill(cell).join(",");
  const header = Array.from({ length: 40 }, (_, at) => `c${at}`).join(",");
  Deno.writeTextFileSync(path, [header, ...Array(300).fill(line("x".repeat(500)))].join("\n"));
  const { prototype } = Deno.FsFile, { readSync } = prototype;
  let reads = 0;
  try {
    using source = await openCsv(path);
    prototype.readSync = function (bytes) {
      reads++;
      return readSync.call(this, bytes);
    };
    const readsFor = (rows, column) => {
      reads = 0;
      for (let row = 0; row < rows; row++) source.cell(row, column);
      return reads;
    };
    ok(readsFor(60, 0) > 8);
    equal(readsFor(60, 1), 0);
    readsFor(300, 0);
    ok(readsFor(60, 1) > 8);
  } finally {
    prototype.readSync = readSync;
    Deno.removeSync(path);
  }
});
