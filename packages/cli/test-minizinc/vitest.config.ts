import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    testTimeout: 120_000,
    // The work is in child processes, so one worker keeps two cores busy.
    maxWorkers: 1,
    sequence: { concurrent: true },
    maxConcurrency: 3,
  },
});
