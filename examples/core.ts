// Measuring, cutting and wrapping styled text.
import { pad, print, stringWidth, styled, truncate, wrap } from "@mullion/term/core";

const text = `${styled("Mixed text:", { bold: true })} 日本語, emoji 👩‍🚀 and a long tail`;
print(`${text} (${stringWidth(text)} columns)`);
print(truncate(text, 24, { position: "middle" }));
for (const line of wrap(text, 18)) print(`|${pad(line, 18)}|`);
