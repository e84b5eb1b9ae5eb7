import type { Figures } from '../../cases/tallies/figures.js';
import { compoundId, defineCollection, type Key } from '../../platform/store/collection.js';
import { expiryOf } from './periods.js';

/** What a sheet divides each airport's figures by. Totals, airports and days are summed from the tiers. */
export type Dimension = 'tier' | 'policy' | 'hotel';

/** The counters of one period and dimension. */
export interface Sheet {
  period: string;
  dimension: Dimension;
}

export interface Counter {
  airport: string;
  /** The tier, the policy or the hotel. Null for no policy. */
  group: string | null;
  name?: string;
  customRule?: string;
  figures: Figures;
}

/** One document of a sheet. It holds the counters whose hashes begin with its `prefix`. */
export interface SheetPage extends Sheet {
  prefix: string;
  /** `split` where they outgrew it, and are in the sixteen pages whose prefixes are one digit longer. */
  counters: Counter[] | 'split';
}

const pages = defineCollection<SheetPage>({
  name: 'insightCounters',
  expiresAt: ({ period }) => new Date(expiryOf(period)).toISOString(),
});

export function pageKey({ period, dimension }: Sheet, prefix: string): Key<SheetPage> {
  return pages.key(compoundId(dimension, period, prefix));
}

/** The first and the last day that have counters, so that no read looks beyond them. */
export interface CountedDays {
  first: string;
  last: string;
}

export const countedDaysKey = defineCollection<CountedDays>({ name: 'insightDays' }).key('days');

/** How far back the decision log has been searched for what was never counted. */
export interface CatchUp {
  startedAt: string;
  /** Only in the second search: the time back to which it goes. */
  after?: string;
  /** The position in the log that it goes on from. Null once it has reached its end. */
  before?: string | null;
}

export const catchUpKey = defineCollection<CatchUp>({ name: 'insightCatchUp' }).key('log');
