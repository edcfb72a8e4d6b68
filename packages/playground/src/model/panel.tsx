import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { showAmount } from "../page/figures.ts";
import { Problem } from "../page/problem.tsx";
import { Select } from "../page/select.tsx";
import type { Catalogue } from "../state/catalogue.ts";
import { isStorable } from "../state/encoding.ts";
import type { ModelDraft } from "../state/workspace.ts";
import { Editor } from "./editor.tsx";
import type { ModelFile } from "./files.ts";
import { TableOptionsForm } from "./table-options-form.tsx";
import type { Reading } from "./use-reading.ts";

const MAX_WARNINGS = 5;

interface Props {
  readonly catalogue: Catalogue<ModelDraft>;
  readonly files: readonly ModelFile[];
  readonly reading: Reading;
  readonly onSelect: (id: string) => void;
  readonly onOpen: (files: readonly File[]) => void;
  readonly onChange: (draft: ModelDraft) => void;
  /** Buttons for the foot of the panel. */
  readonly children: ComponentChildren;
}

export function ModelPanel(props: Props): VNode {
  const {
    catalogue: { entries, current },
    files,
    reading,
    onSelect,
    onOpen,
    onChange,
    children,
  } = props;
  const draft = current.content;
  // On a phone the editor would push everything else off the screen.
  const [startsOpen] = useState(() => matchMedia("(min-width: 60rem)").matches);
  const picker = useRef<HTMLInputElement>(null);

  return (
    <section class="card model stack" aria-label="Model">
      <div class="controls">
        <Select
          label="Model"
          options={entries}
          value={current}
          describe={({ title }) => title}
          onChange={({ id }) => onSelect(id)}
        />
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          Open files…
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget: input }) => {
            onOpen([...(input.files ?? [])]);
            // Otherwise picking the same file again, after editing it, would not count as a change.
            input.value = "";
          }}
        />
      </div>
      <p class="note">
        Or drop them on the page: CSV tables, Excel workbooks, or one XCSP, FlatZinc or DIMACS file.
      </p>
      <details open={startsOpen}>
        <summary>View and edit</summary>
        <Editor files={files} onChange={(edited) => onChange({ ...draft, files: edited })} />
      </details>
      <Problem message={reading.state === "failed" ? reading.problem : undefined} />
      <TableOptionsForm
        key={current.id}
        options={draft.options}
        isNeeded={reading.state === "failed" && reading.isAmbiguous}
        onChange={(options) => onChange({ ...draft, options })}
      />
      {reading.state === "read" && <Warnings warnings={reading.warnings} />}
      {!isStorable(draft) && <p class="note">Files of this size are not kept over a reload.</p>}
      <div class="controls foot">
        <p class="note" role="status">
          {reading.state === "reading" && "Reading…"}
          {reading.state === "read" &&
            `${showAmount(reading.model.variables.length, "variable")} in ${showAmount(files.length, "file")}`}
        </p>
        {children}
      </div>
    </section>
  );
}

function Warnings({ warnings }: { readonly warnings: readonly string[] }): VNode | null {
  return warnings.length === 0 ? null : (
    <ul class="warnings" aria-label="Warnings">
      {warnings.slice(0, MAX_WARNINGS).map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
      {warnings.length > MAX_WARNINGS && <li>and {warnings.length - MAX_WARNINGS} more</li>}
    </ul>
  );
}
