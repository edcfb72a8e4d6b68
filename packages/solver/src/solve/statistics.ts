import type { Compiled } from "../compile/compile.ts";
import type { Statistics } from "../options.ts";

/** The statistics that belong to a compiled model, and not to one query. */
export type ModelStatistics = Omit<Statistics, "nodes" | "failures" | "restarts" | "searchMs">;

/** Returns a function that takes a snapshot of them. */
export function modelStatistics(
  { engine, groups, backend, fallback }: Compiled,
  loadMs: number,
): () => ModelStatistics {
  const kernels = new Map<string, number>();
  for (const { kernel, count } of groups) kernels.set(kernel, (kernels.get(kernel) ?? 0) + count);
  return () => {
    const profile =
      engine.profile &&
      Object.fromEntries([...engine.profile].map(([name, totals]) => [name, { ...totals }]));
    return {
      loadMs,
      kernels: Object.fromEntries(kernels),
      backend,
      memoryBytes: engine.peakBytes,
      ...(fallback && { fallback }),
      ...(profile && { profile }),
    };
  };
}
