/** What an amendment selects, changes and refuses. */
import { beforeEach, describe, expect, it } from 'vitest';
import { ok, refused } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { auditTrail, createActive, listAll } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { adjustCap, amend, cap, capAt, codesOf, network, policy, rulesAt } from './steps.js';

const clock = new Clock();
const service = useService({ now: clock.now });
beforeEach(() => clock.reset());

describe('where', () => {
  it('selects by all of its fields, and a country takes its airports along', async () => {
    const { admin } = await network(service);
    const names = async (where: object) =>
      (await ok(amend(admin, where, { patch: { mode: 'BATCH' }, dryRun: true }))).items
        .map(({ name }: any) => name)
        .sort();
    expect(await names({ country: 'es' })).toEqual([
      'Barcelona, BA',
      'Madrid',
      'Spain',
      'Spain, IB',
    ]);
    expect(await names({ airports: ['MAD', 'NRT'] })).toEqual(['Madrid', 'Narita']);
    expect(await names({ airports: ['MAD', 'NRT'], country: 'JP' })).toEqual(['Narita']);
    expect(await names({ airline: 'BAW' })).toEqual(['Barcelona, BA']);
    expect(await names({ tiers: ['CREW'] })).toEqual([]);
    expect(await names({})).toHaveLength(6);
  });

  it('leaves the tiers that it does not name, and the rules that the patch does not', async () => {
    const { admin } = await network(service);
    const before = await rulesAt(admin, 'MAD');
    const { items } = await ok(amend(admin, { airports: ['MAD'], tiers: ['BUSINESS'] }, cap(400)));
    expect(items).toMatchObject([
      {
        tiers: ['BUSINESS'],
        status: 'ACTIVE',
        window: null,
        diff: [{ field: 'constraints.maxNightlyRate', before: 120, after: 400 }],
      },
    ]);
    expect(await rulesAt(admin, 'MAD')).toEqual(before);
    expect(await rulesAt(admin, 'MAD', { tier: 'BUSINESS' })).toEqual({
      ...before,
      maxNightlyRate: 400,
    });
    const { provenance } = await ok(admin.get(`/policies/${items[0].policyUrn}`));
    expect(provenance).toEqual({ source: 'amendment', basedOn: items[0].basedOn });
  });

  it('says so where a wider policy governs an airport, and copies it when asked to', async () => {
    const { admin } = await network(service);
    const raise = { ...adjustCap({ atLeast: 160 }), until: clock.in(10) };
    const plain = await ok(amend(admin, { airports: ['AGP'] }, raise));
    expect(codesOf(plain)).toEqual(['NOTHING_SELECTED', 'GOVERNED_BY_WIDER_POLICY']);

    await ok(amend(admin, { airports: ['AGP'], inherited: true }, raise));
    const caps = () =>
      Promise.all([
        capAt(admin, 'AGP'),
        capAt(admin, 'AGP', { airline: 'IB' }),
        capAt(admin, 'VLC'),
      ]);
    expect(await caps()).toEqual([160, 300, 100]);
    clock.pass(10);
    expect(await caps()).toEqual([100, 300, 100]);
  });
});

describe('adjust', () => {
  it('starts from each policy, and rounds to its currency', async () => {
    const { admin } = await network(service);
    const answer = await ok(amend(admin, {}, adjustCap({ percent: 12.5 })));
    expect(answer).toMatchObject({ created: 5, activated: 5, unchanged: 1 });
    expect(codesOf(answer)).toEqual(['NO_SUCH_LIMIT']);
    expect(await Promise.all(['MAD', 'NRT', 'JFK'].map((code) => capAt(admin, code)))).toEqual([
      135,
      17_499,
      undefined,
    ]);
  });

  it('warns where one amount meets several currencies', async () => {
    const { admin } = await network(service);
    const answer = await ok(
      amend(admin, { airports: ['MAD', 'NRT'] }, { ...cap(160), dryRun: true }),
    );
    expect(answer.warnings).toEqual([
      { code: 'MIXED_CURRENCIES', message: expect.stringContaining('EUR and JPY') },
    ]);
  });

  it('warns where a cap keeps its number in another currency', async () => {
    const { admin } = await network(service);
    const answer = await ok(
      amend(admin, { airports: ['MAD'] }, { patch: { currency: 'JPY' }, dryRun: true }),
    );
    expect(codesOf(answer)).toEqual(['CAP_NOT_CONVERTED']);
  });

  it('is made once, by Idempotency-Key or by the hash of its dry run', async () => {
    const { admin } = await network(service);
    const body = {
      where: { airports: ['MAD'] },
      ...adjustCap({ by: 10 }),
      activate: true,
      reason: 'r',
    };
    const send = (more: object, headers?: any) =>
      admin.post('/policies/amend', { ...body, ...more }, headers);
    await Promise.all([1, 2].map(() => ok(send({}, { 'idempotency-key': 'once' }))));
    const { hash: expectedHash } = await ok(send({ dryRun: true }));
    await ok(send({ expectedHash }));
    await refused(send({ expectedHash }), 409, 'HASH_MISMATCH');
    expect(await capAt(admin, 'MAD')).toBe(140);
  });
});

describe('the gates', () => {
  it('stop the whole amendment where one policy fails its tests', async () => {
    const { admin } = await network(service);
    const tests = [
      { name: 'dear', hotel: { id: 'h', stars: 4, nightlyRate: 150 }, expect: 'DENY' },
    ];
    await createActive(admin, policy('Valencia', { airport: 'VLC' }, 110, { tests }));
    const entries = await auditTrail(admin, 14);
    for (const dryRun of [true, false]) {
      const answer = amend(admin, { country: 'ES' }, { ...cap(160), dryRun });
      expect((await refused(answer, 409, 'TESTS_FAILED')).detail).toContain('Valencia');
    }
    expect(await listAll(admin, '/policies')).toHaveLength(7);
    expect(await auditTrail(admin, 14)).toEqual(entries);
  });

  it('under fourEyes leave drafts, whose window a second person activates with them', async () => {
    const { admin, as } = await network(service);
    await ok(admin.patch('/settings', { fourEyes: true }));
    const tonight = { ...cap(160), until: clock.in(10) };
    await refused(amend(admin, { airports: ['MAD'] }, tonight), 403, 'FORBIDDEN');
    const { items } = await ok(amend(admin, { country: 'ES' }, { ...tonight, activate: false }));
    expect(await capAt(admin, 'MAD')).toBe(120);

    const second = await as({ sub: 'second', roles: ['OPS_SUPERVISOR'] });
    const activate = (name: string, body?: object) =>
      second.post(
        `/policies/${items.find((item: any) => item.name === name).policyUrn}/activate`,
        body,
      );
    expect((await ok(activate('Madrid'))).activeWindow.until).toBe(tonight.until);
    clock.pass(10);
    expect(await capAt(admin, 'MAD')).toBe(120);
    await refused(activate('Spain'), 422, 'VALIDATION_FAILED');
    await ok(activate('Spain', { permanent: true }));
    expect(await capAt(admin, 'VLC')).toBe(160);
  });

  it('let an operator draft for their own airports, and no more', async () => {
    const { as } = await network(service);
    const operator = await as({ roles: ['AIRPORT_OPERATOR'], airports: ['MAD'] });
    const drafting = { ...cap(160), activate: false };
    expect((await ok(amend(operator, { airports: ['MAD'] }, drafting))).created).toBe(1);
    await refused(amend(operator, { airports: ['MAD'] }, cap(160)), 403, 'FORBIDDEN');
    for (const where of [{ country: 'ES' }, { airports: ['NRT'] }]) {
      await refused(amend(operator, where, { ...drafting, dryRun: true }), 403, 'FORBIDDEN');
    }
  });
});

it('names the cause of bad input', async () => {
  const { admin } = await network(service);
  for (const [request, pointer] of [
    [{}, '/patch'],
    [{ ...cap(160), reason: undefined }, '/reason'],
    [{ ...cap(160), where: { airport: 'MAD' } }, '/where/airport'],
    [{ ...cap(160), where: { airports: [] } }, '/where/airports'],
    [{ ...cap(160), where: { inherited: true } }, '/where/inherited'],
    [{ ...cap(160), where: { country: null } }, '/where/country'],
    [{ ...cap(160), until: clock.in(-1) }, '/until'],
    [cap(-1), '/patch/constraints/maxNightlyRate'],
    [{ patch: { constraints: { maxNightlyRat: null } } }, '/patch/constraints/maxNightlyRat'],
    [{ patch: { tiers: ['CREW'] } }, '/patch/tiers'],
    [{ patch: { status: 'ARCHIVED' } }, '/patch/status'],
    [{ adjust: { minStars: { by: 3 } } }, '/adjust/minStars'],
    [adjustCap({ by: 1, percent: 1 }), '/adjust/maxNightlyRate'],
    [{ ...cap(160), ...adjustCap({ by: 1 }) }, '/adjust/maxNightlyRate'],
  ] as const) {
    const { errors } = await refused(
      amend(admin, { airports: ['MAD'] }, request),
      422,
      'VALIDATION_FAILED',
    );
    expect(errors.map((fault: any) => fault.pointer)).toEqual([pointer]);
  }
  expect(await listAll(admin, '/policies')).toHaveLength(6);
});
