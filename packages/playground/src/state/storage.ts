// The workspace in `localStorage`, which a program cannot reach from its worker.

import * as v from "valibot";
import { encodeModel, StoredModel } from "./encoding.ts";
import { type Drafts, FIRST_VISIT, FLOWS, VIEWS, type Workspace } from "./workspace.ts";

const VERSION = 1;
export const KEY = "arcwise-playground";

type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

const StoredProgram = v.object({ code: v.string(), isUnvetted: v.boolean() });

const StoredWorkspace = v.object({
  version: v.literal(VERSION),
  view: v.picklist(VIEWS),
  flow: v.picklist(FLOWS),
  programs: v.object({ selected: v.string(), drafts: v.record(v.string(), StoredProgram) }),
  models: v.object({ selected: v.string(), drafts: v.record(v.string(), StoredModel) }),
});

/** What cannot be read is moved to a key of its own, so that saving does not destroy it. */
export function loadWorkspace(store: Store): { workspace: Workspace; problem?: string } {
  const text = store.getItem(KEY);
  if (text === null) return { workspace: FIRST_VISIT };
  try {
    const { version: _, ...workspace } = v.parse(StoredWorkspace, JSON.parse(text));
    return { workspace };
  } catch {
    const aside = `${KEY}-unread-${Date.now()}`;
    store.setItem(aside, text);
    store.removeItem(KEY);
    return {
      workspace: FIRST_VISIT,
      problem: `Your saved work is damaged, or from a newer playground. It is kept in this browser's local storage as "${aside}".`,
    };
  }
}

function withChanges<T>(
  stored: Drafts<unknown>,
  before: Drafts<T>,
  after: Drafts<T>,
  encode: (draft: T) => unknown,
): Drafts<unknown> {
  const drafts = { ...stored.drafts };
  for (const id of Object.keys({ ...before.drafts, ...after.drafts })) {
    const draft = after.drafts[id];
    if (draft !== before.drafts[id]) drafts[id] = draft && encode(draft);
  }
  return { selected: after.selected, drafts };
}

/** Writes only the drafts that differ from `before`, so that two tabs do not undo each other's work. */
export function saveWorkspace(store: Store, before: Workspace, after: Workspace): void {
  const text = store.getItem(KEY);
  const stored = text === null ? { version: VERSION, ...FIRST_VISIT } : JSON.parse(text);
  if (stored.version !== VERSION) throw new Error("a newer playground is using the storage");
  const base = text === null ? FIRST_VISIT : before;
  const programs = withChanges(stored.programs, base.programs, after.programs, (program) => program);
  const models = withChanges(stored.models, base.models, after.models, encodeModel);
  store.setItem(KEY, JSON.stringify({ version: VERSION, ...after, programs, models }));
}
