import type { ChannelData, ChannelValueData } from "@arcwise/model";
import { type Atom, not } from "../engine/view.ts";
import type { Lowering } from "../lowering/lowering.ts";
import { lowerAllDifferent } from "./all-different.ts";

/** Past this length, a kernel takes the place of a clause for each pair of indices. */
const MAX_CLAUSAL = 32;

function isEqual(variable: number, value: number, { definitions }: Lowering): Atom {
  return definitions.memberships.atomOf(variable, [value, value]);
}

/** xᵢ = j implies yⱼ = i. With allDifferent beside it, that is GAC on two lists of one length. */
export function* lowerChannel({ list, inverse = list }: ChannelData, lowering: Lowering): Generator<void> {
  const { length } = list.terms;
  const isMutual = length === inverse.terms.length;
  const sides = (inverse === list ? [list] : [list, inverse]).map(({ terms, start }, side) => {
    const other = side === 0 ? inverse : list;
    const indices = [other.start, other.start + other.terms.length - 1];
    const variables = lowering
      .variablesOf(terms)
      .map((variable) => (side === 0 || isMutual ? lowering.confined(variable, indices) : variable));
    return { variables, start };
  });
  const [forth, back = forth] = sides;
  const terms = forth.variables.map((variable) => ({ variable }));
  lowerAllDifferent({ kind: "allDifferent", terms, except: [] }, lowering);
  if (isMutual && length > MAX_CLAUSAL) {
    const scope = sides.flatMap(({ variables }) => variables);
    lowering.problem.enumerate(scope);
    for (const sources of sides)
      lowering.requireGlobal({ kind: "channel", scope, sources, targets: sources === forth ? back : forth });
    return;
  }
  for (const [i, x] of forth.variables.entries()) {
    for (const [j, y] of back.variables.entries()) {
      const [isForth, isBack] = [isEqual(x, back.start + j, lowering), isEqual(y, forth.start + i, lowering)];
      lowering.requireClause([not(isForth), isBack]);
      if (isMutual && back !== forth) lowering.requireClause([isForth, not(isBack)]);
    }
    yield;
  }
}

export function lowerChannelValue({ list, value }: ChannelValueData, lowering: Lowering): void {
  const { terms, start } = list;
  const index = lowering.confined(lowering.variableOf(value), [start, start + terms.length - 1]);
  for (const [i, flag] of lowering.variablesOf(terms).entries()) {
    const [isPicked, isSet] = [isEqual(index, start + i, lowering), isEqual(flag, 1, lowering)];
    lowering.requireClause([not(isPicked), isSet]);
    lowering.requireClause([isPicked, not(isSet)]);
  }
}
