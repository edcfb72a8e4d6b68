import { has, size } from "../engine/domain.ts";
import type { Engine } from "../engine/engine.ts";
import { edgeCount, widthOf } from "../relations/diagram.ts";

/**
 * Counts the tuples that one table or automaton still allows, as the paths of its diagram.
 * Undefined if it has none, or if branching cannot cost more than the walk would.
 */
export function countAlone(engine: Engine, id: number): bigint | undefined {
  const { mem, variables, posted } = engine;
  const scope = posted.scopeOf(id);
  const { relation, isGac } = posted.entries[id].binding;
  const tuples = scope.reduce((product, variable) => product * size(mem, variables[variable]), 1);
  if (!relation || !isGac || relation.isListedAs("tuples") || tuples <= (relation.listed?.cells.length ?? 0))
    return undefined;
  const diagram = relation.deterministicDiagram();
  if (!diagram || tuples <= edgeCount(diagram)) return undefined;
  let below = [1n];
  for (let level = diagram.length - 1; level >= 0; level--) {
    const { starts, labels, children } = diagram[level];
    const paths = new Array<bigint>(widthOf(diagram[level])).fill(0n);
    for (let node = 0; node < paths.length; node++) {
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        if (has(mem, variables[scope[level]], labels[edge])) paths[node] += below[children[edge]];
      }
    }
    below = paths;
  }
  engine.spend(32 * Math.min(edgeCount(diagram), 2 ** 20));
  return below[0];
}
