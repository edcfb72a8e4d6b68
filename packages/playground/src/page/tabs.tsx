import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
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
  const list = useRef<HTMLDivElement>(null);

  // A narrow screen scrolls the list sideways, and the page must stay where it is.
  useLayoutEffect(() => {
    const tab = list.current?.children[selected] as HTMLElement | undefined;
    if (tab) list.current?.scrollTo(tab.offsetLeft - (list.current.clientWidth - tab.offsetWidth) / 2, 0);
  }, [selected]);

  function onKeyDown(event: KeyboardEvent): void {
    const index = moveFocusWithArrows(event);
    if (index !== undefined) onSelect(index);
  }

  return (
    <>
      <div ref={list} role="tablist" class={look} aria-label={label} onKeyDown={onKeyDown}>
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
