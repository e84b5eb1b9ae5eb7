import type { InsightsQuery } from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import type { Dimension } from './collections.js';

const FILTERS = [
  ['tier', 'tier'],
  ['policyUrn', 'policy'],
  ['hotel', 'hotel'],
] as const;

/** The counters that answer a query, and the one tier, policy or hotel that it keeps of them. */
interface Dimensions {
  grouped: Dimension;
  totalled: Dimension;
  only?: string;
}

/** Tiers, policies and hotels are counted apart, so a query can filter and group by only one of them. */
export function chooseDimensions(query: InsightsQuery): Dimensions {
  const grouping = FILTERS.find(([, dimension]) => dimension === query.groupBy)?.[1];
  const [filter, second] = FILTERS.filter(([name]) => query[name] !== undefined);
  if (!filter) {
    // Hotels have only a part of the figures, so their totals need the tiers.
    return { grouped: grouping ?? 'tier', totalled: grouping === 'policy' ? 'policy' : 'tier' };
  }
  const [name, dimension] = filter;
  if (second || (grouping && grouping !== dimension)) {
    const other = second ? second[0] : `groupBy=${grouping}`;
    const message = `${name} cannot be combined with ${other}: tiers, policies and hotels are counted apart. Leave one out.`;
    throw invalid([{ pointer: `/${name}`, message }]);
  }
  return { grouped: dimension, totalled: dimension, only: query[name] };
}
