import { airportPlaces } from '../../shared/base/generated/airport-places.js';
import { findAirport } from '../../shared/base/reference/airports.js';

export const UTC = 'UTC';
export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

/** The airport's IANA zone. UTC without an airport, and where this browser does not know the zone. */
export function zoneOf(airport: string | null | undefined): string {
  const zone = airport ? findAirport(airport.toUpperCase())?.timeZone : undefined;
  if (!zone) return UTC;
  try {
    wallTime(0, zone);
    return zone;
  } catch {
    return UTC;
  }
}

/** The zones of a country's airports, the commonest first. */
export function zonesOfCountry(country: string): string[] {
  if (!/^[A-Z]{2}$/.test(country)) return [];
  const counts = new Map<string, number>();
  for (const [code] of airportPlaces.matchAll(new RegExp(`^\\w{3}(?= ${country} )`, 'gm'))) {
    const zone = zoneOf(code);
    counts.set(zone, (counts.get(zone) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([zone]) => zone);
}

/** Formats in any zone. A formatter is slow to make, so each is kept. */
export function formatterByZone(
  options: Intl.DateTimeFormatOptions,
): (timeZone: string) => Intl.DateTimeFormat {
  const formatters = new Map<string, Intl.DateTimeFormat>();
  return (timeZone) => {
    const formatter =
      formatters.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { ...options, timeZone });
    formatters.set(timeZone, formatter);
    return formatter;
  };
}

const fieldsIn = formatterByZone({
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  hourCycle: 'h23',
});

/** What the zone's clocks show at an instant, to the minute, as the instant at which UTC's do. */
export function wallTime(instant: number, zone: string): number {
  const parts = fieldsIn(zone).formatToParts(instant);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  return Date.UTC(part('year'), part('month') - 1, part('day'), part('hour'), part('minute'));
}

/**
 * The instants at which the zone's clocks show a wall time, earliest first. There are two where the
 * clocks go back. One that they skip is read as if they had not yet gone forward: 02:30 is 03:30.
 */
export function instantsOf(wall: number, zone: string): number[] {
  const byOffsetAt = (instant: number): number => wall - (wallTime(instant, zone) - instant);
  const [before, after] = [byOffsetAt(wall - DAY_MS), byOffsetAt(wall + DAY_MS)];
  const real = [...new Set([before, after])].filter((instant) => wallTime(instant, zone) === wall);
  return real.length > 0 ? real : [before];
}
