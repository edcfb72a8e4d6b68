import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages/*,bench,examples,scripts}/test/**/*.test.ts"],
    tags: [{ name: "long", description: "Long seeded runs" }],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
