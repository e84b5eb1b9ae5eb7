import type { EvaluateResult } from '../../shared/base/generated/types.js';
import { urnOf } from '../../shared/base/support/urn.js';
import { evaluateCase } from '../../shared/cases/decisions/evaluate.js';
import { listDecisions } from '../../shared/cases/decisions/read.js';
import { redeemVerdict } from '../../shared/cases/decisions/redeem.js';
import { listQueue } from '../../shared/cases/manual-review/list.js';
import type { Context } from '../../shared/platform/runtime/context.js';
import type { Runtime } from '../../shared/platform/runtime/runtime.js';
import { HOUSED_FLIGHTS, WAITING_FLIGHTS, type Stranded } from './demo-night-cases.js';
import { demoContext, loadDemoPolicies } from './demo.js';

const MINUTE_MS = 60_000;

/**
 * Fills the queue with a closure at three airports. A flight that still waits from an earlier run is
 * left alone, and one that was settled is stranded again as a new case.
 */
export async function loadNight(runtime: Runtime): Promise<void> {
  const context = demoContext(runtime);
  await loadDemoPolicies(context);
  for (const stranded of HOUSED_FLIGHTS) {
    const urn = caseUrnOf(stranded, 1);
    if (await isKnown(context, urn)) continue;
    const then = backThen(context, stranded);
    await book(then, await decide(then, stranded, urn));
  }
  for (const stranded of WAITING_FLIGHTS) {
    const urn = await nextCaseUrn(context, stranded);
    if (urn !== undefined) await decide(backThen(context, stranded), stranded, urn);
  }
}

function caseUrnOf({ flight }: Stranded, run: number): string {
  return urnOf('case', run === 1 ? flight : `${flight}-${run}`);
}

async function isKnown(context: Context, caseUrn: string): Promise<boolean> {
  return (await listDecisions(context, { caseUrn, limit: 1 })).items.length > 0;
}

/** Undefined where the flight's latest case still waits. */
async function nextCaseUrn(context: Context, stranded: Stranded): Promise<string | undefined> {
  for (let run = 1; ; run++) {
    const caseUrn = caseUrnOf(stranded, run);
    if (!(await isKnown(context, caseUrn))) return caseUrn;
    if ((await listQueue(context, { caseUrn })).total > 0) return undefined;
  }
}

function backThen(context: Context, { minutesAgo }: Stranded): Context {
  return { ...context, now: () => new Date(context.now().getTime() - minutesAgo * MINUTE_MS) };
}

function decide(context: Context, { request }: Stranded, urn: string): Promise<EvaluateResult> {
  return evaluateCase(context, { ...request, case: { ...request.case, urn } });
}

async function book(context: Context, { decision, verdict, plan }: EvaluateResult): Promise<void> {
  if (decision !== 'ALLOW' || verdict === undefined) return;
  for (const { id, rooms } of plan?.hotels ?? []) {
    await redeemVerdict(context, { verdict, hotelId: id, rooms });
  }
}
