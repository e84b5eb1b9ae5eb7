import { describe, expect, test } from 'vitest';
import { ok, refused, type Api } from '../../support/api.js';
import { auditTrail } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import {
  CASE,
  DEAR,
  evaluate,
  recordOf,
  redeem,
  settle,
  tenantWithPolicy,
} from '../decisions/steps.js';
import {
  DENIED,
  itemOf,
  many,
  NO_DEMAND,
  NO_URN,
  queueOf,
  setCap,
  SHORT,
  UNDECIDED,
  type Decided,
} from './steps.js';

const service = useService();
const caseOf = (api: Api) => ok(api.get(`/cases/${CASE.urn}`));
const topUp = { demand: { roomsRequested: 40, type: 'INCREMENTAL' } };

async function reevaluate(api: Api, decided: Decided) {
  const [result] = await many(api, 'reevaluate', [decided]);
  expect(result).toMatchObject({ ok: true });
  return { ...result, decisionUrn: result.newDecisionUrn };
}

describe.concurrent('a re-evaluation', () => {
  test.each([
    ['a case', {}],
    ['a case without a demand', NO_DEMAND],
    ['a decision without a case URN', NO_URN],
  ])('of %s supersedes it, and keeps its place until a policy frees it', async (_name, fields) => {
    const { admin } = await tenantWithPolicy(service);
    const first = await evaluate(admin, { ...DENIED, ...fields });
    const { waitingSince } = await itemOf(admin, first);
    const second = await reevaluate(admin, first);
    expect(await queueOf(admin)).toMatchObject({
      total: 1,
      items: [{ decisionUrn: second.decisionUrn, waitingSince }],
    });
    await refused(settle(admin, 'approve', first, ['dear']), 409, 'CONFLICT');

    const raised = await setCap(admin, 200);
    const third = await reevaluate(admin, second);
    expect([second.waits, third.waits, (await queueOf(admin)).total]).toEqual([true, false, 0]);
    expect((await recordOf(admin, second)).supersededBy).toBe(third.decisionUrn);
    expect(await recordOf(admin, third)).toMatchObject({
      decision: 'ALLOW',
      supersedes: second.decisionUrn,
      policy: { policyUrn: raised.policyUrn },
      warnings: [],
    });
    await ok(redeem(admin, third, 'dear', 40));
    expect((await auditTrail(admin, 2, 'action=reevaluate'))[1]).toMatchObject({
      reason: 'Runway closed',
      before: { decision: 'DENY' },
      after: { decision: 'ALLOW', supersededBy: third.decisionUrn },
    });
  });

  test.each([
    ['a denied top-up', DENIED],
    ['an approved top-up that is short', SHORT],
  ])('counts %s once', async (_name, fields) => {
    const { admin } = await tenantWithPolicy(service);
    const automatic = { incrementalRequiresApproval: false };
    await setCap(admin, 100, automatic);
    await evaluate(admin, { demand: { roomsRequested: 10 } });
    const again = await reevaluate(admin, await evaluate(admin, { ...fields, ...topUp }));
    expect((await caseOf(admin)).roomsRequested).toBe(50);
    await setCap(admin, 200, automatic);
    expect((await recordOf(admin, await reevaluate(admin, again))).warnings).toEqual([]);
    expect(await caseOf(admin)).toMatchObject({ roomsRequested: 50, roomsApproved: 50 });
  });

  test.each([
    ['a case', {}],
    ['no case URN', NO_URN],
  ])(
    'of a shortfall with %s gives only the rooms that are not booked yet',
    async (_name, fields) => {
      const { admin } = await tenantWithPolicy(service);
      const short = await evaluate(admin, { ...SHORT, ...fields });
      await ok(redeem(admin, short, 'cheap', 5));
      const still = await reevaluate(admin, short);
      const stillAgain = await reevaluate(admin, still);
      expect((await refused(redeem(admin, still, 'cheap', 1), 409, 'CONFLICT')).refusal).toBe(
        'SUPERSEDED',
      );
      await setCap(admin, 200);
      const freed = await reevaluate(admin, stillAgain);
      expect((await refused(redeem(admin, freed, 'dear', 36), 409, 'CONFLICT')).refusal).toBe(
        'ROOMS_EXCEEDED',
      );
      await ok(redeem(admin, freed, 'dear', 35));
    },
  );

  test('is refused for a decision that a later one has replaced, and ends all waits of its case', async () => {
    const { admin } = await tenantWithPolicy(service);
    const send = (fields = {}) => evaluate(admin, { ...UNDECIDED, ...NO_DEMAND, ...fields });
    const [older, newer] = [await send(), await send()];
    const allowed = await evaluate(admin, NO_URN);
    expect(await many(admin, 'reevaluate', [older, allowed])).toMatchObject([
      { status: 409, error: { supersededBy: newer.decisionUrn } },
      { status: 409 },
    ]);
    const { decisionUrn } = await reevaluate(admin, newer);
    expect((await ok(admin.get('/decisions?pending=true'))).items).toMatchObject([{ decisionUrn }]);
  });

  test('goes by today’s exchange rates, and by the request’s only in the same currency', async () => {
    const { admin } = await tenantWithPolicy(service);
    const setRate = (rate: number) =>
      ok(
        admin.patch('/settings', {
          exchangeRates: [{ from: 'GBP', to: 'EUR', rate, date: '2026-01-01' }],
        }),
      );
    const inPounds = { ...NO_URN, hotels: [{ ...DEAR, nightlyRate: 90, currency: 'GBP' }] };
    await setRate(1.2);
    const [byTenant, byRequest] = [
      await evaluate(admin, inPounds),
      await evaluate(admin, { ...inPounds, fxRates: { GBP: 1.2 } }),
    ];
    await setRate(1.1);
    expect((await reevaluate(admin, byTenant)).decision).toBe('ALLOW');
    const denied = await reevaluate(admin, byRequest);
    expect(denied.decision).toBe('DENY');
    await setCap(admin, 500, { currency: 'SEK' });
    expect((await recordOf(admin, await reevaluate(admin, denied))).hotels).toMatchObject([
      { reasons: [{ code: 'CURRENCY_MISMATCH' }] },
    ]);
  });
});
