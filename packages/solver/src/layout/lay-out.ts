// Gives a plan an engine: a copy of one that has most of it already, or else a new one.

import { Header, Outcome } from "@arcwise/kernels";
import { Engine } from "../engine/engine.ts";
import { Image } from "../engine/image.ts";
import { Memory } from "../engine/memory.ts";
import { isEnumerated } from "../engine/values.ts";
import { loadModule } from "../engine/wasm.ts";
import type { Backend } from "../options.ts";
import type { Cost } from "./cost.ts";
import type { LaidGroup } from "./groups.ts";
import { Layout } from "./layout.ts";
import type { Plan } from "./plan.ts";

/** A plan in one memory. */
export interface Laid {
  readonly plan: Plan;
  readonly engine: Engine;
  readonly cost: Cost | undefined;
  readonly groups: readonly LaidGroup[];
  readonly backend: Backend;
  readonly fallback: string | undefined;
}

/** An engine for counting leaves out the implied parts, which would join what the counter can count apart. */
export type Use = "search" | "learning" | "counting";

/** Growth cannot turn two bounds into a bitset, or bring in another build of the kernels. */
function canGrowInto({ engine, plan: earlier }: Laid, { problem, wantsWasm, build }: Plan): boolean {
  if (!engine.canBeCopied || wantsWasm !== earlier.wantsWasm || build !== earlier.build) return false;
  const { mem, variables } = engine;
  return (
    problem === earlier.problem || variables.every((x, i) => !problem.isEnumerated[i] || isEnumerated(mem, x))
  );
}

/** Brings a copy to the fixpoint of its root, and tells whether there is one. */
function* settle(engine: Engine, cost: Cost | undefined): Generator<void, boolean> {
  cost?.limitTo(engine, Infinity);
  for (let outcome = engine.propagate(); outcome !== Outcome.Fixpoint; outcome = engine.propagate()) {
    if (outcome !== Outcome.Paused) return false;
    yield engine.refuel();
  }
  return true;
}

/**
 * The new memory has at most `words`. `base` is of this plan, or of one that this extends. If it is of this plan, the two
 * engines are neighbours.
 */
export function* layOut(plan: Plan, use: Use, words: number, base?: Laid): Generator<void, Laid> {
  const { problem } = plan;
  const neighbour = base?.plan === plan ? base.engine : undefined;
  function* write(image: Image, layout: Layout): Generator<void> {
    yield* layout.write(image);
    if (use === "learning") yield* layout.prepareLearning(image);
  }
  const laidAs = (engine: Engine, { cost, groups }: Layout, fallback: string | undefined): Laid => ({
    plan,
    engine,
    cost,
    groups,
    fallback,
    backend: engine.runsWasm ? "wasm" : "ts",
  });

  if (base && use !== "counting" && canGrowInto(base, plan)) {
    const memory = new Memory(base.engine.runsWasm, words, problem.limit);
    yield* memory.touch(base.engine.mem[Header.TrailTop]);
    const engine = base.engine.copy(memory, neighbour !== undefined);
    const layout = new Layout(plan, true, base);
    if (yield* settle(engine, base.cost)) {
      yield* engine.grow((image) => write(image, layout));
      return laidAs(engine, layout, base.fallback ?? memory.refusal);
    }
  }
  const loaded = plan.wantsWasm ? loadModule(plan.build) : undefined;
  const memory = new Memory(typeof loaded === "object", words, problem.limit);
  const image = new Image(memory, plan.purpose);
  const layout = new Layout(plan, use !== "counting");
  yield* write(image, layout);
  yield* image.finish();
  const engine = new Engine(image, typeof loaded === "object" ? loaded : undefined, neighbour);
  return laidAs(engine, layout, typeof loaded === "string" ? loaded : memory.refusal);
}
