import type { Engine } from "../engine/engine.ts";

/** Which constraints each variable is in, apart from the one that limits the cost. */
export class ConstraintGraph {
  /** For each variable, the scopes of its constraints. */
  readonly scopes: (readonly number[])[][];

  constructor({ variables, posted }: Engine, costAddress: number | undefined) {
    this.scopes = Array.from(variables, () => []);
    for (const [id, address] of posted.addresses.entries()) {
      const scope = address === costAddress ? [] : posted.scopeOf(id);
      for (const variable of scope) this.scopes[variable].push(scope);
    }
  }

  /** The variables that can be reached from these, the nearest first. */
  around(start: readonly number[]): Set<number> {
    const reached = new Set(start);
    const crossed = new Set<readonly number[]>();
    for (const variable of reached) {
      for (const scope of this.scopes[variable])
        if (crossed.size < crossed.add(scope).size) for (const other of scope) reached.add(other);
    }
    return reached;
  }
}
