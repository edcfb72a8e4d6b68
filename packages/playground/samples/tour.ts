// The shortest round trip from the depot through every stop.

import { Model, range, Solver } from "arcwise";
import { draw } from "playground";

const COUNT = 36;

// The stops are scattered at random. Another seed gives another map.
let seed = 7;
function random(size: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % size;
}
const stops = Array.from({ length: COUNT }, (_, i) => ({
  x: random(150),
  y: random(100),
  name: i === 0 ? "Depot" : "",
}));

const model = new Model();
const next = model.array("next", COUNT, range(0, COUNT - 1));
model.circuit(next, { size: COUNT });

// A table of costs for each stop: where to go next, and how far that is.
const legs = stops.map((from, i) => {
  const rows = stops.map((to, j) => {
    return [j, Math.round(Math.hypot(to.x - from.x, to.y - from.y))];
  });
  return model.cost([next[i]], rows);
});
model.minimize(legs);

await new Solver(model).solveAsync({
  timeoutMs: 10_000,
  onSolution(solution, length) {
    const after = solution.get(next);
    const tour = [stops[0]];
    for (let i = after[0]; i !== 0; i = after[i]) tour.push(stops[i]);
    draw.tour(tour, { title: `${COUNT} stops in ${length} km` });
  },
});
