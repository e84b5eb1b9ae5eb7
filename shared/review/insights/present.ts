import type { InsightFigures, InsightWaits, Money } from '../../base/generated/types.js';
import { denialsOf } from '../../cases/tallies/denials.js';
import {
  addFigures,
  namesAfter,
  WAIT_BUCKETS,
  type AmountKind,
  type Count,
  type Figures,
} from '../../cases/tallies/figures.js';
import type { Counter } from './collections.js';

/** Adds counters up, into the figures of an answer. */
export function presentFigures(counters: readonly Counter[]): InsightFigures {
  const total: Figures = {};
  for (const { figures } of counters) addFigures(total, figures);
  const count = (name: Count): number => total[name] ?? 0;
  const outcomes = {
    allowed: count('cases allowed'),
    approved: count('cases approved'),
    rejected: count('cases rejected'),
    escalated: count('cases escalated'),
    denied: count('cases denied'),
    short: count('cases short'),
  };
  return {
    cases: Object.values(outcomes).reduce((sum, cases) => sum + cases),
    rooms: {
      requested: count('roomsRequested'),
      approved: count('roomsApproved'),
      redeemed: count('roomsRedeemed'),
    },
    spend: amountsOf(total, 'spend'),
    unpricedRooms: count('unpricedRooms'),
    bookingsWithoutRooms: count('bookingsWithoutRooms'),
    outcomes,
    denials: denialsOf(total),
    overrides: { rooms: count('overriddenRooms'), aboveCap: amountsOf(total, 'aboveCap') },
    waits: waitsOf(total),
  };
}

function amountsOf(total: Figures, kind: AmountKind): Money[] {
  return namesAfter(kind, total)
    .sort()
    .map((currency) => ({ amount: Number(total[`${kind} ${currency}`]), currency }));
}

function waitsOf(total: Figures): InsightWaits {
  const buckets = WAIT_BUCKETS.map((upToSeconds) => ({
    upToSeconds,
    count: total[`waits ${upToSeconds}`] ?? 0,
  }));
  const count = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
  const meanSeconds = count === 0 ? null : Math.round((total.waitedSeconds ?? 0) / count);
  return { count, meanSeconds, buckets };
}
