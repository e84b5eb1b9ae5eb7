import type {
  InsightGroup,
  InsightGrouping,
  Insights,
  InsightsQuery,
} from '../../base/generated/types.js';
import { groupBy } from '../../base/support/group-by.js';
import { decisions } from '../../cases/decisions/collections.js';
import { airportsInReach, requireAirport } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import {
  catchUpKey,
  countedDaysKey,
  type CatchUp,
  type Counter,
  type Dimension,
  type Sheet,
} from './collections.js';
import { chooseDimensions } from './dimensions.js';
import { DAY } from './periods.js';
import { presentFigures } from './present.js';
import { fitRange } from './range.js';
import { readSheets } from './sheets.js';

type FoundCounter = Counter & Sheet;

/** Totals a range of time from the counters, over the airports that the caller may read. */
export async function getInsights(context: Context, query: InsightsQuery): Promise<Insights> {
  const { caller, store } = context;
  const { airport, groupBy: grouping = null } = query;
  if (airport !== undefined) requireAirport(caller, 'policies:read', airport);
  const airports = airport === undefined ? airportsInReach(caller, 'policies:read') : [airport];
  const { grouped, totalled, only } = chooseDimensions(query);

  // Read before the counters, so that an answer which is not catching up has all that was caught up.
  const [catchUp, days] = await store.get([catchUpKey, countedDaysKey]);
  const { periods, from, to } = fitRange(query, days.value, context.now().getTime());
  const sheets = [...new Set([grouped, totalled])].flatMap((dimension) =>
    periods.map((period) => ({ period, dimension })),
  );
  const found = (await readSheets(store, sheets)).flatMap(({ period, dimension, counters }) =>
    counters
      .filter((counter) => airports?.includes(counter.airport) ?? true)
      .filter(({ group }) => only === undefined || group === only)
      .map((counter) => ({ ...counter, period, dimension })),
  );
  const of = (wanted: Dimension): FoundCounter[] =>
    found.filter(({ dimension }) => dimension === wanted);
  return {
    from,
    to,
    catchingUp: await isCatchingUp(context, catchUp.value),
    ...presentFigures(of(totalled)),
    groupBy: grouping,
    groups: grouping ? groupsOf(of(grouped), grouping) : [],
  };
}

function groupsOf(counters: FoundCounter[], grouping: InsightGrouping): InsightGroup[] {
  const keyOf = ({ airport, period, group }: FoundCounter): string | null => {
    if (grouping === 'airport') return airport;
    return grouping === 'day' ? period.slice(0, DAY.digits) : group;
  };
  return [...groupBy(counters, keyOf)]
    .sort(([a], [b]) => ((a ?? '') < (b ?? '') ? -1 : 1))
    .map(([key, ofGroup]) => ({
      key,
      name: ofGroup.findLast(({ name }) => name !== undefined)?.name,
      ...presentFigures(ofGroup),
    }));
}

/** A tenant without decisions has nothing to catch up on, and no note of it. */
async function isCatchingUp({ store }: Context, catchUp: CatchUp | undefined): Promise<boolean> {
  if (catchUp) return catchUp.before !== null && catchUp.after === undefined;
  return (await store.batch(decisions, { limit: 1 })).reads > 0;
}
