// Lays 100 × 100 road tiles so that no road stops short. The same seed gives the same map.
// Usage: node examples/tile-map.js [SEED]

import { Model, Solver } from "arcwise";

const SIZE = 100;
const seed = Number(process.argv[2] ?? 1);

/** The sides by which roads leave each tile. @type {Record<string, string>} */
const EXITS = {
  " ": "",
  "·": "",
  "♣": "",
  "─": "EW",
  "│": "NS",
  "╭": "ES",
  "╮": "SW",
  "╰": "NE",
  "╯": "NW",
  "├": "NES",
  "┤": "NSW",
  "┬": "ESW",
  "┴": "NEW",
};
const tiles = Object.keys(EXITS);

/** @type {(side: string, facing: string) => string[][]} */
const pairsThatMeet = (side, facing) =>
  tiles.flatMap((tile) =>
    tiles
      .filter((neighbour) => EXITS[tile].includes(side) === EXITS[neighbour].includes(facing))
      .map((neighbour) => [tile, neighbour]),
  );

/** @type {(x: number, y: number) => string[]} */
const tilesThatStayOnMap = (x, y) => {
  const edges = [y === 0 && "N", x === SIZE - 1 && "E", y === SIZE - 1 && "S", x === 0 && "W"];
  return tiles.filter((tile) => !edges.some((edge) => edge && EXITS[tile].includes(edge)));
};

const model = new Model();
const map = model.array("tile", [SIZE, SIZE], tiles);
const across = pairsThatMeet("E", "W");
const down = pairsThatMeet("S", "N");
for (let y = 0; y < SIZE; y++) {
  for (let x = 0; x < SIZE; x++) {
    const fitting = tilesThatStayOnMap(x, y);
    if (fitting.length < tiles.length) model.intension(map[y][x].in(fitting));
    if (x > 0) model.allow([map[y][x - 1], map[y][x]], across);
    if (y > 0) model.allow([map[y - 1][x], map[y][x]], down);
  }
}

const { solution } = new Solver(model, { seed, valueOrder: "random" }).solve();
for (const row of map) console.log(row.map((cell) => solution?.get(cell)).join(""));
