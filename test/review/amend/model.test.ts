/** Whatever windows and amendments came before, an amendment changes what it names, in its time, and nothing else. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ok } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { create } from '../../support/policies.js';
import { startService } from '../../support/service.js';

const TIERS = ['ECONOMY', 'CREW'];
const MINUTES = [0.5, 1.5, 2.5, 3.5, 4.5, 6.5, 9.5];

const step = fc.record({
  kind: fc.constantFrom('activate', 'activate widely', 'amend', 'amend', 'amend inherited'),
  tiers: fc.subarray(TIERS, { minLength: 1 }),
  startsIn: fc.constantFrom(0, 0, 0, 1, 3),
  lasts: fc.constantFrom(undefined, 1, 2, 4),
  field: fc.constantFrom('maxNightlyRate', 'maxDistanceKm'),
  value: fc.constantFrom(10, 20, 30),
});

async function play(steps: any[]) {
  const clock = new Clock();
  const service = await startService({ now: clock.now });
  const { admin } = await service.newTenant();
  const slots = MINUTES.flatMap((minute) => TIERS.map((tier) => ({ minute, tier })));
  const future = () =>
    Promise.all(
      slots.map(({ minute, tier }) =>
        ok(admin.post('/policies/match', { airport: 'MAD', tier, asOf: clock.in(minute) })),
      ),
    );

  for (const [index, { kind, tiers, startsIn, lasts, field, value }] of steps.entries()) {
    const window = { from: clock.in(startsIn), until: lasts && clock.in(startsIn + lasts) };
    if (kind.startsWith('activate')) {
      const context = kind === 'activate' ? { airport: 'MAD' } : { country: 'ES' };
      const constraints = { maxDriveMinutes: index + 1 };
      const { policyUrn } = await create(admin, { name: 'Any', context, tiers, constraints });
      await ok(admin.post(`/policies/${policyUrn}/activate`, window));
      continue;
    }
    const inherited = kind === 'amend inherited';
    const expected = (await future()).map(({ policy, level }, at) => {
      const { minute, tier } = slots[at]!;
      const isInTime = minute > startsIn && minute < startsIn + (lasts ?? Infinity);
      const isSelected = policy && tiers.includes(tier) && (inherited || level === 'AIRPORT');
      return isInTime && isSelected
        ? { ...policy.constraints, [field]: value }
        : policy?.constraints;
    });
    const where = { airports: ['MAD'], tiers, inherited };
    const patch = { constraints: { [field]: value } };
    await ok(
      admin.post('/policies/amend', { where, patch, ...window, activate: true, reason: 'r' }),
    );
    const actual = (await future()).map(({ policy }) => policy?.constraints);
    expect(
      actual,
      steps
        .slice(0, index + 1)
        .map((one) => Object.values(one).join(' '))
        .join('\n'),
    ).toEqual(expected);
  }
  await service.close();
}

test('an amendment changes what it names, in its time, and nothing else', async () => {
  const numRuns = Number(process.env.NEXA_MODEL_RUNS ?? 10);
  await Promise.all(
    fc.sample(fc.array(step, { minLength: 7, maxLength: 7 }), { seed: 15, numRuns }).map(play),
  );
});
