/** Random windows, held against a plain list of everything that was ever asked for. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catchUpWithWindows } from '../../../shared/policies/lifecycle/catch-up.js';
import { ok } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { create, deactivate, listAll } from '../../support/policies.js';
import { startService } from '../../support/service.js';

const TIERS = ['ECONOMY', 'BUSINESS', 'CREW'];
const NEVER = '9999';

interface Claim {
  urn: string;
  tiers: string[];
  from: string;
  until: string;
  isLasting: boolean;
}

/** Of the claims that began since the last lasting one, the latest that has not ended. */
function holderAt(claims: Claim[], tier: string, at: string) {
  const begun = claims
    .filter((claim) => claim.tiers.includes(tier) && claim.from <= at && claim.from < claim.until)
    .sort((a, b) => a.from.localeCompare(b.from));
  const sinceLasting = begun.slice(Math.max(0, begun.map((c) => c.isLasting).lastIndexOf(true)));
  return sinceLasting.findLast(({ until }) => until > at)?.urn;
}

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      tiers: fc.subarray(TIERS, { minLength: 1 }),
      startsIn: fc.constantFrom(0, 0, 1, 3),
      lasts: fc.constantFrom(undefined, 1, 2, 5),
    }),
  },
  { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(1, 2), sweep: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ end: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ move: fc.nat(), lasts: fc.constantFrom(1, 6) }) },
);

async function play(steps: any[]) {
  const clock = new Clock();
  const service = await startService({ now: clock.now });
  const { admin, scope } = await service.newTenant();
  const claims: Claim[] = [];
  const moments: string[] = [];
  const standing = async () =>
    (await listAll(admin, '/policies')).filter(({ status }) => status !== 'ARCHIVED');
  const matched = async (tier: string, asOf?: string) =>
    (await ok(admin.post('/policies/match', { airport: 'MAD', tier, asOf }))).policy?.policyUrn;

  for (const [index, { tiers, startsIn, lasts, wait, sweep, end, move }] of steps.entries()) {
    clock.pass(wait ?? 0.01);
    if (sweep) await catchUpWithWindows(scope);
    if (tiers) {
      const policy = { name: `v${index}`, context: { airport: 'MAD' }, tiers };
      const { policyUrn: urn } = await create(admin, policy);
      const [from, until] = [clock.in(startsIn), lasts && clock.in(startsIn + lasts)];
      await ok(admin.post(`/policies/${urn}/activate`, { from, until }));
      claims.push({ urn, tiers, from, until: until ?? NEVER, isLasting: !until });
    }
    const candidates = (await standing()).filter(
      (one) => move === undefined || one.activeWindow?.until,
    );
    const chosen = candidates[(end ?? move) % candidates.length];
    const claim = claims.find(({ urn }) => urn === chosen?.policyUrn);
    if (claim && end !== undefined) {
      await deactivate(admin, chosen);
      claim.until = clock.in(0);
    } else if (claim) {
      claim.until = clock.in(3 + lasts);
      const window = { from: chosen.activeWindow.from, until: claim.until };
      await ok(admin.post(`/policies/${claim.urn}/activate`, window));
    }

    // A change's stamp may be some milliseconds after the clock that stands still.
    clock.pass(0.001);
    moments.push(clock.in(0));
    const expected = TIERS.map((tier) => holderAt(claims, tier, clock.in(0)));
    const holderIn = (items: any[], field: string) =>
      TIERS.map((tier) => items.find((item) => item[field].includes(tier)));
    const urnsOf = (items: any[]) => items.map((item) => item?.policyUrn ?? undefined);
    expect(await Promise.all(TIERS.map((tier) => matched(tier)))).toEqual(expected);
    expect(urnsOf(holderIn(await standing(), 'activeTiers'))).toEqual(expected);
    const { items: coverage } = await ok(admin.get('/policies/coverage'));
    expect(urnsOf(TIERS.map((tier) => coverage.find((item: any) => item.tier === tier)))).toEqual(
      expected,
    );
    const exported = holderIn((await ok(admin.get('/policies/export'))).policies, 'activeTiers');
    const names = new Map((await standing()).map(({ name, policyUrn }) => [name, policyUrn]));
    expect(exported.map((policy) => names.get(policy?.name))).toEqual(expected);
  }

  const versions = claims[0] ? await listAll(admin, `/policies/${claims[0].urn}/history`) : [];
  for (const at of moments) {
    for (const tier of TIERS) {
      const held = ({ from, to, tiers }: any) =>
        from <= at && at < (to ?? NEVER) && tiers.includes(tier);
      const inHistory = versions.filter(({ periods }) => periods.some(held));
      const expected = holderAt(claims, tier, at);
      expect(await matched(tier, at)).toBe(expected);
      expect(inHistory.map(({ policyUrn }) => policyUrn)).toEqual(expected ? [expected] : []);
    }
  }
  await service.close();
}

test('match, asOf, history, the list, coverage and export agree with the model', async () => {
  const runs = Number(process.env.NEXA_MODEL_RUNS ?? 8);
  const plays = fc.sample(fc.array(step, { minLength: 14, maxLength: 14 }), {
    seed: 15,
    numRuns: runs,
  });
  await Promise.all(plays.map(play));
});
