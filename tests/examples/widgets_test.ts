import { match } from "node:assert/strict";
import { dataset } from "../support/datasets.ts";
import { scratchFolder } from "../support/process.ts";
import { ptyTest, Session } from "../support/pty.ts";

const explore = (path) => new Session(`run --allow-read examples/explore.ts ${path}`);

ptyTest("examples/explore.ts browses, sorts and searches 200,000 rows", async () => {
  await using session = explore(dataset("flights-200k.json"));
  await session.until("Row 1 of 200,000");
  await session.type("\x1b[F", "Row 200,000 of 200,000");
  await session.type("s", "delay ⇒ -86");
  await session.type("/1444\r", /\/1444 +Match 1/);
  await session.type("?", "Sort by the column");
  await session.type("qq");
  await session.ended();
});

ptyTest(
  "examples/explore.ts shows the cells of a CSV as they stand",
  async () => {
    using folder = scratchFolder();
    folder.write("prices.csv", `code;price\n${"007;1,50\n".repeat(70_000)}`);
    await using session = explore(`${folder.path}/prices.csv`);
    await session.until(/007 +1,50[^]*of 70,000/);
    await session.type("q");
    await session.ended();
  },
);

ptyTest("examples/explore.ts folds a tree, and names a file that it cannot open", async () => {
  await using session = explore(dataset("earthquakes.json"));
  await session.until("▸ metadata");
  await session.type("\x1b[B\x1b[B\x1b[C", "│  ├─ status ⇒ 200");
  await session.type("q");
  await session.ended();
  await using missing = explore("nothing.csv");
  await missing.ended(1);
  match(missing.screen, /^nothing.csv: no such file$/);
});

ptyTest("examples/settings.ts", async () => {
  await using session = new Session("run examples/settings.ts");
  await session.until("Service");
  await session.type("\r", "Required");
  await session.type("api\t\tsecret123\r", "Save the settings of api?");
  await session.type("y");
  await session.ended();
  match(session.screen, /name +│ api[^]*port +│ 8080/);
});

ptyTest("examples/dashboard.ts", async () => {
  await using session = new Session("run examples/dashboard.ts");
  await session.until("step fetch 1");
  await session.type("p\x1b[C", /Paused[^]*Output 2\/3/);
  await session.type("\x1bOQ", "━ Tip ━");
  session.resize(200, 60);
  await session.until(/^╭─+ Build ─{180,}╮/);
  await session.type("q");
  await session.ended();
});

ptyTest("examples/life.ts", async () => {
  await using session = new Session("run examples/life.ts");
  await session.until("10 alive");
  await session.type("\x1b[<0;60;15M\x1b[<0;60;15m", "11 alive");
  await session.type("\r", /Generation [1-9]/);
  await session.type("q");
  await session.ended();
});
