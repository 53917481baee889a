import { equal } from "node:assert/strict";
import { docFiles, withCurrentOutput } from "../tools/doc_examples.ts";

for (const file of docFiles()) {
  Deno.test(`${file.pathname.split("/").at(-1)} shows real output, and its links lead somewhere`, async () => {
    const page = await Deno.readTextFile(file);
    equal(page, await withCurrentOutput(page));
    const prose = page.replace(/^```[^]*?^```/gm, "").replace(/`.*?`/g, "");
    for (const [, path] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      await Deno.stat(new URL(path, file));
    }
  });
}
