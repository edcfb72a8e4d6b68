import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface Props<Name extends string> {
  readonly panels: Readonly<Record<Name, VNode>>;
  readonly selected: Name;
}

/** A panel starts when it is first shown and then stays, so that its results outlast a change of tab. */
export function KeptPanels<Name extends string>({ panels, selected }: Props<Name>): VNode[] {
  const visited = useRef(new Set<Name>()).current.add(selected);
  return [...visited].map((name) => (
    <div key={name} hidden={name !== selected}>
      {panels[name]}
    </div>
  ));
}
