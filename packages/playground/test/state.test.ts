// The files in stored/ are what released playgrounds wrote. They must always open, so add to them and never edit them.

import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { catalogueOf } from "../src/state/catalogue.ts";
import { isLink, readLink, writeLink } from "../src/state/link.ts";
import { KEY, loadWorkspace, saveWorkspace } from "../src/state/storage.ts";
import { FIRST_VISIT, receive, withDraft, withOwnFiles } from "../src/state/workspace.ts";

const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
const LINKS = JSON.parse(stored("links-1.json"));
const CODE = 'console.log("héllo ♛");\n';
const FILES = [
  { name: "menu.csv", content: "dish,price\nsoup,4.50\n" },
  { name: "more.csv.gz", content: new Uint8Array([31, 139, 0, 251, 255]) },
];
const LARGE = [FILES[0], { name: "large.csv", content: new Blob(["a\n1\n"]) }];

function storeWith(text) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

const withProgram = (workspace, id, code) => ({
  ...workspace,
  programs: withDraft(workspace.programs, id, code && { code, isUnvetted: false }),
});

describe("the saved workspace", () => {
  test("of version 1 opens whole, and is written back as it was", () => {
    const { workspace, problem } = loadWorkspace(storeWith(stored("workspace-1.json")));
    expect(problem).toBeUndefined();
    expect(workspace).toMatchObject({ view: "files", flow: "race", programs: { selected: "link-k3x9" } });
    expect(workspace.programs.drafts["link-k3x9"]).toEqual({ code: CODE, isUnvetted: true });
    expect(workspace.models.drafts.own).toEqual({ files: FILES, options: { cost: "price" }, choices: [] });
    expect(workspace.models.drafts.bicycle.choices[1]).toEqual({ name: "gears", value: 8, kind: "exclude" });

    const fresh = storeWith();
    saveWorkspace(fresh, workspace, workspace);
    expect(JSON.parse(fresh.getItem(KEY))).toEqual(JSON.parse(stored("workspace-1.json")));
  });

  test.each([
    ["newer", stored("workspace-1.json").replace('"version": 1', '"version": 2')],
    ["cut short", stored("workspace-1.json").slice(0, 200)],
    ["of the wrong shape", stored("workspace-1.json").replace("H4sA", "****")],
  ])("is set aside if it is %s", (_, text) => {
    const store = storeWith(text);
    const { workspace, problem } = loadWorkspace(store);
    saveWorkspace(store, workspace, withProgram(workspace, "tour", "1"));
    expect(workspace).toBe(FIRST_VISIT);
    expect(store.getItem(/"(.*)"/.exec(problem)[1])).toBe(text);
  });

  test("is not written over once a newer playground has saved", () => {
    const store = storeWith('{"version":2}');
    expect(() => saveWorkspace(store, FIRST_VISIT, withProgram(FIRST_VISIT, "tour", "1"))).toThrow(/newer/);
    expect(store.getItem(KEY)).toBe('{"version":2}');
  });

  test("keeps the work of two tabs, and forgets a draft that one reverts", () => {
    const store = storeWith();
    const first = withProgram(withProgram(FIRST_VISIT, "tour", "1"), "roster", "2");
    saveWorkspace(store, FIRST_VISIT, first);
    saveWorkspace(store, FIRST_VISIT, withProgram(FIRST_VISIT, "sudoku", "3"));
    saveWorkspace(store, first, withProgram(first, "roster", undefined));
    expect(Object.keys(loadWorkspace(store).workspace.programs.drafts)).toEqual(["tour", "sudoku"]);
  });

  test("holds all of a model's files or none", () => {
    const store = storeWith();
    saveWorkspace(store, FIRST_VISIT, withOwnFiles(FIRST_VISIT, LARGE));
    const { workspace, problem } = loadWorkspace(store);
    expect([workspace.models.drafts, problem]).toEqual([{}, undefined]);
    expect(catalogueOf([{ id: "bicycle" }], workspace.models).current.id).toBe("bicycle");
  });
});

describe("a link", () => {
  const EXPECTED = {
    code: { view: "code", code: CODE },
    files: {
      view: "files",
      flow: "solve",
      model: {
        files: FILES,
        options: { cost: "price" },
        choices: [{ name: "dish", value: "soup", kind: "choose" }],
      },
    },
    sample: {
      view: "files",
      flow: "configure",
      model: { files: "bicycle", options: {}, choices: [{ name: "gears", value: 8, kind: "exclude" }] },
    },
  };
  const linkOf = (value) => `#v1.${deflateSync(JSON.stringify(value)).toString("base64url")}`;

  test.each(Object.keys(EXPECTED))("of version 1 with %s opens, as does one written today", async (kind) => {
    expect(await readLink(LINKS[kind])).toEqual(EXPECTED[kind]);
    expect(await readLink(await writeLink(EXPECTED[kind]))).toEqual(EXPECTED[kind]);
  });

  test("is refused wherever it is cut", async () => {
    for (let length = "#v1.".length; length < LINKS.code.length; length++)
      await expect(readLink(LINKS.code.slice(0, length))).rejects.toThrow(/damaged/);
  });

  test("is refused if it is newer, of the wrong shape, or inflates too far", async () => {
    await expect(readLink(LINKS.code.replace("v1", "v12"))).rejects.toThrow(/newer/);
    await expect(readLink(linkOf({ view: "code", code: 1 }))).rejects.toThrow(/damaged/);
    await expect(readLink(linkOf({ view: "code", code: " ".repeat(5e6) }))).rejects.toThrow(/damaged/);
    expect([LINKS.code, "#v12.", "#top", ""].map(isLink)).toEqual([true, true, false, false]);
  });

  test("is not written if it would not open", async () => {
    for (const shared of [
      { view: "code", code: " ".repeat(5e6) },
      { view: "code", code: randomBytes(1e6).toString("hex") },
      { view: "files", flow: "solve", model: { files: LARGE, options: {}, choices: [] } },
    ])
      await expect(writeLink(shared)).rejects.toThrow(/too large/);
  });

  test("cannot vouch for its own code", async () => {
    const { programs } = receive(
      FIRST_VISIT,
      await readLink(linkOf({ ...EXPECTED.code, isUnvetted: false, id: "tour" })),
    );
    expect(catalogueOf([{ id: "tour" }], programs)).toMatchObject({
      origin: "opened",
      current: { title: "Link 1", content: { code: CODE, isUnvetted: true } },
    });
  });

  test("opens beside earlier work, and only once", () => {
    const links = [EXPECTED.code, { view: "code", code: "other" }, EXPECTED.code];
    const { programs } = links.reduce(receive, withProgram(FIRST_VISIT, "roster", "mine"));
    expect(Object.values(programs.drafts).map(({ code }) => code)).toEqual(["mine", CODE, "other"]);
    expect(programs.drafts[programs.selected].code).toBe(CODE);
  });
});
