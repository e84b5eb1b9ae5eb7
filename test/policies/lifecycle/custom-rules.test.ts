/** A custom rule's way through the service and the command. What it means is in test/rules/hotels/custom. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nexa } from '../../cli/support.js';
import { inShort } from '../../rules/hotels/rulings.js';
import { ok, refused, type Api } from '../../support/api.js';
import { activate, create, createActive } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { promote, synthesize } from '../synthesis/steps.js';

const service = useService();

const RULE = { name: 'Upstairs', require: 'input.hotel.attributes.floor > 0', message: 'Too low.' };
const PLAIN = { name: 'Crew', context: { airport: 'MAD' }, tiers: ['CREW'] };
const RULED = { ...PLAIN, customRules: [RULE] };
const BROKEN = { customRules: [{ ...RULE, require: 'true\ninput.hotel.starz > 3' }] };
const REQUEST = {
  case: { airport: 'MAD', tier: 'CREW' },
  hotels: [
    { id: 'up', attributes: { floor: 2 } },
    { id: 'down', attributes: { floor: 0 } },
    { id: 'silent' },
  ],
};
const OUTCOMES = ['ALLOW', 'DENY CUSTOM_RULE', 'ESCALATE MISSING_DATA:attributes.floor'];

async function outcomesOf(api: Api, request: object) {
  return (await ok(api.post('/policies/evaluate', request))).hotels.map(inShort);
}

describe.concurrent('a custom rule', () => {
  it('is tried, previewed, activated, decided by and booked under', async () => {
    const { admin } = await service.newTenant();
    await createActive(admin, PLAIN);
    await outcomesOf(admin, REQUEST);
    const draft = await create(admin, RULED);
    expect(await outcomesOf(admin, { ...REQUEST, policyUrn: draft.policyUrn })).toEqual(OUTCOMES);
    expect(await ok(admin.get(`/policies/${draft.policyUrn}/preview`))).toMatchObject({
      diff: [{ field: 'customRules.Upstairs', after: RULE, effect: 'TIGHTENS' }],
      impact: { changed: 1, examples: [{ hotels: [{ after: 'DENY' }, { after: 'ESCALATE' }] }] },
    });

    await activate(admin, draft);
    const { hotels, verdict, decisionUrn } = await ok(admin.post('/policies/evaluate', REQUEST));
    expect(hotels.map(inShort)).toEqual(OUTCOMES);
    await ok(admin.post('/verdicts/redeem', { verdict, hotelId: 'up' }));
    const { request } = await ok(admin.get(`/decisions/${decisionUrn}`));
    expect(request.hotels).toEqual(REQUEST.hotels);
  });

  it('that is broken is refused wherever a policy is saved', async () => {
    const { admin } = await service.newTenant();
    await createActive(admin, PLAIN);
    const path = `/policies/${(await create(admin, RULED)).policyUrn}`;
    const attempts = [
      admin.post('/policies', { ...PLAIN, ...BROKEN }),
      admin.put(path, { ...PLAIN, ...BROKEN }),
      admin.patch(path, BROKEN),
      admin.post('/policies/import', [{ ...PLAIN, ...BROKEN }]),
      admin.post('/policies/amend', {
        where: { airports: ['MAD'] },
        patch: BROKEN,
        reason: 'Agreed',
      }),
      promote(admin, await synthesize(admin), BROKEN),
    ];
    for (const attempt of attempts) {
      expect((await refused(attempt, 422, 'VALIDATION_FAILED')).errors).toMatchObject([
        {
          pointer: expect.stringMatching('/customRules/0/require$'),
          position: { line: 2, column: 13 },
        },
      ]);
    }
    expect(await ok(admin.get(path))).toMatchObject(RULED);
  });

  it('leaves the hash as it was once it is taken out', async () => {
    const { admin } = await service.newTenant();
    const [plain, ruled] = [await create(admin, PLAIN), await create(admin, RULED)];
    expect(ruled.hash).not.toBe(plain.hash);
    const patched = await ok(admin.patch(`/policies/${ruled.policyUrn}`, { customRules: [] }));
    expect(patched.hash).toBe(plain.hash);
  });

  it("counts in the policy's tests, in an import and at activation", async () => {
    const { admin } = await service.newTenant();
    const tests = [{ name: 'Low', hotel: REQUEST.hotels[1], expect: 'ALLOW' }];
    const { items } = await ok(admin.post('/policies/import?dryRun=true', [{ ...RULED, tests }]));
    expect(items[0].findings).toMatchObject([{ code: 'TESTS_FAILED' }]);
    const { policyUrn } = await create(admin, { ...RULED, tests });
    await refused(admin.post(`/policies/${policyUrn}/activate`, {}), 409, 'TESTS_FAILED');
    await ok(
      admin.post('/policies/import?activate=true', readFileSync('examples/crew-rules.yaml')),
    );
  });

  it('is checked and tested without a service', async () => {
    const tested = await nexa('test examples/crew-rules.yaml --json');
    expect(tested.json()).toMatchObject({ passed: 5, failed: 0 });
    const yaml = readFileSync('examples/crew-rules.yaml', 'utf8');
    const { exitCode, stdout } = await nexa('validate -', {
      stdin: yaml.replace('.distanceKm', '.distance'),
    });
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(
      /Line 14.*require, line 1, column 13: input.hotel has no field "distance"/,
    );
  });
});

describe.concurrent('rules that spend all their steps', () => {
  const customRules = [{ ...RULE, require: 'count(numbers.range(1, 100000000)) > 0' }];
  const hotels = ['a', 'b', 'c', 'd'].map((id) => ({ id }));

  it.each(['activate=true', 'dryRun=true'])('refuse an import of many with %s', async (query) => {
    const { admin } = await service.newTenant();
    const tests = hotels.map((hotel) => ({ name: hotel.id, hotel, expect: 'ESCALATE' }));
    const policies = ['MAD', 'BCN', 'LIS', 'OPO', 'LHR', 'CDG'].map((airport) => ({
      ...PLAIN,
      context: { airport },
      customRules,
      tests,
    }));
    const problem = await refused(
      admin.post(`/policies/import?${query}`, policies),
      422,
      'VALIDATION_FAILED',
    );
    expect(problem.detail).toContain('Send fewer policies at once');
    await ok(admin.post(`/policies/import?${query}`, policies.slice(1)));
  });

  it("cut an amendment's dry run short", async () => {
    const { admin } = await service.newTenant();
    await createActive(admin, RULED);
    for (let index = 0; index < 7; index++) {
      const subject = { ...REQUEST.case, urn: `urn:nexa:case:${index}` };
      await outcomesOf(admin, { case: subject, hotels });
    }
    const amendment = {
      where: { airports: ['MAD'] },
      patch: { customRules },
      reason: 'Agreed',
      dryRun: true,
    };
    expect((await ok(admin.post('/policies/amend', amendment))).impact).toMatchObject({
      waiting: 5,
      truncated: true,
    });
  });
});
