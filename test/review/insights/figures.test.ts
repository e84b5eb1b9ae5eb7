/** What each figure means, over HTTP. */
import { beforeEach, expect, test } from 'vitest';
import {
  CHEAP,
  DEAR,
  evaluate,
  POLICY,
  redeem,
  settle,
  tenantWithPolicy,
  UNPRICED,
} from '../../cases/decisions/steps.js';
import { ok, refused } from '../../support/api.js';
import { createActive } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { byKey, caseNamed, count, insightsOf, release, rooms } from './support.js';

const MINUTE = 60_000;
let ahead = 0;
const now = () => new Date(Date.now() + ahead);
const service = useService({ now });

let tenant: Awaited<ReturnType<typeof tenantWithPolicy>>;
beforeEach(async () => {
  tenant = await tenantWithPolicy(service);
});

const ask = (...parts: object[]) => evaluate(tenant.admin, Object.assign({}, ...parts));

test('a case counts once however often it is sent, and its top-ups add to it', async () => {
  const night = caseNamed('night');
  await Promise.all([ask(night, rooms(10)), ask(night, rooms(10)), ask(night, rooms(10))]);
  const topUp = rooms(3, { type: 'INCREMENTAL', id: 'late' });
  await ask(night, topUp);
  await ok(settle(tenant.admin, 'approve', await ask(night, topUp)));
  await ask(night, rooms(99), { dryRun: true });
  expect(await insightsOf(tenant)).toMatchObject({
    cases: 1,
    rooms: { requested: 13, approved: 13, redeemed: 0 },
    denials: [{ rule: 'MAX_RATE', custom: false, cases: 1, hotels: 1 }],
    catchingUp: false,
  });

  await ask(night, rooms(4));
  expect((await insightsOf(tenant)).rooms).toMatchObject({ requested: 7, approved: 7 });
});

test('without a case.urn each decision is a case, unless its Idempotency-Key was seen', async () => {
  const lone = { ...caseNamed(undefined), ...rooms(60) };
  const first = await evaluate(tenant.admin, lone, { 'idempotency-key': 'once' });
  await evaluate(tenant.admin, lone, { 'idempotency-key': 'once' });
  const second = await evaluate(tenant.admin, lone);
  const cut = { reason: 'Half will do', rooms: 30 };
  await ok(tenant.admin.post(`/decisions/${first.decisionUrn}/approve`, cut));
  await ok(settle(tenant.admin, 'reject', second));
  expect(await insightsOf(tenant)).toMatchObject({
    cases: 2,
    rooms: { requested: 120, approved: 30 },
    outcomes: { approved: 1, rejected: 1, escalated: 0 },
  });
  expect(await ok(tenant.admin.get(`/decisions/${first.decisionUrn}`))).not.toHaveProperty('tally');
});

test('spend is exact, is kept apart by currency, falls with a release, and says what it leaves out', async () => {
  await createActive(tenant.admin, { ...POLICY, context: { country: 'GB' } });
  const hotels = [{ id: 'inn', name: 'The Inn', nightlyRate: 0.1 }, UNPRICED, CHEAP];
  for (const name of ['a', 'b', 'c']) {
    await ok(redeem(tenant.admin, await ask(caseNamed(name), { hotels }), 'inn', 1));
  }
  const london = await ask(caseNamed('d', { airport: 'LHR' }), { hotels });
  await ok(redeem(tenant.admin, london, 'cheap', 5));
  await ok(redeem(tenant.admin, london, 'inn'));
  await count(tenant);
  await ok(release(tenant.admin, london, 'cheap', 2));
  const vouched = await ok(settle(tenant.admin, 'approve', london, ['unpriced']));
  await ok(redeem(tenant.admin, vouched, 'unpriced', 4));

  const insights = await insightsOf(tenant, 'groupBy=hotel');
  expect(insights).toMatchObject({
    rooms: { requested: 160, redeemed: 10 },
    unpricedRooms: 4,
    bookingsWithoutRooms: 1,
    overrides: { rooms: 0 },
  });
  expect(insights.spend).toEqual([
    { amount: 0.3, currency: 'EUR' },
    { amount: 240, currency: 'GBP' },
  ]);
  expect(byKey(insights, (group) => [group.name, group.rooms.redeemed])).toEqual({
    cheap: [undefined, 3],
    inn: ['The Inn', 3],
    unpriced: [undefined, 4],
  });
});

test('an override costs what its room nights cost beyond the cap', async () => {
  const denied = await ask(caseNamed('dear'), rooms(5, { nights: 2 }), { hotels: [DEAR] });
  expect((await insightsOf(tenant)).outcomes).toMatchObject({ denied: 1 });
  const approval = await ok(settle(tenant.admin, 'approve', denied, ['dear']));
  await ok(redeem(tenant.admin, approval, 'dear', 5));
  await ok(release(tenant.admin, approval, 'dear', 1));
  expect(await insightsOf(tenant)).toMatchObject({
    spend: [{ amount: 4 * 2 * 180, currency: 'EUR' }],
    overrides: { rooms: 4, aboveCap: [{ amount: 4 * 2 * 80, currency: 'EUR' }] },
    outcomes: { denied: 0, approved: 1 },
  });
});

test('a case that a new policy frees moves to it, and leaves its denial and its whole wait behind', async () => {
  const sent = [caseNamed('freed'), rooms(5), { hotels: [DEAR] }];
  await ask(...sent);
  ahead += 4 * MINUTE;
  await ask(...sent);
  await count(tenant);
  ahead += 6 * MINUTE;
  const raised = await createActive(tenant.admin, {
    ...POLICY,
    constraints: { maxNightlyRate: 200 },
  });
  await ask(...sent);

  const insights = await insightsOf(tenant, 'groupBy=policy');
  expect(
    byKey(insights, (group) => [group.cases, group.rooms.requested, group.denials.length]),
  ).toEqual({
    [tenant.policy.policyUrn]: [0, 0, 1],
    [raised.policyUrn]: [1, 5, 0],
  });
  expect(insights.waits.meanSeconds).toBeGreaterThanOrEqual(600);
  expect(insights.waits.buckets.filter((bucket: any) => bucket.count > 0)).toEqual([
    { upToSeconds: 900, count: 1 },
  ]);
});

test('a custom rule counts by its name, and not where it only lacks a fact', async () => {
  const floor = { require: 'input.hotel.attributes.floor > 0', message: 'Too low.' };
  const lift = { require: 'input.hotel.attributes.lift == true', message: 'No lift.' };
  const customRules = [
    { name: 'MAX_RATE', ...floor },
    { name: 'Lift', ...lift },
  ];
  await createActive(tenant.admin, { ...POLICY, customRules });
  const hotels = [CHEAP, DEAR].map((hotel) => ({ ...hotel, attributes: { floor: 0 } }));
  for (const name of ['a', 'a', 'b']) await ask(caseNamed(name), { hotels });
  expect((await insightsOf(tenant)).denials).toEqual([
    { rule: 'MAX_RATE', custom: true, cases: 2, hotels: 4 },
    { rule: 'MAX_RATE', custom: false, cases: 2, hotels: 2 },
  ]);
});

test('a range has what happened in it, also to a case that began earlier, and says where it ends', async () => {
  await ask(caseNamed('old'), rooms(10));
  ahead += 5 * MINUTE;
  const from = now().toISOString();
  await ok(redeem(tenant.admin, await ask(caseNamed('old'), rooms(12)), 'cheap', 2));

  expect(await insightsOf(tenant, `from=${from}`)).toMatchObject({
    from: `${from.slice(0, 16)}:00.000Z`,
    to: null,
    cases: 0,
    rooms: { requested: 2, approved: 2, redeemed: 2 },
  });
  const to = new Date(Date.parse(from) - MINUTE).toISOString();
  expect(await insightsOf(tenant, `to=${to}`)).toMatchObject({
    to: `${to.slice(0, 16)}:59.999Z`,
    cases: 1,
    rooms: { requested: 10, redeemed: 0 },
  });
  expect(await insightsOf(tenant, 'from=9999-12-31&to=9999-12-31')).toMatchObject({ cases: 0 });
  for (const query of [`from=${from}&to=${to}`, 'groupBy=colour', 'from=yesterday']) {
    await refused(tenant.admin.get(`/insights?${query}`), 422, 'VALIDATION_FAILED');
  }
});

test('finance sees all airports, an operator their own, and another tenant none', async () => {
  for (const airport of ['MAD', 'BCN', 'CDG']) {
    const decision = await ask(caseNamed(airport, { airport }), rooms(2));
    if (airport !== 'CDG') await ok(redeem(tenant.admin, decision, 'cheap', 1));
  }
  await count(tenant);
  const finance = await tenant.as({ roles: ['FINANCE'] });
  expect(await ok(finance.get('/insights'))).toMatchObject({ cases: 3, groups: [] });
  expect(await ok(finance.get('/insights?airport=cdg&groupBy=policy'))).toMatchObject({
    groups: [{ key: null, outcomes: { escalated: 1 } }],
  });

  const operator = await tenant.operatorAt('BCN');
  for (const grouping of ['airport', 'tier', 'policy', 'hotel', 'day']) {
    expect(await ok(operator.get(`/insights?groupBy=${grouping}`))).toMatchObject({
      cases: 1,
      groups: [{ spend: [{ amount: 80, currency: 'EUR' }] }],
    });
  }
  await refused(operator.get('/insights?airport=MAD'), 403, 'FORBIDDEN');
  expect(await ok((await tenant.operatorAt()).get('/insights'))).toMatchObject({ cases: 0 });
  const { admin: stranger } = await service.newTenant();
  expect(await ok(stranger.get('/insights'))).toMatchObject({ cases: 0, catchingUp: false });
});
