// Draws terminal output as an SVG picture. Each cell is put in its place, so no font can bend a border.
import { colorHex, parseColor } from "../core/style/color.ts";
import { cellsOf } from "../core/text/cut.ts";
import { stripAnsi } from "../core/text/escape.ts";
import { Attribute, eachRun, type Pen } from "../core/text/pen.ts";

const WIDTH = 9, HEIGHT = 18, MARGIN = 16;
const STEP_MS = 600, LAST_FRAME_STEPS = 4;
const BACKGROUND = "#14161c", FOREGROUND = "#d8dce6";
// deno-fmt-ignore
const PALETTE = [
  "#14161c", "#f0717c", "#8fd37f", "#e9c46a", "#6fa8f5", "#c792ea", "#5fd0d8", "#d8dce6",
  "#6b7280", "#ff8f98", "#a9e89b", "#f7d98b", "#92bfff", "#dab0f5", "#86e3ea", "#ffffff",
];
/** For each line-drawing character, its arms: left, right, up, down. */
// deno-fmt-ignore
const ARMS = new Map(
  Object.entries({
    "─━": "lr", "│┃": "ud", "┌╭┏": "rd", "┐╮┓": "ld", "└╰┗": "ru", "┘╯┛": "lu", "├┣┡": "rud",
    "┤┫┩": "lud", "┬┳": "lrd", "┴┻": "lru", "┼╋╇": "lrud",
  }).flatMap(([glyphs, arms]) => [...glyphs].map((glyph) => [glyph, arms])),
);

function colorOf(parameters: string): string | undefined {
  if (parameters === "") return undefined;
  const color = parseColor(parameters);
  return (typeof color === "number" && PALETTE[color]) || `#${colorHex(color)}`;
}

function strokeOf(glyph: string, x: number, y: number): string {
  const ends: Record<string, string> = {
    l: `${x} ${y + HEIGHT / 2}`,
    r: `${x + WIDTH} ${y + HEIGHT / 2}`,
    u: `${x + WIDTH / 2} ${y}`,
    d: `${x + WIDTH / 2} ${y + HEIGHT}`,
  };
  const centre = `${x + WIDTH / 2} ${y + HEIGHT / 2}`, [first, ...others] = ARMS.get(glyph)!;
  if ("╭╮╰╯".includes(glyph)) return `M${ends[first]}Q${centre} ${ends[others[0]]}`;
  const arms = Object.fromEntries([first, ...others].map((arm) => [arm, ends[arm]]));
  const line = (from: string, to: string) =>
    from in arms || to in arms ? `M${arms[from] ?? centre}L${arms[to] ?? centre}` : "";
  return line("l", "r") + line("u", "d");
}

function drawRun(text: string, pen: Pen, left: number, y: number): string {
  const has = (name: keyof typeof Attribute) => (pen.attributes & Attribute[name]) !== 0;
  const colors = [colorOf(pen.fg), colorOf(pen.bg)];
  const [ink = FOREGROUND, paper] = has("inverse")
    ? [colors[1] ?? BACKGROUND, colors[0] ?? FOREGROUND]
    : colors;
  const cells = cellsOf(text), paths = { 1: "", 2.5: "" };
  let letters = "", blocks = "";
  cells.forEach((cell, index) => {
    const x = left + index * WIDTH;
    if (ARMS.has(cell)) paths[/[━┃┏┓┗┛┣┫┳┻╋┡┩╇]/.test(cell) ? 2.5 : 1] += strokeOf(cell, x, y);
    else if (/[█-▏]/.test(cell)) {
      blocks += `M${x} ${y + 3}h${WIDTH * (0x2590 - cell.charCodeAt(0)) / 8}v${HEIGHT - 6}H${x}z`;
    } else if (cell.trim() !== "") {
      letters += `<tspan x="${x}">${
        cell.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)
      }</tspan>`;
    }
  });
  const faint = has("dim") ? ' opacity=".55"' : "";
  const font = (has("bold") ? ' font-weight="bold"' : "") +
    (has("italic") ? ' font-style="italic"' : "");
  return [
    paper &&
    `<rect x="${left}" y="${y}" width="${
      cells.length * WIDTH
    }" height="${HEIGHT}" fill="${paper}"/>`,
    ...Object.entries(paths).map(([weight, path]) =>
      path && `<path d="${path}" fill="none" stroke="${ink}" stroke-width="${weight}"${faint}/>`
    ),
    blocks && `<path d="${blocks}" fill="${ink}"${faint}/>`,
    letters && `<text y="${y + 14}" fill="${ink}"${font}${faint}>${letters}</text>`,
  ].filter(Boolean).join("");
}

function drawFrame(output: string): string {
  const rows: string[] = [];
  let x = MARGIN;
  eachRun(output, (run, pen) =>
    run.split("\n").forEach((text, index) => {
      if (index > 0 || rows.length === 0) [x, rows[rows.length]] = [MARGIN, ""];
      rows[rows.length - 1] += drawRun(text, pen, x, MARGIN + (rows.length - 1) * HEIGHT);
      x += cellsOf(text).length * WIDTH;
    }));
  return rows.filter(Boolean).join("\n");
}

/** Frames that show in turn. Where nothing may move, one from the middle stands still. */
function animated(frames: readonly string[]): string {
  const steps = frames.length + LAST_FRAME_STEPS, still = Math.floor(frames.length / 2);
  const share = (step: number) => `${(100 * step / steps).toFixed(2)}%`;
  const turns = frames.map((_, at) =>
    `@keyframes f${at}{0%{opacity:0}${share(at)}{opacity:1}${
      share(at === frames.length - 1 ? steps : at + 1)
    },100%{opacity:0}}` +
    `#f${at}{animation:f${at} ${steps * STEP_MS}ms step-end infinite}`
  );
  return `<style>@media (prefers-reduced-motion:no-preference){\n${turns.join("\n")}}</style>\n` +
    frames.map((frame, at) =>
      `<g id="f${at}" opacity="${Number(at === still)}">${drawFrame(frame)}</g>`
    ).join("\n");
}

/** A picture of lines with colours, on a dark ground. With several frames it moves. */
export function toSvg(frames: readonly string[], title: string): string {
  const lines = frames.map((frame) => stripAnsi(frame).split("\n"));
  const width = Math.max(...lines.flat().map((line) => cellsOf(line).length)) * WIDTH + 2 * MARGIN;
  const height = Math.max(...lines.map(({ length }) => length)) * HEIGHT + 2 * MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" ` +
    `font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">\n` +
    `<title>${title}</title>\n<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>\n` +
    `${frames.length > 1 ? animated(frames) : drawFrame(frames[0])}\n</svg>\n`;
}
