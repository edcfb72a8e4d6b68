import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { moveFocusWithArrows } from "./arrow-keys.ts";
import "./tabs.css";

interface Props {
  readonly label: string;
  readonly look?: "segments" | "underlined" | "pills";
  readonly names: readonly string[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  readonly children: ComponentChildren;
}

export function Tabs({ label, look = "segments", names, selected, onSelect, children }: Props): VNode {
  const id = useId();

  function onKeyDown(event: KeyboardEvent): void {
    const index = moveFocusWithArrows(event);
    if (index !== undefined) onSelect(index);
  }

  return (
    <>
      <div role="tablist" class={look} aria-label={label} onKeyDown={onKeyDown}>
        {names.map((name, i) => (
          <button
            key={i}
            type="button"
            role="tab"
            id={`${id}-${i}`}
            aria-controls={id}
            aria-selected={i === selected}
            tabIndex={i === selected ? 0 : -1}
            onClick={() => onSelect(i)}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${selected}`}>
        {children}
      </div>
    </>
  );
}
