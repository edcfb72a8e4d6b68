import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ConfigurePanel } from "../configure/panel.tsx";
import { KeptPanels } from "../page/kept-panels.tsx";
import { Tabs } from "../page/tabs.tsx";
import { RacePanel } from "../race/panel.tsx";
import { SolvePanel } from "../solve/panel.tsx";
import { catalogueOf } from "../state/catalogue.ts";
import { DiscardButton } from "../state/discard-button.tsx";
import { ShareButton } from "../state/share-button.tsx";
import type { Update } from "../state/use-workspace.ts";
import { type Drafts, FLOWS, type Flow, type ModelDraft, withDraft } from "../state/workspace.ts";
import { ModelPanel } from "./panel.tsx";
import { filesOf, SAMPLES } from "./samples.ts";
import { useReading } from "./use-reading.ts";
import "./model.css";

const FLOW_NAMES = { configure: "Configure", solve: "Solve", race: "Race" };

export interface FilesViewProps {
  readonly models: Drafts<ModelDraft>;
  readonly flow: Flow;
  readonly update: Update;
  readonly onOpen: (files: readonly File[]) => void;
}

export function FilesView({ models, flow, update, onOpen }: FilesViewProps): VNode {
  const [discards, setDiscards] = useState(0);
  const catalogue = catalogueOf(SAMPLES, models);
  const { id, content: draft } = catalogue.current;
  const input = useMemo(
    () => ({ files: filesOf(draft.files), options: draft.options }),
    [id, discards, draft.files, draft.options],
  );
  const reading = useReading(input);

  const select = (selected: string): void => update(({ models }) => ({ models: { ...models, selected } }));

  function save(changed: ModelDraft | undefined): void {
    const sample = SAMPLES.find((entry) => entry.id === id)?.content;
    const isPristine = changed?.files === id && JSON.stringify(changed) === JSON.stringify(sample);
    update(({ models }) => ({ models: withDraft(models, id, isPristine ? undefined : changed) }));
  }

  function discard(): void {
    save(undefined);
    setDiscards(discards + 1);
  }

  return (
    <div class="files">
      <ModelPanel
        catalogue={catalogue}
        files={input.files}
        reading={reading}
        onSelect={select}
        onOpen={onOpen}
        onChange={save}
      >
        <DiscardButton catalogue={catalogue} onDiscard={discard} />
        <ShareButton shared={{ view: "files", flow, model: draft }} />
      </ModelPanel>
      <section class="card" aria-label="What to do with the model">
        <Tabs
          label="Task"
          names={FLOWS.map((name) => FLOW_NAMES[name])}
          selected={FLOWS.indexOf(flow)}
          onSelect={(index) => update(() => ({ flow: FLOWS[index] }))}
        >
          {reading.state === "read" ? (
            <KeptPanels
              selected={flow}
              panels={{
                configure: (
                  <ConfigurePanel
                    model={reading.model}
                    input={input}
                    savedChoices={draft.choices}
                    onChoices={(choices) => save({ ...draft, choices })}
                  />
                ),
                solve: <SolvePanel model={reading.model} />,
                race: <RacePanel model={reading.model} isOwn={typeof draft.files !== "string"} />,
              }}
            />
          ) : (
            <p class="empty">
              {reading.state === "reading" ? "Reading the model…" : "Correct the model to carry on."}
            </p>
          )}
        </Tabs>
      </section>
    </div>
  );
}
