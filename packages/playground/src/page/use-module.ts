import { useEffect, useState } from "preact/hooks";

/** A part of the page that is fetched after the first paint. */
export function useModule<T>(load: () => Promise<T>): { readonly module?: T; readonly problem?: string } {
  const [outcome, setOutcome] = useState({});
  useEffect(() => {
    load().then(
      (module) => setOutcome({ module }),
      () =>
        setOutcome({
          problem: "A part of the playground could not be loaded. Reload the page to try again.",
        }),
    );
  }, []);
  return outcome;
}
