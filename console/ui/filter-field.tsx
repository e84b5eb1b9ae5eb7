import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { TYPING_PAUSE_MS } from '../state/paused.js';
import { TextField, type TextFieldProps } from './text-field.js';

type FilterFieldProps = Omit<TextFieldProps, 'value'> & { value: string | undefined };

/** A text filter that applies once typing pauses, and follows the address when that changes. */
export function FilterField({ value = '', onChange, ...field }: FilterFieldProps): ReactNode {
  const [typed, setTyped] = useState(value);
  const [applied, setApplied] = useState(value);
  const [seen, setSeen] = useState(value);
  if (value !== seen) {
    setSeen(value);
    setApplied(value);
    // The echo of this field's own change must not undo what was typed since.
    if (value !== applied) setTyped(value);
  }

  const wanted = typed.trim();
  const apply = useEffectEvent(() => {
    setApplied(wanted);
    onChange(wanted);
  });
  useEffect(() => {
    if (wanted === applied) return;
    const timer = setTimeout(() => apply(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted, applied]);

  return <TextField {...field} value={typed} onChange={setTyped} />;
}
