import type { VNode } from "preact";

interface Props {
  readonly title: string;
  readonly items: readonly string[];
}

/** A titled list of short names, or nothing if there are none. */
export function Chips({ title, items }: Props): VNode | null {
  return items.length === 0 ? null : (
    <div>
      <p class="note">{title}</p>
      <ul class="chips" aria-label={title}>
        {items.map((item, i) => (
          <li key={i}>{item}</li>
        ))}
      </ul>
    </div>
  );
}
