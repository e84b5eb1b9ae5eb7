import { daysInMonth, NS_PER_SECOND, secondsOf, wallTimeOf, type WallTime } from './calendar.js';
import type { Zone } from './zones.js';

/** An instant, as it is seen in one zone. */
export interface Moment extends WallTime {
  weekday: number;
  nanosecond: number;
  /** Since 1970, in UTC. */
  seconds: number;
  zone: Zone;
  /** Seconds east of UTC. */
  offset: number;
}

export function momentOf(ns: bigint, zone: Zone): Moment {
  const nanosecond = ((ns % NS_PER_SECOND) + NS_PER_SECOND) % NS_PER_SECOND;
  const seconds = Number((ns - nanosecond) / NS_PER_SECOND);
  const offset = zone.offsetAt(seconds);
  return { ...wallTimeOf(seconds + offset), nanosecond: Number(nanosecond), seconds, zone, offset };
}

/** Far past what 64 bits of nanoseconds hold, and well within what a Date does. */
const FURTHEST_SECONDS = 1e11;

/** Keeps the time on the wall. Undefined where the result is beyond any calendar. */
export function addDate(
  moment: Moment,
  years: number,
  months: number,
  days: number,
): bigint | undefined {
  const { year, month, day, zone } = moment;
  const wall = secondsOf({ ...moment, year: year + years, month: month + months, day: day + days });
  if (!(Math.abs(wall) < FURTHEST_SECONDS)) return undefined;
  const seconds = wall - zone.offsetAt(wall - zone.offsetAt(wall));
  return BigInt(seconds) * NS_PER_SECOND + BigInt(moment.nanosecond);
}

/** Years, months, days, hours, minutes and seconds. A borrowed month is as long as the earlier one. */
export function difference(earlier: WallTime, later: WallTime): number[] {
  const units: [keyof WallTime, number][] = [
    ['second', 60],
    ['minute', 60],
    ['hour', 24],
    ['day', daysInMonth(earlier.year, earlier.month)],
    ['month', 12],
  ];
  const amounts: number[] = [];
  let borrowed = 0;
  for (const [unit, perNextUnit] of units) {
    const amount = later[unit] - earlier[unit] - borrowed;
    borrowed = amount < 0 ? 1 : 0;
    amounts.unshift(amount + borrowed * perNextUnit);
  }
  return [later.year - earlier.year - borrowed, ...amounts];
}
