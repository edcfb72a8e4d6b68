import { Explainer, Header, Kernel, Variable } from "@arcwise/kernels";
import { Channel } from "@arcwise/kernels/channel/channel.ts";
import type { Image } from "../../engine/image.ts";

/** Variables that are numbered from `start`. */
export interface IndexedVariables {
  readonly variables: readonly number[];
  readonly start: number;
}

/** The lists have one length, and are enumerated. */
export function layChannel(image: Image, sources: IndexedVariables, targets: IndexedVariables): void {
  const { mem } = image;
  const count = sources.variables.length;
  const fields = [sources.start, targets.start, count, ...image.addressesOf(targets.variables)];
  for (const x of image.addressesOf(sources.variables)) {
    fields.push(x, 0);
    for (let w = 0; w < mem[x + Variable.Words]; w++) fields.push(~mem[x + Variable.Bits + w]);
  }
  const c = image.post({
    kernel: Kernel.Channel,
    scope: [...sources.variables, ...targets.variables],
    watches: sources.variables,
    length: fields.length,
    cost: 3 * count,
    queue: Header.Normal,
    trail: 2 * fields.length,
    explainer: Explainer.Eager,
  });
  image.mem.set(fields, c + Channel.SourceStart);
}
