import { ProgramRun } from "../src/code/runner/program.ts";

/** Runs a program as the worker does. `last` gives the latest thing of a kind that it has told the page. */
export async function run(code) {
  const events = [];
  const program = new ProgramRun((event) => events.push(structuredClone(event)));
  await program.start(code);
  const last = (type) =>
    events.findLast((event) => event.type === type)?.[type === "failed" ? "problem" : type];
  return { events, last, click: (group, label) => program.click({ group, label }) };
}
