import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DAY_MS,
  endOf,
  expiryOf,
  startOfPeriod,
  UNITS,
} from '../../../shared/review/insights/periods.js';
import { fitRange } from '../../../shared/review/insights/range.js';

const NOW = Date.parse('2028-03-01T00:20:30Z');
const COUNTED = { first: '2001-01-01', last: '2028-03-01' };
const age = fc
  .tuple(fc.constantFrom(0.1, 8, 100, 3650), fc.integer({ min: 0, max: 1e6 }))
  .map(([days, share]) => Math.floor((days * DAY_MS * share) / 1e6));

test('a range is made of few periods that are still kept, and is what the answer says it is', () => {
  const holds = fc.property(age, age, (one, other) => {
    const [from, to] = [NOW - Math.max(one, other), NOW - Math.min(one, other)];
    const query = { from: new Date(from).toISOString(), to: new Date(to).toISOString() };
    const range = fitRange(query, COUNTED, NOW);
    expect(range.from! <= query.from && range.to! >= query.to).toBe(true);
    expect(range.periods.length).toBeLessThanOrEqual(2 * (59 + 23 + 30) + 120);

    let reached = Date.parse(range.from!);
    for (const period of range.periods) {
      if (startOfPeriod(period) !== reached || expiryOf(period) <= NOW) expect.fail(period);
      reached = endOf(
        reached,
        UNITS.find(({ digits }) => digits === period.length)!,
      );
    }
    expect(reached).toBe(Date.parse(range.to!) + 1);
  });
  fc.assert(holds, { seed: 1, numRuns: 300, unbiased: true });
});

test('the answer says where counters are no longer kept', () => {
  expect(fitRange({}, COUNTED, NOW).from).toBe('2018-03-04T00:00:00.000Z');
});
