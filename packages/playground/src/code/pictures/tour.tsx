import type { VNode } from "preact";
import { showAmount } from "../../page/figures.ts";
import type { PictureOf } from "../runner/picture.ts";

/** The longer side of the picture, in its own units. */
const SIDE = 500;
const MARGIN = 30;

export function Tour({ stops }: PictureOf<"tour">): VNode | null {
  if (stops.length === 0) return null;
  const [xs, ys] = [stops.map(({ x }) => x), stops.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const zoom = SIDE / (Math.max(width, height) || 1);
  const points = stops.map(({ x, y }) => [MARGIN + (x - left) * zoom, MARGIN + (y - top) * zoom]);
  return (
    <svg
      class="tour"
      viewBox={`0 0 ${width * zoom + 2 * MARGIN} ${height * zoom + 2 * MARGIN}`}
      role="img"
      aria-label={`A tour of ${showAmount(stops.length, "stop")}`}
    >
      <polygon points={points.join(" ")} />
      {points.map(([x, y], i) => (
        <g key={i}>
          <circle cx={x} cy={y} r={i === 0 ? 7 : 4} class={i === 0 ? "first" : undefined} />
          <text x={x} y={y - 11}>
            {stops[i].name}
          </text>
        </g>
      ))}
    </svg>
  );
}
