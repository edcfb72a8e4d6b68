// How the browser tests and the races start Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** These keep the browser off the network and off the processor. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The path of the first of these programs that is installed. */
export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Playwright's launch options for the browser that `CHROMIUM` names, or else the first on the path. */
export function findChromium(Failure: new (message: string) => Error = Error): {
  executablePath: string;
  args: string[];
} {
  const { CHROMIUM } = process.env;
  const executablePath = CHROMIUM ?? findOnPath(NAMES);
  if (!executablePath)
    throw new Failure("this needs Chromium: apt-get install chromium, or set CHROMIUM to its path");
  return { executablePath, args: FLAGS };
}
