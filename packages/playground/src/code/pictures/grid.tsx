import type { VNode } from "preact";
import type { PictureOf } from "../runner/picture.ts";
import { Legend } from "./legend.tsx";

export function Grid({ cells, rows, columns, colors, block }: PictureOf<"grid">): VNode {
  const colorOf = new Map(Object.entries(colors));
  const startsBlock = (index: number): boolean => block !== undefined && index % block === 0;
  const remarks = new Set(cells.flat().flatMap(({ remark }) => remark ?? []));
  return (
    <>
      <div class="scroller">
        <table class={block ? "grid blocks" : "grid"} style={{ "--columns": cells[0]?.length }}>
          {columns && (
            <thead>
              <tr>
                {rows && <td />}
                {columns.map((column, x) => (
                  <th key={x} scope="col">
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {cells.map((row, y) => (
              <tr key={y} data-starts-block={startsBlock(y)}>
                {rows && <th scope="row">{rows[y]}</th>}
                {row.map(({ text, color = colorOf.get(text), bold, remark }, x) => (
                  <td
                    key={x}
                    data-color={color}
                    data-starts-block={startsBlock(x)}
                    data-ringed={remark !== undefined}
                    title={remark}
                  >
                    {bold ? <b>{text}</b> : text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Legend colors={[...colorOf, ...[...remarks].map((remark) => [remark, "ring"] as const)]} />
    </>
  );
}
