// Runs on Bun, which OpenTUI needs. Prints the findings as JSON.
import { ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { EventEmitter } from "node:events";
import process from "node:process";
import { BoxRenderable, green, StyledText, TextRenderable } from "@opentui/core";
import { createTestRenderer } from "@opentui/core/testing";
import { Box, render, Text } from "ink";
import { createElement, memo } from "react";
import { app, columns, container, label } from "../../widgets/mod.ts";
import { milliseconds, race } from "../measure.ts";

const WIDTH = 200, HEIGHT = 60, PANES = [0, 1, 2];
/** Texts are made beforehand, so many that no contestant can keep them all. */
const TEXTS = 251;

/** Each line of a pane, as what stands before its green word, that word, and the rest. */
function linesOf(seed) {
  return Array.from({ length: HEIGHT - 2 }, (_, row) => {
    const mix = Math.imul(seed * 64 + row + 1, 2654435761) >>> 0;
    const load = ` ${10000 + mix % 90000} req/s latency ${10 + (mix >>> 20) % 90} ms`;
    return [`worker-${row} 東京 `, "running", load];
  });
}
const pool = Array.from({ length: TEXTS }, (_, seed) => linesOf(seed));
const asAnsi = pool.map((lines) =>
  lines.map(([start, word, end]) => `${start}\x1b[32m${word}\x1b[39m${end}`).join("\n")
);

// Each contestant gives `show`, which draws these texts in its panes, and what is on its screen.
function mullion() {
  const labels = PANES.map(() => label());
  let frame = [], bytes = 0;
  const terminal = {
    color: 256,
    size: () => ({ columns: WIDTH, rows: HEIGHT }),
    write: (text) => bytes += Buffer.byteLength(text),
    watch: () => () => {},
    read: () => () => {},
    showFrame: (lines) => frame = lines,
  };
  app(columns(labels.map((text) => ({ size: "1fr", content: container(text) })))).run({ terminal });
  return {
    async show(changes) {
      for (const [pane, text] of changes) labels[pane].text = asAnsi[text];
      const before = bytes;
      await null;
      ok(bytes > before, "the frame is written");
    },
    screen: () => frame.join("\n"),
  };
}

async function openTui() {
  const { renderer, renderOnce, captureCharFrame } = await createTestRenderer({
    width: WIDTH,
    height: HEIGHT,
    nativeSceneVerify: false,
  });
  const plain = (text) => ({ __isChunk: true, text });
  const styled = pool.map((lines) =>
    new StyledText(lines.flatMap(([start, word, end], row) => [
      plain(row > 0 ? `\n${start}` : start),
      green(word),
      plain(end),
    ]))
  );
  const row = new BoxRenderable(renderer, { flexDirection: "row", width: WIDTH, height: HEIGHT });
  renderer.root.add(row);
  const texts = PANES.map(() => {
    const box = new BoxRenderable(renderer, { border: true, flexGrow: 1, flexBasis: 0 });
    const text = new TextRenderable(renderer, { content: "" });
    box.add(text);
    row.add(box);
    return text;
  });
  return {
    async show(changes) {
      for (const [pane, text] of changes) texts[pane].content = styled[text];
      await renderOnce();
    },
    screen: captureCharFrame,
  };
}

function ink() {
  let frame = "";
  const stdout = Object.assign(new EventEmitter(), {
    columns: WIDTH,
    rows: HEIGHT,
    write: (text) => frame = text,
  });
  const Pane = memo(({ text }) =>
    createElement(
      Box,
      { borderStyle: "round", flexGrow: 1, flexBasis: 0 },
      createElement(Text, null, asAnsi[text]),
    )
  );
  const shown = [0, 0, 0];
  const view = () =>
    createElement(
      Box,
      { width: WIDTH, height: HEIGHT },
      shown.map((text, key) => createElement(Pane, { text, key })),
    );
  const { rerender } = render(view(), { stdout, debug: true, patchConsole: false });
  return {
    show(changes) {
      for (const [pane, text] of changes) shown[pane] = text;
      rerender(view());
    },
    screen: () => frame,
  };
}

const contestants = { Mullion: mullion(), OpenTUI: await openTui(), Ink: ink() };
const JOBS = [["all panes change", PANES, 1 / 2], ["one pane changes", [1], 2 / 3]];
const findings = [];
for (const [job, panes, atLeast] of JOBS) {
  const FRAMES = 10;
  const work = ({ show }) => {
    let next = 0;
    return async () => {
      let changes;
      for (let frame = 0; frame < FRAMES; frame++) {
        await show(changes = panes.map((pane) => [pane, next = (next + 1) % TEXTS]));
      }
      return changes;
    };
  };
  const entries = Object.entries(contestants).map(([name, one]) => [name, work(one)]);
  const [ours, ...peers] = await race(Object.fromEntries(entries), 24);
  for (const { name, output } of [ours, ...peers]) {
    const screen = contestants[name].screen();
    for (const [, text] of output) ok(pool[text].every(([, , end]) => screen.includes(end)), name);
  }
  for (const { name, ms } of peers) {
    findings.push({
      job: `200 × 60, ${job}`,
      ours: milliseconds(ours.ms / FRAMES),
      against: `${name}, ${milliseconds(ms / FRAMES)}`,
      result: ms / ours.ms,
      atLeast: name === "OpenTUI" ? Number(atLeast.toFixed(2)) : undefined,
    });
  }
}
process.stdout.write(`${JSON.stringify(findings)}\n`, () => process.exit());
