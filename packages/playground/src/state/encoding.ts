// The parts that the saved workspace and a link have in common. Both are stored formats: see docs/playground.md.

import * as v from "valibot";
import type { ModelFile } from "../model/files.ts";
import type { ModelDraft } from "./workspace.ts";

export function toBase64(bytes: Uint8Array): string {
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

const StoredFile = v.pipe(
  v.union([
    v.object({ name: v.string(), text: v.string() }),
    v.object({ name: v.string(), base64: v.string() }),
  ]),
  v.transform(
    (file): ModelFile => ({ name: file.name, content: "text" in file ? file.text : fromBase64(file.base64) }),
  ),
);

export const StoredModel = v.object({
  files: v.union([v.string(), v.pipe(v.array(StoredFile), v.nonEmpty())]),
  options: v.record(v.string(), v.string()),
  choices: v.array(
    v.object({
      name: v.string(),
      value: v.union([v.string(), v.number()]),
      kind: v.picklist(["choose", "exclude"]),
    }),
  ),
});

/** A large file is left on the disk, so a model that has one cannot be stored. */
export function isStorable({ files }: ModelDraft): boolean {
  return typeof files === "string" || !files.some(({ content }) => content instanceof Blob);
}

export function encodeModel(model: ModelDraft): unknown {
  const { files } = model;
  if (!isStorable(model)) return undefined;
  if (typeof files === "string") return model;
  return {
    ...model,
    files: files.map(({ name, content }) =>
      content instanceof Uint8Array ? { name, base64: toBase64(content) } : { name, text: content },
    ),
  };
}
