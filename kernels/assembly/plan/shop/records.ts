// The records of a shop. A plan is a mode for each operation, and a list of them all in which each follows those that
// it waits for. Null is 0.

/** Every time, and the sum of all delays, is within this. */
export const MOST_TIME = 1 << 28;
export const HISTORY_LENGTH = 1 << 14;
export const TABU_LENGTH = 1 << 15;

/** Absolute addresses, where an engine has `Learning`. The doubles come first. */
export enum Shop {
  /** That of the best plan that keeps its deadlines. */
  BestCost = 304,
  /** What a unit of lateness counts for. */
  Penalty = BestCost + 2,
  /** How bad the list search's first plan was, its present one is, and the one that it is building is so far. */
  FirstBadness = Penalty + 2,
  Badness = FirstBadness + 2,
  Building = Badness + 2,
  Count = Building + 2,
  /** So many operations at the front of the list have a fixed start. */
  Fixed,
  List,
  /** The list to go back to. */
  Saved,
  /** Room for a list. */
  Scratch,
  Resources,
  ResourcesEnd,
  Step,
  /** The steps since the last gain. */
  Idle,

  /** How much of the list has been placed, and whether any of that is late. */
  Placed,
  IsLate,
  /** The badness at each of the latest steps, and how many of them count. */
  History,
  Memory,

  /** The one operation whose start is the cost, if there is one. */
  Goal,
  /** A hash table of the steps until which one operation may not be put before another, or a mode taken. */
  Tabu,
  SavedLateness,
  /** How many moves are yet to be made at random. */
  Kicks,
  /** The best move so far, its score, and how many have had that score. */
  MovedOperation,
  MovedMode,
  MovedAfter,
  Score,
  Ties,
}

/** What the gap between two neighbours on a machine depends on. Both a `Use` and an `Operation` begin with it. */
export enum Occupation {
  Length,
  /** The set-up after it, for each column; or null. */
  Setups,
  Column,
  Resource,
  Fields,
}

/** A task, or an event such as the end of the project, which has one mode and uses nothing. */
export enum Operation {
  Start = Occupation.Fields,
  /** The greatest lateness that would follow from it if it started at 0. */
  Tail,
  /** Those two, by the arcs alone. */
  Ready,
  ArcTail,
  /** Its neighbours on its machine. */
  Previous,
  Next,
  Mode,
  /** Pairs of an operation that it waits for, and the place of that arc's delay among those of a mode. */
  Waits,
  WaitsEnd,
  /** The operation that is latest for its deadline, up to this one in the list. */
  Latest,
  Position,
  IsDragged,
  Modes,
  ModesEnd,
  /** The mode to go back to. The list search takes null to mean whichever is best. */
  SavedMode,
  BestMode,
  BestStart,
  /** A double: the cost of each unit of its start. */
  Weight = BestStart + 2,
  Fields = Weight + 2,
}

export enum Mode {
  /** A double. */
  Cost,
  Earliest = Cost + 2,
  Latest,
  /** When the last of its uses ends. */
  Duration,
  /** Pairs of an operation that waits for it, and the delay from start to start. */
  Arcs,
  ArcsEnd,
  Uses,
  UsesEnd,
  Fields = UsesEnd + 2,
}

export enum Use {
  Offset = Occupation.Fields,
  Height,
  Fields,
}

export enum Resource {
  Capacity,
  /** Pairs in the order of time. On a machine, a start and a use; otherwise, a time and the load from then on. */
  Timeline,
  TimelineEnd,
  /** The first operation on a machine. */
  First,
  Fields,
}
