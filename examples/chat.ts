// A chat: Up recalls a message, `/` lists the commands, and Escape stops an answer.
import { styled } from "@mullion/term/core";
import { streamMarkdown } from "@mullion/term/markdown";
import { app, textArea } from "@mullion/term/widgets";

/** A stand-in for the model. A real one would pass `signal` to `fetch`. */
async function* model(message: string, signal: AbortSignal): AsyncGenerator<string> {
  const words = message.split(/\s+/).map((word) => `  ${JSON.stringify(word)},\n`).join("");
  const answer = `## Your words\n\nHere they are, as an **array**:\n\n` +
    `\`\`\`ts\nconst words = [\n${words}];\n\`\`\`\n\n- Up recalls them\n- \`/quit\` leaves\n`;
  for (const piece of answer.match(/[^]{1,5}/g)!) {
    await new Promise((wake) => setTimeout(wake, 25));
    signal.throwIfAborted();
    yield piece;
  }
}

const history: string[] = [];
const commands = new Map([
  ["/help", () => ui.log("Enter sends, Alt+Enter breaks the line, and Escape stops an answer.")],
  ["/history", () => ui.log(history.join("\n"))],
  ["/quit", () => ui.exit()],
]);
const suggest = [...commands.keys()], placeholder = "A message, or / for commands";
const field = textArea({ history, suggest, placeholder, submitOn: "enter", maxHeight: 6 });
let answering: AbortController | undefined;
const stop = { keys: "escape", description: "stop", run: () => answering?.abort() };
const ui = app(field, { inline: true, clearOnExit: true, bindings: [stop] });

field.on("submit", async () => {
  const message = field.value.trim();
  if (message === "" || answering) return;
  history.push(message);
  field.setText("");
  ui.log(styled(`> ${message}`, { bold: true }));
  const command = commands.get(message) ?? (() => ui.log("No such command. Try /help."));
  if (message.startsWith("/")) return command();
  const { signal } = answering = new AbortController();
  await streamMarkdown(model(message, signal), { signal })
    .catch((error) => ui.log(signal.aborted ? "Stopped." : String(error)));
  answering = undefined;
  ui.log("");
});
await ui.run();
