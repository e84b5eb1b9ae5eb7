/** A case is in the queue for as long as a person could still house somebody, and no longer. */
import { describe, expect, test } from 'vitest';
import { insightsOf } from '../../review/insights/support.js';
import { ok, refused, type Api } from '../../support/api.js';
import { useService } from '../../support/service.js';
import {
  CASE,
  CHEAP,
  evaluate,
  recordOf,
  redeem,
  settle,
  tenantWithPolicy,
} from '../decisions/steps.js';
import {
  claim,
  DENIED,
  ESCALATED,
  itemOf,
  many,
  NO_DEMAND,
  NO_URN,
  queueOf,
  setCap,
  SHORT,
  statusesOf,
  UNDECIDED,
  waitingUrns,
} from './steps.js';

const service = useService();
const WAY_OUT = { acceptWayOut: true };
const topUp = (roomsRequested: number, id?: string) => ({
  demand: { roomsRequested, type: 'INCREMENTAL', id },
});
const caseOf = (api: Api) => ok(api.get(`/cases/${CASE.urn}`));

async function outcomeOf(tenant: Parameters<typeof insightsOf>[0]) {
  const { outcomes } = await insightsOf(tenant);
  return Object.keys(outcomes).filter((outcome) => outcomes[outcome] > 0);
}

async function tenantWithFreeTopUps() {
  const tenant = await tenantWithPolicy(service);
  await setCap(tenant.admin, 100, { incrementalRequiresApproval: false });
  return tenant;
}

describe.concurrent('a demand that a later decision does not ask for', () => {
  const laterOnes = [topUp(2, 'b'), topUp(3), NO_DEMAND];

  test.each(laterOnes)('stays as a shortfall after %j', async (later) => {
    const tenant = await tenantWithFreeTopUps();
    const { admin } = tenant;
    const short = await evaluate(admin, SHORT);
    await evaluate(admin, later);
    expect((await queueOf(admin)).items).toMatchObject([
      { decisionUrn: short.decisionUrn, rooms: 35 },
    ]);
    expect(await outcomeOf(tenant)).toEqual(['short']);
    await ok(redeem(admin, (await many(admin, 'approve', [short], WAY_OUT))[0], 'dear', 35));
    expect(await waitingUrns(admin)).toEqual([]);
  });

  test.each(
    laterOnes.flatMap((later) => [
      ['denied', later, DENIED] as const,
      ['escalated', later, ESCALATED] as const,
    ]),
  )('stays %s after %j, and is approved only once re-evaluated', async (outcome, later, fields) => {
    const tenant = await tenantWithFreeTopUps();
    const { admin } = tenant;
    const older = await evaluate(admin, fields);
    const { waitingSince } = await itemOf(admin, older);
    const { decisionUrn: supersededBy } = await evaluate(admin, later);
    expect(await queueOf(admin)).toMatchObject({
      total: 1,
      items: [{ decisionUrn: older.decisionUrn, supersededBy, waitingSince }],
    });
    expect(await outcomeOf(tenant)).toEqual([outcome]);
    await ok(claim(admin, older));
    await refused(settle(admin, 'approve', older, ['dear']), 409, 'CONFLICT');
    expect(await many(admin, 'approve', [older], WAY_OUT)).toMatchObject([
      { status: 409, error: { refusal: 'SUPERSEDED', supersededBy } },
    ]);

    const [{ newDecisionUrn: decisionUrn }] = await many(admin, 'reevaluate', [older]);
    const [{ settlement }] = await many(admin, 'approve', [{ decisionUrn }], WAY_OUT);
    expect((await caseOf(admin)).roomsApproved).toBe(
      settlement.roomsApproved + (later.demand?.roomsRequested ?? 0),
    );
    expect([await waitingUrns(admin), await outcomeOf(tenant)]).toEqual([[], ['approved']]);
  });

  test('is shown after the one that can be approved, once however often it came, until it is rejected', async () => {
    const { admin } = await tenantWithPolicy(service);
    await evaluate(admin, DENIED);
    const denied = await evaluate(admin, DENIED);
    await evaluate(admin, topUp(3));
    const latest = await evaluate(admin, topUp(3));
    expect(await waitingUrns(admin)).toEqual([latest.decisionUrn]);
    await many(admin, 'approve', [latest]);
    expect(await waitingUrns(admin)).toEqual([denied.decisionUrn]);
    expect(statusesOf(await many(admin, 'reject', [denied, denied]))).toEqual([200, 200]);
    expect([await waitingUrns(admin), (await caseOf(admin)).roomsApproved]).toEqual([[], 3]);
  });
});

describe.concurrent('an approved demand that comes again', () => {
  async function sentAgain(fields: object, hotelId: string, booked: number) {
    const tenant = await tenantWithPolicy(service);
    const { admin } = tenant;
    const [approval] = await many(admin, 'approve', [await evaluate(admin, fields)], WAY_OUT);
    await ok(redeem(admin, approval, hotelId, booked));
    return { ...tenant, again: await evaluate(admin, fields) };
  }

  test.each([
    ['with its id', { demand: { roomsRequested: 60, id: 'w1' } }, 'cheap', 60],
    ['without an id', ESCALATED, 'cheap', 60],
    ['as a top-up', topUp(5, 'late'), 'cheap', 5],
    ['denied', DENIED, 'dear', 40],
    ['short', SHORT, 'dear', 40],
  ])('%s needs nobody once its rooms are booked', async (_name, fields, hotelId, rooms) => {
    const tenant = await sentAgain(fields, hotelId, rooms);
    const { admin, again } = tenant;
    expect(again.warnings.at(-1).code).toBe('FEWER_ROOMS_LEFT');
    expect([await waitingUrns(admin), await outcomeOf(tenant)]).toEqual([[], ['approved']]);
    expect((await insightsOf(tenant)).waits.count).toBe(1);
    expect(statusesOf(await many(admin, 'approve', [again], WAY_OUT))).toEqual([409]);
  });

  test('waits for the rooms that are left, and a larger one for all', async () => {
    const { admin, again } = await sentAgain(ESCALATED, 'cheap', 45);
    expect(await itemOf(admin, again)).toMatchObject({
      rooms: 15,
      wayOut: { action: 'APPROVE', rooms: 15, cost: [{ amount: 1200 }] },
    });
    await ok(redeem(admin, (await many(admin, 'approve', [again], WAY_OUT))[0], 'cheap', 15));
    const larger = await evaluate(admin, { demand: { roomsRequested: 70 } });
    expect((await itemOf(admin, larger)).rooms).toBe(70);
  });
});

test.each(['approve', 'reject', 'reevaluate'])(
  'the queue does not %s a decision that is not the one that waits',
  async (act) => {
    const { admin } = await tenantWithPolicy(service);
    const send = () => evaluate(admin, { ...UNDECIDED, ...NO_DEMAND });
    const [first, latest] = [await send(), await send()];
    const refusal = [{ status: 409, error: { supersededBy: latest.decisionUrn } }];
    expect(await many(admin, act, [first])).toMatchObject(refusal);
    expect(statusesOf(await many(admin, 'reject', [latest, latest]))).toEqual([200, 200]);
    expect(await many(admin, act, [first])).toMatchObject(refusal);
    await ok(settle(admin, 'approve', first));
  },
);

test.each([
  ['a demand', ESCALATED, {}],
  ['no demand', { ...UNDECIDED, ...NO_DEMAND }, { ...UNDECIDED, ...NO_DEMAND }],
])('a caller ends no wait with %s at an airport out of their reach', async (_name, own, other) => {
  const { admin, operatorAt } = await tenantWithPolicy(service);
  const waiting = await evaluate(admin, own);
  const { claim: held } = await ok(claim(admin, waiting));
  const operator = await operatorAt('BCN');
  const elsewhere = await evaluate(operator, { ...other, case: { ...CASE, airport: 'BCN' } });
  expect((await queueOf(admin, 'airport=MAD')).items).toMatchObject([
    { decisionUrn: waiting.decisionUrn, claim: held },
  ]);
  await ok(admin.post(`/manual-review/${waiting.decisionUrn}/release`));
  if (elsewhere.decision !== 'ALLOW') await ok(settle(operator, 'approve', elsewhere));
  const [approval] = await many(admin, 'approve', [waiting]);
  await ok(redeem(admin, approval, approval.settlement.hotelIds[0], 60));
  expect(await waitingUrns(admin)).toEqual([]);
});

describe.concurrent('a plain approval that leaves rooms without a hotel', () => {
  async function approvedPlainly(fields = {}) {
    const tenant = await tenantWithPolicy(service);
    const decided = await evaluate(tenant.admin, { ...SHORT, ...ESCALATED, ...fields });
    const [approval] = await many(tenant.admin, 'approve', [decided]);
    return { ...tenant, decided, approval };
  }

  test.each([{}, NO_URN])('waits as a shortfall until its way out is taken: %j', async (fields) => {
    const tenant = await approvedPlainly(fields);
    const { admin, decided, approval } = tenant;
    expect(approval).toMatchObject({ decision: 'ALLOW', waits: true, unplacedRooms: 55 });
    expect(await many(admin, 'approve', [decided])).toEqual([{ ...approval, repeated: true }]);
    await refused(settle(admin, 'approve', decided), 409, 'CONFLICT');
    await refused(settle(admin, 'reject', decided), 409, 'CONFLICT');
    await ok(redeem(admin, approval, 'cheap', 5));
    expect(await itemOf(admin, decided)).toMatchObject({
      decision: 'ALLOW',
      cause: 'PARTIAL_ALLOCATION',
      rooms: 55,
      wayOut: { action: 'OVERRIDE', hotels: [{ id: 'dear', rooms: 55 }] },
    });
    expect(await outcomeOf(tenant)).toEqual(['short']);

    const [rest, retry] = await many(admin, 'approve', [decided, decided], WAY_OUT);
    expect([rest.waits, retry.repeated]).toEqual([false, true]);
    await refused(redeem(admin, rest, 'dear', 56), 409, 'CONFLICT');
    await ok(redeem(admin, rest, 'dear', 55));
    expect([await waitingUrns(admin), await outcomeOf(tenant)]).toEqual([[], ['approved']]);
  });

  test('keeps its rooms and its verdict when further hotels are refused', async () => {
    const { admin, decided, approval } = await approvedPlainly();
    expect(await many(admin, 'reject', [decided])).toMatchObject([
      { decision: 'ALLOW', waits: false, settlement: { hotelIds: ['cheap'], roomsApproved: 60 } },
    ]);
    expect((await recordOf(admin, decided)).verdict).toBe(approval.verdict);
    await ok(redeem(admin, approval, 'cheap', 5));
    expect(await waitingUrns(admin)).toEqual([]);
  });

  test('is final where no other hotel has a room', async () => {
    const { admin, approval } = await approvedPlainly({
      hotels: [{ ...CHEAP, roomsAvailable: 5 }],
    });
    expect(approval).toMatchObject({ waits: false, unplacedRooms: 55 });
    expect(await waitingUrns(admin)).toEqual([]);
  });

  test('waits only for the rooms that were granted', async () => {
    const { admin } = await tenantWithPolicy(service);
    const decided = await evaluate(admin, { ...SHORT, ...ESCALATED });
    await ok(admin.post(`/decisions/${decided.decisionUrn}/approve`, { reason: 'Cut', rooms: 20 }));
    expect((await itemOf(admin, decided)).wayOut.rooms).toBe(15);
    const { settlement } = await ok(settle(admin, 'approve', decided, ['dear']));
    expect([settlement.roomsApproved, (await caseOf(admin)).roomsApproved]).toEqual([20, 20]);
  });
});
