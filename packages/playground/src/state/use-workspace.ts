import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../page/problem.tsx";
import { isLink, readLink } from "./link.ts";
import { loadWorkspace, saveWorkspace } from "./storage.ts";
import { FIRST_VISIT, receive, type Workspace } from "./workspace.ts";

export type Update = (change: (workspace: Workspace) => Partial<Workspace>) => void;

interface KeptWorkspace {
  /** Undefined while the link that the page was opened with is being read. */
  readonly workspace: Workspace | undefined;
  readonly update: Update;
  readonly problem: string | undefined;
  readonly setProblem: (problem: string | undefined) => void;
}

function load(): ReturnType<typeof loadWorkspace> {
  try {
    return loadWorkspace(localStorage);
  } catch {
    // The browser forbids storage, which the first attempt to save will report.
    return { workspace: FIRST_VISIT };
  }
}

/** The workspace, saved at every change, with whatever links bring into it. */
export function useWorkspace(): KeptWorkspace {
  const [loaded] = useState(load);
  const [workspace, setWorkspace] = useState(loaded.workspace);
  const [problem, setProblem] = useState(loaded.problem);
  const [isReady, setIsReady] = useState(!isLink(location.hash));
  const saved = useRef(workspace);
  const isFailing = useRef(false);

  useLayoutEffect(() => {
    if (workspace === saved.current) return;
    try {
      saveWorkspace(localStorage, saved.current, workspace);
      saved.current = workspace;
      isFailing.current = false;
      // A link stays in the address until it is saved. After that, a reload would open it over later edits.
      if (isLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
    } catch (error) {
      if (!isFailing.current) setProblem(`Your changes will not outlast a reload: ${messageOf(error)}`);
      isFailing.current = true;
    }
  }, [workspace]);

  useEffect(() => {
    async function followLink(): Promise<void> {
      if (!isLink(location.hash)) return;
      try {
        const shared = await readLink(location.hash);
        setWorkspace((last) => receive(last, shared));
      } catch (error) {
        setProblem(messageOf(error));
      }
      setIsReady(true);
    }
    followLink();
    addEventListener("hashchange", followLink);
    return () => removeEventListener("hashchange", followLink);
  }, []);

  return {
    workspace: isReady ? workspace : undefined,
    update: (change) => setWorkspace((last) => ({ ...last, ...change(last) })),
    problem,
    setProblem,
  };
}
