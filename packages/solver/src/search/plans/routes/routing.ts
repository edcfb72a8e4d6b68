// A problem of routes as plain data. What belongs to the arc from node i to node j is at `i · size + j` in its list.

/** A load or a time. Along an arc it grows by at least the gap, and at each node it lies in a window. */
export interface Amount {
  /** -Infinity where the arc says nothing of it. */
  readonly gaps: Float64Array;
  /** At a depot, the least on leaving and the most on coming back. */
  readonly lows: readonly number[];
  readonly highs: readonly number[];
  /** The sides of the variables that a plan should set to the amount, where there are any. */
  readonly sides: readonly (number | undefined)[];
}

/** The weights of the arcs that leave some nodes add up to at most a limit. */
export interface Rule {
  readonly weights: ReadonlyMap<number, readonly number[]>;
  readonly limit: number;
  /** The most that they could add up to. */
  readonly most: number;
  /** What breaking it costs. Infinity if it is hard. */
  readonly price: number;
}

/** One cycle through all the depots, at which the amounts start afresh, and through the stops that are not left out. */
export interface Routing {
  readonly size: number;
  /** Infinity for a forbidden arc. The arc from a stop to itself leaves it out. */
  readonly costs: Float64Array;
  /** The least that the rest of the objective can be. */
  readonly constant: number;
  readonly amounts: readonly Amount[];
  readonly rules: readonly Rule[];
  /** At least one, in the order of the cycle. At least two nodes are stops. */
  readonly depots: readonly number[];
  /** The values of the variables that say which node follows each. */
  write(next: readonly number[]): [variable: number, code: number][];
  /** The node that follows each in a solution. */
  read(codes: Int32Array): number[];
}
