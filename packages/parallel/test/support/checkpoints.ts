import { readFileSync } from "node:fs";

/** What each command answers when it runs to its end. */
const ANSWERS = {
  queens: { count: "2680" },
  "shortest-ruler": { status: "optimal", objective: 34 },
  // Its parts are cut on the Booleans that order its tasks, which compiling adds.
  schedules: { count: "475" },
};

const read = (file) => readFileSync(new URL(`../checkpoints/${file}`, import.meta.url), "utf8");

/** Keys and values that release 8ce9746 had in Redis in the midst of `arcwise solve NAME.xml FLAGS --redis`. */
export const CHECKPOINTS = Object.entries(ANSWERS).map(([name, answer]) => {
  const { flags, key, value } = JSON.parse(read(`${name}.json`));
  return { name, answer, flags, key, value: Buffer.from(value, "base64"), xml: read(`${name}.xml`) };
});
