/** Approving and rejecting many, and what the allocation service hears of it. */
import { afterEach, expect, test, vi } from 'vitest';
import { detailPartKey } from '../../../shared/cases/decisions/collections.js';
import { sweepOutcomes } from '../../../shared/cases/events/outcomes.js';
import { handleAllocationEvent } from '../../../shared/cases/events/allocation-events.js';
import { jsonMessage } from '../../../shared/platform/bus/port.js';
import { put } from '../../../shared/platform/store/encoding.js';
import { ok, refused, type Api } from '../../support/api.js';
import { Faults } from '../../support/faults.js';
import { auditTrail } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import {
  CASE,
  evaluate,
  ownCase,
  redeem,
  REQUEST,
  settle,
  tenantWithPolicy,
} from '../decisions/steps.js';
import {
  DENIED,
  ESCALATED,
  many,
  queueOf,
  sendMany,
  setCap,
  SHORT,
  statusesOf,
  times,
  UNDECIDED,
  urnsOf,
  waitingUrns,
} from './steps.js';

const faults = new Faults();
const service = useService({ wrapBackend: faults.wrapBackend });
afterEach(() => faults.reset());

const waiting = (api: Api, fields: object) => evaluate(api, { ...ownCase(), ...fields });
const heard = () =>
  faults.held
    .filter(({ topic }) => topic === 'policy-decisions')
    .map(({ message }) => ({
      ...JSON.parse(Buffer.from(message.data).toString()),
      attributes: message.attributes,
    }));

test('each decision gets its own result, and no denied hotel is approved unasked', async () => {
  const { admin } = await tenantWithPolicy(service);
  const [good, denied, short, allowed, rejected] = await Promise.all(
    [ESCALATED, DENIED, SHORT, {}, ESCALATED].map((fields) => waiting(admin, fields)),
  );
  await ok(settle(admin, 'reject', rejected));
  const [older, newer] = [await evaluate(admin, ESCALATED), await evaluate(admin, ESCALATED)];
  const sent = [
    denied,
    good,
    { decisionUrn: 'urn:nexa:decision:none' },
    short,
    allowed,
    rejected,
    older,
    good,
    newer,
  ];

  const { succeeded, failed, results } = await ok(sendMany(admin, 'approve', sent));
  expect([succeeded, failed, urnsOf(results)]).toEqual([3, 6, urnsOf(sent)]);
  expect(statusesOf(results)).toEqual([422, 200, 404, 422, 409, 409, 409, 200, 200]);
  expect(results[0].error.detail).toContain('acceptWayOut');
  expect(results[1].settlement).toMatchObject({
    hotelIds: ['cheap', 'fair'],
    roomsApproved: 60,
    reason: 'Runway closed',
  });
  expect(results[7]).toEqual({ ...results[1], repeated: true });
  await ok(redeem(admin, results[1], 'cheap', 60));
  expect((await waitingUrns(admin)).toSorted()).toEqual(urnsOf([denied, short]).toSorted());
});

test('a rejection confirms a denial, and leaves a shortfall the rooms that it has', async () => {
  const { admin } = await tenantWithPolicy(service);
  const [denied, short] = [await waiting(admin, DENIED), await waiting(admin, SHORT)];
  expect(await many(admin, 'reject', [denied, short])).toMatchObject([
    { decision: 'DENY', waits: false },
    { decision: 'ALLOW', settlement: { outcome: 'REJECTED', hotelIds: ['cheap'] } },
  ]);
  await ok(redeem(admin, short, 'cheap', 5));
  await refused(settle(admin, 'approve', short, ['dear']), 409, 'CONFLICT');
});

test('an approval that could not be redeemed is refused in bulk, and marked on the single route', async () => {
  const { admin } = await tenantWithPolicy(service);
  const decided = await evaluate(admin, ESCALATED);
  await setCap(admin, 120);
  expect(await many(admin, 'approve', [decided])).toMatchObject([
    { status: 409, error: { refusal: 'POLICY_CHANGED' } },
  ]);
  expect((await ok(settle(admin, 'approve', decided))).policyChanged).toBe(true);
});

test('roles and airports hold for each decision', async () => {
  const { admin, as, operatorAt } = await tenantWithPolicy(service);
  const elsewhere = { ...UNDECIDED, case: { ...ownCase().case, airport: 'BCN' } };
  const sent = await Promise.all(
    [UNDECIDED, ESCALATED, DENIED, elsewhere].map((fields) => waiting(admin, fields)),
  );
  const operator = await operatorAt('MAD');
  expect(statusesOf(await many(operator, 'approve', sent, { acceptWayOut: true }))).toEqual([
    200, 403, 403, 403,
  ]);
  expect(statusesOf(await many(operator, 'reject', sent))).toEqual([409, 403, 403, 403]);
  expect(statusesOf(await many((await service.newTenant()).admin, 'reject', sent))).toEqual(
    Array(4).fill(404),
  );

  const machine = await as({ scopes: ['policies:match'], airports: ['MAD'] });
  await refused(sendMany(machine, 'approve', sent), 403, 'FORBIDDEN');
  expect(statusesOf(await many(machine, 'reevaluate', sent))).toEqual([409, 200, 200, 403]);
  await refused(sendMany(await as({ roles: ['FINANCE'] }), 'reevaluate', sent), 403, 'FORBIDDEN');
});

test('a request without a reason, or with no or too many decisions, does nothing', async () => {
  const { admin } = await tenantWithPolicy(service);
  const decided = await evaluate(admin, ESCALATED);
  for (const act of ['approve', 'reject', 'reevaluate']) {
    await refused(sendMany(admin, act, [decided], { reason: ' ' }), 422, 'VALIDATION_FAILED');
    await refused(sendMany(admin, act, []), 422, 'VALIDATION_FAILED');
    await refused(sendMany(admin, act, Array(201).fill(decided)), 422, 'VALIDATION_FAILED');
  }
  expect(await waitingUrns(admin)).toEqual([decided.decisionUrn]);
});

test.each(['approve', 'reject', 'reevaluate'])(
  'a retry to %s reads as a success and has no effect',
  async (act) => {
    const { admin } = await tenantWithPolicy(service);
    const sent = await times(3, () => waiting(admin, ESCALATED));
    faults.bus = 'holding';
    const key = { 'idempotency-key': 'once' };
    const first = await many(admin, act, sent, {}, key);
    expect(await many(admin, act, sent, {}, key)).toEqual(first);
    expect(await many(admin, act, sent)).toEqual(
      first.map((result) => ({ ...result, ok: true, repeated: true })),
    );
    await refused(sendMany(admin, act, sent.slice(1), {}, key), 409, 'CONFLICT');

    expect(heard()).toHaveLength(3);
    await faults.deliver(faults.held);
    await auditTrail(admin, 3, `action=${act}`);
    expect((await ok(admin.get('/decisions'))).items).toHaveLength(act === 'reevaluate' ? 6 : 3);
  },
);

test('60 decisions take two commits, and an outage in between is reported and safe to retry', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const sent = await times(60, () => waiting(admin, DENIED));
  const commit = scope.store.commit.bind(scope.store);
  let changes = 0;
  vi.spyOn(scope.store, 'commit').mockImplementation(async (writes) => {
    await commit(writes);
    if (writes.some(({ layout }) => layout.name === 'tenantHead') && (changes += 1) === 1)
      faults.store = 'down';
  });
  const approve = () =>
    many(admin, 'approve', sent, { acceptWayOut: true }, { 'idempotency-key': 'night' });
  expect(statusesOf(await approve())).toEqual([...Array(50).fill(200), ...Array(10).fill(503)]);
  faults.store = 'up';
  expect(statusesOf(await approve())).toEqual(Array(60).fill(200));
  expect([changes, (await queueOf(admin)).total]).toEqual([2, 0]);
  expect(await sweepOutcomes(service.runtime, 0), 'those of the first commit').toBe(50);
});

test('a decision that cannot be read fails alone', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const sent = await times(5, () => waiting(admin, ESCALATED));
  const damaged = { data: 'not compressed', expiresAt: '2999-01-01T00:00:00Z' };
  await scope.store.commit([put(detailPartKey(sent[1].decisionUrn, 0), damaged)]);
  expect(statusesOf(await many(admin, 'approve', sent))).toEqual([200, 500, 200, 200, 200]);
});

test('the allocation service hears of each outcome, under an id of its own', async () => {
  const { admin, name: tenant } = await tenantWithPolicy(service);
  faults.bus = 'holding';
  const event = {
    eventId: 'asked',
    tenant,
    type: 'case.evaluation.requested',
    data: { ...REQUEST, ...DENIED },
  };
  await handleAllocationEvent(service.runtime, jsonMessage(event, {}));
  const [{ newDecisionUrn: decisionUrn }] = await many(admin, 'reevaluate', heard());
  await many(admin, 'approve', [{ decisionUrn }], { acceptWayOut: true });
  await ok(settle(admin, 'reject', await waiting(admin, ESCALATED)));
  await ok(settle(admin, 'approve', await waiting(admin, ESCALATED)));

  const [answer, ...outcomes] = heard();
  const asked = { tenant, decisionUrn, requestEventId: 'asked', case: CASE };
  expect(outcomes).toMatchObject([
    { ...asked, type: 'decision.reevaluated', decision: 'DENY', supersedes: answer.decisionUrn },
    {
      ...asked,
      decision: 'ALLOW',
      hotels: [{ id: 'dear', decision: 'ALLOW' }],
      wayOut: { rooms: 40 },
    },
    { type: 'decision.rejected', decision: 'DENY', hotels: [] },
    { settlement: { roomsApproved: 60 }, attributes: { tenant, type: 'decision.approved' } },
  ]);
  expect(new Set(heard().map(({ eventId }) => eventId)).size).toBe(5);
  expect(outcomes[2].verdict).toBeUndefined();
  await ok(redeem(admin, outcomes[1], 'dear', 40));
  await ok(redeem(admin, outcomes[3], 'cheap', 60));
});

test('an outcome that the bus did not take is published by the sweep, once it is overdue', async () => {
  const { admin } = await tenantWithPolicy(service);
  const [single, inBulk] = await times(2, () => waiting(admin, ESCALATED));
  faults.bus = 'down';
  const verdicts = [
    await ok(settle(admin, 'approve', single)),
    ...(await many(admin, 'approve', [inBulk])),
  ].map(({ verdict }) => verdict);
  await expect(sweepOutcomes(service.runtime, 0)).rejects.toThrow('The bus is down.');
  faults.bus = 'holding';
  const sweeps = [];
  for (const overdueAfterMs of [60_000, 0, 0])
    sweeps.push(await sweepOutcomes(service.runtime, overdueAfterMs));
  expect([sweeps, heard().map(({ verdict }) => verdict)]).toEqual([[0, 2, 0], verdicts]);
});

test.each(['approve', 'reject', 'reevaluate'])(
  'a dry run of %s changes nothing, and gives no verdict',
  async (act) => {
    const { admin } = await tenantWithPolicy(service);
    const decided = await waiting(admin, ESCALATED);
    const [rehearsed] = await many(admin, act, [decided], { dryRun: true, reason: undefined });
    expect(rehearsed).not.toHaveProperty('verdict');
    expect((await queueOf(admin)).items).toMatchObject([{ decisionUrn: decided.decisionUrn }]);

    const [done] = await many(admin, act, [decided]);
    expect(done).not.toHaveProperty('repeated');
    expect(rehearsed).toMatchObject({ ok: true, decision: done.decision, waits: done.waits });
  },
);
