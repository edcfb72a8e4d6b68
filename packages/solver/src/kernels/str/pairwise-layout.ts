// eSTR's counters.

import { Link, Str } from "@arcwise/kernels";
import type { Image } from "../../engine/image.ts";
import { findOverlaps, type Member, numberSubtuples } from "../overlaps.ts";

export function* layCounters(image: Image, members: readonly Member[]): Generator<void, void> {
  const { memory } = image;
  const links = new Map(members.map((member) => [member, [] as number[]]));
  for (const overlap of yield* findOverlaps(members)) {
    const tables = [...overlap.members];
    const { count, numbers } = numberSubtuples(overlap);
    const lost = memory.allocate(count);
    const addresses = memory.store([...tables.map(({ c }) => c), 0]);
    for (const [i, member] of tables.entries()) {
      const counters = new Int32Array(count);
      for (const subtuple of numbers[i]) counters[subtuple]++;
      for (let subtuple = 0; subtuple < count; subtuple++) {
        if (counters[subtuple] === 0) memory.words[lost + subtuple] = 1;
      }
      links.get(member)?.push(memory.store(numbers[i]), memory.store(counters), lost, addresses);
    }
    yield;
  }
  const stepTrail = image.needs.trail;
  for (const [{ c, relation }, fields] of links) {
    const start = memory.store(fields);
    memory.words[c + Str.Links] = start;
    memory.words[c + Str.LinksEnd] = start + fields.length;
    const counterTrail = 2 * relation.rowsOf("tuples") * (fields.length / Link.Length);
    image.needs.trail = Math.max(image.needs.trail, stepTrail + counterTrail);
  }
}
