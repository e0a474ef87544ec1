import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import {
  bracketMatching,
  ensureSyntaxTree,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Issue } from "json-assay";

const underline = (colour: string) => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(${colour}) 1.5px`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

const LOOK = [
  EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { font: "var(--code)" },
    ".cm-content": { caretColor: "var(--text)" },
    ".cm-gutters, .cm-tooltip, .cm-panels": {
      color: "var(--faint)",
      background: "var(--panel)",
      borderColor: "var(--border)",
    },
    ".cm-diagnostic": { color: "var(--text)", maxWidth: "32rem" },
    ".cm-lintRange-error": underline("--error"),
    ".cm-lintRange-warning": underline("--warning"),
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent)" },
      { tag: tags.string, color: "var(--good)" },
      { tag: tags.comment, color: "var(--faint)" },
    ]),
  ),
];

const [JSON_SYNTAX, YAML_SYNTAX] = [json(), yaml()];
const syntaxOf = (start: string) => (/^\s*[[{]/.test(start) ? JSON_SYNTAX : YAML_SYNTAX);

/** A text of JSON or YAML, in which issues are underlined. */
export class Editor {
  readonly #view: EditorView;
  readonly #severity: Diagnostic["severity"];

  constructor(parent: HTMLElement, severity: Diagnostic["severity"], onChange: () => void) {
    const syntax = new Compartment();
    this.#severity = severity;
    this.#view = new EditorView({
      parent,
      extensions: [
        LOOK,
        lineNumbers(),
        history(),
        bracketMatching(),
        indentOnInput(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        syntax.of(YAML_SYNTAX),
        EditorState.transactionExtender.of(({ newDoc, startState }) => {
          const wanted = syntaxOf(newDoc.sliceString(0, 200));
          return wanted === syntax.get(startState) ? null : { effects: syntax.reconfigure(wanted) };
        }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-labelledby": `${parent.id}-title` }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  underline(issues: readonly Issue[]): void {
    const diagnostics = issues.map((issue) => ({
      ...this.#rangeOf(issue),
      severity: this.#severity,
      message: issue.message,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  goTo(issue: Issue): void {
    const { from, to } = this.#rangeOf(issue);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  /** The token that an issue's location is the start of. */
  #rangeOf({ location }: Issue): { from: number; to: number } {
    const { state } = this.#view;
    const line = state.doc.line(Math.min(location?.line ?? 1, state.doc.lines));
    const from = Math.min(line.from + (location?.column ?? 1) - 1, line.to);
    const end = ensureSyntaxTree(state, line.to)?.resolveInner(from, 1).to ?? line.to;
    return { from, to: Math.min(Math.max(end, from + 1), line.to) };
  }
}
