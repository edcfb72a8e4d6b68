import type { VNode } from "preact";
import { Chips } from "../page/chips.tsx";
import { showAmount } from "../page/figures.ts";
import type { Conflict } from "./conflict.ts";
import "./search.css";

const MAX_LISTED = 200;

export function ConflictNote({ conflict }: { readonly conflict: Conflict }): VNode {
  const { isFound, constraints, given, isMinimal } = conflict;
  if (!isFound) return <p class="warnings">No reason was found within the time limit.</p>;
  return (
    <section class="conflict stack" aria-label="Why there is no solution">
      <Chips title="These constraints cannot all hold" items={constraints.slice(0, MAX_LISTED)} />
      {constraints.length > MAX_LISTED && (
        <p class="note">and {showAmount(constraints.length - MAX_LISTED, "other")}</p>
      )}
      <Chips title="With these given values" items={given.slice(0, MAX_LISTED)} />
      <p class="note">
        {isMinimal
          ? "Each is needed: without any one of them, the others can hold."
          : "The time limit was reached, so a part of this may be reason enough."}{" "}
        Constraints without a name are taken for granted.
      </p>
    </section>
  );
}
