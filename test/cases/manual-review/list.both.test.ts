/** What the queue holds, in which order, and for whom. */
import { describe, expect, test, vi } from 'vitest';
import { readWaiting } from '../../../shared/cases/manual-review/waiting.js';
import { ok, refused } from '../../support/api.js';
import { asAdmin } from '../../support/long-history.js';
import { createActive, listAll } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import {
  CASE,
  evaluate,
  ownCase,
  POLICY,
  recordOf,
  settle,
  tenantWithPolicy,
} from '../decisions/steps.js';
import {
  DENIED,
  ESCALATED,
  itemOf,
  NO_DEMAND,
  NO_URN,
  queueOf,
  setCap,
  SHORT,
  UNDECIDED,
  urnsOf,
  waitingUrns,
} from './steps.js';

const service = useService();
const at = (airport: string, more = {}) => ({ case: { ...ownCase().case, airport, ...more } });

describe.concurrent('the queue', () => {
  test('holds every cause, oldest first, and nothing that needs nobody', async () => {
    const { admin } = await tenantWithPolicy(service);
    const decided = [];
    for (const fields of [ESCALATED, DENIED, {}, SHORT, UNDECIDED, at('LHR')]) {
      decided.push(await evaluate(admin, { ...ownCase(), ...fields }));
    }
    await evaluate(admin, { ...ownCase(), ...DENIED, dryRun: true });
    const { total, items } = await queueOf(admin);
    expect([total, urnsOf(items)]).toEqual([5, urnsOf(decided.toSpliced(2, 1))]);
    expect(items).toMatchObject([
      { cause: 'DEMAND_APPROVAL', rooms: 60, reasonCodes: ['OVER_AUTOMATIC_LIMIT'], claim: null },
      { cause: 'ALLOCATION_FAILED', rooms: 40, cap: { amount: 100, currency: 'EUR' } },
      { cause: 'PARTIAL_ALLOCATION', decision: 'ALLOW', rooms: 35, roomsRequested: 40 },
      { cause: 'DATA_INCOMPLETE', timeZone: 'Europe/Madrid', policyChanged: false },
      { cause: 'POLICY_VIOLATION', timeZone: 'Europe/London', policy: null, cap: null },
    ]);
    const pending = (await ok(admin.get('/decisions?pending=true'))).items;
    expect(pending.map(({ decision }: any) => decision)).toEqual(Array(3).fill('ESCALATE'));
  });

  test.each([
    ['a demand', {}],
    ['a demand with an id', { demand: { roomsRequested: 40, id: 'first' } }],
    ['no demand', NO_DEMAND],
  ])('holds a case with %s once, with the time that it has waited', async (_name, demand) => {
    const { admin } = await tenantWithPolicy(service);
    const send = (fields: object) => evaluate(admin, { ...fields, ...demand });
    const { at: since } = await recordOf(admin, await send(DENIED));
    const other = await evaluate(admin, { ...ownCase(), ...DENIED });
    for (const fields of [
      DENIED,
      'demand' in demand && !demand.demand ? DENIED : SHORT,
      UNDECIDED,
    ]) {
      const latest = await send(fields);
      expect(await queueOf(admin)).toMatchObject({
        total: 2,
        items: [
          { decisionUrn: latest.decisionUrn, waitingSince: since },
          { decisionUrn: other.decisionUrn },
        ],
      });
    }
    await send({});
    expect(await waitingUrns(admin)).toEqual([other.decisionUrn]);
    const anew = await send(DENIED);
    expect(await waitingUrns(admin), 'a new wait').toEqual(urnsOf([other, anew]));
  });

  test('holds each tier of a case, and each decision without a case URN', async () => {
    const { admin } = await tenantWithPolicy(service);
    for (const fields of [{}, { case: { ...CASE, tier: 'CREW' } }, NO_URN, NO_URN]) {
      await evaluate(admin, { ...DENIED, ...fields });
    }
    expect((await queueOf(admin)).total).toBe(4);
    expect((await queueOf(admin, `caseUrn=${CASE.urn}`)).total).toBe(2);
  });

  test('loses a case that is settled, a shortfall too', async () => {
    const { admin } = await tenantWithPolicy(service);
    const settlements = [
      [ESCALATED, 'approve'],
      [{ ...DENIED, ...NO_URN }, 'reject'],
      [SHORT, 'approve', ['dear']],
      [SHORT, 'reject'],
    ] as [object, string, string[]?][];
    for (const [fields, act, hotelIds] of settlements) {
      const decided = await evaluate(admin, { ...ownCase(), ...fields });
      await itemOf(admin, decided);
      await ok(settle(admin, act, decided, hotelIds));
      expect(await queueOf(admin)).toEqual({ total: 0, items: [], nextCursor: null });
      await refused(admin.get(`/manual-review/${decided.decisionUrn}`), 404, 'NOT_FOUND');
    }
  });

  test('loses a case without a demand when an earlier decision is approved, but not when it is rejected', async () => {
    const { admin } = await tenantWithPolicy(service);
    const send = () => evaluate(admin, { ...UNDECIDED, ...NO_DEMAND });
    const [first, second, third] = [await send(), await send(), await send()];
    await ok(settle(admin, 'reject', first));
    expect(await waitingUrns(admin)).toEqual([third.decisionUrn]);
    await ok(settle(admin, 'approve', second));
    expect(await waitingUrns(admin)).toEqual([]);
  });

  test('keeps a demand that waits while an approved one comes again', async () => {
    const { admin } = await tenantWithPolicy(service);
    const approved = { demand: { roomsRequested: 10, id: 'first' } };
    await evaluate(admin, approved);
    const topUp = await evaluate(admin, { demand: { roomsRequested: 5, type: 'INCREMENTAL' } });
    await evaluate(admin, approved);
    expect(await waitingUrns(admin)).toEqual([topUp.decisionUrn]);
    const denied = await evaluate(admin, { ...approved, ...DENIED });
    expect(await waitingUrns(admin)).toEqual([topUp.decisionUrn]);
    await ok(settle(admin, 'approve', topUp));
    expect(await waitingUrns(admin)).toEqual([denied.decisionUrn]);
  });

  test('keeps a case whose hotels an operator has approved, for the supervisor', async () => {
    const { admin, operatorAt } = await tenantWithPolicy(service);
    const decided = await evaluate(admin, { ...UNDECIDED, ...ESCALATED });
    const { waitingSince } = await itemOf(admin, decided);
    await ok(settle(await operatorAt('MAD'), 'approve', decided));
    expect(await itemOf(admin, decided)).toMatchObject({
      cause: 'DEMAND_APPROVAL',
      approvers: ['role:OPS_SUPERVISOR'],
      waitingSince,
      wayOut: { action: 'APPROVE', hotels: [{ id: 'unpriced', rooms: 60 }] },
    });
  });

  test('counts and pages within its filters and the caller’s airports', async () => {
    const { admin, as, operatorAt, scope, policy } = await tenantWithPolicy(service);
    const decided = [];
    for (const airport of ['MAD', 'BCN', 'AGP', 'MAD', 'BCN', 'AGP']) {
      decided.push(
        await evaluate(admin, { ...at(airport), ...(decided.length < 4 ? DENIED : ESCALATED) }),
      );
    }
    decided.push(await evaluate(admin, at('MAD', { tier: 'CREW', airline: 'YY' })));
    expect(urnsOf(await listAll(admin, '/manual-review', 2))).toEqual(urnsOf(decided));

    const { waitingSince } = await itemOf(admin, decided[2]);
    const totals = {
      'airport=mad': 3,
      'cause=ALLOCATION_FAILED&airport=BCN': 1,
      'category=POLICY_VIOLATION': 1,
      'decision=ESCALATE': 3,
      'tier=crew': 1,
      'airline=XX': 6,
      [`policyUrn=${policy.policyUrn}`]: 6,
      [`from=${waitingSince}`]: 5,
      [`to=${waitingSince}`]: 3,
    };
    for (const [query, total] of Object.entries(totals)) {
      const page = await queueOf(admin, `${query}&limit=1`);
      const all = await listAll(admin, `/manual-review?${query}`, 2);
      expect([page.total, all.length], query).toEqual([total, total]);
    }

    const operator = await operatorAt('BCN', 'AGP');
    expect((await queueOf(operator)).total).toBe(4);
    expect((await queueOf(await operatorAt())).total).toBe(0);
    await refused(operator.get('/manual-review?airport=MAD'), 403, 'FORBIDDEN');
    await refused(operator.get(`/manual-review/${decided[0].decisionUrn}`), 403, 'FORBIDDEN');
    expect((await queueOf(await as({ roles: ['FINANCE'] }))).total).toBe(7);
    expect((await queueOf((await service.newTenant()).admin)).total).toBe(0);
    await refused(admin.get('/manual-review?cursor=abc'), 422, 'VALIDATION_FAILED');
    const { rows } = await readWaiting(asAdmin(scope), { airports: ['BCN'] });
    expect(urnsOf(rows)).toEqual(urnsOf([decided[1], decided[4]]));
  });

  test('says where another policy governs a case now', async () => {
    const { admin } = await tenantWithPolicy(service);
    await createActive(admin, { ...POLICY, context: { airport: 'BCN' } });
    for (const airport of ['MAD', 'BCN']) await evaluate(admin, { ...at(airport), ...DENIED });
    await setCap(admin, 120);
    expect((await queueOf(admin)).items).toMatchObject([
      { policyChanged: true },
      { policyChanged: false },
    ]);
  });
});

test('a case that needs nobody neither reads nor writes the queue', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  await ok(settle(admin, 'approve', await evaluate(admin, ESCALATED)));
  const [get, commit] = [vi.spyOn(scope.store, 'get'), vi.spyOn(scope.store, 'commit')];
  const touched = () =>
    [...get.mock.calls, ...commit.mock.calls].flatMap(([items]) =>
      items.map(({ layout }) => layout.name),
    );
  for (const fields of [{}, ownCase(), NO_URN]) await evaluate(admin, fields);
  expect(touched()).not.toContain('queueEntries');
  await evaluate(admin, DENIED);
  expect(touched()).toContain('queueEntries');
});

test('a case that is sent again while the list is read is shown with its new decision', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  await evaluate(admin, DENIED);
  await queueOf(admin);
  const batch = scope.store.batch.bind(scope.store);
  let again: any;
  vi.spyOn(scope.store, 'batch').mockImplementationOnce(async (...call) => {
    const read = await batch(...call);
    again = await evaluate(admin, ESCALATED);
    return read;
  });
  const { total, items } = await queueOf(admin);
  expect([total, urnsOf(items)]).toEqual([1, [again.decisionUrn]]);
});
