import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

const THANKS_MS = 2000;

export function CopyLine({ label, text }: { readonly label: string; readonly text: string }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), THANKS_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      // A page without HTTPS has no clipboard, but the visitor can still copy a selection.
      field.current?.select();
      setOutcome("Selected");
    }
  }

  return (
    <div class="copy-line">
      <input
        ref={field}
        aria-label={label}
        readOnly
        onFocus={() => field.current?.select()}
        value={text}
        size={Math.min(text.length, 80)}
      />
      <button type="button" aria-live="polite" onClick={copy}>
        {outcome ?? "Copy"}
      </button>
    </div>
  );
}
