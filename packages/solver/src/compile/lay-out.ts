// Writes a lowered problem into memory.

import { Variable } from "@arcwise/kernels";
import { rangesInclude, rangesSize } from "@arcwise/model";
import { Image, type Purpose } from "../engine/image.ts";
import type { Memory } from "../engine/memory.ts";
import type { Binding } from "../engine/posting.ts";
import { type Atom, isAtLeast, isAtMost, viewOf } from "../engine/view.ts";
import { layEvidence } from "../kernels/evidence.ts";
import { layCycleCheck } from "../kernels/host/cycles.ts";
import { layClause, layInequality, laySum } from "../kernels/portable/linear.ts";
import { simplifyClause } from "../lowering/clauses.ts";
import type { FixedPart, Problem } from "../lowering/problem.ts";
import type { Backend } from "../options.ts";
import type { LaidGroup } from "./inspect.ts";
import { chooseEnumerated } from "./representation.ts";
import type { TableGroup } from "./select.ts";

type OpenGroup = LaidGroup & { parts: LaidGroup["parts"][number][] };

/** Kernels are laid out for whole universes, and meet these removals in their first call. */
function applyRestrictions(image: Image, problem: Problem, enumerated: readonly boolean[]): void {
  const mem = image.mem;
  for (const [variable, allowed] of problem.allowed) {
    if (!enumerated[variable]) continue;
    const x = image.variables[variable];
    for (const [a, value] of problem.universes[variable].values.entries()) {
      if (!rangesInclude(allowed, value)) mem[x + Variable.Bits + (a >> 5)] &= ~(1 << a);
    }
    mem[x + Variable.Size] = rangesSize(allowed);
  }
}

/** Restrictions that came after a clause may have left it short. */
function layAnyClause(image: Image, problem: Problem, listed: readonly Atom[]): void {
  const isSettled = listed.some((atom) => problem.truthOf(atom) !== undefined);
  const atoms = isSettled ? simplifyClause(problem, listed) : listed;
  if (!atoms) return;
  if (atoms.length > 1) layClause(image, atoms);
  else
    layInequality(
      image,
      atoms.map((atom) => ({ ...atom, coefficient: -atom.sign })),
      (atoms[0]?.offset ?? 0) - 1,
    );
}

/** Keeps a variable's bounds out of the gaps in its domain. */
function layGaps(image: Image, problem: Problem, variable: number): void {
  const ranges = problem.rangesOf(variable);
  const x = viewOf(variable);
  for (let i = 2; i < ranges.length; i += 2)
    layClause(image, [isAtMost(x, ranges[i - 1]), isAtLeast(x, ranges[i])]);
}

/** Everything but the tables. */
function* fixedPartsOf(problem: Problem): Generator<FixedPart> {
  for (const { origin, isImplied, atoms } of problem.clauses) {
    const scope = atoms.map(({ variable }) => variable);
    yield { origin, isImplied, name: "clause", scope, lay: (image) => layAnyClause(image, problem, atoms) };
  }
  for (const { origin, isImplied, terms, low, high, condition } of problem.sums) {
    const scope = terms.map(({ variable }) => variable);
    yield {
      origin,
      isImplied,
      name: "sum",
      scope,
      condition,
      lay: (image) => laySum(image, terms, low, high),
    };
  }
  yield* problem.others;
}

export function* layOut(
  problem: Problem,
  tables: readonly TableGroup[],
  backendOf: (origin: number) => Backend,
  memory: Memory,
  purpose: Purpose,
  keepsImplied: boolean,
): Generator<void, { image: Image; groups: LaidGroup[] }> {
  const enumerated = chooseEnumerated(problem, purpose.learns);
  const domains = problem.universes.map((universe, variable) =>
    enumerated[variable] ? universe.values : problem.boundsOf({ variable }),
  );
  const image = new Image(memory, domains, purpose);
  const groups = new Map<TableGroup | string, OpenGroup>();
  const bind = (
    name: string,
    asked: Backend,
    hostOnly: boolean | undefined,
    rest?: Partial<Binding>,
  ): Backend => {
    const inHost = memory.wasm !== undefined && asked === "ts";
    image.binding = { name: inHost && !hostOnly ? `${name}:ts` : name, inHost, ...rest };
    return memory.wasm && !hostOnly ? asked : "ts";
  };

  for (const group of tables) {
    const {
      relation,
      parts,
      choice: { kernel, reason },
    } = group;
    const backend = bind(kernel.name, group.backend, kernel.hostOnly, kernel.hostOnly ? {} : { relation });
    const before = memory.used;
    for (const { scope } of parts) {
      kernel.lay(image, relation, scope);
      if (image.learns) layEvidence(image, relation, scope);
      yield;
    }
    groups.set(group, { parts, relation, kernel: kernel.name, backend, reason, words: memory.used - before });
  }
  let group: OpenGroup | undefined;
  let lastAsked: Backend | undefined;
  for (const { origin, isImplied, name, scope, hostOnly, condition, lay } of fixedPartsOf(problem)) {
    if (isImplied && !keepsImplied) continue;
    const asked = backendOf(origin);
    // Parts come in long runs of one kind, which can share what is kept about them.
    if (
      !group ||
      group.kernel !== name ||
      asked !== lastAsked ||
      condition ||
      image.binding.condition ||
      isImplied !== image.binding.isImplied
    ) {
      const backend = bind(name, asked, hostOnly, { condition, isImplied });
      const key = `${name} ${backend}`;
      group = groups.get(key) ?? { parts: [], kernel: name, backend, reason: "not a table", words: 0 };
      groups.set(key, group);
      lastAsked = asked;
    }
    const before = memory.used;
    lay(image);
    group.parts.push({ origin, scope });
    group.words += memory.used - before;
    yield;
  }

  bind("clause", "wasm", false);
  for (const [variable, isEnumerated] of enumerated.entries())
    if (!isEnumerated) layGaps(image, problem, variable);
  if (problem.isContradictory) layInequality(image, [], -1);
  bind("cycles", "ts", true);
  if (problem.mayCreep) layCycleCheck(image);
  applyRestrictions(image, problem, enumerated);
  for (const steps of image.lastly) yield* steps;
  return { image, groups: [...groups.values()] };
}
