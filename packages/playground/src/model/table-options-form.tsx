import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import {
  TABLE_FIELDS,
  TABLE_SWITCHES,
  type TableFlag,
  type TableOptions,
  type TableSwitch,
} from "./table-options.ts";

interface Props {
  readonly options: TableOptions;
  /** A message names the options that would settle what a table means. */
  readonly isNeeded: boolean;
  readonly onChange: (options: TableOptions) => void;
}

export function TableOptionsForm({ options, isNeeded, onChange }: Props): VNode {
  const [isOpen, setOpen] = useState(() => Object.values(options).some(Boolean));
  useEffect(() => {
    if (isNeeded) setOpen(true);
  }, [isNeeded]);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How to read spreadsheets</summary>
      {(Object.keys(TABLE_SWITCHES) as TableSwitch[]).map((flag) => (
        <label key={flag} class="table-switch note">
          <input
            type="checkbox"
            checked={Boolean(options[flag])}
            onChange={(event) => onChange({ ...options, [flag]: event.currentTarget.checked ? "on" : "" })}
          />
          <span>
            {TABLE_SWITCHES[flag]} <code>--{flag}</code>
          </span>
        </label>
      ))}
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
