import { DAY_MS, instantsOf, MINUTE_MS, wallTime } from './zones.js';

const TYPED_TIME = /^(?:(\d{4}-\d{2}-\d{2})(?:T|\s+))?(\d{1,2})[:.h]?(\d{2})$/;

/**
 * The instant that a typed time means in a zone. "06:00" is the first 06:00 after `after`, and
 * "2026-12-25 06:00" is that day's. Undefined where the text is neither.
 */
export function readTypedTime(typed: string, zone: string, after: number): number | undefined {
  const [, date, hour, minute] = TYPED_TIME.exec(typed.trim()) ?? [];
  if (!(Number(hour) < 24 && Number(minute) < 60)) return undefined;
  const sinceMidnight = (Number(hour) * 60 + Number(minute)) * MINUTE_MS;
  const today = Math.floor(wallTime(after, zone) / DAY_MS) * DAY_MS;
  const days = date === undefined ? [today, today + DAY_MS] : readDay(date);
  const instants = days.flatMap((day) => instantsOf(day + sinceMidnight, zone));
  return instants.find((instant) => instant > after) ?? instants[0];
}

/** Empty for a day that no calendar has, which Date would move into the next month. */
function readDay(date: string): number[] {
  const day = new Date(date);
  return !Number.isNaN(day.getTime()) && day.toISOString().startsWith(date) ? [day.getTime()] : [];
}

/** An instant as it would be typed: "2026-12-25 06:00". */
export function asTypedTime(instant: number, zone: string): string {
  return new Date(wallTime(instant, zone)).toISOString().slice(0, 16).replace('T', ' ');
}
