/** What an amendment's dry run says of the cases that wait. */
import { beforeEach, expect, it } from 'vitest';
import { ok } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { createActive } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { adjustCap, amend, policy } from './steps.js';

const clock = new Clock();
const service = useService({ now: clock.now });
beforeEach(() => clock.reset());

it('a dry run says which waiting cases it would free, as their re-evaluation then does', async () => {
  const { admin } = await service.newTenant();
  const automatic = { autoApproveDemand: true };
  const policies = [
    policy('Spain', { country: 'ES' }, 100, automatic),
    policy('London', { airport: 'LHR' }, 100, automatic),
  ];
  await ok(admin.post('/policies/import?activate=true', policies));
  const waiting = async (
    airport: string,
    nightlyRate: number,
    roomsRequested: number,
    tier = 'ECONOMY',
  ) => {
    const hotels = [{ id: 'h', stars: 4, nightlyRate }];
    const request = { case: { airport, tier }, hotels, demand: { roomsRequested } };
    return (await ok(admin.post('/policies/evaluate', request))).decisionUrn;
  };
  const freed = [
    await waiting('MAD', 110.1, 3),
    await waiting('AGP', 120, 2),
    await waiting('LHR', 115, 1),
  ];
  const others = [
    await waiting('MAD', 121, 1),
    await waiting('MAD', 110, 51),
    await waiting('MAD', 110, 1, 'BUSINESS'),
  ];

  const raise = { ...adjustCap({ percent: 20 }), until: clock.in(10) };
  for (const activate of [true, false]) {
    const { impact } = await ok(
      amend(admin, { tiers: ['ECONOMY'] }, { ...raise, activate, dryRun: true }),
    );
    expect({ ...impact, decisionUrns: impact.decisionUrns.toSorted() }).toEqual({
      waiting: 5,
      freed: 3,
      rooms: 6,
      cost: [
        { amount: 570.3, currency: 'EUR' },
        { amount: 115, currency: 'GBP' },
      ],
      unpricedRooms: 0,
      decisionUrns: freed.toSorted(),
      truncated: false,
    });
  }
  await ok(amend(admin, { tiers: ['ECONOMY'] }, raise));
  await ok(
    admin.post('/manual-review/reevaluate', { decisionUrns: [...freed, ...others], reason: 'r' }),
  );
  expect((await ok(admin.get('/manual-review'))).total).toBe(others.length);
});

it('a dry run counts only the rooms that a shortfall lacks, and names the approvals that it would void', async () => {
  const { admin } = await service.newTenant();
  await createActive(admin, policy('Madrid', { airport: 'MAD' }, 100, { autoApproveDemand: true }));
  const evaluate = (urn: string, roomsRequested: number, roomsAvailable: number) => {
    const hotels = [
      { id: 'a', stars: 4, nightlyRate: 90, roomsAvailable },
      { id: 'b', stars: 4, nightlyRate: 130 },
    ];
    const subject = { urn, airport: 'MAD', tier: 'ECONOMY' };
    return ok(
      admin.post('/policies/evaluate', { case: subject, hotels, demand: { roomsRequested } }),
    );
  };
  await evaluate('short', 20, 15);
  const { decisionUrn } = await evaluate('large', 60, 60);
  const { verdict } = await ok(admin.post(`/decisions/${decisionUrn}/approve`, { reason: 'r' }));
  const dryRun = () =>
    ok(
      amend(
        admin,
        {},
        { patch: { constraints: { maxNightlyRate: 160 }, consolidationWeight: 0 }, dryRun: true },
      ),
    );
  expect(await dryRun()).toMatchObject({
    impact: { freed: 1, rooms: 5, cost: [{ amount: 650, currency: 'EUR' }] },
    warnings: [{ code: 'APPROVALS_NOT_REDEEMED', message: expect.stringContaining('large') }],
  });
  await ok(admin.post('/verdicts/redeem', { verdict, hotelId: 'a', rooms: 60 }));
  expect((await dryRun()).warnings).toEqual([]);
});
