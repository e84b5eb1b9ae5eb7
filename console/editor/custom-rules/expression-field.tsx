import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { compileExpression } from '../../../shared/rules/hotels/custom/expression.js';
import type { Mistake } from '../../../shared/rules/hotels/custom/mistakes.js';
import { FieldRemarks, useControl } from '../../ui/field.js';
import { CodeEditor } from './code-editor.js';

/** Half-typed text is always wrong, and a screen reader would say so at each key. */
const PAUSE_MS = 500;

interface Props {
  label: string;
  hint: string;
  value: string;
  /** What the service found. */
  error: string | undefined;
  onChange: (text: string) => void;
}

/** A Rego expression, checked by the service's own compiler whenever typing pauses. */
export function ExpressionField({
  label,
  hint,
  value,
  error: refusal,
  onChange,
}: Props): ReactNode {
  const checked = useAfterPause(value);
  const mistakes = useMemo(
    () => (checked.trim() === '' ? [] : compileExpression(checked).mistakes),
    [checked],
  );
  // What the service says of a line and a column is found here too, and kept up to date.
  const error =
    mistakes.map(inWords).join(' ') || (refusal?.includes(', line ') ? undefined : refusal);
  const control = useControl({ error });

  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor>(undefined);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    if (!host.current) return;
    const made = new CodeEditor(host.current, (text) => report(text));
    editor.current = made;
    return () => made.destroy();
  }, []);
  useEffect(() => editor.current?.setText(value), [value]);
  useEffect(() => editor.current?.describe({ label, error, hint }), [label, error, hint]);
  useEffect(() => {
    if (checked === value) editor.current?.markMistakes(mistakes);
  }, [mistakes, checked, value]);

  return (
    <div className="field wide">
      <span className="label" aria-hidden onClick={() => editor.current?.focus()}>
        {label}
      </span>
      <div ref={host} className={error === undefined ? 'code-editor' : 'code-editor invalid'} />
      <div aria-live="polite">
        <FieldRemarks control={control} error={error} hint={hint} />
      </div>
    </div>
  );
}

function useAfterPause(text: string): string {
  const [settled, settle] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => settle(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

function inWords({ message, location }: Mistake): string {
  return location ? `Line ${location.line}, column ${location.column}: ${message}` : message;
}
