import type { UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { Amendment, QueueItem, Tier } from '../../shared/client/index.js';
import { listInWords } from '../../shared/base/support/words.js';
import type { PendingAmendment } from '../amendment/use-amendment.js';
import { useChange } from '../api/queries.js';
import { formatCost } from '../format/money.js';
import { counted } from '../format/numbers.js';
import { formatTime } from '../format/times.js';
import { MINUTE_MS, zoneOf } from '../format/zones.js';
import { fieldText } from '../policies/field-text.js';
import { useSession } from '../session/session.js';
import { RATE_CAP } from './cap-raises.js';
import { freedInWords, type Outcome } from './outcome-report.js';
import { isOutdated, readQueue } from './queue.js';
import { obstacleTo, workOn, type CaseResult } from './work.js';

export interface RaiseTerms {
  airport: string;
  tiers: Tier[];
  reason: string | undefined;
  takeOver: boolean;
}

export interface Raising {
  sending: UseMutationResult<Outcome, Error, void>;
  /** The cap is raised, so only the re-evaluation is left to do. */
  isRaised: boolean;
}

function titleOf(airport: string, { items }: Amendment): string {
  const caps = items.flatMap(({ diff, currency }) =>
    diff.flatMap(
      ({ field, after }) => (field === RATE_CAP && fieldText(field, after, currency)) || [],
    ),
  );
  const until = items
    .flatMap(({ window }) => window?.until ?? [])
    .sort()
    .at(-1);
  const [from] = items.flatMap(({ window }) => window?.from ?? []).sort();
  const time = (at: string): string => formatTime(at, zoneOf(airport));
  // It begins later where a higher cap holds until then.
  const start = from && Date.parse(from) > Date.now() + MINUTE_MS ? ` from ${time(from)}` : '';
  const end = until ? ` until ${time(until)}` : '';
  return `Raised the cap at ${airport} to ${listInWords([...new Set(caps)])}${start}${end}`;
}

/** Makes the amendment, and then decides again every waiting case whose policy it replaced. */
export function useRaise(
  amendment: PendingAmendment,
  { airport, tiers, reason, takeOver }: RaiseTerms,
  onDone: (outcome: Outcome) => void,
): Raising {
  const session = useSession();
  const [made, setMade] = useState<Amendment>();
  const [tried, setTried] = useState<QueueItem[]>();

  const raise = async (): Promise<Outcome> => {
    const result = made ?? (await amendment.send(reason));
    if (result.activated === 0) {
      const detail =
        'Supervisors see it at the top of this page. Nothing changes until one activates it.';
      return { title: `Saved ${counted(result.created, 'draft')}`, detail, results: [] };
    }
    setMade(result);
    // Read afresh for the cases that came since the preview. A retry sends the same ones again.
    const outdated =
      tried ??
      (await readQueue(airport)).items.filter(
        (item) => isOutdated(item) && tiers.includes(item.case.tier),
      );
    setTried(outdated);
    const open = outdated.filter((item) => !obstacleTo('reevaluate', item, session, takeOver));
    const results = await workOn('reevaluate', open, { reason, takeOver });
    const held = outdated.length - open.length;
    const left = held > 0 ? ` Left ${counted(held, 'case')} to those who have them.` : '';
    return {
      title: titleOf(airport, result),
      detail: freedInWords(results) + costOf(results) + left,
      results,
    };
  };

  /** The preview's cost, where exactly its cases were freed. */
  const costOf = (results: CaseResult[]): string => {
    const impact = amendment.preview.data?.impact;
    const freed = results.filter(({ failure, stillWaits }) => failure === undefined && !stillWaits);
    const isAsPreviewed =
      impact?.freed === freed.length &&
      freed.every(({ item }) => impact.decisionUrns.includes(item.decisionUrn));
    return isAsPreviewed && impact.rooms > 0
      ? ` ${counted(impact.rooms, 'room')} for ${formatCost(impact)}.`
      : '';
  };
  return { sending: useChange(raise, onDone), isRaised: made !== undefined };
}
