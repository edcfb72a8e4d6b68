// The memory layout, written once for AssemblyScript and TypeScript.
//
// Memory is an array of 32-bit words, and every address and offset counts words. Each enum below lists the
// fields of one kind of record. A field marked "trailed" is restored on backtracking. Values of an enumerated
// variable are known by their index in its sorted domain. A kernel that has no twin keeps its fields in its own file.
// Bundlers compile a file at a time, so no enum may take a value from another file's.

export enum Region {
  /** The compiler may assume that the first kibibyte is unused. */
  Header = 256,
  /** The checked build's messages. */
  Strings = 512,
  /** Where the host starts to allocate. The trail comes after everything else, so that it can grow. */
  Heap = 4096,
}

/** Absolute addresses of the words that everything shares. */
export enum Header {
  TrailTop = Region.Header,
  /** Past this the loop pauses. Above it there is room for the most that one step can append. */
  TrailLimit,
  /** The trail's top when the current search level began. */
  LevelStart,
  /** The constraint that need not hear of the changes being made, or `Cause.Anyone`. */
  Running,
  /** Work left until the loop pauses so that the host can look at the clock. */
  Fuel,
  /** Working space whose contents last for one kernel call. */
  Scratch,
  /** The queue of variables whose domains have shrunk. */
  Changed,
  /** The queues of constraints, from the cheapest to the costliest. */
  Urgent = Changed + 4,
  Normal = Urgent + 4,
  Deferred = Normal + 4,
  /** The queue of slots whose bounds have risen. */
  Raised = Deferred + 4,
  /** The constraint that is making changes, or a `Reason`; and a note to itself for when it must explain them. */
  Reason = Raised + 4,
  Hint,
  /** 1 if every constraint waits in one queue, whatever its size. */
  IsFifo,
  /** The slots of the constant 0, which is the condition of a constraint that has none. */
  Zero = Region.Header + 32,
  /** Where the words of `Learning` begin. */
  Learning = Zero + 16,
}

/** Absolute addresses of what the learning search keeps. An area is three words in a row: its start, its first free word and its end. */
export enum Learning {
  /** How many decisions are in force. Below the first, changes are facts and need no reasons. */
  Level = Header.Learning,
  /** The start of the area that has run out of room, or 0. */
  Full,
  /** The slot that a constraint could not raise, or 0. */
  Refused,
  /** The event that is being explained. Its reason may cite only earlier ones. */
  Now,
  Events,
  EventTop,
  EventLimit,
  Citations,
  /** Trailed at each decision. */
  CitationTop,
  CitationLimit,
  Clauses,
  ClauseTop,
  ClauseLimit,
  WatchLists,
  WatchTop,
  WatchLimit,
  /** The events that an analysis has marked, and a stamp for each level. Each has a word for every event. */
  Marked,
  Stamps,
  /** The heap of variables by activity, numbered from 1. */
  Heap,
  HeapSize,
  /** A double: what a conflict adds to an activity. */
  Increment,
  Conflicts = Increment + 2,
  /** 1 while phases are to stay as the host has set them. */
  KeepsPhases,
  /** 1 to branch on the atom that a variable last had in a conflict, rather than on its phase. */
  UsesPivots,
}

/** A ring buffer whose length is a power of two. */
export enum Queue {
  Head,
  Tail,
  Mask,
  Items,
}

/** What `propagate` returns, unless it returns the address of the constraint that failed. */
export enum Outcome {
  Fixpoint,
  Paused,
  /** One of the areas that learning uses has no room left. */
  Full,
}

/** Values of `Header.Reason` that are not a constraint's address. */
export enum Reason {
  Decision,
  /** It follows from another change to the same variable. */
  Domain,
}

/** Values of `Variable.Cause` that are not a constraint's address. */
export enum Cause {
  None,
  Anyone,
}

/** The trail holds pairs of address and old value. A pair with this address closes a frame and holds its start. */
export enum Trail {
  Frame = 0,
}

/**
 * The lower bound of a variable or of its negation, or of the 0/1 view "x = a" or of its negation. Slots come in
 * aligned pairs, so `slot ^ Slot.Length` is the negation. An atom is a slot and a bound, and says `slot ≥ bound`.
 */
export enum Slot {
  /** Trailed, or logged as an `Event` while learning. */
  Bound,
  /** The bound when the slot was queued, or `Slot.NotQueued`. */
  Before,
  /** The latest `Event` on it, or 0. */
  Event,
  /** A list of `Reaction`s that ends with constraint 0, or 0. */
  Reactions,
  /** The watches of clauses, with room up to `WatchLimit`. */
  Watches,
  WatchEnd,
  WatchLimit,
  /** The enumerated variable that it reflects, or 0 for a variable that is kept as bounds. */
  Owner,
  Length,
  Pair = 16,
  NotQueued = -0x8000_0000,
}

/** What a constraint does when a slot rises. */
export enum Reaction {
  Constraint,
  Trigger,
  /** A double. */
  Coefficient,
  Length = 4,
}

export enum Trigger {
  Wake,
  /** Wake it if the variable is now fixed. */
  Fixed,
  /** Add the rise, times the coefficient, to a sum. */
  Add,
  /** Revise a difference at once, which costs less than queueing it. */
  Difference,
  /** Bring it to life if the slot has just met its condition. */
  Enable,
}

/** A variable's record begins with the slots of its least value and of minus its greatest. */
export enum Variable {
  /** Only the learning search has the fields that come before the address. */
  Prefix = 16,
  /** A double, the place in the heap or 0, and the value to try. */
  Activity = -8,
  Place = -6,
  Phase,
  /** The last conflict that it took part in, and an atom that it had there. */
  LastConflict,
  PivotSlot,
  PivotBound,
  /** 1 if an enumerated variable's own slots are kept up to date. */
  IsOrdered = Slot.Pair,
  /** A pair of slots for each value, or 0. Before them is a trailed copy of the `Bits` that they reflect. */
  Views,
  /** Who changed the domain, while the variable is queued. */
  Cause,
  /** Lists of `Arc` and `Watcher` records, by falling threshold, ended by a threshold of 0. */
  SlicedArcs,
  MatrixArcs,
  Watchers,
  /** How far apart the entries of each sliced arc's table are. */
  SliceStride,
  /** The sorted values. The word before them holds their number. */
  Values,
  /** The length of `Bits`, or 0 for a variable that is kept as bounds. */
  Words,
  /** Trailed. For bounds it saturates, and is not kept up while learning. */
  Size,
  /** Trailed. */
  Bits,
  /** In place of `Bits`, where on the trail the bounds were last saved. */
  SavedAt = Bits,
}

export enum Watcher {
  /** The constraint wakes only when the domain has at most this many values. */
  Threshold,
  Constraint,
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

export enum Kernel {
  /** Run through the host's callback. */
  Host,
  Ct,
  CtTiny,
  CtNegative,
  Bitac,
  Str1,
  Str2,
  Str3,
  StrN,
  GacSupports,
  GacConflicts,
  Mddc,
  Pwct,
  // These four are in the research build only.
  Str2c,
  StrSlice,
  Gac4r,
  Mdd4r,
  // The rest are written once, for both backends.
  Clause,
  Sum,
  Difference,
  Distinct,
  Matching,
  Element,
  Lists,
  Intervals,
  Maximum,
  Selection,
  Product,
  Channel,
  Flow,
  NValues,
  Disjoint,
  Knapsack,
  BinBound,
  Circuit,
  Timetable,
  Energy,
  Boxes,
  Equality,
}

/** How a constraint gives the reason for a change that it made. */
export enum Explainer {
  /** It cited the reason when it made the change. */
  Cited,
  /** All that had happened to its variables, which holds for any constraint. */
  Scope,
  /** Every decision so far, for a kernel that looks beyond its own constraint. */
  Decisions,
  Clause,
  Sum,
  Matrix,
  Supports,
  Conflicts,
  Diagram,
  Element,
  Matching,
  Intervals,
}

/** The most live rows with which a table that reads them one by one waits in each queue. */
export enum MostRows {
  Urgent = 24,
  Normal = 192,
}

/** The fields of every constraint, which come before its address. The kernel's own follow, and then its columns. */
export enum Constraint {
  Prefix = 10,
  Explainer = -10,
  /** What the explainer works from. */
  Evidence,
  /** The constraint need hold only if this atom does. */
  ConditionSlot,
  ConditionBound,
  Kernel,
  /** 1 unless the constraint is queued or entailed. Trailed on entailment. */
  Idle,
  /** Trailed, as a table becomes more urgent when it shrinks. */
  Queue,
  /** The fuel that a call uses. */
  Cost,
  /** The constraint's number in the host's lists. */
  Id,
  Arity,
  Fields = 0,
}

/** A clause is never queued, so it has other uses for those fields. Entailing a long one switches it off. */
export enum Clause {
  /** The last conflict that it took part in. */
  LastUse = Constraint.Evidence,
  /** Where, counted from `Atoms`, the last search for a watch ended. */
  Cursor = Constraint.Queue,
  /** How many levels its atoms came from, when it was learnt. */
  Glue = Constraint.Cost,
  Atoms = 0,
}

export enum Bitac {
  X,
  Y,
  /** For each 128 values of Y and then each value of X, the values of Y that it conflicts with. */
  Forward,
  Backward,
  Length,
}

export enum Ct {
  /** Trailed. The list of live `Block`s, or of live packed rows. */
  Live,
  LiveEnd,
  /** Trailed. Whether the list holds packed rows. */
  IsPacked,
  /** Rows are read directly once at most this many are left, and so many more for each live block. */
  PackAt,
  PackPerBlock,
  /** 0 if the domains are too wide to pack; the rows are then `LiteralRows`, as in a `Table`. */
  PackedRows,
  LiteralRows,
  /** The words of a packed row that are in use, before padding to 2, 4, 8 or 16; or those of a bitset of literals. */
  PackedWidth,
  PaddedWidth,
  /** The length of one value's mask. */
  MaskLength,
  /** For conflicts, the most rows that any one value has. */
  MostConflicts,
  /** A `Pwct` record, or 0. */
  Pairwise,
  /** For a narrow table, two words each: the first literal of every column, and the literals that are stars. */
  NarrowStarts,
  NarrowStars = NarrowStarts + 2,
  ColumnsEnd = NarrowStars + 2,
  Columns,
}

/** A table is narrow if its packed rows take two words. */
export enum Narrow {
  Width = 2,
  /** Its rows are read this many words at a time. */
  Stride = 16,
}

/** 128 rows of a table, of which at least one is live. */
export enum Block {
  Bits,
  /** Where these rows are in each mask. */
  Offset = 4,
  Length,
}

export enum CtColumn {
  Variable,
  /** The column's own length, which depends on the size of the domain. */
  Length,
  /** For each value, the rows that hold it. */
  Masks,
  /** The mask of the rows that have a star here, or 0. */
  Stars,
  /** For each value, the place in the live list where it last had a support. */
  Residues,
  /** Where the column's bits are in a packed row, and among those the bit that marks a star; or its `Offset` and `Star` among literals. */
  PackedWord,
  PackedShift,
  PackedStar,
  /** Trailed. The domain as the live rows reflect it. */
  LastSize,
  LastBits,
  /** Packed tables have one-word domains, so all their columns are this long. */
  PackedLength,
}

/** Where one column's values go while a table is loaded. */
export enum Target {
  /** Its first mask, or its word in the first packed row. */
  Start,
  /** Its first bit in that word. */
  Shift,
  /** The index that stands for a star. */
  Star,
  Length,
}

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

export enum Tiny {
  /** The rows that exist. */
  Rows,
  /** One `TinyGroup` for each 16 literals. */
  Groups = Rows + 4,
  Literals,
  Columns,
}

export enum TinyGroup {
  /** For each literal, the rows that support it. */
  Supports = 0,
  /** For each 4 literals and each subset of them that is present, the rows that the others rule out. */
  Kills = 64,
  Length = 320,
}

export enum TinyColumn {
  Variable,
  /** The column's first literal. */
  Shift,
  Length,
}

/** The fields shared by the kernels that read rows of literals. A literal is a bit's number in a `Column` bitset. */
export enum Table {
  Rows,
  RowCount,
  /** The length of a bitset over all literals. */
  LiteralWords,
  Columns,
  Fields,
}

export enum Column {
  Variable,
  /** The column's first word in a bitset of literals. */
  Offset,
  /** The literal that stands for a star, or -1. */
  Star,
  /** The number of the column's first value among all the table's values. */
  First,
  /** Trailed. The domain's size when the kernel last ran. */
  LastSize,
  /** Within a call, how many values still lack a support. */
  Missing,
  /** STR3's trailed copy of the domain. */
  LastBits,
  Length = 8,
}

export enum Str {
  /** A permutation of the row numbers, live ones first. */
  Position = Table.Fields,
  /** Trailed. */
  Limit,
  /** eSTR's list of `Link`s. */
  Links,
  LinksEnd,
  Length,
}

/** A table's part in one set of variables that it shares with others. */
export enum Link {
  /** For each row, the number of its projection on the shared variables. */
  Subtuples,
  /** Trailed. For each sub-tuple, the live rows of this table that have it. */
  Counters,
  /** Trailed and shared. For each sub-tuple, whether some table has lost it. */
  Lost,
  /** The constraints that share the variables, ended by 0. */
  Members,
  Length,
}

export enum Str3 {
  /** The row numbers of each value, and where each value's list starts. */
  Lists = Table.Fields,
  Starts,
  /** For each value, its column's address less `Columns`. */
  Owners,
  /** Trailed. For each value, the place in its list after which all rows are invalid. */
  Separators,
  /** The sparse set of invalid rows; only `Members` is trailed. */
  Dense,
  Sparse,
  Members,
  /** Trailed. Every valid row lies between these two. */
  FirstValid,
  LastValid,
  /** The dependency lists, linked: the first value for each row and the next for each value, or -1. */
  FirstDependent,
  NextDependent,
  /** Trailed. Whether values without any row are gone. */
  Started,
  Length,
}

export enum Gac {
  /** For supports: the row addresses of each value, and where each value's list starts. */
  Lists = Table.Fields,
  Starts,
  /** Trailed. For each value, a place in its list; or for conflicts a tuple, with -1 in its own column at first. */
  Last,
  Length,
}

export enum Mddc {
  /** The address of each node's first `Edge`. Node 0 is the terminal. */
  Starts = Table.Fields,
  Root,
  /** For each node: the current `Stamp` if in ΣYES, and -1 (trailed) if in ΣNO. */
  Marks,
  Stamp,
  Length,
}

export enum Edge {
  Literal,
  Child,
  Length,
}

/** A set of values is a list of these, which ends with one whose `Bits` are 0. */
export enum ValueSet {
  /** Which word of the domain. */
  Word,
  Bits,
  Length,
}

/** A part of a sliced table. The table's `Str.Position` lists the addresses of these. */
export enum Entry {
  /** The numbers of the pattern's columns, and then those of the sub-table's. */
  Columns,
  /** The literals that all its rows share. */
  Pattern,
  PatternLength,
  /** The addresses of the sub-table's rows, live ones first. */
  Position,
  /** Trailed. */
  Limit,
  Length,
}

/** The rows of GAC-4R, or the edges of one layer of MDD-4R. */
export enum Supports {
  Width,
  /** Trailed. How many rows are left. */
  Live,
  Sides,
}

/** One column of a `Supports`. */
export enum Side {
  /** A `SupportSet` for each value. */
  Sets,
  /** Bitsets of the values whose sets are not empty, which is trailed, and of those that may stay. */
  Supported,
  Present,
  Words,
  /** 0 if the values are nodes. */
  Variable,
  Length,
}

export enum EdgeSide {
  Source,
  Label,
  Target,
  Width,
}

/** A sparse set of the addresses of `Cell`s. */
export enum SupportSet {
  Start,
  /** Trailed, once for each level. */
  End,
  /** Trailed. Where on the trail `End` was last saved. */
  SavedAt,
  Length,
}

export enum Cell {
  Set,
  /** Where in its set it is. */
  Place,
  Length,
}

/** The tuple scanner has a memory of its own. These are addresses of bytes. */
export enum Scan {
  /** How many cells and line breaks the last call read. */
  Cells = 1024,
  Lines = 1028,
  Text = 1032,
}
