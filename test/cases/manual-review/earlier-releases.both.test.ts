/** Waiting decisions that were stored without the queue. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { decisions, detailPartKey } from '../../../shared/cases/decisions/collections.js';
import { put, remove } from '../../../shared/platform/store/encoding.js';
import { releasedFile } from '../../compatibility/recording.js';
import { copier } from '../../compatibility/store-copies.js';
import { ok } from '../../support/api.js';
import { temporaryFolder } from '../../support/folders.js';
import { startService, useService } from '../../support/service.js';
import { evaluate, ownCase, recordOf, settle, tenantWithPolicy } from '../decisions/steps.js';
import { storeAsEarlier } from './earlier.js';
import { claim, DENIED, ESCALATED, many, NO_URN, queueOf, urnsOf, waitingUrns } from './steps.js';

let clockAhead = 0;
const service = useService({
  now: () => new Date(Date.now() + clockAhead),
});

test('the escalation in the store that release 0.1.0 recorded is shown, and can be worked on', async () => {
  const unpack = (name: string) =>
    gunzipSync(readFileSync(releasedFile(`format-1.${copier.extension}.${name}`)));
  const folder = temporaryFolder();
  await copier.restore(folder, unpack('gz'));
  const elapsed = Date.now() - Date.parse(JSON.parse(unpack('notes.gz').toString()).at);
  const upgraded = await startService({ folder, now: () => new Date(Date.now() - elapsed) });
  onTestFinished(upgraded.close);
  const admin = await upgraded.as();

  const pending = (await ok(admin.get('/decisions?pending=true'))).items;
  const { total, items } = await queueOf(admin);
  expect([total, urnsOf(items)]).toEqual([1, urnsOf(pending)]);
  expect(items[0].wayOut).toMatchObject({ action: 'APPROVE', hotels: [{ name: 'Hotel Alameda' }] });
  expect(items[0].policyChanged).toBe(true);
  const [{ newDecisionUrn: decisionUrn }] = await many(admin, 'reevaluate', items);
  expect(await many(admin, 'reject', [{ decisionUrn }])).toMatchObject([{ ok: true }]);
  expect((await queueOf(admin)).total).toBe(0);
});

describe.concurrent.each([
  ['with ledgers', true],
  ['without ledgers', false],
])('from a release %s', (_name, hadLedgers) => {
  test('each case that still waits is shown once, from when it began to', async () => {
    const { admin, scope } = await tenantWithPolicy(service);
    const [freed, settled] = [ownCase(), ownCase()];
    const decided = [];
    for (const fields of [
      ESCALATED,
      { ...DENIED, ...NO_URN },
      { ...DENIED, ...freed },
      freed,
      { ...DENIED, ...settled },
      DENIED,
    ]) {
      decided.push(await evaluate(admin, fields));
    }
    await ok(settle(admin, 'reject', decided[4]));
    await storeAsEarlier(scope, decided, hadLedgers);

    const { total, items } = await queueOf(admin);
    expect([total, urnsOf(items)]).toEqual([2, urnsOf([decided[5], decided[1]])]);
    expect(items[0]).toMatchObject({
      waitingSince: (await recordOf(admin, decided[0])).at,
      wayOut: { cost: [{ amount: 7200 }] },
    });
    await many(admin, 'reject', items);
    expect(await waitingUrns(admin)).toEqual([]);
  });

  test('a case can be sent again, claimed and re-evaluated before the queue was ever read', async () => {
    const { admin, scope } = await tenantWithPolicy(service);
    const decided = [];
    for (const fields of [{}, ownCase(), ownCase(), NO_URN])
      decided.push(await evaluate(admin, { ...DENIED, ...fields }));
    await storeAsEarlier(scope, decided, hadLedgers);

    await evaluate(admin, ESCALATED);
    await ok(claim(admin, decided[1]));
    expect(await many(admin, 'reevaluate', decided.slice(2))).toMatchObject([
      { ok: true },
      { ok: true },
    ]);
    const { items } = await queueOf(admin);
    const began = await Promise.all(
      decided.map(async (first) => (await recordOf(admin, first)).at),
    );
    expect(items.map(({ waitingSince }: any) => waitingSince)).toEqual(began);
    expect(items[1].claim).not.toBeNull();
  });
});

test('what such a release decides or settles during an upgrade is picked up', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const key = decisions.key((await evaluate(admin, { ...ownCase(), ...ESCALATED })).decisionUrn);
  expect((await queueOf(admin)).total).toBe(1);
  const row = (await scope.store.read(key))!;
  const answer = { by: 'u', at: row.at, reason: 'No', hotelIds: [], roomsApproved: 0 };
  await scope.store.commit([
    put(key, {
      ...row,
      pending: false,
      settlement: { ...answer, outcome: 'REJECTED', decision: 'DENY' },
    }),
  ]);
  expect(await queueOf(admin)).toMatchObject({ total: 0, items: [] });

  const late = await evaluate(admin, DENIED);
  await storeAsEarlier(scope, [late]);
  clockAhead = 61_000;
  expect(await waitingUrns(admin)).toEqual([late.decisionUrn]);
  clockAhead = 0;
});

test('a damaged decision is logged, and the others are shown', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const [damaged, whole] = [
    await evaluate(admin, DENIED),
    await evaluate(admin, { ...DENIED, ...NO_URN }),
  ];
  await storeAsEarlier(scope, [damaged, whole]);
  await scope.store.commit([remove(detailPartKey(damaged.decisionUrn, 0))]);
  expect(await waitingUrns(admin)).toEqual([whole.decisionUrn]);
  expect(
    service.logs.filter(({ decisionUrn }) => decisionUrn === damaged.decisionUrn),
  ).toHaveLength(1);
});
