import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, Transaction } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Mistake } from '../../../shared/rules/hotels/custom/mistakes.js';
import { rego } from './rego-language.js';

const THEME = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--text-small) / 1.6 var(--font-data)' },
  '.cm-content': { padding: '6px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 9px' },
  // CodeMirror draws its own underline with a data: URL, which the page may not load.
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--bad-ink)',
    textDecorationSkipInk: 'none',
  },
  '.cm-tooltip': { background: 'var(--surface)', border: '1px solid var(--line-strong)' },
});

/** Left to itself, Chromium gives what is typed over coloured text an inline style, which is refused too. */
const TYPING_OVER = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty)
      return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
    return true;
  },
});

/**
 * CodeMirror for a Rego expression. It stands in a shadow root, where it adopts its style sheets: in
 * the document it would add a style element, which the content security policy refuses. Tab is not
 * bound, and so leaves it as it leaves any field.
 */
export class CodeEditor {
  private readonly view: EditorView;
  private readonly description = new Compartment();

  constructor(host: HTMLElement, onEdit: (text: string) => void) {
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    this.view = new EditorView({
      root,
      parent: root,
      extensions: [
        rego,
        THEME,
        TYPING_OVER,
        history(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        this.description.of([]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isEdit = transactions.some((one) => !one.annotation(Transaction.remote));
          if (docChanged && isEdit) onEdit(state.doc.toString());
        }),
      ],
    });
  }

  setText(text: string): void {
    const { doc } = this.view.state;
    if (doc.toString() === text) return;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }

  /** An id does not reach into a shadow root, so a screen reader is given the words themselves. */
  describe({ label, error, hint }: { label: string; error?: string; hint: string }): void {
    const attributes = EditorView.contentAttributes.of({
      'aria-label': label,
      'aria-description': error === undefined ? hint : `${error} ${hint}`,
      'aria-invalid': String(error !== undefined),
    });
    this.view.dispatch({ effects: this.description.reconfigure(attributes) });
  }

  markMistakes(mistakes: readonly Mistake[]): void {
    const { state } = this.view;
    const last = state.doc.length;
    const diagnostics = mistakes.map(({ message, location }): Diagnostic => {
      // Where the text ends too soon, its last character is marked.
      const from = Math.max(0, Math.min(location?.start ?? 0, last - 1));
      const to = Math.min(Math.max(location?.end ?? last, from + 1), last);
      return { from, to, message, severity: 'error' };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
