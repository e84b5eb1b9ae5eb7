import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import { paths } from '../app/paths.js';
import { contextName, shortName, tierNames } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { fieldText } from '../policies/field-text.js';
import { useNow } from '../state/now.js';
import { Notice } from '../ui/notice.js';
import { RATE_CAP } from './cap-raises.js';
import { QUEUE_REFRESH_MS } from './queue.js';

const MOST_NAMED = 5;
const FRESH_FOR_MS = 24 * 60 * 60 * 1000;

/** The latest amendments that were saved as drafts, by an operator or under four eyes. */
export function Proposals(): ReactNode {
  const now = useNow();
  const { data } = useQuery({
    queryKey: ['proposals'],
    queryFn: ({ signal }) => api.listPolicies({ status: 'DRAFT', signal }),
    refetchInterval: QUEUE_REFRESH_MS,
  });
  const drafts = (data?.items ?? []).filter(({ provenance, proposedWindow, createdAt }) => {
    const end = proposedWindow?.until
      ? Date.parse(proposedWindow.until)
      : Date.parse(createdAt) + FRESH_FOR_MS;
    return provenance.source === 'amendment' && end > now;
  });
  if (drafts.length === 0) return null;
  return (
    <Notice
      tone="caution"
      title={`${counted(drafts.length, 'change waits', 'changes wait')} for a supervisor`}
    >
      <ul>
        {drafts
          .slice(0, MOST_NAMED)
          .map(({ policyUrn, context, tiers, constraints, currency, createdBy }) => (
            <li key={policyUrn}>
              <Link to={paths.activate(policyUrn)}>
                Review {contextName(context)} · {tierNames(tiers)}
              </Link>
              , with a cap of{' '}
              {fieldText(RATE_CAP, constraints.maxNightlyRate, currency) ?? 'any amount'}, from{' '}
              {shortName(createdBy)}
            </li>
          ))}
        {drafts.length > MOST_NAMED && (
          <li>
            <Link to="/policies?status=DRAFT">All drafts</Link>
          </li>
        )}
      </ul>
    </Notice>
  );
}
