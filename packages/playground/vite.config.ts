import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";

const ROOT = join(import.meta.dirname, "../..");
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const TARBALL = `arcwise-${version}.tgz`;

function pack(): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "arcwise-playground-"));
  try {
    const path = join(folder, TARBALL);
    const pnpm = join(ROOT, "node_modules/pnpm/bin/pnpm.cjs");
    execFileSync(process.execPath, [pnpm, "pack", "--config.ignore-scripts=true", "--out", path], {
      cwd: ROOT,
    });
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The site serves the package that it runs, so that its install line works wherever it is hosted. */
const tarball: Plugin = {
  name: "tarball",
  generateBundle(): void {
    this.emitFile({ type: "asset", fileName: TARBALL, source: pack() });
  },
  configureServer({ middlewares }): void {
    middlewares.use(`/${TARBALL}`, (_, response) => response.end(pack()));
  },
};

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: "./",
  build: { outDir: "build", chunkSizeWarningLimit: 1200 },
  define: { TARBALL: JSON.stringify(TARBALL) },
  // Vite does not look inside workers, and would reload the page when it first met each of these.
  optimizeDeps: { include: ["node-inspect-extracted", "sucrase", "typescript"] },
  plugins: [tarball],
  worker: { format: "es" },
});
