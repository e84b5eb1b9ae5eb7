/** Decisions that were stored before there were counters. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Backend } from '../../../cli/local/backend.js';
import { deltas } from '../../../shared/cases/tallies/stored.js';
import type { StoreAdapter } from '../../../shared/platform/store/port.js';
import { catchUp } from '../../../shared/review/insights/catch-up.js';
import { countInsights } from '../../../shared/review/insights/count.js';
import { DEAR, evaluate, redeem, settle, tenantWithPolicy } from '../../cases/decisions/steps.js';
import { releasedFile } from '../../compatibility/recording.js';
import { copier } from '../../compatibility/store-copies.js';
import { ok } from '../../support/api.js';
import { temporaryFolder } from '../../support/folders.js';
import { startService, useService } from '../../support/service.js';
import { caseNamed, insightsOf, readNaively, release, rooms } from './support.js';

let hasCounters = true;

/** While `hasCounters` is off, it stores what a release without them did. */
function asAnEarlierRelease(backend: Backend): Backend {
  const adapter: StoreAdapter = backend.store['adapter'];
  const commit = adapter.commit.bind(adapter);
  adapter.commit = async (tenant, writes) => {
    if (hasCounters) return commit(tenant, writes);
    const kept = writes.filter(({ layout }) => layout !== deltas.layout);
    for (const { document } of kept) {
      if (document)
        document.body = JSON.stringify({ ...JSON.parse(document.body), tally: undefined });
    }
    return commit(tenant, kept);
  };
  return backend;
}

let behind = 0;
const now = () => new Date(Date.now() - behind);
const service = useService({ wrapBackend: asAnEarlierRelease, now });

test('earlier cases count once, whatever is done to them before and during the catch-up', async () => {
  const tenant = await tenantWithPolicy(service);
  const { admin, scope } = tenant;
  const ask = (name: string | undefined, count: number, fields = {}) =>
    evaluate(admin, { ...caseNamed(name), ...rooms(count), ...fields });

  hasCounters = false;
  const dear = await ask('dear', 4, { hotels: [DEAR] });
  const overridden = await ok(settle(admin, 'approve', dear, ['dear']));
  await ok(redeem(admin, overridden, 'dear', 4));
  const [waiting, lone] = [await ask('waiting', 60), await ask(undefined, 70)];
  // More than the catch-up takes at once, with cases that are in two of its batches.
  for (let index = 0; index < 28; index += 1) await ask(`case-${index % 6}`, 2);
  const booked = await ask('booked', 10);
  await ok(redeem(admin, booked, 'cheap', 6));
  await ok(redeem(admin, booked, 'fair', 2));
  hasCounters = true;
  expect(await ok(admin.get('/insights'))).toMatchObject({ catchingUp: true, cases: 0 });

  await ok(settle(admin, 'approve', waiting));
  await ok(settle(admin, 'reject', lone));
  await ask('case-1', 3);
  await ok(release(admin, booked, 'fair'));
  await ask('dear', 5, { hotels: [DEAR] });
  // Only the booking is still to be counted, which happens between this release's read and its commit.
  vi.spyOn(scope.store, 'commit').mockImplementationOnce(async (writes) => {
    await Promise.all([catchUp(scope), catchUp(scope)]);
    await scope.store.commit(writes);
  });
  await ok(release(admin, overridden, 'dear', 1));
  await ok(release(admin, booked, 'cheap', 1));

  expect(await insightsOf(tenant)).toMatchObject({
    ...(await readNaively(admin))(),
    cases: 10,
    catchingUp: false,
    outcomes: { allowed: 7, approved: 1, rejected: 1, denied: 1 },
    overrides: { rooms: 3, aboveCap: [{ amount: 240, currency: 'EUR' }] },
    denials: [{ rule: 'MAX_RATE', cases: 10 }],
    waits: { count: 2 },
  });
});

test('what an earlier release stores during an upgrade is counted an hour later', async () => {
  behind = 61 * 60_000;
  const tenant = await tenantWithPolicy(service);
  await evaluate(tenant.admin, caseNamed('new'));
  expect(await insightsOf(tenant)).toMatchObject({ cases: 1 });
  hasCounters = false;
  await ok(redeem(tenant.admin, await evaluate(tenant.admin, caseNamed('late')), 'cheap', 3));
  hasCounters = true;
  expect(await insightsOf(tenant)).toMatchObject({ cases: 1 });
  behind = 0;
  expect(await insightsOf(tenant)).toMatchObject({ cases: 2, rooms: { redeemed: 3 } });
});

test("the first release's store is counted", async () => {
  const stored = (ending: string) =>
    gunzipSync(readFileSync(releasedFile(`format-1.${copier.extension}${ending}`)));
  const folder = temporaryFolder();
  await copier.restore(folder, stored('.gz'));
  const notes = JSON.parse(stored('.notes.gz').toString());
  const reopened = await startService({ folder, now: () => new Date(notes.at) });
  onTestFinished(reopened.close);
  const admin = await reopened.as({ tenant: notes.tenant });
  const expected = (await readNaively(admin))();
  expect(expected.cases).toBeGreaterThan(0);

  expect(await countInsights(reopened.runtime)).toBe(true);
  expect(await ok(admin.get('/insights'))).toMatchObject({ ...expected, catchingUp: false });
});
