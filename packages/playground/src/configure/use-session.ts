import { type Remote, wrap } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { ModelInput } from "../model/files.ts";
import { messageOf } from "../page/problem.tsx";
import type { Session } from "./session.ts";
import type { openSession } from "./worker.ts";

export interface Opening {
  readonly session?: Remote<Session>;
  readonly problem?: string;
}

/** A session in a worker that ends with the component. */
export function useSession(input: ModelInput): Opening {
  const [opening, setOpening] = useState<Opening>({});
  useEffect(() => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => setOpening({ problem: "The configurator's worker failed." });
    wrap<typeof openSession>(worker)(input).then(
      (session) => setOpening({ session }),
      (error) => setOpening({ problem: messageOf(error) }),
    );
    return () => worker.terminate();
  }, [input]);
  return opening;
}
