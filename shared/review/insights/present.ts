import type {
  InsightDenial,
  InsightFigures,
  InsightWaits,
  Money,
} from '../../base/generated/types.js';
import { groupBy } from '../../base/support/group-by.js';
import { describeRule } from '../../cases/tallies/denials.js';
import {
  addFigures,
  WAIT_BUCKETS,
  type AmountKind,
  type Count,
  type Figures,
} from '../../cases/tallies/figures.js';
import type { Counter } from './collections.js';

/** Adds counters up, into the figures of an answer. */
export function presentFigures(counters: readonly Counter[]): InsightFigures {
  const total = sumOf(counters);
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
    denials: denialsOf(counters),
    overrides: { rooms: count('overriddenRooms'), aboveCap: amountsOf(total, 'aboveCap') },
    waits: waitsOf(total),
  };
}

function sumOf(counters: readonly Counter[]): Figures {
  const total: Figures = {};
  for (const { figures } of counters) addFigures(total, figures);
  return total;
}

function amountsOf(total: Figures, kind: AmountKind): Money[] {
  return Object.entries(total)
    .filter(([name]) => name.startsWith(`${kind} `))
    .map(([name, amount]) => ({ amount: Number(amount), currency: name.slice(kind.length + 1) }))
    .sort((a, b) => a.currency.localeCompare(b.currency));
}

function denialsOf(counters: readonly Counter[]): InsightDenial[] {
  return [...groupBy(counters, ({ rule }) => rule)]
    .flatMap(([rule, ofRule]) => {
      if (rule === undefined) return [];
      const { deniedCases: cases = 0, deniedHotels: hotels = 0 } = sumOf(ofRule);
      return { ...describeRule(rule), cases, hotels };
    })
    .sort((a, b) => b.cases - a.cases || b.hotels - a.hotels || a.rule.localeCompare(b.rule));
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
