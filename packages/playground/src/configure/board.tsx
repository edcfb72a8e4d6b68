import type { Model, Value } from "arcwise";
import type { Remote } from "comlink";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { showAmount, showNumber } from "../page/figures.ts";
import { messageOf, Problem } from "../page/problem.tsx";
import { Select } from "../page/select.tsx";
import { useVariableSearch } from "../page/variable-search.tsx";
import type { Completion, Count, NamedChoice, Session, Survey } from "./session.ts";
import { showChoice } from "./show-choice.ts";
import { isListable, VariableCard } from "./variable-card.tsx";
import { type Refusal, WhyDialog } from "./why-dialog.tsx";

const KINDS = ["choose", "exclude"] as const;
/** Counting keeps the worker busy, so it waits for a gap between clicks. */
const COUNT_DELAY_MS = 300;

export interface BoardProps {
  readonly model: Model;
  readonly session: Remote<Session>;
  /** The choices to start with. */
  readonly savedChoices: readonly NamedChoice[];
  readonly onChoices: (choices: readonly NamedChoice[]) => void;
}

function showTotal(total: Count | undefined): string {
  if (!total) return "Counting…";
  if (total.complete) return showAmount(total.count, "configuration");
  return total.count > 0n ? `At least ${showAmount(total.count, "configuration")}` : "Too hard to count";
}

function describeCompletion({ objective, isOptimal }: Completion): string {
  const start = "The values marked ★ complete your choices";
  if (objective === undefined) return `${start}.`;
  return `${start}, with ${isOptimal ? "the best" : "an"} objective of ${showNumber(objective)}.`;
}

export function Board({ model, session, savedChoices, onChoices }: BoardProps): VNode {
  const { shown, box, more } = useVariableSearch(model.variables, 48);
  const [kind, setKind] = useState<NamedChoice["kind"]>("choose");
  const [revision, setRevision] = useState(0);
  const [survey, setSurvey] = useState<Survey>();
  const [total, setTotal] = useState<Count>();
  const [suggestion, setSuggestion] = useState<Completion>();
  const [dropped, setDropped] = useState<readonly NamedChoice[]>([]);
  const [refusal, setRefusal] = useState<Refusal>();
  const [problem, setProblem] = useState<string>();
  const choices = survey?.choices ?? [];

  function attempt(work: Promise<unknown>): void {
    work.catch((error) => setProblem(messageOf(error)));
  }

  useEffect(() => attempt(session.restore(savedChoices).then(setDropped)), []);

  // The saved choices stay whole until the visitor makes one, so a slip in editing the model loses none.
  useEffect(() => {
    if (survey && revision > 0) onChoices(survey.choices);
  }, [survey]);

  // The worker answers in the order that it is asked, so the last answer is never a stale one.
  useEffect(() => {
    attempt(session.survey(shown.filter(isListable).map(({ name }) => name)).then(setSurvey));
  }, [shown, revision]);

  useEffect(() => {
    const timer = setTimeout(() => attempt(session.count().then(setTotal)), COUNT_DELAY_MS);
    return () => clearTimeout(timer);
  }, [revision]);

  function refresh(): void {
    setRevision((last) => last + 1);
    setTotal(undefined);
    setSuggestion(undefined);
    setProblem(undefined);
    setDropped([]);
  }

  async function retract(given: readonly NamedChoice[]): Promise<void> {
    await session.retract(given);
    refresh();
  }

  async function make(choice: NamedChoice): Promise<void> {
    if (await session.make(choice)) return refresh();
    const reason = choice.kind === "choose" ? await session.explain(choice.name, choice.value) : undefined;
    setRefusal({ choice, reason });
  }

  async function pick(name: string, value: Value, isDead: boolean): Promise<void> {
    const made = choices.filter((choice) => choice.name === name && choice.value === value);
    await (made.length > 0 ? retract(made) : make({ name, value, kind: isDead ? "choose" : kind }));
  }

  async function suggest(): Promise<void> {
    const completion = await session.complete();
    setSuggestion(completion);
    if (!completion) setProblem("No configuration turned up within the time limit.");
  }

  return (
    <div class="stack">
      <div class="controls">
        <h2 aria-live="polite">{showTotal(total)}</h2>
        <Select
          label="A click"
          options={KINDS}
          value={kind}
          describe={(option) => (option === "choose" ? "chooses" : "rules out")}
          onChange={setKind}
        />
        <button type="button" class="button primary" onClick={() => attempt(suggest())}>
          Complete
        </button>
        <button type="button" class="button" onClick={() => attempt(retract(choices))}>
          Reset
        </button>
      </div>
      <ul class="choices" aria-label="Your choices">
        {choices.length === 0 && <li class="note">Click a value to choose it, and again to take it back.</li>}
        {choices.map((choice) => (
          <li key={showChoice(choice)}>
            <button
              type="button"
              aria-label={`Take back ${showChoice(choice)}`}
              onClick={() => attempt(retract([choice]))}
            >
              {showChoice(choice)} ×
            </button>
          </li>
        ))}
      </ul>
      <Problem message={problem} />
      {suggestion && <p class="note">{describeCompletion(suggestion)}</p>}
      {dropped.length > 0 && (
        <p class="warnings">The model no longer allows {dropped.map(showChoice).join(", ")}.</p>
      )}
      {survey?.isExact === false && (
        <p class="warnings">The time limit was reached, so some values that look open may be impossible.</p>
      )}
      {box}
      <div class="variables">
        {shown.map((variable) => (
          <VariableCard
            key={variable.name}
            variable={variable}
            choices={choices.filter(({ name }) => name === variable.name)}
            open={survey?.open.get(variable.name)}
            suggested={suggestion?.values.get(variable.name)}
            onPick={(value, isDead) => attempt(pick(variable.name, value, isDead))}
          />
        ))}
      </div>
      {more}
      {refusal && (
        <WhyDialog
          refusal={refusal}
          onRepair={(sacrifices) => attempt(retract(sacrifices).then(() => make(refusal.choice)))}
          onClose={() => setRefusal(undefined)}
        />
      )}
    </div>
  );
}
