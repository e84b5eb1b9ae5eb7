/** What an amendment would do for the cases that wait for a person. */
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { AmendmentImpact, EvaluateResult, Money } from '../../base/generated/types.js';
import { chunk } from '../../base/support/objects.js';
import type { DecisionRow } from '../../cases/decisions/collections.js';
import { readDetails } from '../../cases/decisions/details.js';
import { applyPolicy, readDecidingPolicy } from '../../cases/decisions/judge.js';
import { netCost } from '../../cases/ledger/ledger.js';
import { roomsThatWait } from '../../cases/manual-review/describe.js';
import { requestToReevaluate } from '../../cases/manual-review/reevaluate.js';
import { readWaiting } from '../../cases/manual-review/waiting.js';
import type { Change } from '../../platform/changes/change.js';
import { governingAmong, type GoverningPolicy } from '../../policies/matching/governing.js';
import { StepAllowance } from '../../rules/hotels/custom/allowance.js';
import { shareOf, sumOfMoney } from '../../rules/hotels/price.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { slotsAt } from '../../rules/hotels/timetable.js';
import { readCandidates } from './select.js';
import type { AmendedContext } from './stage.js';

/** As many as a preview replays. */
const MOST_TRIED = 1000;
const DETAILS_PER_READ = 20;

interface Concerned {
  row: DecisionRow;
  governing: GoverningPolicy;
}

/** Decides again, as a re-evaluation at `from` would, the waiting cases that a new version would govern. */
export async function impactOf(
  change: Change,
  amended: AmendedContext[],
  { airports, from }: { airports?: string[]; from: string },
): Promise<AmendmentImpact> {
  const { rows, stoppedEarly } = await readWaiting(change.context, { airports });
  const concerned = await concernedBy(change, amended, rows, from);
  const allowance = new StepAllowance();
  let tried = 0;

  const freed: { row: DecisionRow; result: EvaluateResult }[] = [];
  for (const batch of chunk(concerned.slice(0, MOST_TRIED), DETAILS_PER_READ)) {
    if (allowance.isUsedUp()) break;
    const details = await readDetails(
      change.context,
      batch.map(({ row }) => row),
    );
    for (const [index, { row, governing }] of batch.entries()) {
      if (allowance.isUsedUp()) break;
      tried += 1;
      const logged = details[index];
      if (!logged) continue;
      const earlier = await readDecidingPolicy(change, row);
      const request = requestToReevaluate(logged, { earlier, today: governing.winner?.policy });
      const result = await applyPolicy(
        governing,
        { request, warnings: [] },
        change.context.now(),
        allowance,
      );
      if (result.decision === 'ALLOW' && result.category === undefined) freed.push({ row, result });
      await yieldToOthers();
    }
  }

  const sumOf = (count: (one: (typeof freed)[number]) => number | null | undefined): number =>
    freed.reduce((sum, one) => sum + (count(one) ?? 0), 0);
  return {
    waiting: tried,
    freed: freed.length,
    rooms: sumOf(({ row }) => roomsThatWait(row)),
    cost: netCost(freed.flatMap(({ row, result }) => addedCost(row, result))),
    unpricedRooms: sumOf(({ row, result }) =>
      Math.min(result.plan?.unpricedRooms ?? Infinity, roomsThatWait(row) ?? 0),
    ),
    decisionUrns: freed.map(({ row }) => row.decisionUrn),
    truncated: stoppedEarly || tried < concerned.length,
  };
}

async function concernedBy(
  change: Change,
  amended: AmendedContext[],
  rows: DecisionRow[],
  from: string,
): Promise<Concerned[]> {
  const planned = new Map(amended.map(({ slots }) => [contextKey(slots.context), slots]));
  const newUrns = new Set(
    amended.flatMap(({ versions }) => versions.map(({ record }) => record.policyUrn)),
  );
  const candidates = await readCandidates(
    change,
    rows.map((row) => row.case),
  );
  return rows.flatMap((row, index) => {
    const contexts = (candidates[index] ?? []).map((slots) =>
      slotsAt(planned.get(contextKey(slots.context)) ?? slots, from),
    );
    const match = governingAmong(row.case, contexts);
    if (!newUrns.has(match.winner?.policy.policyUrn ?? '')) return [];
    return { row, governing: { ...match, settings: change.settings, stale: false } };
  });
}

/** The cost of the new plan, less that of the rooms which are placed or booked already. */
function addedCost(row: DecisionRow, { plan }: EvaluateResult): Money[] {
  const { totalCost: amount = null, currency = null } = plan ?? {};
  if (amount === null || currency === null) return [];
  const isShortfall = row.decision === 'ALLOW' || row.roomsShort !== undefined;
  const placed = isShortfall && row.plan?.currency === currency ? row.plan.totalCost : null;
  if (placed !== null) return [{ amount: Math.max(0, sumOfMoney([amount, -placed])), currency }];
  const share = shareOf({ amount, currency }, roomsThatWait(row) ?? 1, row.roomsRequested ?? 1);
  return [{ amount: share, currency }];
}
