import { keyOfData, type ModelData } from "@arcwise/model";
import type { CompileOptions } from "../compile/compile.ts";
import { Optimiser } from "./optimiser.ts";

const MAX_KEPT = 8;

/** Keeps the latest objectives compiled. */
export class Optimisers {
  readonly #options: CompileOptions;
  /** By objective, the one that was used longest ago first. */
  readonly #kept = new Map<string, Optimiser>();

  constructor(options: CompileOptions) {
    this.#options = options;
  }

  for(data: ModelData): Optimiser {
    const kept = this.#kept;
    const key = keyOfData([data.objective, data.tieBreakers, data.constraints.length]);
    const optimiser = kept.get(key) ?? new Optimiser(data, this.#options);
    kept.delete(key);
    kept.set(key, optimiser);
    for (const oldest of [...kept.keys()].slice(0, -MAX_KEPT)) kept.delete(oldest);
    return optimiser;
  }

  clear(): void {
    this.#kept.clear();
  }
}
