import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PictureOf } from "../runner/picture.ts";

function paint(canvas: HTMLCanvasElement, { rows, palette }: PictureOf<"tiles">): void {
  const colorOf = new Map(Object.entries(palette));
  const first = rows[0]?.[0] ?? [];
  const [width, height] = [[...(first[0] ?? "")].length, first.length];
  canvas.width = width * Math.max(0, ...rows.map((row) => row.length));
  canvas.height = height * rows.length;
  const context = canvas.getContext("2d");
  if (!context) return;
  for (const [y, row] of rows.entries())
    for (const [x, tile] of row.entries())
      for (const [down, line] of tile.entries())
        for (const [across, pixel] of [...line].entries()) {
          context.fillStyle = colorOf.get(pixel) ?? "transparent";
          context.fillRect(x * width + across, y * height + down, 1, 1);
        }
}

export function Tiles(picture: PictureOf<"tiles">): VNode {
  const { rows, palette } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, picture);
  }, [rows, palette]);
  return (
    <canvas
      ref={canvas}
      class="tiles"
      role="img"
      aria-label={`A map of ${rows[0]?.length ?? 0} by ${rows.length} tiles`}
    />
  );
}
