import { useState, type ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { groupBy } from '../../shared/base/support/group-by.js';
import { atFields } from '../api/failure.js';
import { useChange } from '../api/queries.js';
import { formatCost } from '../format/money.js';
import { counted } from '../format/numbers.js';
import { useSession } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { given } from '../ui/binding.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { FailureNotice } from '../ui/failure-notice.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { ReasonField } from '../ui/reason-field.js';
import { BulkTotal } from './bulk-total.js';
import { freedInWords, reevaluatedInWords, type Outcome } from './outcome-report.js';
import { totalsOf } from './queue.js';
import { ReevaluationPreview } from './reevaluation-preview.js';
import { TakeOverField } from './take-over-field.js';
import { obstacleTo, workOn, type CaseResult, type Verb } from './work.js';

const WORDS: Record<Verb, { ask: string; done: string }> = {
  approve: { ask: 'Approve', done: 'Approved' },
  reject: { ask: 'Reject', done: 'Rejected' },
  reevaluate: { ask: 'Re-evaluate', done: 'Re-evaluated' },
};

function outcomeOf(verb: Verb, results: CaseResult[]): Outcome {
  const done = results.filter(({ failure }) => failure === undefined);
  const title = `${WORDS[verb].done} ${counted(done.length, 'case')}`;
  if (verb === 'reject' || done.length === 0) return { title, results };
  if (verb === 'reevaluate') return { title, results, detail: reevaluatedInWords(results) };
  const totals = totalsOf(done.filter(({ stillWaits }) => !stillWaits).map(({ item }) => item));
  const granted =
    totals.grantedRooms > 0
      ? ` ${counted(totals.grantedRooms, 'room')} for ${formatCost(totals)}.`
      : '';
  return { title, results, detail: freedInWords(results) + granted };
}

interface BulkDialogProps {
  verb: Verb;
  items: QueueItem[];
  onDone: (outcome: Outcome) => void;
  onClose: () => void;
}

/** One reason for many cases, with their total before it is confirmed. */
export function BulkDialog({ verb, items, onDone, onClose }: BulkDialogProps): ReactNode {
  const session = useSession();
  const reason = useKept(`reason to ${verb} many`, '');
  const [takeOver, setTakeOver] = useState(false);
  const byObstacle = groupBy(items, (item) => obstacleTo(verb, item, session, takeOver));
  const included = byObstacle.get(undefined) ?? [];
  const leftOut = [...byObstacle].filter(([obstacle]) => obstacle !== undefined);
  const sending = useChange(
    () => workOn(verb, included, { reason: given(reason.value), takeOver }),
    (results) => {
      reason.clear();
      onDone(outcomeOf(verb, results));
    },
  );
  const action = `${WORDS[verb].ask} ${counted(included.length, 'case')}`;

  return (
    <Dialog wide title={`${action}?`} onClose={sending.isPending ? undefined : onClose}>
      <Form label={action} onSubmit={sending.mutate}>
        {included.length > 0 && <BulkTotal verb={verb} items={included} />}
        {included.length > 0 && verb === 'reevaluate' && !sending.isPending && (
          <ReevaluationPreview items={included} takeOver={takeOver} />
        )}
        {leftOut.length > 0 && (
          <Notice
            tone="caution"
            title={`${counted(items.length - included.length, 'case')} left out`}
          >
            <ul>
              {leftOut.map(([obstacle, cases]) => (
                <li key={obstacle}>
                  {obstacle}: {counted(cases.length, 'case')}
                </li>
              ))}
            </ul>
          </Notice>
        )}
        <TakeOverField items={items} value={takeOver} onChange={setTakeOver} />
        <ReasonField isFirst value={reason.value} onChange={reason.set} failure={sending.error} />
        <FailureNotice error={sending.error} isShownAtField={atFields('/reason')} />
        <div className="actions end">
          <Button onClick={onClose} blockedBy={sending.isPending ? 'It is under way.' : undefined}>
            Cancel
          </Button>
          <Button
            look={verb === 'reject' ? 'danger' : 'primary'}
            submits
            busy={sending.isPending}
            blockedBy={included.length === 0 ? 'Every case is left out.' : undefined}
          >
            {action}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
