// The shortest round trip through eight places.
// Usage: node examples/tour.js

import { Model, range, Solver } from "arcwise";

const places = [
  { name: "depot", x: 0, y: 0 },
  { name: "mill", x: 60, y: 10 },
  { name: "farm", x: 20, y: 70 },
  { name: "quay", x: 90, y: 80 },
  { name: "inn", x: 35, y: 30 },
  { name: "school", x: 85, y: 35 },
  { name: "forge", x: 5, y: 45 },
  { name: "market", x: 55, y: 60 },
];

const model = new Model();
const next = model.array("next", places.length, range(0, places.length - 1));
model.circuit(next, { size: places.length });
for (const [i, from] of places.entries()) {
  const distances = places.map((to, j) => [j, Math.round(Math.hypot(to.x - from.x, to.y - from.y))]);
  model.cost([next[i]], distances);
}

const result = new Solver(model).solve();
if (result.status === "optimal") {
  const successors = result.solution.get(next);
  const route = [0];
  while (route.length <= places.length) route.push(successors[route[route.length - 1]]);
  console.log(route.map((i) => places[i].name).join(" > "));
  console.log(`${result.objective} km`);
}
