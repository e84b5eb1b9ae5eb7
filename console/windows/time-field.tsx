import type { ReactNode } from 'react';
import type { Binding } from '../ui/binding.js';
import { TextField } from '../ui/text-field.js';
import type { TimeReading } from './typed-window.js';

interface TimeFieldProps extends Binding<string> {
  zone: string;
  reading: TimeReading;
  /** What it means when it is left empty. */
  placeholder?: string;
}

/** A time that is typed in a zone, and said back in full so that a wrong day shows. */
export function TimeField({ zone, reading, error, ...field }: TimeFieldProps): ReactNode {
  return (
    <TextField
      {...field}
      error={reading.error ?? error}
      hint={
        reading.meaning ??
        (reading.error ? undefined : `As 06:00, in ${zone.replaceAll('_', ' ')} time.`)
      }
    />
  );
}
