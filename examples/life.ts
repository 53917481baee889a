// A widget of your own on a canvas: Conway's Game of Life, to draw on with keys or the mouse.
//   deno run examples/life.ts
import { app, type Canvas, canvas, container, label } from "@mullion/term/widgets";

/** A cell is two columns wide, which makes it about square. */
function lifeBoard(report: (status: string) => void): Canvas {
  const board = canvas(), cursor = { x: 0, y: 0 };
  let alive = new Set(["2,1", "3,2", "1,3", "2,3", "3,3", "12,8", "13,8", "11,9", "12,9", "12,10"]);
  let generation = 0, timer: ReturnType<typeof setInterval> | undefined;
  const wrap = (n: number, size: number) => (n + size) % size || 0;
  const near = (x: number, y: number) => ({
    x: wrap(x, board.width >> 1),
    y: wrap(y, board.height),
  });
  const tell = () => report(`Generation ${generation}, ${alive.size} alive`);

  function step(): void {
    const neighbours = new Map<string, number>();
    for (const [x, y] of Array.from(alive, (key) => key.split(",").map(Number))) {
      for (const around of [0, 1, 2, 3, 5, 6, 7, 8]) {
        const key = Object.values(near(x + around % 3 - 1, y + Math.floor(around / 3) - 1)).join();
        neighbours.set(key, (neighbours.get(key) ?? 0) + 1);
      }
    }
    const lives = (key: string) =>
      neighbours.get(key) === 3 || (neighbours.get(key) === 2 && alive.has(key));
    alive = new Set(neighbours.keys().filter(lives));
    generation++;
    tell();
  }
  function flip(): void {
    const key = `${cursor.x},${cursor.y}`;
    if (!alive.delete(key)) alive.add(key);
    tell();
  }
  function stop(): void {
    clearInterval(timer);
    timer = undefined;
  }

  for (
    const [keys, dx, dy] of [["left", -1, 0], ["right", 1, 0], ["up", 0, -1], [
      "down",
      0,
      1,
    ]] as const
  ) {
    board.bind({ keys, run: () => Object.assign(cursor, near(cursor.x + dx, cursor.y + dy)) });
  }
  board.bind({ keys: "space", description: "Flip the cell", run: flip });
  board.bind({ keys: "n", description: "One generation", run: step });
  board.bind({
    keys: "enter",
    description: "Run or stop",
    run: () => timer ? stop() : timer = setInterval(step, 80),
  });
  board.on("blur", stop);
  board.on("point", ({ action, x, y }) => {
    if (action !== "press") return;
    Object.assign(cursor, near(x >> 1, y));
    flip();
  });
  board.on("draw", () => {
    board.clear();
    for (const [x, y] of Array.from(alive, (key) => key.split(",").map(Number))) {
      board.set(2 * x, y, "██", { fg: "green" });
    }
    const mark = alive.has(`${cursor.x},${cursor.y}`) ? "▓▓" : "[]";
    if (board.focused) board.set(2 * cursor.x, cursor.y, mark, { fg: "yellow" });
  });
  tell();
  return board;
}

const status = label("", { style: { dim: true }, overflow: "truncate" });
const board = lifeBoard((text) =>
  status.setText(` ${text}   Space flip  Enter run  n step  ? help  q quit`)
);
await app([container(board, { title: "Life" }), status], { mouse: true }).run();
