import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../page/dialog.tsx";
import type { Catalogue } from "./catalogue.ts";

interface Props {
  readonly catalogue: Catalogue<unknown>;
  readonly onDiscard: () => void;
}

/** Deletes the current draft, after asking. */
export function DiscardButton({ catalogue: { current, origin }, onDiscard }: Props): VNode | null {
  const [isAsking, setIsAsking] = useState(false);
  if (origin === "sample") return null;
  const [verb, effect] =
    origin === "opened"
      ? ["Remove", "The playground's copy will be deleted, with any changes that you have made."]
      : ["Revert", "Your changes to this sample will be lost."];
  return (
    <>
      <button type="button" class="button" onClick={() => setIsAsking(true)}>
        {verb}
      </button>
      {isAsking && (
        <Dialog
          title={`${verb} “${current.title}”?`}
          action={{ label: verb, perform: onDiscard }}
          onClose={() => setIsAsking(false)}
        >
          <p>{effect}</p>
        </Dialog>
      )}
    </>
  );
}
