import { syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { LANGUAGES } from "./languages.js";
import type { Mark, Model } from "./protocol.js";

export interface Editor {
  source(): string;
  /** Replaces the model, in a way that Undo takes back. */
  load(model: Model): void;
  mark(marks: Mark[]): void;
}

/** Tab is left unbound, so that it moves the focus on. */
export function editorIn(parent: HTMLElement, onChange: () => void): Editor {
  const grammar = new Compartment();
  const view = new EditorView({
    parent,
    extensions: [
      basicSetup,
      grammar.of([]),
      syntaxHighlighting(classHighlighter),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Model" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  return {
    source: () => view.state.doc.toString(),
    load({ language, source }) {
      const changes = { from: 0, to: view.state.doc.length, insert: source };
      view.dispatch({ changes, effects: grammar.reconfigure(LANGUAGES[language]) });
    },
    mark(marks) {
      view.dispatch(setDiagnostics(view.state, marks));
    },
  };
}
