export { annealRoutes, startRoutes } from "./routes/anneal.ts";
export { restoreList } from "./shop/list.ts";
export { build, searchList, startBuilding, startListSearch } from "./shop/list-search.ts";
export { searchTabu, startTabuSearch } from "./shop/tabu-search.ts";
