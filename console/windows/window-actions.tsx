import type { ReactNode } from 'react';
import type { ActivationWindow, PolicyContext } from '../../shared/client/index.js';
import { Problem } from '../../shared/base/support/problem.js';
import { api } from '../api/client.js';
import { contextName } from '../format/names.js';
import { formatTime } from '../format/times.js';
import { zoneOf } from '../format/zones.js';
import { useKept } from '../state/kept.js';
import { useNow } from '../state/now.js';
import { fieldsOf } from '../ui/binding.js';
import { ReasonedAction } from '../ui/reasoned-action.js';
import { toast } from '../ui/toast.js';
import { TimeField } from './time-field.js';
import { asTypedWindow, readWindow } from './typed-window.js';

const OFFERED_EXTENSION_MS = 2 * 60 * 60 * 1000;

interface Props extends ActivationWindow {
  policyUrn: string;
  name: string;
  context: PolicyContext;
  hasBegun: boolean;
  /** A later change applies in its place for now. */
  isCovered?: boolean;
  /** Tells these buttons from others for the same window on the page. */
  shownIn: 'banner' | 'page';
}

/** Moves the end of a version's window, or ends it at once. */
export function WindowActions(props: Props): ReactNode {
  return (
    <>
      {props.until !== null && <Extend {...props} until={props.until} />}
      <End {...props} />
    </>
  );
}

function Extend(props: Props & { until: string }): ReactNode {
  const { policyUrn, name, context, from, until, shownIn } = props;
  const now = useNow();
  const zone = zoneOf(context.airport);
  const later = new Date(Date.parse(until) + OFFERED_EXTENSION_MS).toISOString();
  const offered = asTypedWindow({ from, until: later }, zone, now);
  const typed = useKept(`end of ${policyUrn} ${until}`, { until: offered.until });
  const reading = readWindow({ ...offered, ...typed.value }, zone, now);
  const isShorter = (reading.until.instant ?? Infinity) < Date.parse(until);
  const send = async (reason: string | undefined): Promise<number> => {
    const end = reading.until.instant;
    if (end === undefined)
      throw new Problem('VALIDATION_FAILED', 'Type the time at which it ends.');
    await api.activatePolicy(policyUrn, { from, until: new Date(end).toISOString(), reason });
    return end;
  };
  return (
    <ReasonedAction
      operation="activatePolicy"
      subject={`${policyUrn} ${from} ${shownIn}`}
      label={`Extend ${name} at ${contextName(context)}`}
      question={`Extend the change at ${contextName(context)}?`}
      consequence={`${name} ends at ${formatTime(until, zone)}.${isShorter ? ' The time below is earlier, so it shortens the change.' : ''}`}
      fields={{
        pointers: ['/until'],
        render: (failure) => (
          <TimeField
            {...fieldsOf(typed, failure)('until', 'Until')}
            zone={zone}
            reading={reading.until}
          />
        ),
      }}
      send={send}
      onDone={(end) => {
        typed.clear();
        toast(`The change now ends at ${formatTime(end, zone)}.`);
      }}
    >
      Extend
    </ReasonedAction>
  );
}

function consequenceOfEnd({ name, hasBegun, isCovered }: Props): string {
  if (!hasBegun) return `${name} is archived, and its window never begins.`;
  if (isCovered) return `${name} is archived. The later change that covers it stays in force.`;
  return `${name} is archived, and the rules from before apply again. Rooms that it allowed and that are not yet booked must be decided again.`;
}

function End(props: Props): ReactNode {
  const { policyUrn, name, context, from, hasBegun, shownIn } = props;
  const verb = hasBegun ? 'End now' : 'Call off';
  const place = contextName(context);
  return (
    <ReasonedAction
      operation="deactivatePolicy"
      subject={`${policyUrn} ${from} ${shownIn}`}
      label={`${verb}: ${name} at ${place}`}
      question={hasBegun ? `End the change at ${place} now?` : `Call off the change at ${place}?`}
      consequence={consequenceOfEnd(props)}
      isDangerous
      send={(reason) => api.deactivatePolicy(policyUrn, { reason })}
      onDone={() => toast(hasBegun ? 'The change has ended.' : 'The change is called off.')}
    >
      {verb}
    </ReasonedAction>
  );
}
