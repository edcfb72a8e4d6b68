// Four jobs pass over three machines, each in its own order. When can the last one end?
// Usage: node examples/job-shop.js

import { Model, range, Solver } from "arcwise";

const jobs = [
  { name: "table", route: ["saw", "lathe", "paint"], hours: [3, 2, 2] },
  { name: "chair", route: ["saw", "paint", "lathe"], hours: [2, 1, 4] },
  { name: "stool", route: ["lathe", "paint"], hours: [4, 3] },
  { name: "shelf", route: ["paint", "saw", "lathe"], hours: [2, 4, 1] },
];
const horizon = jobs.flatMap(({ hours }) => hours).reduce((sum, length) => sum + length);

const model = new Model();
const tasks = jobs.flatMap(({ name, route, hours }) => {
  const starts = model.array(name, route.length, range(0, horizon));
  model.ordered(starts, "le", { lengths: hours.slice(0, -1) });
  return starts.map((start, i) => ({ name, machine: route[i], start, length: hours[i] }));
});
for (const machine of new Set(tasks.map((task) => task.machine)))
  model.noOverlap(tasks.filter((task) => task.machine === machine));

const ends = tasks.map(({ start, length }) => start.add(length));
model.minimize(ends, { aggregate: "maximum" });

const result = new Solver(model).solve();
if (result.status === "optimal") {
  for (const { name, machine, start, length } of tasks)
    console.log(
      `${name} ${machine.padEnd(5)} |${" ".repeat(result.solution.get(start))}${"#".repeat(length)}`,
    );
  console.log(`Done after ${result.objective} hours`);
}
