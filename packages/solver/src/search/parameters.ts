// Every number that the search is tuned by. None of them bears on what is a right answer. Work is in units of fuel,
// which are about nanoseconds.

export const PARAMETERS = {
  /** The failures after which a search that was meant to be easy is given up. */
  shortSearch: 64,
  /** The work in which nobody notices a delay. It is about what compiling a strategy's code takes. */
  moment: 2 ** 26,

  /** How much of a strategy's record is left after its next turn. */
  memory: 0.75,
  /** Where the likeliest proof has a share of 1: the least for any search that could finish, and for the tree search. */
  leastShare: 1 / 32,
  baseShare: 1 / 4,
  /** The further shares of the strategy that narrows the gap fastest. */
  boost: 4,
  /** A share is multiplied by this when other threads see to the other strategies. */
  focus: 8,
};
