import type {
  BulkItemResult,
  BulkResult,
  ClaimResult,
  PlanTotals,
  QueueItem,
} from '../../shared/client/index.js';
import { chunk } from '../../shared/base/support/objects.js';
import { api, LONG_TIMEOUT_MS } from '../api/client.js';
import { conflictInWords, describeFailure } from '../api/failure.js';
import { permissionOf, type Session } from '../session/session.js';

const MOST_IN_A_REQUEST = 200;
const CLAIMS_AT_ONCE = 6;

export type Verb = 'approve' | 'reject' | 'reevaluate';

/** What came of an action for one case. */
export interface CaseResult {
  item: QueueItem;
  /** Why it failed. */
  failure?: string;
  /** It was done, and the case needs a person all the same. */
  stillWaits?: boolean;
  /** Of the new decision, after a re-evaluation. */
  plan?: PlanTotals;
}

export function supervises(session: Session): boolean {
  return permissionOf(session, 'activatePolicy').blockedBy === undefined;
}

export function isHeldByAnother({ claim }: QueueItem, { caller }: Session): boolean {
  return claim !== null && claim.by !== caller.urn;
}

export function maySettle({ approvers }: QueueItem, session: Session): boolean {
  return (
    supervises(session) || session.caller.roles.some((role) => approvers.includes(`role:${role}`))
  );
}

/** Why the service would refuse this, so that the case can be left out of the total beforehand. */
export function obstacleTo(
  verb: Verb,
  item: QueueItem,
  session: Session,
  takeOver: boolean,
): string | undefined {
  if (verb !== 'reevaluate' && !maySettle(item, session)) return 'A supervisor is needed';
  if (verb === 'approve' && item.policyChanged)
    return 'The policy has changed, so re-evaluate first';
  if (verb === 'approve' && item.supersededBy)
    return 'A newer decision left these rooms out, so re-evaluate first';
  if (verb === 'approve' && item.wayOut.action === 'NONE')
    return 'No hotel that was offered has a room';
  return isHeldByAnother(item, session) && !takeOver ? 'Someone else is working on it' : undefined;
}

interface Terms {
  reason: string | undefined;
  takeOver: boolean;
  dryRun?: boolean;
}

function send(verb: Verb, decisionUrns: string[], terms: Terms): Promise<BulkResult> {
  const request = { ...terms, decisionUrns };
  const options = { timeoutMs: LONG_TIMEOUT_MS };
  if (verb === 'approve') return api.approveQueueItems({ ...request, acceptWayOut: true }, options);
  if (verb === 'reject') return api.rejectQueueItems(request, options);
  return api.reevaluateQueueItems(request, options);
}

/** Throws where a whole request fails. To repeat it is safe: the service does nothing twice. */
export async function workOn(
  verb: Verb,
  items: readonly QueueItem[],
  terms: Terms,
): Promise<CaseResult[]> {
  const answers: BulkItemResult[] = [];
  for (const part of chunk(items, MOST_IN_A_REQUEST)) {
    const urns = part.map(({ decisionUrn }) => decisionUrn);
    answers.push(...(await send(verb, urns, terms)).results);
  }
  return items.map((item, index) => {
    const answer = answers[index];
    if (answer?.ok) return { item, stillWaits: answer.waits, plan: answer.plan };
    const detail = answer?.error?.detail ?? 'The service gave no result for it.';
    return { item, failure: conflictInWords(detail, item.case.airport) };
  });
}

export type ClaimVerb = 'take' | 'takeOver' | 'release';

export const CLAIM_WORDS: Record<ClaimVerb, string> = {
  take: 'Take',
  takeOver: 'Take over',
  release: 'Release',
};

/** The one thing that the reader can do about who has a case, if any. */
export function claimVerbFor(item: QueueItem, session: Session): ClaimVerb | undefined {
  if (permissionOf(session, 'claimQueueItem').blockedBy !== undefined) return undefined;
  if (isHeldByAnother(item, session)) return supervises(session) ? 'takeOver' : undefined;
  return item.claim ? 'release' : 'take';
}

export function changeClaim(verb: ClaimVerb, { decisionUrn }: QueueItem): Promise<ClaimResult> {
  return verb === 'release'
    ? api.releaseQueueItem(decisionUrn)
    : api.claimQueueItem(decisionUrn, { takeOver: verb === 'takeOver' });
}

export async function changeClaims(
  verb: ClaimVerb,
  items: readonly QueueItem[],
): Promise<CaseResult[]> {
  const change = async (item: QueueItem): Promise<CaseResult> => {
    try {
      await changeClaim(verb, item);
      return { item };
    } catch (error) {
      return { item, failure: describeFailure(error as Error, item.case.airport).detail };
    }
  };
  const results: CaseResult[] = [];
  for (const part of chunk(items, CLAIMS_AT_ONCE))
    results.push(...(await Promise.all(part.map(change))));
  return results;
}
