import { type Drafts, draftOf, OWN_FILES } from "./workspace.ts";

export interface Entry<T> {
  readonly id: string;
  readonly title: string;
  readonly content: T;
}

export interface Catalogue<T> {
  /** The samples, with their edits, and then whatever else the visitor has opened. */
  readonly entries: readonly Entry<T>[];
  readonly current: Entry<T>;
  readonly origin: "sample" | "edited sample" | "opened";
}

export function catalogueOf<T>(samples: readonly Entry<T>[], all: Drafts<T>): Catalogue<T> {
  const isSample = (id: string): boolean => samples.some((sample) => sample.id === id);
  let links = 0;
  const entries = [
    ...samples.map((sample) => ({ ...sample, content: draftOf(all, sample.id) ?? sample.content })),
    ...Object.entries(all.drafts)
      .filter(([id]) => !isSample(id))
      .map(([id, content]) => ({ id, title: id === OWN_FILES ? "Your files" : `Link ${++links}`, content })),
  ];
  const current = entries.find(({ id }) => id === all.selected) ?? entries[0];
  if (!isSample(current.id)) return { entries, current, origin: "opened" };
  return { entries, current, origin: draftOf(all, current.id) ? "edited sample" : "sample" };
}
