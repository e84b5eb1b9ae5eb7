import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Money } from '../../shared/client/index.js';
import { paths } from '../app/paths.js';
import { sumByCurrency } from '../../shared/base/support/sum-by-currency.js';
import { formatCost } from '../format/money.js';
import { counted } from '../format/numbers.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Report } from '../ui/report.js';
import { nameOf } from './queue.js';
import type { CaseResult } from './work.js';

/** What came of the last action on Tonight. */
export interface Outcome {
  title: string;
  detail?: string;
  results: CaseResult[];
}

/** "12 cases are freed. 2 still wait." */
export function freedInWords(results: readonly CaseResult[], verb = 'Freed'): string {
  const done = results.filter(({ failure }) => failure === undefined);
  const waiting = done.filter(({ stillWaits }) => stillWaits).length;
  const freed = `${verb} ${counted(done.length - waiting, 'case')}.`;
  return waiting > 0
    ? `${freed} ${counted(waiting, 'case still waits', 'cases still wait')}.`
    : freed;
}

/** What a re-evaluation freed, at the cost that the service recorded for the new decisions. */
export function reevaluatedInWords(results: readonly CaseResult[], verb?: string): string {
  const freed = results.filter(({ failure, stillWaits }) => failure === undefined && !stillWaits);
  let [rooms, unpricedRooms] = [0, 0];
  const amounts: Money[] = [];
  for (const { item, plan } of freed) {
    const requested = item.roomsRequested ?? 0;
    rooms += requested;
    unpricedRooms += plan?.unpricedRooms ?? requested;
    if (plan?.totalCost && plan.currency)
      amounts.push({ amount: plan.totalCost, currency: plan.currency });
  }
  const cost = formatCost({ cost: sumByCurrency(amounts), unpricedRooms });
  return (
    freedInWords(results, verb) +
    (rooms > 0 ? ` In all, ${counted(rooms, 'room')} for ${cost}.` : '')
  );
}

export function OutcomeReport(props: { outcome: Outcome; onClose: () => void }): ReactNode {
  const { title, detail, results } = props.outcome;
  const failed = results.filter(({ failure }) => failure !== undefined);
  const dismiss = (
    <Button look="quiet" onClick={props.onClose}>
      Dismiss
    </Button>
  );
  return (
    <Report>
      {(failed.length === 0 || failed.length < results.length || detail) && (
        <Notice tone="good" title={title} action={failed.length === 0 && dismiss}>
          {detail}
        </Notice>
      )}
      {failed.length > 0 && (
        <Notice
          tone="bad"
          title={`It failed for ${counted(failed.length, 'case')}`}
          action={dismiss}
        >
          <ul className="bullets failures">
            {failed.map(({ item, failure }) => (
              <li key={item.decisionUrn}>
                <Link to={paths.decision(item.decisionUrn)}>{nameOf(item)}</Link>: {failure}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </Report>
  );
}
