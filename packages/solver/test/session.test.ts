import { readFileSync } from "node:fs";
import { InputError, Model, range, UnsupportedError } from "@arcwise/model";
import { expect, test } from "vitest";
import { Configurator } from "../src/index.ts";
import { forSeeds } from "./support/property.ts";
import { randomMixedModel } from "./support/random-models.ts";

/** Users have stored sessions like this one. Never change the file: a new version gets one of its own. */
const VERSION_1 = JSON.parse(readFileSync(new URL("sessions/version-1.json", import.meta.url), "utf8"));

const DOMAINS = {
  body: ["estate", "coupé"],
  engine: ["v6", "electric"],
  paint: ["red", "blue"],
  seats: range(2, 7),
};

function cars(domains = DOMAINS) {
  const model = new Model();
  for (const [name, values] of Object.entries(domains)) model.variable(name, values);
  return model;
}

test("a session of version 1 opens whole, and is saved the same", () => {
  const model = cars();
  const car = new Configurator(model);
  car.exclude(model.find("body"), "coupé");
  expect(car.restore(VERSION_1)).toEqual({ dropped: [] });
  expect(car.complete().solution.toJSON()).toEqual({ body: "coupé", engine: "v6", paint: "red", seats: 2 });
  expect(car.save()).toEqual(VERSION_1);
});

test("a changed model reports what it no longer allows, and spares the older choice", () => {
  const model = cars({
    seats: DOMAINS.seats,
    engine: DOMAINS.engine,
    body: ["coupé", "van"],
    paint: ["blue"],
  });
  model.forbid([model.find("body"), model.find("engine")], [["coupé", "v6"]]);
  const [body, fourSeats, engine, paint, twoSeats] = VERSION_1.choices;
  const car = new Configurator(model);
  expect(car.restore(VERSION_1).dropped).toEqual([
    { ...engine, reason: "conflict" },
    { ...paint, reason: "unknown-value" },
  ]);
  expect(car.save().choices).toEqual([body, fourSeats, twoSeats]);
  expect(car.values(model.find("engine"))).toEqual(["electric"]);

  const other = new Configurator(cars({ body: [1, 2], seats: ["2", "4"], engine: ["v6"] }));
  expect(other.restore(VERSION_1).dropped.map(({ reason }) => reason)).toEqual([
    "unknown-value",
    "unknown-value",
    "unknown-variable",
    "unknown-value",
  ]);
});

test("any session comes back through JSON with the same choices and values", () => {
  forSeeds(30, (random) => {
    const model = randomMixedModel(random, 2);
    const [first, second] = [new Configurator(model), new Configurator(model)];
    for (let step = 0; step < 8; step++) {
      const variable = random.pick(model.variables);
      first[random.pick(["choose", "exclude", "exclude", "retract"])](variable, random.pick(variable.values));
    }
    expect(second.restore(JSON.parse(JSON.stringify(first.save()))).dropped).toEqual([]);
    expect(second.choices).toEqual(first.choices);
    for (const variable of model.variables) expect(second.values(variable)).toEqual(first.values(variable));
  });
});

const choice = VERSION_1.choices[0];

test.each([
  [null, InputError, "it has no version"],
  [JSON.stringify(VERSION_1), InputError, "use JSON.parse"],
  [{ ...VERSION_1, version: "1" }, InputError, "it has no version"],
  [{ ...VERSION_1, version: 2 }, UnsupportedError, "has version 2"],
  [{ version: 1 }, InputError, "no list of choices"],
  [{ version: 1, choices: [choice, null] }, InputError, "the variable of the session's choice 2"],
  [{ version: 1, choices: [{ ...choice, value: {} }] }, InputError, "choice 1 is an object"],
  [
    { version: 1, choices: [{ ...choice, kind: "pick" }] },
    InputError,
    'is "pick", and must be "choose" or "exclude"',
  ],
])("%j is refused, and the choices stay", (session, kind, message) => {
  const car = new Configurator(cars());
  car.restore(VERSION_1);
  expect(() => car.restore(session)).toThrow(kind);
  expect(() => car.restore(session)).toThrow(message);
  expect(car.save()).toEqual(VERSION_1);
});
