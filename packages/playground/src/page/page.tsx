import type { VNode } from "preact";
import { CodeView } from "../code/view.tsx";
import { openFile } from "../model/open-file.ts";
import { useFileDrop } from "../model/use-file-drop.ts";
import type { FilesViewProps } from "../model/view.tsx";
import { useWorkspace } from "../state/use-workspace.ts";
import { VIEWS, withOwnFiles } from "../state/workspace.ts";
import { CopyLine } from "./copy-line.tsx";
import { KeptPanels } from "./kept-panels.tsx";
import logo from "./logo.svg";
import { messageOf, Problem } from "./problem.tsx";
import { Tabs } from "./tabs.tsx";
import { useModule } from "./use-module.ts";

/** The name of the package that the site serves beside the page. */
declare const TARBALL: string;

const VIEW_NAMES = { code: "TypeScript", files: "Tables and files" };

function LazyFilesView(props: FilesViewProps): VNode {
  const { module, problem } = useModule(() => import("../model/view.tsx"));
  if (problem) return <Problem message={problem} />;
  return module ? <module.FilesView {...props} /> : <p class="empty">Loading the solver…</p>;
}

export function Page(): VNode {
  const { workspace, update, problem, setProblem } = useWorkspace();
  const isDragging = useFileDrop(open);

  async function open(chosen: readonly File[]): Promise<void> {
    if (chosen.length === 0) return;
    try {
      const files = await Promise.all(chosen.map(openFile));
      update((last) => withOwnFiles(last, files));
    } catch (error) {
      setProblem(`That could not be opened: ${messageOf(error)}`);
    }
  }

  return (
    <>
      <header class="masthead">
        <img src={logo} alt="" width="44" height="44" />
        <div>
          <h1>Arcwise playground</h1>
          <p class="note">State the rules, and the solver finds the answer. It all runs on this device.</p>
        </div>
        <CopyLine label="Install command" text={`npm install ${new URL(TARBALL, location.href)}`} />
      </header>
      {problem && (
        <div class="problem banner">
          <p role="alert">{problem}</p>
          <button type="button" class="button" onClick={() => setProblem(undefined)}>
            Dismiss
          </button>
        </div>
      )}
      {workspace && (
        <main>
          <Tabs
            label="Start from"
            look="underlined"
            names={VIEWS.map((view) => VIEW_NAMES[view])}
            selected={VIEWS.indexOf(workspace.view)}
            onSelect={(index) => update(() => ({ view: VIEWS[index] }))}
          >
            <KeptPanels
              selected={workspace.view}
              panels={{
                code: <CodeView programs={workspace.programs} update={update} />,
                files: (
                  <LazyFilesView
                    models={workspace.models}
                    flow={workspace.flow}
                    update={update}
                    onOpen={open}
                  />
                ),
              }}
            />
          </Tabs>
        </main>
      )}
      {isDragging && <div class="drop-target">Drop to open</div>}
    </>
  );
}
