/** The periods that counters are kept for. Each is named by the start of its times: 2026-12-21T09 is an hour. */

export const DAY_MS = 24 * 60 * 60 * 1000;

export interface Unit {
  /** How many characters of an ISO time name one of its periods. */
  digits: number;
  /** Left out for months, which differ. */
  ms?: number;
  /** For how long a range can begin or end at any of its periods. */
  exactForDays: number;
}

export const MONTH: Unit = { digits: 7, exactForDays: 3650 };
export const DAY: Unit = { digits: 10, ms: DAY_MS, exactForDays: 3650 };
const HOUR: Unit = { digits: 13, ms: 60 * 60 * 1000, exactForDays: 90 };
const MINUTE: Unit = { digits: 16, ms: 60 * 1000, exactForDays: 7 };

/** Longest first. */
export const UNITS = [MONTH, DAY, HOUR, MINUTE];

/** A range that ends at a period also needs the earlier ones of the same hour, day or month. */
const SPARE_DAYS = { withinDay: 2, withinMonth: 32 };

const FIRST_INSTANT = '0000-01-01T00:00:00.000Z';

export function periodAt(time: number, { digits }: Unit): string {
  return new Date(time).toISOString().slice(0, digits);
}

export function startOfPeriod(period: string): number {
  return Date.parse(period + FIRST_INSTANT.slice(period.length));
}

/** The start of the period that a time is in. */
export function startOf(time: number, { ms }: Unit): number {
  const start = new Date(Math.floor(time / (ms ?? DAY_MS)) * (ms ?? DAY_MS));
  return ms ? start.getTime() : start.setUTCDate(1);
}

/** The start of the period after the one that a time is in. */
export function endOf(time: number, unit: Unit): number {
  const start = new Date(startOf(time, unit));
  return unit.ms ? start.getTime() + unit.ms : start.setUTCMonth(start.getUTCMonth() + 1);
}

/** When a period's counters are deleted. */
export function expiryOf(period: string): number {
  const unit = UNITS.find(({ digits }) => digits === period.length) ?? MONTH;
  const spare = unit.digits > DAY.digits ? SPARE_DAYS.withinDay : SPARE_DAYS.withinMonth;
  return startOfPeriod(period) + (unit.exactForDays + spare) * DAY_MS;
}

/** The shortest unit whose counters are still kept for a time. */
export function finestUnitAt(time: number, now: number): Unit {
  return UNITS.findLast(({ exactForDays }) => now - time <= exactForDays * DAY_MS) ?? DAY;
}

/** The fewest periods that make up the time from `start` until just before `end`. Both are whole minutes. */
export function periodsBetween(start: number, end: number, longest: Unit): string[] {
  const units = UNITS.slice(UNITS.indexOf(longest));
  const periods: string[] = [];
  for (let time = start; time < end;) {
    const at = time;
    const unit = units.find((one) => startOf(at, one) === at && endOf(at, one) <= end) ?? MINUTE;
    periods.push(periodAt(time, unit));
    time = endOf(time, unit);
  }
  return periods;
}
