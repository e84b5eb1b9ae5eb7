/** Many deltas, hotels and days. The deltas are stored directly, since only their number matters. */
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { chunk } from '../../../shared/base/support/objects.js';
import { deltaWrites } from '../../../shared/cases/tallies/deltas.js';
import { deltas, type Line } from '../../../shared/cases/tallies/stored.js';
import type { TenantScope } from '../../../shared/platform/runtime/context.js';
import { pageKey } from '../../../shared/review/insights/collections.js';
import { foldDeltas } from '../../../shared/review/insights/fold.js';
import { DAY_MS } from '../../../shared/review/insights/periods.js';
import { evaluate, ownCase, tenantWithPolicy } from '../../cases/decisions/steps.js';
import { ok, refused } from '../../support/api.js';
import { Faults } from '../../support/faults.js';
import { auditTrail } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { count, insightsOf } from './support.js';

const faults = new Faults();
const started = Date.now();
const service = useService({ wrapBackend: faults.wrapBackend });

const minuteAgo = (ms: number) => new Date(started - ms).toISOString().slice(0, 16);
const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const line = (fields: Partial<Line>): Line => ({
  minute: minuteAgo(0),
  airport: 'MAD',
  figures: { roomsRedeemed: 1, 'spend EUR': '0.1' },
  ...fields,
});

async function store({ scope }: { scope: TenantScope }, linesOfEach: Line[][]) {
  const writes = linesOfEach.flatMap((lines) =>
    deltaWrites({ position: randomUUID(), tier: 'ECONOMY', lines }),
  );
  for (const part of chunk(writes, 500)) await scope.store.commit(part);
}

test('a read takes as many documents after many decisions as after one', async () => {
  const tenant = await tenantWithPolicy(service);
  await auditTrail(tenant.admin, 2);
  const documentsRead = async (cases: number) => {
    await count(tenant);
    const before = faults.keysRead;
    const { rowsRead } = faults;
    expect(await ok(tenant.admin.get('/insights?groupBy=hotel'))).toMatchObject({ cases });
    return faults.keysRead - before + faults.rowsRead - rowsRead;
  };
  await evaluate(tenant.admin, ownCase());
  const afterOne = await documentsRead(1);
  for (let more = 0; more < 10; more += 1) await evaluate(tenant.admin, ownCase());
  await store(
    tenant,
    times(600, () => [line({ figures: { 'cases allowed': 1 } })]),
  );
  expect(await documentsRead(611)).toBe(afterOne);
  expect(afterOne).toBeLessThan(10);
});

test('thousands of hotels are spread over pages, by two folds at once', async () => {
  const tenant = await service.newTenant();
  const hotel = (index: number) => ({ id: `hotel-${index}`, name: 'Gran Hotel '.repeat(18) });
  const bookings = times(2000, (index) =>
    line({ airport: `A${index % 300}`, hotel: hotel(index) }),
  );
  for (let round = 0; round < 2; round += 1) {
    await store(tenant, chunk(bookings, 7));
    await Promise.all([foldDeltas(tenant.scope), foldDeltas(tenant.scope)]);
  }
  const month = { period: minuteAgo(0).slice(0, 7), dimension: 'hotel' } as const;
  expect(await tenant.scope.store.read(pageKey(month, ''))).toMatchObject({ counters: 'split' });

  const { groups, spend } = await insightsOf(tenant, 'groupBy=hotel');
  expect(spend).toEqual([{ amount: 400, currency: 'EUR' }]);
  expect(groups.filter(({ rooms }: any) => rooms.redeemed === 2)).toHaveLength(2000);
});

test('a delta whose counters outgrow one commit is folded in parts', async () => {
  const tenant = await service.newTenant();
  const policy = { id: 'urn:nexa:policy:long', name: 'x'.repeat(90_000) };
  const days = times(70, (day) => minuteAgo(day * DAY_MS));
  await store(
    tenant,
    days.map((minute) => [line({ minute, policy })]),
  );
  await count(tenant);
  await store(tenant, [days.map((minute) => line({ minute }))]);
  expect((await insightsOf(tenant, 'groupBy=policy')).rooms.redeemed).toBe(140);
  expect(await tenant.scope.store.page(deltas, { limit: 1 })).toEqual([]);
});

test('older counters are coarser, the answer says so, and days come a year at a time', async () => {
  const tenant = await service.newTenant();
  const [month, year, twoYears] = [30, 300, 730].map((days) => minuteAgo(days * DAY_MS));
  await store(tenant, [[month, year, twoYears].map((minute) => line({ minute }))]);

  expect(await insightsOf(tenant, `from=${month}:30Z&to=${month}:31Z`)).toMatchObject({
    from: `${month!.slice(0, 13)}:00:00.000Z`,
    to: `${month!.slice(0, 13)}:59:59.999Z`,
    rooms: { redeemed: 1 },
  });
  expect(await insightsOf(tenant, `from=${year}:30Z`)).toMatchObject({
    from: `${year!.slice(0, 10)}T00:00:00.000Z`,
    rooms: { redeemed: 2 },
  });
  expect((await insightsOf(tenant, 'from=0001-01-01&to=9999-12-31')).rooms.redeemed).toBe(3);
  expect(await insightsOf(tenant, 'groupBy=day')).toMatchObject({
    from: `${minuteAgo(395 * DAY_MS).slice(0, 10)}T00:00:00.000Z`,
    groups: [{ key: year!.slice(0, 10) }, { key: month!.slice(0, 10) }],
  });
  await refused(
    tenant.admin.get('/insights?groupBy=day&from=2001-01-01'),
    422,
    'VALIDATION_FAILED',
  );
});
