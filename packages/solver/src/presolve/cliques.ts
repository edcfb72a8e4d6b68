// A greedy cover of a graph's edges by maximal cliques (Kellerman 1973).

/** The cover stops after this many tests of adjacency for each edge, and this many more. */
const TESTS_PER_EDGE = 8;
const SPARE_TESTS = 2 ** 18;

/** The edges in both directions, as sorted numbers. */
class Edges {
  readonly #keys: Float64Array;
  readonly #count: number;

  constructor(groups: readonly (readonly number[])[]) {
    const keys: number[] = [];
    this.#count = 1 + groups.reduce((most, group) => Math.max(most, ...group), 0);
    for (const group of groups)
      for (const a of group) for (const b of group) if (a !== b) keys.push(a * this.#count + b);
    this.#keys = Float64Array.from(keys)
      .sort()
      .filter((key, i, sorted) => key !== sorted[i - 1]);
  }

  get length(): number {
    return this.#keys.length;
  }

  /** The number of an edge, or -1. */
  find(a: number, b: number): number {
    const at = this.#rank(a * this.#count + b);
    return this.#keys[at] === a * this.#count + b ? at : -1;
  }

  degreeOf(vertex: number): number {
    return this.#rank((vertex + 1) * this.#count) - this.#rank(vertex * this.#count);
  }

  neighboursOf(vertex: number): number[] {
    const first = this.#rank(vertex * this.#count);
    return Array.from(this.#keys.subarray(first, first + this.degreeOf(vertex)), (key) => key % this.#count);
  }

  #rank(key: number): number {
    let low = 0;
    for (let high = this.#keys.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The graph joins the members of each group. Returns the cliques that are more than a group, largest first. */
export function* growCliques(groups: readonly (readonly number[])[]): Generator<void, number[][]> {
  if (groups.length < 2) return [];
  const edges = new Edges(groups);
  const isCovered = new Uint8Array(edges.length);
  let tests = groups.reduce((total, { length }) => total + TESTS_PER_EDGE * length, SPARE_TESTS);
  const areAdjacent = (a: number, b: number): boolean => {
    tests--;
    return edges.find(a, b) >= 0;
  };
  // A group can grow no further than its least connected member, so the most promising go first.
  const seeds: { group: readonly number[]; weakest: number; degree: number }[] = [];
  for (const group of groups) {
    const degrees = group.map((vertex) => edges.degreeOf(vertex));
    const degree = Math.min(...degrees);
    if (degree >= group.length)
      yield void seeds.push({ group, weakest: group[degrees.indexOf(degree)], degree });
  }
  const cliques: number[][] = [];
  for (const { group, weakest } of seeds.sort(
    (a, b) => b.group.length - a.group.length || b.degree - a.degree,
  )) {
    if (tests < 0) break;
    if (group.every((a, i) => i === 0 || isCovered[edges.find(a, group[i - 1])])) continue;
    const common = edges.neighboursOf(weakest).filter((a) => group.every((b) => areAdjacent(a, b)));
    const ranked: [vertex: number, degree: number][] = [];
    for (const a of common) yield void ranked.push([a, common.filter((b) => areAdjacent(a, b)).length]);
    const clique = [...group];
    for (const [a] of ranked.sort((a, b) => b[1] - a[1]))
      if (clique.every((b) => areAdjacent(a, b))) clique.push(a);
    if (clique.length === group.length) continue;
    cliques.push(clique);
    for (const a of clique) for (const b of clique) if (a !== b) isCovered[edges.find(a, b)] = 1;
    yield;
  }
  return cliques.sort((a, b) => b.length - a.length);
}
