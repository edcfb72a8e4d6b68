import type { Labels } from "../data.ts";
import { MAX_VALUE } from "../data.ts";
import { InputError } from "../errors.ts";
import { showValue } from "../show.ts";

/** It rules nothing out. Unless all of its constraints hold, the objective is worse by the penalty. */
export interface Soft<Hard> extends Labels {
  readonly kind: "soft";
  /** What one call of the builder posted. An `onlyIf` stands on these. */
  readonly constraints: readonly Hard[];
  readonly penalty: number;
}

/** Refuses what cannot be a penalty. */
export function demandPenalty(penalty: number): void {
  if (!Number.isInteger(penalty) || penalty < 0 || penalty > MAX_VALUE)
    throw new InputError(
      `the penalty is ${showValue(penalty)}, and must be an integer from 0 to ${MAX_VALUE}`,
    );
}
