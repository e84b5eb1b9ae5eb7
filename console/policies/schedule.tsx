import type { ReactNode } from 'react';
import type { ActivationWindow, NextChange, Policy } from '../../shared/client/index.js';
import { tierNames } from '../format/names.js';
import { Notice } from '../ui/notice.js';
import { Time } from '../ui/time.js';

/** What the clock will do to a version, or what its draft proposes. */
export function Schedule({ policy }: { policy: Policy }): ReactNode {
  const { status, activeWindow, proposedWindow, nextChange } = policy;
  const window = status === 'DRAFT' ? proposedWindow : activeWindow;
  if (!window && !nextChange) return null;
  const withWindow = status === 'DRAFT' ? 'Proposed for a time' : 'Activated for a time';
  const withoutWindow =
    status === 'SCHEDULED' ? 'A temporary change covers it' : 'A change is scheduled';
  return (
    <Notice tone="info" title={window ? withWindow : withoutWindow}>
      {window && <WindowText window={window} airport={policy.context.airport} />}
      {nextChange && nextChange.at !== window?.from && nextChange.at !== window?.until && (
        <p>
          <NextChangeText policy={policy} change={nextChange} />.
        </p>
      )}
    </Notice>
  );
}

function WindowText(props: { window: ActivationWindow; airport: string | undefined }): ReactNode {
  const { window, airport } = props;
  return (
    <p>
      From <Time at={window.from} airport={airport} />{' '}
      {window.until === null ? (
        'on'
      ) : (
        <>
          until <Time at={window.until} airport={airport} />
        </>
      )}
      .
    </p>
  );
}

export function NextChangeText({
  policy,
  change,
}: {
  policy: Policy;
  change: NextChange;
}): ReactNode {
  const { at, activeTiers } = change;
  const time = <Time at={at} airport={policy.context.airport} />;
  if (activeTiers.length === 0) return <>Stops applying at {time}</>;
  const tiers = activeTiers.length < policy.tiers.length ? ` to ${tierNames(activeTiers)}` : '';
  return (
    <>
      Applies{tiers} from {time}
    </>
  );
}
