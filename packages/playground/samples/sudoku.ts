// Solves a sudoku, and checks that it has only one solution.
// Put in a wrong clue and press Run, to see which clues clash.

import { Model, range, Solver } from "arcwise";
import { draw } from "playground";

const puzzle = [
  ". . 3  . 2 .  . 5 .",
  "2 . .  . . 5  6 1 .",
  ". 8 .  6 . .  . . 3",

  ". . .  . . .  7 . 5",
  ". 1 2  . . .  4 . .",
  "9 . 7  . . 4  . . .",

  "8 . .  7 . 3  . . .",
  ". 3 .  2 . .  1 . 7",
  ". . .  . 1 .  . . .",
];

const model = new Model();
const grid = model.array("cell", [9, 9], range(1, 9));
for (let i = 0; i < 9; i++) {
  const [top, left] = [i - (i % 3), 3 * (i % 3)];
  const column = grid.map((row) => row[i]);
  const box = grid.slice(top, top + 3).map((row) => row.slice(left, left + 3));
  model.allDifferent(grid[i], { name: `row ${i + 1}` });
  model.allDifferent(column, { name: `column ${i + 1}` });
  model.allDifferent(box.flat(), { name: `box ${i + 1}` });
}

// Given values hold for one call, so one solver can take many puzzles.
const digits = [...puzzle.join("").replaceAll(" ", "")].map(Number);
const given = new Map(grid.flat().map((cell, i) => [cell, digits[i]]));
for (const [cell, digit] of given) if (!digit) given.delete(cell);

const solver = new Solver(model);
const { solution } = solver.solve({ given });
const { count } = solver.count({ given, limit: 2 });

const titles = ["The clues", "The only solution", "One of several solutions"];
draw.grid(
  grid.map((row) =>
    row.map((cell) =>
      given.has(cell)
        ? { text: given.get(cell) ?? "", bold: true, color: "blue" }
        : (solution?.get(cell) ?? ""),
    ),
  ),
  { title: titles[Number(count)], block: 3 },
);
