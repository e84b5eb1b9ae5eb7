import type { ReactNode } from 'react';
import { Field, type FieldProps } from './field.js';

export interface TextFieldProps extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  /** A `number` is still typed as text, so that the service can name what is wrong with it. */
  kind?: 'text' | 'code' | 'number' | 'search' | 'datetime-local';
  unit?: string;
  /** Has the focus when its dialog opens, although other controls stand above it. */
  isFirst?: boolean;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { value, onChange, placeholder, kind = 'text', unit, isFirst, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <div className="with-unit">
          <input
            {...control}
            className={kind === 'code' ? 'control upper' : 'control'}
            type={kind === 'search' || kind === 'datetime-local' ? kind : 'text'}
            inputMode={kind === 'number' ? 'decimal' : undefined}
            data-first={isFirst}
            autoComplete="off"
            spellCheck={kind === 'text'}
            placeholder={placeholder}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
          {unit && <span className="unit">{unit}</span>}
        </div>
      )}
    </Field>
  );
}

interface TextAreaProps extends Omit<TextFieldProps, 'kind' | 'unit' | 'isFirst'> {
  rows: number;
  /** For data rather than prose. */
  monospace?: boolean;
}

export function TextArea(props: TextAreaProps): ReactNode {
  const { value, onChange, placeholder, rows, monospace, ...field } = props;
  return (
    <Field wide {...field}>
      {(control) => (
        <textarea
          {...control}
          className={monospace ? 'control data' : 'control'}
          rows={rows}
          spellCheck={!monospace}
          placeholder={placeholder}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
