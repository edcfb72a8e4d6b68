export {
  costScaleOf,
  DEFAULT_READ_LIMITS,
  type ReadLimits,
  type ReadOptions,
  readModel,
  readSolution,
  readTables,
  type Source,
  type TableSource,
  writeSolution,
  writeXcsp3,
} from "../packages/formats/src/index.ts";
