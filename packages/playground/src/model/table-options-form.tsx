import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { TABLE_FIELDS, type TableFlag, type TableOptions } from "./table-options.ts";

interface Props {
  readonly options: TableOptions;
  readonly onChange: (options: TableOptions) => void;
}

export function TableOptionsForm({ options, onChange }: Props): VNode {
  const [startsOpen] = useState(() => Object.values(options).some(Boolean));
  return (
    <details open={startsOpen}>
      <summary>How to read spreadsheets</summary>
      <div class="table-options">
        {(Object.keys(TABLE_FIELDS) as TableFlag[]).map((flag) => (
          <label key={flag} class="field">
            <span class="note">
              {TABLE_FIELDS[flag]} <code>--{flag}</code>
            </span>
            <input
              value={options[flag] ?? ""}
              spellcheck={false}
              autocapitalize="off"
              onInput={(event) => onChange({ ...options, [flag]: event.currentTarget.value })}
            />
          </label>
        ))}
      </div>
      <p class="note">Put commas between several names or words. "" is an empty one.</p>
    </details>
  );
}
