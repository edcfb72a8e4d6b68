// A configurator that shows the price range, and the least price with each option, as choices are made.
// Usage: node examples/priced-car.js

import { ANY, Configurator, expr, Model } from "arcwise";

const model = new Model();
const body = model.variable("body", ["hatchback", "estate", "coupe"]);
const engine = model.variable("engine", ["petrol", "hybrid", "electric"]);
const towBar = model.boolean("tow bar");

const basePrices = [
  ["hatchback", "petrol", 19_000],
  ["hatchback", "electric", 27_000],
  ["estate", "petrol", 24_000],
  ["estate", "hybrid", 28_500],
  ["estate", "electric", 34_000],
  ["coupe", ANY, 41_000],
];
const base = model.cost([body, engine], basePrices, { name: "price list" });
const price = expr.sum([base, towBar.mul(900)]);
model.intension(towBar.implies(engine.ne("electric")), { name: "towing needs fuel" });

const car = new Configurator(model);
console.log("Any car:", car.bounds(price));

car.choose(body, "estate");
car.choose(towBar, 1);
console.log("An estate with a tow bar:", car.bounds(price));
for (const [option, least] of car.leastWith(price, engine)) console.log(`  ${option} from ${least}`);
console.log("Why not electric:", car.explain(engine, "electric")?.constraints);

const { solution } = car.complete({ minimize: price });
console.log("The cheapest:", solution?.get([body, engine, price]));
