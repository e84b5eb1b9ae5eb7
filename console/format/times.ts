import { DAY_MS, formatterByZone, UTC, wallTime } from './zones.js';

const dayIn = formatterByZone({ day: 'numeric', month: 'short', year: 'numeric' });
const nearDayIn = formatterByZone({ weekday: 'short', day: 'numeric', month: 'short' });
const CLOCK = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
const minuteIn = formatterByZone(CLOCK);
const secondIn = formatterByZone({ ...CLOCK, second: '2-digit' });

/** "10:00 CET", or "09:00Z" in UTC. */
export function formatClock(at: string | number, zone: string, seconds = false): string {
  return (seconds ? secondIn : minuteIn)(zone).format(new Date(at)).replace(/ UTC$/, 'Z');
}

/** "21 Dec 2026 10:00 CET" */
export function formatTime(at: string | number, zone = UTC, seconds = false): string {
  return `${dayIn(zone).format(new Date(at))} ${formatClock(at, zone, seconds)}`;
}

/** "06:00 CET" within the coming day, "Sat 26 Dec 06:00 CET" within the year, and else in full. */
export function formatNearTime(at: string | number, zone: string, now: number): string {
  const instant = new Date(at).getTime();
  const ahead = wallTime(instant, zone) - wallTime(now, zone);
  if (ahead >= 0 && ahead < DAY_MS) return formatClock(at, zone);
  if (Math.abs(ahead) > 180 * DAY_MS) return formatTime(at, zone);
  return `${nearDayIn(zone).format(instant)} ${formatClock(at, zone)}`;
}

/** The first instant of the minute in a date-and-time field, read as UTC. */
export function startOfMinute(typed: string | undefined): string | undefined {
  return typed ? `${typed}:00.000Z` : undefined;
}

export function endOfMinute(typed: string | undefined): string | undefined {
  return typed ? `${typed}:59.999Z` : undefined;
}
