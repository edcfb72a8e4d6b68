// Binary tables, as bit matrices.

export enum Bitac {
  X,
  Y,
  /** For each 128 values of Y and then each value of X, the values of Y that it conflicts with. */
  Forward,
  Backward,
  Length,
}

/** One direction of a binary constraint, listed under its source variable. */
export enum Arc {
  /** A source with more values than this supports the whole target. */
  Threshold,
  Target,
  Matrix,
  Constraint,
  Length,
}

export enum Slice {
  Bits = 6,
  Entries = 64,
}
