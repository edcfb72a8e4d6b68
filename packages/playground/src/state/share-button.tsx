import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CopyLine } from "../page/copy-line.tsx";
import { Dialog } from "../page/dialog.tsx";
import { showAmount } from "../page/figures.ts";
import { messageOf, Problem } from "../page/problem.tsx";
import { writeLink } from "./link.ts";
import type { Shared } from "./workspace.ts";

/** Mail and chat programs may cut a link that is longer. */
const LONG_LINK = 8000;
const CONTENTS = {
  code: "The link holds this program. Whoever opens it can read the code before they choose to run it.",
  files: "The link holds these files and your choices.",
};

export function ShareButton({ shared }: { readonly shared: Shared }): VNode {
  const [outcome, setOutcome] = useState<{ link?: string; problem?: string }>();

  function share(): void {
    writeLink(shared).then(
      (fragment) => setOutcome({ link: new URL(fragment, location.href).href }),
      (error) => setOutcome({ problem: messageOf(error) }),
    );
  }

  return (
    <>
      <button type="button" class="button" onClick={share}>
        Share
      </button>
      {outcome && (
        <Dialog title="Share" onClose={() => setOutcome(undefined)}>
          <Problem message={outcome.problem} />
          {outcome.link && (
            <>
              <p>{CONTENTS[shared.view]} Nothing is uploaded.</p>
              <CopyLine label="Link" text={outcome.link} />
              {outcome.link.length > LONG_LINK && (
                <p class="warnings">
                  It has {showAmount(outcome.link.length, "character")}, and mail or chat may cut it short.
                </p>
              )}
            </>
          )}
        </Dialog>
      )}
    </>
  );
}
