/** Fits the range of a query to the counters. */
import type { Insights, InsightsQuery } from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import type { CountedDays } from './collections.js';
import {
  DAY,
  DAY_MS,
  endOf,
  finestUnitAt,
  MONTH,
  periodsBetween,
  startOf,
  startOfPeriod,
} from './periods.js';

const MOST_DAYS = 366;

export interface Range extends Pick<Insights, 'from' | 'to'> {
  /** Those that make it up, without the ones in which nothing can have been counted. */
  periods: string[];
}

/** Widens a range to whole counters, so that nothing which it asks for is left out. */
export function fitRange(
  query: InsightsQuery,
  counted: CountedDays | undefined,
  now: number,
): Range {
  const from = query.from === undefined ? undefined : Date.parse(query.from);
  const to = query.to === undefined ? undefined : Date.parse(query.to);
  if (from !== undefined && to !== undefined && from > to) {
    throw invalid([{ pointer: '/to', message: 'to is before from. Swap them.' }]);
  }
  let start = from === undefined ? -Infinity : startOf(from, finestUnitAt(from, now));
  const end = to === undefined ? Infinity : endOf(to, finestUnitAt(to, now));
  if (!counted) return { ...boundsOf(start, end), periods: [] };

  const longest = query.groupBy === 'day' ? DAY : MONTH;
  const first = startOf(startOfPeriod(counted.first), longest);
  const until = Math.min(end, endOf(startOfPeriod(counted.last), longest));
  const oldestKept = startOf(now - MONTH.exactForDays * DAY_MS, DAY);
  if (Math.max(start, first) < oldestKept) start = oldestKept;

  const earliestDay = endOf(until - 1, DAY) - MOST_DAYS * DAY_MS;
  if (longest === DAY && Math.max(start, first) < earliestDay) {
    if (from !== undefined) throw tooManyDays();
    start = earliestDay;
  }
  return {
    ...boundsOf(start, end),
    periods: periodsBetween(Math.max(start, first), until, longest),
  };
}

function boundsOf(start: number, end: number): Pick<Range, 'from' | 'to'> {
  const text = (time: number): string | null =>
    Number.isFinite(time) ? new Date(time).toISOString() : null;
  return { from: text(start), to: text(end - 1) };
}

function tooManyDays(): Error {
  const message = `The range has figures over more than ${MOST_DAYS} days, which is the limit for groupBy=day. Ask for a year at a time.`;
  return invalid([{ pointer: '/from', message }]);
}
