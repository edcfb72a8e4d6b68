// A week's roster for six nurses. The rules must hold, and the wishes are kept where they can be.
// Usage: node examples/roster.js

import { columns, Model, range, Solver } from "arcwise";

const nurses = ["Ada", "Ben", "Cleo", "Dev", "Eve", "Finn"];
const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

const model = new Model();
const shift = model.array("shift", [nurses.length, days.length], ["off", "early", "late", "night"]);

for (const [d, day] of columns(shift).entries())
  model.cardinality(day, { early: range(2, 3), late: 1, night: 1 }, { name: `cover on ${days[d]}` });

for (const [n, week] of shift.entries()) {
  const nurse = nurses[n];
  model.count(week, "off", "ge", 2, { name: `two days off for ${nurse}` });
  for (let d = 1; d < days.length; d++)
    model.forbid([week[d - 1], week[d]], [["night", ["early", "late"]]], { name: `rest for ${nurse}` });
  model.count(week.slice(5), "off", "eq", 2, { name: `weekend for ${nurse}`, penalty: 1 });
}

for (const n of [0, 1, 2])
  model.intension(shift[n][2].eq("off"), { name: `Wednesday for ${nurses[n]}`, penalty: 3 });

const { status, solution, objective, violated } = new Solver(model).solve({ timeoutMs: 30_000 });
for (const [n, week] of (solution?.get(shift) ?? []).entries())
  console.log([nurses[n], ...week].map((word) => word.padEnd(6)).join(""));
console.log(`${status}, with a penalty of ${objective} for: ${violated?.join(", ")}`);
