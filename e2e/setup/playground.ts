import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { build } from "vite";
import { afterAll } from "vitest";
import { ROOT } from "./paths.ts";
import { serve } from "./serve.ts";

export const PLAYGROUND = join(ROOT, "packages/playground");
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Builds the site in the subfolder `playground`, unless an earlier test file has. */
export async function buildPlayground(app: string): Promise<void> {
  const outDir = join(app, "playground");
  if (!existsSync(outDir)) await build({ root: PLAYGROUND, logLevel: "error", build: { outDir } });
}

/** Serves the site for one test file, and returns its address. */
export async function servePlayground(app: string): Promise<string> {
  await buildPlayground(app);
  const site = await serve(app);
  afterAll(() => site.close());
  return `${site.url}playground/`;
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function tab(page: Page, name: string): Locator {
  return page.getByRole("tab", { name, exact: true });
}

export function heading(page: Page, name: string): Promise<void> {
  return page.getByRole("heading", { name, exact: true }).waitFor();
}

export function figure(page: Page, name: string): Promise<string | null> {
  return page.locator(`dt:text-is("${name}") + dd:visible`).textContent();
}

export function widthOf(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollWidth);
}

export async function share(page: Page): Promise<string> {
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await button(page, "Close").click();
  return link;
}
