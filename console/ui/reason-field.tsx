import type { ReactNode } from 'react';
import { faultAt } from '../api/failure.js';
import { TextField } from './text-field.js';

interface ReasonFieldProps {
  value: string;
  onChange: (value: string) => void;
  /** The request's failure, of which this field shows its own part. */
  failure: Error | null;
  isFirst?: boolean;
}

export function ReasonField({ value, onChange, failure, isFirst }: ReasonFieldProps): ReactNode {
  return (
    <TextField
      wide
      isFirst={isFirst}
      label="Reason"
      placeholder="Why, for the audit trail"
      value={value}
      onChange={onChange}
      error={faultAt(failure, '/reason', 'Reason')}
    />
  );
}
