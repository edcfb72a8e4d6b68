// Why a value that the user wishes for is ruled out, and what would bring it back.

import type { ModelData } from "@arcwise/model";
import type { CompileOptions } from "../compile/compile.ts";
import { Conflict, type Verdict } from "../explain/conflict.ts";
import { blameConstraints } from "./blame.ts";
import { type Choice, type Entry, restrictionsOf } from "./choices.ts";
import type { Deadline } from "./deadline.ts";

/** The choices to give up to make a value possible. */
export interface Repair {
  readonly choices: readonly Choice[];
  /** False if the time ran out, so that a part of this might be enough. */
  readonly isMinimal: boolean;
  /** Present if the time ran out before it was known whether the value is possible. The lists are then empty. */
  readonly isUnknown?: true;
}

/** The choices and constraints that rule a value out. */
export interface Explanation extends Repair {
  /** Names of constraints. Those without a name are taken for granted. */
  readonly constraints: readonly string[];
}

/** A configurator during one call. */
export interface Situation {
  /** The choices in force, oldest first. */
  readonly entries: readonly Entry[];
  readonly deadline: Deadline;
  /** Undefined if the time ran out. */
  isSatisfiable(entries: readonly Entry[]): boolean | undefined;
}

/** An answer that is at hand, as steps. */
function* settled<T>(answer: T): Generator<never, T> {
  yield* [];
  return answer;
}

export function explainWish(
  wish: Entry,
  { entries, deadline, isSatisfiable }: Situation,
  data: ModelData,
  options: CompileOptions,
): Explanation | undefined {
  const verdictOn = (some: readonly Entry[]): Verdict<Entry> => {
    const isPossible = isSatisfiable([...some, wish]);
    return isPossible === undefined ? "unknown" : isPossible ? "sat" : some;
  };
  const verdict = verdictOn(entries);
  if (verdict === "sat") return undefined;
  if (verdict === "unknown") return { choices: [], constraints: [], isMinimal: false, isUnknown: true };
  // A choice about the variable itself is the plainest reason there is.
  const plainness = ({ choice }: Entry): number => Number(choice.variable === wish.choice.variable);
  const conflict = new Conflict(verdict.toSorted((a, b) => plainness(b) - plainness(a)));
  deadline.run(conflict.shrink((some) => settled(verdictOn(some))));
  const blamed = entries.filter((entry) => conflict.items.includes(entry));
  const { constraints, isMinimal } = blameConstraints(
    data,
    restrictionsOf([wish, ...blamed]),
    options,
    deadline,
  );
  return {
    choices: blamed.map(({ choice }) => choice),
    constraints,
    isMinimal: isMinimal && conflict.isMinimal,
  };
}

export function repairWish(wish: Entry, { entries, deadline, isSatisfiable }: Situation): Repair | undefined {
  const kept = [wish];
  const isPossible = isSatisfiable(kept);
  if (isPossible === undefined) return { choices: [], isMinimal: false, isUnknown: true };
  if (!isPossible) return undefined;
  const choices: Choice[] = [];
  for (const entry of entries) {
    if (isSatisfiable([...kept, entry])) kept.push(entry);
    else choices.push(entry.choice);
  }
  return { choices, isMinimal: !deadline.wasMissed };
}
