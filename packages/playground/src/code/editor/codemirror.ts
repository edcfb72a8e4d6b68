import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { StateEffect } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { assistance } from "./assistance.ts";

export interface EditorEvents {
  readonly onChange: (code: string) => void;
  readonly onRun: () => void;
}

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--violet)" },
  { tag: [tags.string, tags.special(tags.string), tags.regexp], color: "var(--green)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--amber)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--blue)" },
  { tag: [tags.typeName, tags.className], color: "var(--teal)" },
  { tag: tags.comment, color: "var(--faint)" },
]);

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 0.75rem 0 0.25rem" },
  ".cm-gutters": { border: "none", background: "var(--card)", color: "var(--faint)" },
  ".cm-lineNumbers .cm-gutterElement": { width: "2.75rem", padding: "0 0.6rem 0 0", opacity: 0.75 },
  ".cm-panels": { borderColor: "var(--line)", background: "var(--inset)", color: "inherit" },
  ".cm-button, .cm-textfield": { borderColor: "var(--line)", background: "var(--card)", height: "auto" },
  ".cm-tooltip": {
    maxWidth: "min(36rem, 92vw)",
    border: "1px solid var(--line)",
    borderRadius: "0.4rem",
    background: "var(--card)",
    boxShadow: "0 4px 16px rgb(0 0 0 / 18%)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "inherit" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
  ".cm-tooltip.cm-completionInfo": { padding: 0 },
});

export function createEditor(parent: HTMLElement, code: string, events: EditorEvents): EditorView {
  function run(): boolean {
    events.onRun();
    return true;
  }
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      typescriptLanguage,
      syntaxHighlighting(HIGHLIGHTS),
      THEME,
      // Wrapped, so that no part of a link's code hides beyond the right edge.
      EditorView.lineWrapping,
      tooltips({ position: "fixed" }),
      keymap.of([
        { key: "Mod-Enter", run },
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) events.onChange(state.doc.toString());
      }),
    ],
  });
  // The compiler is several times the size of the rest of the site, so it waits until someone means to edit.
  const assist = (): void => view.dispatch({ effects: StateEffect.appendConfig.of(assistance) });
  view.contentDOM.addEventListener("focus", assist, { once: true });
  return view;
}
