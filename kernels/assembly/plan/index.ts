export { below } from "./random.ts";
export { annealRoutes, startRoutes } from "./routes/anneal.ts";
