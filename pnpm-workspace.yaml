packages:
  - kernels
  - packages/*
  - bench
  - e2e

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
patchedDependencies:
  "@borgar/xlsx-convert@5.14.0": packages/formats/patches/@borgar__xlsx-convert@5.14.0.patch
  "@borgar/zip@1.1.1": packages/formats/patches/@borgar__zip@1.1.1.patch
