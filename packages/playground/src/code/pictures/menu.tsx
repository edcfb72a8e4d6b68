import type { VNode } from "preact";
import type { Click } from "../runner/events.ts";
import type { PictureOf } from "../runner/picture.ts";

interface Props extends PictureOf<"menu"> {
  /** Undefined once the program has ended, and so cannot answer. */
  readonly onClick: ((click: Click) => void) | undefined;
}

export function Menu({ note, groups, onClick }: Props): VNode {
  return (
    <>
      {note !== undefined && (
        <p class="menu-note" aria-live="polite">
          {note}
        </p>
      )}
      {groups.map(({ name, options }, i) => (
        <fieldset key={i} class="menu" disabled={!onClick}>
          <legend class="note">{name}</legend>
          {options.map(({ label, note, state }, j) => (
            <button
              key={j}
              type="button"
              data-state={state}
              aria-pressed={state === "chosen"}
              onClick={() => onClick?.({ group: name, label })}
            >
              <span>{label}</span> {note !== undefined && <small>{note}</small>}
            </button>
          ))}
        </fieldset>
      ))}
    </>
  );
}
