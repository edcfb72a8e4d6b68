import { LimitError } from "./errors.ts";

/** Copying a model to a thread is recursive, so depth is bounded well within any call stack. */
export const MAX_TERM_DEPTH = 1000;

/** A part that takes fewer steps than this is worked out again, which is quicker than remembering it. */
const FEW_STEPS = 32;

export function tooDeep(): LimitError {
  return new LimitError(`an expression is nested more than ${MAX_TERM_DEPTH} deep`);
}

/** A part of an expression that has operands. */
interface Branch<Leaf> {
  readonly operands: readonly (Leaf | Branch<Leaf>)[];
}

/**
 * Works out a value for an expression from those of its operands, without recursion. An expression is a graph: one
 * that uses its last value twice at each step is exponential as a tree. So a fold remembers, for as long as it lives.
 */
export class Fold<Leaf, Inner extends Branch<Leaf>, Value> {
  readonly #leaf: (leaf: Leaf) => Value;
  readonly #combine: (branch: Inner, values: Value[]) => Value;
  #known: WeakMap<Inner, Value> | undefined;

  constructor(leaf: (leaf: Leaf) => Value, combine: (branch: Inner, values: Value[]) => Value) {
    this.#leaf = leaf;
    this.#combine = combine;
  }

  of(root: Leaf | Inner): Value {
    if ((root as Partial<Inner> | undefined)?.operands === undefined) return this.#leaf(root as Leaf);
    if (this.#known?.has(root as Inner)) return this.#known.get(root as Inner) as Value;
    let frame: Frame<Inner, Value> = {
      branch: root as Inner,
      values: [],
      start: 0,
      depth: 1,
      outer: undefined,
    };
    for (let steps = 0; ; steps++) {
      const { branch, values, outer } = frame;
      if (values.length < branch.operands.length) {
        const operand = branch.operands[values.length] as Inner;
        if (operand?.operands === undefined) values.push(this.#leaf(operand as unknown as Leaf));
        else if (this.#known?.has(operand)) values.push(this.#known.get(operand) as Value);
        else if (frame.depth === MAX_TERM_DEPTH) throw tooDeep();
        else frame = { branch: operand, values: [], start: steps, depth: frame.depth + 1, outer: frame };
        continue;
      }
      const value = this.#combine(branch, values);
      if (steps - frame.start > FEW_STEPS) this.#known = (this.#known ?? new WeakMap()).set(branch, value);
      if (!outer) return value;
      outer.values.push(value);
      frame = outer;
    }
  }
}

interface Frame<Inner, Value> {
  readonly branch: Inner;
  /** Those of the operands so far. */
  readonly values: Value[];
  /** The step at which it was entered. */
  readonly start: number;
  readonly depth: number;
  readonly outer: Frame<Inner, Value> | undefined;
}
