export { below } from "./random.ts";
