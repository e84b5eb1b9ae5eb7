import type { ReactNode } from 'react';
import type { ActivationRequest, Policy } from '../../shared/client/index.js';
import { zoneOf } from '../format/zones.js';
import { useKept, type Kept } from '../state/kept.js';
import { useNow } from '../state/now.js';
import { fieldsOf } from '../ui/binding.js';
import { TimeField } from '../windows/time-field.js';
import {
  asTypedWindow,
  NO_WINDOW,
  readWindow,
  type TypedWindow,
  type WindowReading,
} from '../windows/typed-window.js';

export interface Timing {
  zone: string;
  typed: Kept<TypedWindow>;
  reading: WindowReading;
  /** Undefined while a time is refused. */
  request: Pick<ActivationRequest, 'from' | 'until' | 'permanent'> | undefined;
}

/** When an activation begins and ends. A draft that was made for a window starts with that. */
export function useTiming({ policyUrn, context, proposedWindow }: Policy): Timing {
  const now = useNow();
  const zone = zoneOf(context.airport);
  const typed = useKept(
    `window of ${policyUrn}`,
    proposedWindow ? asTypedWindow(proposedWindow, zone, now) : NO_WINDOW,
  );
  const reading = readWindow(typed.value, zone, now);
  const timing = { zone, typed, reading };
  const { request } = reading;
  if (!request || !proposedWindow) return { ...timing, request };
  // The fields show minutes, so an untouched proposal is left to the service, which has it exactly.
  if (!typed.isEdited) return { ...timing, request: {} };
  return { ...timing, request: (request.from ?? request.until) ? request : { permanent: true } };
}

export function TimingFields(props: { timing: Timing; failure: Error | null }): ReactNode {
  const { zone, typed, reading } = props.timing;
  const field = fieldsOf(typed, props.failure);
  return (
    <div className="fields timing">
      <TimeField {...field('from', 'From')} zone={zone} reading={reading.from} placeholder="Now" />
      <TimeField
        {...field('until', 'Until')}
        zone={zone}
        reading={reading.until}
        placeholder="No end"
      />
    </div>
  );
}
