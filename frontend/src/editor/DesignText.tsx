import { yaml } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import CodeMirror, { ExternalChange } from "@uiw/react-codemirror";
import { useEffect, useLayoutEffect, useState } from "react";
import type { InputProblem } from "../api/types";
import { textStyle } from "./textStyle";

/** Each new one moves the cursor. */
export interface TextPlace {
  line: number;
  focus?: boolean;
}

interface Props {
  text: string;
  onChange: (text: string) => void;
  problems: readonly InputProblem[];
  readOnly: boolean;
  place: TextPlace | null;
}

const EXTENSIONS = [
  yaml(),
  lintGutter(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "Design text", tabindex: "0" }),
];
// Undo is the editor page's, which the forms share.
const SETUP = { autocompletion: false, foldGutter: false, history: false, historyKeymap: false };

function lineOf(text: Text, line: number) {
  return text.line(Math.max(1, Math.min(line, text.lines)));
}

function diagnosticOf(text: Text, problem: InputProblem): Diagnostic {
  const line = lineOf(text, problem.line ?? 1);
  const from = line.to - line.text.trimStart().length;
  return { from, to: line.to, severity: "error", message: problem.message, source: problem.key };
}

/** Only the stretch that differs is replaced, so that the cursor and the scrolling stay. */
function difference(old: string, text: string) {
  const shared = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === text[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

export function DesignText({ text, onChange, problems, readOnly, place }: Props) {
  const [view, setView] = useState<EditorView | null>(null);

  useEffect(() => {
    view?.dispatch(
      setDiagnostics(
        view.state,
        problems.map((problem) => diagnosticOf(view.state.doc, problem)),
      ),
    );
  }, [view, problems]);

  useEffect(() => {
    if (!view || !place) return;
    const anchor = lineOf(view.state.doc, place.line).to;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    if (place.focus) view.focus();
  }, [view, place]);

  // The wrapper's own `value` waits for a pause in the typing, so a quick undo would be typed over.
  const [first] = useState(text);
  useLayoutEffect(() => {
    const shown = view?.state.doc.toString() ?? text;
    if (shown !== text) view?.dispatch({ changes: difference(shown, text), annotations: ExternalChange.of(true) });
  }, [view, text]);

  return (
    <CodeMirror
      value={first}
      onChange={onChange}
      onCreateEditor={setView}
      readOnly={readOnly}
      extensions={EXTENSIONS}
      basicSetup={SETUP}
      indentWithTab={false}
      theme={textStyle}
      height="100%"
      style={{ flex: 1, minHeight: 0 }}
    />
  );
}
