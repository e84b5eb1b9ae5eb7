import { describe, expect, it } from 'vitest';
import { sumByCurrency } from '../../shared/base/support/sum-by-currency.js';
import { formatCost } from '../../console/format/money.js';
import { formatNearTime, formatTime } from '../../console/format/times.js';
import { asTypedTime, readTypedTime } from '../../console/format/typed-times.js';
import { zoneOf } from '../../console/format/zones.js';
import { readWindow } from '../../console/windows/typed-window.js';
import { airportPlaces } from '../../shared/base/generated/airport-places.js';
import { findAirport } from '../../shared/base/reference/airports.js';

function read(typed: string, airport: string, now: string) {
  const instant = readTypedTime(typed, zoneOf(airport), Date.parse(now));
  return instant === undefined ? undefined : `${new Date(instant).toISOString().slice(0, 16)}Z`;
}

describe('a typed time', () => {
  it.each([
    ['before midnight', '06:00', 'MAD', '2026-12-24T22:30Z', '2026-12-25T05:00Z'],
    ['after the airport’s midnight', '06:00', 'MAD', '2026-12-24T23:30Z', '2026-12-25T05:00Z'],
    ['at that very minute', '06:00', 'MAD', '2026-12-25T05:00Z', '2026-12-26T05:00Z'],
    ['a day behind UTC', '23:00', 'LAX', '2026-12-25T05:00Z', '2026-12-25T07:00Z'],
    ['a day ahead of UTC', '06:00', 'AKL', '2026-12-24T12:00Z', '2026-12-24T17:00Z'],
    ['off the hour', '06:00', 'KTM', '2026-12-24T18:00Z', '2026-12-25T00:15Z'],
    ['as the clocks go forward', '06:00', 'MAD', '2026-03-28T22:00Z', '2026-03-29T04:00Z'],
    ['as the clocks go back', '06:00', 'MAD', '2026-10-24T22:00Z', '2026-10-25T05:00Z'],
    ['in the skipped hour', '02:30', 'MAD', '2026-03-28T22:00Z', '2026-03-29T01:30Z'],
    ['before the repeated hour', '02:30', 'MAD', '2026-10-24T22:00Z', '2026-10-25T00:30Z'],
    ['within the repeated hour', '02:30', 'MAD', '2026-10-25T00:45Z', '2026-10-25T01:30Z'],
    ['where midnight is skipped', '00:00', 'SCL', '2026-09-06T01:00Z', '2026-09-06T04:00Z'],
    ['as a timetable writes it', ' 0600 ', 'LHR', '2026-07-01T22:00Z', '2026-07-02T05:00Z'],
    ['with its day', '2027-07-01 6:00', 'MAD', '2026-12-24T22:30Z', '2027-07-01T04:00Z'],
    ['at an airport that is not known', '06:00', 'QQQ', '2026-12-24T22:30Z', '2026-12-25T06:00Z'],
  ])('is read %s', (_name, typed, airport, now, expected) => {
    expect(read(typed, airport, now)).toBe(expected);
  });

  it.each([
    '6',
    '24:00',
    '06:60',
    '6:00 pm',
    '06:00Z',
    '2026-02-30 06:00',
    '2026-13-01 06:00',
    '25/12 06:00',
  ])('is refused as %s', (typed) =>
    expect(read(typed, 'MAD', '2026-01-01T00:00Z')).toBeUndefined(),
  );

  it('is 06:00 on the clocks of every airport that is known', () => {
    const now = Date.parse('2026-10-24T22:00Z');
    const codes = airportPlaces.match(/^[A-Z]{3}/gm)!;
    const oneOfEachZone = new Map(codes.map((code) => [findAirport(code)!.timeZone, code]));
    expect(oneOfEachZone.size).toBeGreaterThan(300);
    for (const [zone, code] of oneOfEachZone) {
      expect(zoneOf(code)).toBe(zone);
      const instant = readTypedTime('06:00', zone, now)!;
      expect(asTypedTime(instant, zone)).toMatch(/ 06:00$/);
      expect(instant - now).toBeGreaterThan(0);
      expect(instant - now).toBeLessThanOrEqual(25 * 3_600_000);
    }
  });

  it('ends a window after its start, and never in the past', () => {
    const window = (from: string, until: string) =>
      readWindow({ from, until }, 'Europe/Madrid', Date.parse('2026-12-24T03:00Z'));
    expect(window('22:00', '06:00').request).toEqual({
      from: '2026-12-24T21:00:00.000Z',
      until: '2026-12-25T05:00:00.000Z',
    });
    expect(window('22:00', '2026-12-24 06:00').until.error).toMatch('not after the start');
    expect(window('', '2026-12-23 06:00').until.error).toMatch('has passed');
    expect(window('soon', '').request).toBeUndefined();
  });
});

describe('what is shown', () => {
  it('names the zone of a time, and its day where that is not plain', () => {
    const at = '2026-12-24T23:05:00Z';
    expect(formatTime(at)).toBe('24 Dec 2026 23:05Z');
    expect(formatTime(at, 'Europe/Madrid')).toBe('25 Dec 2026 00:05 CET');
    expect(formatNearTime(at, 'Europe/Madrid', Date.parse('2026-12-24T12:00Z'))).toBe('00:05 CET');
    expect(formatNearTime(at, 'Europe/Madrid', Date.parse('2026-12-23T12:00Z'))).toMatch(
      /^Fri,? 25 Dec 00:05 CET$/,
    );
  });

  it('adds money in decimals, and never across currencies', () => {
    const cost = sumByCurrency([
      { amount: 5, currency: 'GBP' },
      { amount: 0.1, currency: 'EUR' },
      { amount: 0.2, currency: 'EUR' },
    ]);
    expect(cost[0]).toEqual({ amount: 0.3, currency: 'EUR' });
    expect(formatCost({ cost, unpricedRooms: 2 })).toBe(
      '0.30 EUR + 5 GBP + 2 rooms without a price',
    );
  });
});
