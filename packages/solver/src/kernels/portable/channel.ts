import { Explainer, Header, Kernel, Variable } from "@arcwise/kernels";
import { Channel } from "@arcwise/kernels/channel/channel.ts";
import type { Image } from "../../engine/image.ts";
import { capacity } from "../../engine/values.ts";
import type { Global } from "../../problem/globals.ts";

/** The lists have one length, and are enumerated. */
export function layChannel(image: Image, { sources, targets }: Global<"channel">): void {
  const { mem } = image;
  const count = sources.variables.length;
  const fields = [sources.start, targets.start, count, ...image.addressesOf(targets.variables)];
  for (const x of image.addressesOf(sources.variables)) {
    fields.push(x, 0);
    for (let w = 0; w < mem[x + Variable.Words]; w++)
      fields.push(~(-1 >>> Math.max(0, 32 * w + 32 - capacity(mem, x))));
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
