export { AmbiguousTableError, type Meaning } from "./ambiguity.ts";
export { costScaleOf } from "./csv/scale.ts";
export { encodingOf } from "./input/encoding.ts";
export {
  DEFAULT_READ_LIMITS,
  type ReadLimits,
  type ReadOptions,
  type Source,
  type TableOptions,
} from "./options.ts";
export { readModel, readTables, type TableSource } from "./read.ts";
export { type ReadSolutionOptions, readSolution } from "./solution/read.ts";
export { type WriteSolutionOptions, writeSolution } from "./solution/write.ts";
export { writeXcsp3 } from "./write/xcsp3.ts";
