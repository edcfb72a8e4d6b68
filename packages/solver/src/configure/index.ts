export {
  type Choice,
  Configurator,
  type ConfiguratorOptions,
  type Explanation,
  type Repair,
} from "./configurator.ts";
