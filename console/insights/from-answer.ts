/** Turns an answer into the data of each chart. */
import type {
  InsightGroup,
  InsightGrouping,
  InsightOutcomes,
  Insights,
  Money,
} from '../../shared/client/index.js';
import { sumOfMoney } from '../../shared/rules/hotels/price.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { inWords, optionName } from '../format/names.js';
import type { DataRow, Dataset, Series } from './dataset.js';

const DAY_MS = 24 * 60 * 60 * 1000;

const OUTCOME_NAMES: Record<keyof InsightOutcomes, string> = {
  allowed: 'Allowed by policy',
  approved: 'Approved by a person',
  rejected: 'Rejected by a person',
  escalated: 'Waiting: escalated',
  denied: 'Waiting: denied',
  short: 'Waiting: too few rooms',
};

const RULE_NAMES: Record<string, string> = {
  MIN_STARS: 'Minimum stars',
  MAX_DISTANCE: 'Maximum distance',
  MAX_DRIVE_TIME: 'Maximum drive',
  MAX_RATE: 'Maximum nightly rate',
  MISSING_AMENITY: 'Required amenities',
  NOT_APPROVED: 'Approved hotels',
};

export function groupingName(grouping: InsightGrouping): string {
  return grouping === 'day' ? 'Day (UTC)' : inWords(grouping);
}

export function roomsData(insights: Insights): Dataset {
  const ofCases = <Item>(items: Item[]): Item[] => (insights.groupBy === 'hotel' ? [] : items);
  return {
    ...byGroup(insights, ({ rooms, unpricedRooms, overrides }) => [
      ...ofCases([rooms.requested, rooms.approved]),
      rooms.redeemed,
      overrides.rooms,
      unpricedRooms,
    ]),
    title: `Rooms by ${insights.groupBy}`,
    series: [
      ...ofCases<Series>([
        { name: 'Requested', colour: 'pale' },
        { name: 'Approved', colour: 'medium' },
      ]),
      { name: 'Redeemed', colour: 'strong' },
    ],
    extras: ['Overridden', 'Without a price'],
    whenEmpty: 'No rooms in this period.',
  };
}

/** One dataset for each currency, since amounts of two currencies share no axis. */
export function spendData(insights: Insights): Dataset[] {
  return insights.spend.map(({ currency }) => {
    const amountIn = (amounts: Money[]): number =>
      amounts.find((money) => money.currency === currency)?.amount ?? 0;
    const valuesOf = ({ spend, overrides }: InsightGroup): number[] => {
      const [all, aboveCap] = [amountIn(spend), amountIn(overrides.aboveCap)];
      return [sumOfMoney([all, -aboveCap]), aboveCap, all];
    };
    return {
      ...byGroup(insights, valuesOf, ({ values }) => values.at(-1) ?? 0),
      title: `Spend in ${currency} by ${insights.groupBy}`,
      series: [
        { name: 'Within the cap', colour: 'strong' },
        { name: 'Above the cap', colour: 'warning' },
      ],
      extras: ['Total'],
      isStacked: true,
      currency,
      whenEmpty: 'Nothing was spent in this period.',
    };
  });
}

export function outcomeData({ outcomes }: Insights): Dataset {
  const names = Object.entries(OUTCOME_NAMES) as [keyof InsightOutcomes, string][];
  return {
    title: 'Where the cases stand',
    heading: 'Outcome',
    series: [{ name: 'Cases', colour: 'strong' }],
    rows: ranked(names.map(([outcome, label]) => ({ label, values: [outcomes[outcome]] }))),
    order: 'ranking',
    whenEmpty: 'No case began in this period.',
  };
}

export function denialData({ denials }: Insights): Dataset {
  return {
    title: 'Rules that deny most',
    heading: 'Rule',
    series: [{ name: 'Cases', colour: 'strong' }],
    extras: ['Hotels denied'],
    rows: denials.map(({ rule, custom, cases, hotels }) => ({
      label: custom ? rule : (RULE_NAMES[rule] ?? inWords(rule)),
      values: [cases, hotels],
    })),
    order: 'ranking',
    whenEmpty: 'No rule denied a hotel in this period.',
  };
}

export function waitData({ waits: { buckets } }: Insights): Dataset {
  const longest = Math.max(...buckets.map(({ upToSeconds }) => upToSeconds ?? 0));
  return {
    title: 'How long cases waited',
    heading: 'Wait',
    series: [{ name: 'Cases', colour: 'strong' }],
    rows: buckets.map(({ upToSeconds, count }) => ({
      label: `${upToSeconds === null ? '>' : '≤'} ${durationInWords(upToSeconds ?? longest)}`,
      values: [count],
    })),
    order: 'sequence',
    whenEmpty: 'No wait ended in this period.',
  };
}

function byGroup(
  { groupBy, groups }: Insights,
  valuesOf: (group: InsightGroup) => number[],
  sizeOf?: (row: DataRow) => number,
): Pick<Dataset, 'heading' | 'rows' | 'order'> {
  const heading = groupingName(groupBy ?? 'airport');
  const rows = groups.map((group) => ({ ...namesOf(group, groupBy), values: valuesOf(group) }));
  if (groupBy === 'day') return { heading, rows: withEveryDay(rows), order: 'sequence' };
  const filled = rows.filter(({ values }) => values.some((value) => value !== 0));
  return { heading, rows: ranked(filled, sizeOf), order: 'ranking' };
}

function namesOf(
  { key, name }: InsightGroup,
  grouping: InsightGrouping | null,
): Omit<DataRow, 'values'> {
  if (key === null) return { label: 'No policy' };
  if (grouping === 'policy' || grouping === 'hotel') return { label: name ?? key, id: key };
  return { label: grouping === 'tier' ? optionName(key) : key };
}

function ranked(rows: DataRow[], sizeOf = ({ values }: DataRow) => values[0] ?? 0): DataRow[] {
  return rows.toSorted((a, b) => sizeOf(b) - sizeOf(a));
}

/** A quiet day keeps its place on the axis. */
function withEveryDay(rows: DataRow[]): DataRow[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return [];
  const start = Date.parse(first.label);
  return Array.from({ length: (Date.parse(last.label) - start) / DAY_MS + 1 }, (_, index) => {
    const label = new Date(start + index * DAY_MS).toISOString().slice(0, first.label.length);
    return rows.find((row) => row.label === label) ?? { label, values: first.values.map(() => 0) };
  });
}
