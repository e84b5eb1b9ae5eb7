import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { QueueItem } from '../../shared/client/index.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { api } from '../api/client.js';
import { codeOf } from '../api/failure.js';
import { useChange } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { formatCost } from '../format/money.js';
import { useSession } from '../session/session.js';
import { QUEUE_REFRESH_MS } from '../tonight/queue.js';
import { changeClaim, CLAIM_WORDS, claimVerbFor, type ClaimVerb } from '../tonight/work.js';
import { Button } from '../ui/button.js';
import { Facts } from '../ui/facts.js';
import { FailureNotice } from '../ui/failure-notice.js';
import { Panel } from '../ui/panel.js';
import { ReasonedAction } from '../ui/reasoned-action.js';
import { Time } from '../ui/time.js';
import { toast } from '../ui/toast.js';
import { Urn } from '../ui/urn.js';

/** The decision's item in the queue. Undefined while it loads, and where it does not wait. */
export function useWaiting(urn: string): QueueItem | undefined {
  const { data } = useQuery({
    queryKey: ['queue item', urn],
    queryFn: ({ signal }) =>
      api.getQueueItem(urn, { signal }).catch((error: unknown) => {
        const code = codeOf(error as Error);
        if (code === 'NOT_FOUND' || code === 'CONFLICT') return null;
        throw error;
      }),
    refetchInterval: ({ state }) => state.data !== null && QUEUE_REFRESH_MS,
  });
  return data ?? undefined;
}

/** How long a case has waited, who has it, and its cheapest way out. */
export function Waiting({ item }: { item: QueueItem }): ReactNode {
  const { wayOut, waitedSeconds, claim, policyChanged, case: subject } = item;
  const verb = claimVerbFor(item, useSession());
  const claiming = useChange(
    (chosen: ClaimVerb) => changeClaim(chosen, item),
    () => undefined,
  );
  return (
    <Panel
      title="In the queue"
      aside={
        <>
          {verb && (
            <Button busy={claiming.isPending} onClick={() => claiming.mutate(verb)}>
              {CLAIM_WORDS[verb]}
            </Button>
          )}
          <Reevaluate item={item} />
        </>
      }
    >
      <FailureNotice error={claiming.error} />
      <Facts
        facts={[
          ['Waited', durationInWords(waitedSeconds)],
          [
            'Taken by',
            claim && (
              <>
                <Urn urn={claim.by} />, until{' '}
                <Time at={claim.expiresAt} airport={subject.airport} />
              </>
            ),
          ],
          [
            'Policy',
            policyChanged ? <strong>It has changed. Re-evaluate before approving.</strong> : null,
          ],
          [
            'Newer decision',
            item.supersededBy ? (
              <strong>It left these rooms out. Re-evaluate before approving.</strong>
            ) : null,
          ],
          ['Cheapest way out', wayOut.summary],
          ['Cost', wayOut.rooms ? <strong>{formatCost(wayOut)}</strong> : null],
        ]}
      />
    </Panel>
  );
}

function Reevaluate({ item: { decisionUrn, case: subject } }: { item: QueueItem }): ReactNode {
  const navigate = useNavigate();
  const send = async (reason: string | undefined): Promise<string> => {
    const [result] = (await api.reevaluateQueueItems({ decisionUrns: [decisionUrn], reason }))
      .results;
    if (!result?.newDecisionUrn) throw new Error(result?.error?.detail);
    return result.newDecisionUrn;
  };
  return (
    <ReasonedAction
      operation="reevaluateQueueItems"
      place={subject}
      subject={decisionUrn}
      question="Re-evaluate this case?"
      consequence="It is decided again under today’s policies, from the hotels that were offered."
      send={send}
      onDone={(newer) => {
        toast('This is the new decision.');
        void navigate(paths.decision(newer));
      }}
    >
      Re-evaluate
    </ReasonedAction>
  );
}
