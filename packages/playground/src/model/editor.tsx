import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { showAmount } from "../page/figures.ts";
import { Tabs } from "../page/tabs.tsx";
import type { ModelFile } from "./files.ts";

interface Props {
  readonly files: readonly ModelFile[];
  readonly onChange: (files: readonly ModelFile[]) => void;
}

export function Editor({ files, onChange }: Props): VNode | null {
  const [selectedName, setSelectedName] = useState<string>();
  const selected = Math.max(
    0,
    files.findIndex(({ name }) => name === selectedName),
  );
  if (files.length === 0) return null;
  const { name, content } = files[selected];
  return (
    <Tabs
      label="File"
      names={files.map((file) => file.name)}
      selected={selected}
      onSelect={(index) => setSelectedName(files[index].name)}
    >
      {typeof content === "string" ? (
        <textarea
          key={name}
          aria-label={`Text of ${name}`}
          value={content}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          onInput={(event) => onChange(files.with(selected, { name, content: event.currentTarget.value }))}
        />
      ) : (
        <p class="empty">
          {showAmount(content instanceof Blob ? content.size : content.length, "byte")}. A workbook, or a file
          that is compressed, large or not UTF-8, is read as it is, and cannot be edited here.
        </p>
      )}
    </Tabs>
  );
}
