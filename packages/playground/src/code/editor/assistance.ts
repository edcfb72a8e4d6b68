// Type errors, completion and hover text, from the language service in its worker.

import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { type Remote, wrap } from "comlink";
import type { Description, languageService } from "./language-service.ts";

const TYPING_PAUSE_MS = 400;

/** CodeMirror's icons, where it does not share TypeScript's name for the kind. */
const ICONS: Partial<Record<string, string>> = {
  alias: "variable",
  const: "constant",
  getter: "property",
  let: "variable",
  module: "namespace",
  parameter: "variable",
  string: "text",
  var: "variable",
};

let started: Remote<typeof languageService> | undefined;

function service(): Remote<typeof languageService> {
  started ??= wrap(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  return started;
}

function render({ signature, documentation }: Description): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "description" });
  box.append(Object.assign(document.createElement("code"), { textContent: signature }));
  if (documentation) box.append(Object.assign(document.createElement("p"), { textContent: documentation }));
  return box;
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/([A-Za-z_$][\w$]*|[\w$)\]?]\.|["'])$/)) return null;
  const code = state.doc.toString();
  const { from, entries } = await service().complete(code, pos);
  // After a closing quote, TypeScript offers every global name.
  if (!explicit && context.matchBefore(/["']$/) && from !== pos) return null;
  return {
    from: from ?? context.matchBefore(/[\w$]*$/)?.from ?? pos,
    validFor: /^[\w$]*$/,
    options: entries.map(({ name, kind, rank }) => ({
      label: name,
      type: ICONS[kind] ?? kind,
      boost: -Math.min(rank, 99),
      async info(): Promise<HTMLElement | null> {
        const description = kind !== "string" && (await service().describeCompletion(code, pos, name));
        return description ? render(description) : null;
      },
    })),
  };
}

async function hover({ state }: EditorView, at: number): Promise<Tooltip | null> {
  const found = await service().describe(state.doc.toString(), at);
  return found ? { pos: found.from, end: found.to, create: () => ({ dom: render(found) }) } : null;
}

export const assistance: Extension = [
  autocompletion({ override: [complete] }),
  hoverTooltip(hover),
  linter(
    async ({ state }) => {
      const problems = await service().check(state.doc.toString());
      return problems.map((problem) => ({ ...problem, severity: "error" }));
    },
    { delay: TYPING_PAUSE_MS },
  ),
];
