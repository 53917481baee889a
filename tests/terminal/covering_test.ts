// A run that a key of another run starts.
import { match, strictEqual as equal } from "node:assert/strict";
import { ask } from "../../prompts/mod.ts";
import { TestTerminal } from "../../terminal/testing.ts";
import { app } from "../../widgets/mod.ts";

const QUESTIONS = {
  "at hand": (terminal: TestTerminal) => ask.text("When", { value: "2030-01-31", terminal }),
  "yet to load": (terminal: TestTerminal) => ask.date("When", { value: "2030-01-31", terminal }),
};

for (const [state, question] of Object.entries(QUESTIONS)) {
  for (const inline of [true, false]) {
    const place = inline ? "an inline" : "a full-screen";
    Deno.test(`a question ${state} shows at once when a key of ${place} app asks it`, async () => {
      const terminal = new TestTerminal(), ui = app("Notes", { inline });
      let answer: Promise<string> | undefined;
      ui.bind({ keys: "a", run: () => void (answer = question(terminal)) });
      const running = ui.run({ terminal });
      terminal.press("a");
      await terminal.waitFor("? When");
      terminal.press("enter");
      equal(await answer, "2030-01-31");
      match(terminal.frame, /Notes/);
      terminal.press("q");
      await running;
    });
  }
}
