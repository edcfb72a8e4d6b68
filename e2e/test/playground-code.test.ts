import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { useChromium } from "../setup/chromium.ts";
import {
  button,
  figure,
  heading,
  PHONE,
  PLAYGROUND,
  servePlayground,
  share,
  tab,
  widthOf,
} from "../setup/playground.ts";
import { LOOPBACK } from "../setup/serve.ts";
import { startVite } from "../setup/toolchains.ts";

const newPage = useChromium();
const url = await servePlayground(inject("app"));

const editor = (page) => page.getByRole("textbox", { name: "Program" });
const picture = (page) => page.getByRole("figure", { name: "Picture" });
const printed = (page) => page.getByRole("log").locator("pre").allTextContents();

async function open(address = url, device = {}) {
  const page = await newPage(device);
  await page.goto(address);
  return page;
}

async function write(page, code) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

async function run(page, code) {
  await write(page, code);
  await page.keyboard.press("ControlOrMeta+Enter");
}

describe("a first visit", () => {
  test("solves a roster unasked, without fetching the compiler or anything from elsewhere", async () => {
    const page = await newPage();
    const requests = [];
    page.context().on("request", (request) => requests.push(request.url()));
    await page.goto(url);
    await heading(page, "Optimal solution");
    expect(await picture(page).getByRole("row").count()).toBe(9);
    expect(await figure(page, "Bound")).toBe(await figure(page, "Best solution"));
    const rings = await picture(page)
      .locator("td")
      .evaluateAll((cells) => cells.filter((cell) => getComputedStyle(cell).boxShadow !== "none").length);
    expect(String(rings)).toBe(await figure(page, "Bound"));
    await editor(page).waitFor();
    expect(page.workers()).toHaveLength(1);
    expect(
      requests.filter((address) => !address.replace("blob:", "").startsWith(new URL(url).origin)),
    ).toEqual([]);
  });

  test("shows an install line that works", async () => {
    const page = await open();
    const [npm, ...args] = (await page.getByLabel("Install command").inputValue()).split(" ");
    const cwd = join(inject("app"), "visitor");
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), "{}");
    const execute = promisify(execFile);
    await execute(
      npm,
      [...args, "--no-audit", "--no-update-notifier", `--cache=${cwd}/cache`, `--noproxy=${LOOPBACK}`],
      { cwd },
    );
    const script = 'console.log(import.meta.resolve("arcwise"), typeof (await import("arcwise")).Solver)';
    const { stdout } = await execute(process.execPath, ["--input-type=module", "-e", script], { cwd });
    expect(stdout).toMatch(/visitor\/node_modules\/arcwise\/.* function/);
  });
});

test("every sample draws its answer within a phone's screen", async () => {
  const page = await open(url, PHONE);
  const signs = {
    Roster: picture(page).getByRole("rowheader", { name: "Ada" }),
    "Job shop": picture(page).getByRole("list", { name: "Lathe" }),
    Tour: page.getByRole("img", { name: /^A tour of/ }),
    Sudoku: page.getByText("The only solution", { exact: true }),
    "Tile map": page.getByRole("img", { name: /^A map of/ }),
    "Why not?": page.getByRole("listitem").getByText("The lab is shut on Friday"),
    "Your own": page.getByRole("log").getByText("There are 92 solutions."),
    Configurator: button(page, "electric €26,400"),
  };
  for (const [name, sign] of Object.entries(signs)) {
    await tab(page, name).tap();
    await sign.waitFor();
    expect(await widthOf(page), name).toBe(PHONE.viewport.width);
  }
  await signs.Configurator.tap();
  await button(page, "coupé why not?").waitFor();
});

test("the editor completes Arcwise's names, and marks a type error", async () => {
  const page = await open();
  await write(
    page,
    'import { Model } from "arcwise";\nconst shift = new Model().variable("s", ["day", "night"]);\n',
  );
  await page.keyboard.type("shift.eq('nigth'); shift.notI");
  await page.getByRole("option", { name: "notin" }).click();
  expect(await editor(page).textContent()).toContain("shift.notin");
  await expect
    .poll(async () => (await page.locator(".cm-lintRange-error").allTextContents()).join(""))
    .toBe("'nigth'");
});

describe("a program", () => {
  test("can be stopped in a loop that prints and draws without end", async () => {
    const page = await open();
    await run(
      page,
      'import { draw } from "playground"; for (let i = 0; ; i++) { console.log(i); draw.grid([[i]]); }',
    );
    await page.getByText("Only the first 1000 lines").waitFor();
    // The editor's compiler has a worker too, which starts in its own time.
    const programs = () => page.workers().filter((worker) => worker.url().startsWith("blob:")).length;
    await expect.poll(programs).toBe(1);
    await button(page, "Stop").click();
    await heading(page, "Stopped");
    await expect.poll(programs).toBe(0);

    await run(page, "// first\nsetTimeout(() => { throw new Error('late'); });");
    expect(await page.getByRole("alert").textContent()).toBe("Line 2: Error: late");
  });

  test("prints and draws only text", async () => {
    const page = await open();
    for (const call of [
      "grid([[u, { text: u, remark: u }]], { title: u, rows: [u], columns: [u], colors: { [u]: 'red' } })",
      "gantt([{ lane: u, label: u, start: 0, length: 1 }])",
      "tour([{ x: 0, y: 0, name: u }])",
      "menu([{ name: u, options: [{ label: u, note: u }] }], { note: u })",
    ]) {
      const markup = `<u>${call.slice(0, 4)}</u>`;
      await run(
        page,
        `import { draw } from "playground"; const u = "${markup}"; console.log(u); draw.${call}; throw u;`,
      );
      await page.getByRole("alert").getByText(markup).waitFor();
      expect(await printed(page)).toEqual([markup]);
      expect(await picture(page).textContent()).toContain(markup);
      expect(await page.locator("u").count()).toBe(0);
    }
  });

  test("can start workers, and reaches no other site", async () => {
    let visits = 0;
    const other = createServer((_, response) => response.end(String(++visits)));
    await once(other.listen(0, LOOPBACK), "listening");
    onTestFinished(() => void other.close());
    const page = await open();
    await run(
      page,
      `import { Model } from "arcwise"; import { WorkerSolver } from "arcwise/parallel";
      const model = new Model(); model.array("bit", 3, [0, 1]);
      console.log((await new WorkerSolver(model).countAsync()).count);
      await fetch("http://${LOOPBACK}:${other.address().port}/", { mode: "no-cors" });`,
    );
    await heading(page, "Failed");
    expect([await printed(page), visits]).toEqual([["8n"], 0]);
  });
});

describe("the visitor's work", () => {
  test("outlasts a change of sample and a reload, until it is reverted", async () => {
    const page = await open();
    await write(page, "// mine");
    await tab(page, "Sudoku").click();
    await page.reload();
    await page.getByText("The only solution", { exact: true }).waitFor();
    await tab(page, "Roster").click();
    await heading(page, "Not run yet");
    expect(await editor(page).textContent()).toBe("// mine");
    await button(page, "Revert").click();
    await button(page.getByRole("dialog"), "Revert").click();
    await picture(page).getByRole("rowheader", { name: "Ada" }).waitFor();
  });

  test("travels in a link, whose code runs only when Run is pressed", async () => {
    const sender = await open();
    await write(sender, 'console.log("ran")');
    const link = await share(sender);

    const page = await open(link);
    async function expectWaiting() {
      await expect.poll(() => editor(page).textContent()).toBe('console.log("ran")');
      await page.getByText("This code came in a link").waitFor();
      await heading(page, "Not run yet");
      await expect.poll(() => page.workers()).toEqual([]);
    }
    await expectWaiting();
    await page.reload();
    await expectWaiting();
    await tab(page, "Sudoku").click();
    await tab(page, "Link 1").click();
    await expectWaiting();
    await button(page, "Run").click();
    await expect.poll(() => printed(page)).toEqual(["ran"]);
    await page.reload();
    await heading(page, "Not run yet");

    // In a page that is open already, only the fragment changes.
    await tab(page, "Sudoku").click();
    await page.goto(link);
    await expectWaiting();
    await page.goto(link.slice(0, -5));
    expect(await page.getByRole("alert").textContent()).toMatch(/damaged/);
  });

  test("is said to be at risk where storage is forbidden", async () => {
    const page = await newPage();
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new Error("denied");
        },
      }),
    );
    await page.goto(url);
    await run(page, "console.log(1 + 1)");
    await expect.poll(() => printed(page)).toEqual(["2"]);
    expect(await page.getByRole("alert").textContent()).toBe(
      "Your changes will not outlast a reload: denied",
    );
  });
});

test("the development server runs every kind of worker", async () => {
  const server = await startVite(PLAYGROUND);
  onTestFinished(() => server.close());
  const page = await open(server.url);
  await picture(page).waitFor();
  await write(page, "const n: string = 1;");
  await page.locator(".cm-lintRange-error").waitFor();
  await tab(page, "Tables and files").click();
  await heading(page, "661 configurations");
  await tab(page, "Solve").click();
  await button(page, "Solve").click();
  await heading(page, "Solution found");
});
