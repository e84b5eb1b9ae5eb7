/** Does one thing with many decisions, several in a commit, and gives a result for each. */
import type { BulkItemResult, BulkRequest, BulkResult } from '../../base/generated/types.js';
import { chunk } from '../../base/support/objects.js';
import { isProblem, Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import { lookUpIdempotencyKey } from '../../platform/changes/idempotency.js';
import { rehearseChange } from '../../platform/changes/run-change.js';
import { toDocument, toProblem } from '../../platform/http/reply.js';
import type { Context } from '../../platform/runtime/context.js';
import type { Write } from '../../platform/store/encoding.js';
import { decisions } from '../decisions/collections.js';
import { detailKeys } from '../decisions/details.js';
import { unauditedChange } from '../decisions/unaudited.js';
import { runChangeWithOutcomes } from '../events/outcomes.js';
import { ledgerKey } from '../ledger/stored.js';
import { entryKey } from './entries.js';

/** Every commit takes a turn on the tenant's head, and other changes wait while one is planned. */
const DECISIONS_PER_COMMIT = 50;

export type Done = Omit<BulkItemResult, 'decisionUrn' | 'ok' | 'status' | 'error'>;

/** Stages the work on one decision. It must find out for itself that it has been done before. */
type Step = (change: Change, decisionUrn: string) => Promise<Done>;

/** `act` starts the sentence "... needs a reason". */
export async function forEachDecision(
  context: Context,
  act: string,
  { decisionUrns, dryRun = false }: BulkRequest,
  step: Step,
): Promise<BulkResult> {
  if (!dryRun) unauditedChange(context).requireReason(act);
  const { replay, remember } = await lookUpIdempotencyKey<BulkResult>(context);
  if (replay) return replay.result;

  // The key stands for the whole answer, not for one of its commits.
  const unkeyed = { ...context, idempotency: undefined };
  const results: BulkItemResult[] = [];
  let outage: Problem | undefined;
  for (const urns of chunk(decisionUrns, DECISIONS_PER_COMMIT)) {
    try {
      if (!outage) results.push(...(await commitTogether(unkeyed, urns, step, dryRun)));
    } catch (error) {
      if (results.length === 0) throw error;
      outage = toProblem(error);
    }
    if (outage) results.push(...failures(urns, outage));
  }
  const failed = results.filter(({ ok }) => !ok).length;
  const answer = { succeeded: results.length - failed, failed, results };
  if (results.every(({ status }) => status < 500)) await keepAnswer(context, remember(answer));
  return answer;
}

/** Rejects only where the store is away. Decisions that cannot share a commit are tried in halves. */
async function commitTogether(
  context: Context,
  urns: string[],
  step: Step,
  dryRun: boolean,
): Promise<BulkItemResult[]> {
  try {
    const plan = (change: Change): Promise<BulkItemResult[]> => stageEach(change, urns, step);
    return await (dryRun ? rehearse : runChangeWithOutcomes)(context, plan);
  } catch (error) {
    if (isProblem(error, 'UNAVAILABLE')) throw error;
    if (urns.length === 1) {
      const problem = toProblem(error);
      if (problem.status >= 500)
        context.log.error({ err: problem }, 'One of many decisions failed.');
      return failures(urns, problem);
    }
  }
  const results: BulkItemResult[] = [];
  for (const half of chunk(urns, Math.ceil(urns.length / 2))) {
    results.push(...(await commitTogether(context, half, step, dryRun)));
  }
  return results;
}

/** A verdict of what was never stored must not get out. */
async function rehearse(
  context: Context,
  plan: (change: Change) => Promise<BulkItemResult[]>,
): Promise<BulkItemResult[]> {
  const results = await rehearseChange(context, plan);
  return results.map(({ verdict, newDecisionUrn, ...result }) => result);
}

async function stageEach(change: Change, urns: string[], step: Step): Promise<BulkItemResult[]> {
  await prefetch(change, urns);
  const results: BulkItemResult[] = [];
  for (const decisionUrn of urns) {
    try {
      const done = await change.tentatively(() => step(change, decisionUrn));
      results.push({ decisionUrn, ok: true, status: 200, ...done });
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;
      results.push(...failures([decisionUrn], error));
    }
  }
  return results;
}

/** Two reads, in place of four for each decision. */
async function prefetch(change: Change, urns: string[]): Promise<void> {
  const keys = urns.map((urn) => decisions.key(urn));
  await change.prefetch(keys);
  const rows = await Promise.all(keys.map((key) => change.read(key)));
  await change.prefetch(
    rows.flatMap((row) => {
      if (!row) return [];
      const { urn, tier } = row.case;
      return [
        entryKey(row),
        ...detailKeys(row),
        ...(urn === undefined ? [] : [ledgerKey(urn, tier)]),
      ];
    }),
  );
}

function failures(urns: string[], problem: Problem): BulkItemResult[] {
  const error = toDocument(problem);
  return urns.map((decisionUrn) => ({ decisionUrn, ok: false, status: error.status, error }));
}

/** A retry is safe without it, so an answer that is too large, or a twin's, is no failure. */
async function keepAnswer({ store, log }: Context, writes: Write[]): Promise<void> {
  await store.commit(writes).catch((error: unknown) => {
    log.info({ err: error }, 'An answer was not kept under its Idempotency-Key.');
  });
}
