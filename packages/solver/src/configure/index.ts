export {
  type Bounds,
  type Choice,
  type CompleteOptions,
  Configurator,
  type ConfiguratorOptions,
  type Explanation,
  type Repair,
} from "./configurator.ts";
export type { DroppedChoice, Session } from "./session.ts";
