// Compact-Table with pairwise consistency.

/** What pairwise consistency adds to a `Ct` record. */
export enum Pwct {
  /** How many factors the table has. */
  Factors,
  /** For each row, its sub-tuples as bit fields in `RowLength` words. Reading them is bound by the cache. */
  Subtuples,
  RowLength,
  /** A mask that is empty between calls. */
  Mask,
  /** Trailed. How many rows are live, and how many were when the factors last heard of them. */
  LiveRows,
  ProjectedRows,
  /** Trailed. How long it has let others go first, in rows. */
  Waited,
  Columns,
}

export enum PwctRows {
  /** What one turn in the queue is worth. The failure counts of `dom-wdeg` depend on it, and they are a promise. */
  PerTurn = 32,
  /** How far apart neighbours are listed. */
  Apart = 16,
  /** How many are read for each sub-tuple, before looking whether all have been seen. */
  PerSubtuple = 5,
}

export enum FactorColumn {
  Factor,
  /** Where a row has its sub-tuple. */
  Word,
  Shift,
  Bits,
  /** Trailed. The factor's size as the live rows reflect it. */
  LastSize,
  Length,
}

/** The sub-tuples of a set of variables that tables share, as a sparse set. */
export enum Factor {
  /** Trailed. */
  Size,
  Dense,
  Places,
  /** For each sub-tuple, the `Stamp` at which a row last had it. */
  Marks,
  Stamp,
  /** The constraints that have it, ended by 0. */
  Members,
  Length,
}
