/** Random steps with failing commits and racing folds, against totals worked out from the cases. */
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import type { Backend } from '../../../cli/local/backend.js';
import { deltas } from '../../../shared/cases/tallies/stored.js';
import type { StoreAdapter } from '../../../shared/platform/store/port.js';
import { foldDeltas } from '../../../shared/review/insights/fold.js';
import { POLICY } from '../../cases/decisions/steps.js';
import { ok } from '../../support/api.js';
import { createActive } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { CHOICES, Night } from './night.js';
import { insightsOf, readNaively } from './support.js';

const STEPS = inject('emulators') ? 70 : 200;
const SEEDS = inject('emulators') ? [1] : [1, 2];
const MINUTE = 60_000;

/** What befalls each of the next commits that touch a delta. */
const MISHAPS = ['fails', 'answer is lost', 'is sent twice'] as const;
let mishaps: ((typeof MISHAPS)[number] | undefined)[] = [];
let betweenTheTwo: () => Promise<unknown>;

function withMishaps(backend: Backend): Backend {
  const adapter: StoreAdapter = backend.store['adapter'];
  const commit = adapter.commit.bind(adapter);
  adapter.commit = async (tenant, writes) => {
    const isCounted = writes.some(({ layout }) => layout === deltas.layout);
    const befalls = isCounted ? mishaps.shift() : undefined;
    if (befalls !== 'fails') await commit(tenant, writes);
    if (befalls === undefined) return;
    if (befalls !== 'is sent twice') throw new Error('The process is gone.');
    await betweenTheTwo();
    await commit(tenant, writes);
  };
  return backend;
}

// Shortly before the end of a month, so that the steps cross into the next.
const today = new Date();
let time = Date.UTC(today.getUTCFullYear(), today.getUTCMonth() - 1) - 10 * MINUTE;
const service = useService({ now: () => new Date((time += 1)), wrapBackend: withMishaps });

const step = fc.record({
  ...CHOICES,
  minutesLater: fc.nat(39).map((drawn) => Math.max(0, drawn - 36)),
  mishaps: fc.array(fc.constantFrom(...MISHAPS, undefined, undefined, undefined), { maxLength: 2 }),
});

test.for(SEEDS)('the counters agree with the cases, seed %i', async (seed) => {
  const tenant = await service.newTenant();
  const { admin, scope } = tenant;
  await createActive(admin, { ...POLICY, tiers: ['ECONOMY', 'CREW'] });
  await createActive(admin, { ...POLICY, context: { country: 'GB' } });
  betweenTheTwo = () => foldDeltas(scope);
  const began = time;
  const night = new Night(tenant, service.runtime);

  for (const [index, next] of fc.sample(step, { seed, numRuns: STEPS, unbiased: true }).entries()) {
    if (index === STEPS / 2) {
      await createActive(admin, { ...POLICY, constraints: { maxNightlyRate: 200 } });
    }
    mishaps = next.mishaps;
    time += next.minutesLater * MINUTE;
    await night[next.act](next);
  }
  mishaps = [];
  expect(night.booked.length).toBeGreaterThan(5);

  const naive = await readNaively(admin);
  const whole = await insightsOf(tenant);
  expect(whole).toMatchObject(naive());
  const { escalated, denied, short } = whole.outcomes;
  expect(escalated + denied + short).toBe((await ok(admin.get('/manual-review'))).total);

  for (const grouping of ['airport', 'tier', 'policy', 'hotel', 'day']) {
    const { groups, ...totals } = await ok(admin.get(`/insights?groupBy=${grouping}`));
    expect({ ...totals, groups: [], groupBy: null }).toEqual(whole);
    expect(JSON.stringify(groups)).not.toMatch(/":-/);
    expect(sumOf(groups, 'redeemed')).toBe(whole.rooms.redeemed);
    for (const group of groups) {
      const expected = naive((item) => item[grouping] === group.key);
      // A case can move between policies and days, and its bookings cannot.
      const ofBookings = { spend: expected.spend, rooms: { redeemed: expected.rooms.redeemed } };
      expect(group).toMatchObject(['airport', 'tier'].includes(grouping) ? expected : ofBookings);
    }
  }

  const slices = [];
  for (let start = began - (began % MINUTE); start <= time; start += 7 * MINUTE) {
    const [from, to] = [start, start + 7 * MINUTE - 1].map((at) => new Date(at).toISOString());
    slices.push(await ok(admin.get(`/insights?groupBy=policy&from=${from}&to=${to}`)));
  }
  expect(JSON.stringify(slices)).not.toMatch(/":-/);
  for (const figure of ['requested', 'approved', 'redeemed']) {
    expect(sumOf(slices, figure)).toBe(whole.rooms[figure]);
  }
});

function sumOf(parts: any[], figure: string) {
  return parts.reduce((sum, { rooms }) => sum + rooms[figure], 0);
}
