import { beforeEach, describe, expect, it } from 'vitest';
import { ok, refused, type Api } from '../support/api.js';
import { Clock } from '../support/clock.js';
import { auditTrail, createActive, deactivate, listAll } from '../support/policies.js';
import { useService } from '../support/service.js';

const clock = new Clock();
const service = useService({ now: clock.now });
beforeEach(() => clock.reset());

const policy = (name: string, context: object, cap?: number, more: object = {}) => ({
  name,
  context,
  tiers: ['ECONOMY', 'BUSINESS'],
  constraints: { minStars: 3, maxNightlyRate: cap },
  ...more,
});
const NETWORK = [
  policy('Madrid', { airport: 'MAD' }, 120),
  policy('Barcelona, BA', { airport: 'BCN', airline: 'BA' }, 130),
  policy('Spain', { country: 'ES' }, 100),
  policy('Spain, IB', { country: 'ES', airline: 'IB' }, 300),
  policy('Narita', { airport: 'NRT' }, 15_555),
  policy('Anywhere', {}),
];

async function network() {
  const tenant = await service.newTenant();
  await ok(tenant.admin.post('/policies/import?activate=true', NETWORK));
  return tenant;
}

const cap = (maxNightlyRate: number | null) => ({ patch: { constraints: { maxNightlyRate } } });
const adjustCap = (maxNightlyRate: object) => ({ adjust: { maxNightlyRate } });
const amend = (api: Api, where: object, more: object) =>
  api.post('/policies/amend', { where, activate: true, reason: 'Storm', ...more });
const rulesAt = async (api: Api, airport: string, more: object = {}) =>
  (await ok(api.post('/policies/match', { airport, tier: 'ECONOMY', ...more }))).policy.constraints;
const capAt = async (api: Api, airport: string, more: object = {}) =>
  (await rulesAt(api, airport, more)).maxNightlyRate;
const codesOf = ({ warnings }: any) => warnings.map(({ code }: any) => code);

describe('where', () => {
  it('selects by all of its fields, and a country takes its airports along', async () => {
    const { admin } = await network();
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
    const { admin } = await network();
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
    const { admin } = await network();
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
    const { admin } = await network();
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
    const { admin } = await network();
    const answer = await ok(
      amend(admin, { airports: ['MAD', 'NRT'] }, { ...cap(160), dryRun: true }),
    );
    expect(answer.warnings).toEqual([
      { code: 'MIXED_CURRENCIES', message: expect.stringContaining('EUR and JPY') },
    ]);
  });

  it('warns where a cap keeps its number in another currency', async () => {
    const { admin } = await network();
    const answer = await ok(
      amend(admin, { airports: ['MAD'] }, { patch: { currency: 'JPY' }, dryRun: true }),
    );
    expect(codesOf(answer)).toEqual(['CAP_NOT_CONVERTED']);
  });

  it('is made once, by Idempotency-Key or by the hash of its dry run', async () => {
    const { admin } = await network();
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

describe('over a window', () => {
  const MADRID = { airports: ['MAD'] };
  const EXCLUSION = { patch: { constraints: { excludedChains: ['FLEA'] } } };
  const excluding = (maxNightlyRate: number) => ({ maxNightlyRate, excludedChains: ['FLEA'] });

  it("a lasting amendment does not make tonight's cap last", async () => {
    const { admin } = await network();
    await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
    const { items } = await ok(amend(admin, MADRID, EXCLUSION));
    expect(items.map(({ status }: any) => status)).toEqual(['SCHEDULED', 'ACTIVE']);
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(160));
    expect(await rulesAt(admin, 'MAD', { asOf: clock.in(10) })).toMatchObject(excluding(120));
    await deactivate(admin, items[1]);
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(120));
  });

  it('nor does a longer window', async () => {
    const { admin } = await network();
    await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
    await ok(amend(admin, MADRID, { ...EXCLUSION, until: clock.in(20) }));
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(160));
    clock.pass(10);
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(120));
    clock.pass(10);
    expect(await rulesAt(admin, 'MAD')).not.toHaveProperty('excludedChains');
  });

  it('the amendment above follows when the window beneath is ended or extended', async () => {
    for (const change of ['ended', 'extended']) {
      const { admin } = await network();
      const [raise] = (await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }))).items;
      await ok(amend(admin, MADRID, { ...EXCLUSION, until: clock.in(20) }));
      const longer = { from: raise.window.from, until: clock.in(30) };
      if (change === 'ended') await deactivate(admin, raise);
      else await ok(admin.post(`/policies/${raise.policyUrn}/activate`, longer));
      for (const asOf of [clock.in(1), clock.in(15)]) {
        expect(await rulesAt(admin, 'MAD', { asOf })).toMatchObject(
          excluding(change === 'ended' ? 120 : 160),
        );
      }
    }
  });

  it('no part of an amendment that is under way undoes a lasting activation', async () => {
    const { admin } = await network();
    await ok(amend(admin, { country: 'ES' }, { ...cap(160), until: clock.in(10) }));
    await ok(amend(admin, MADRID, { ...EXCLUSION, until: clock.in(20) }));
    await ok(amend(admin, { airports: ['AGP'], inherited: true }, EXCLUSION));
    for (const airport of ['MAD', 'AGP']) {
      await createActive(admin, policy('New', { airport }, 222));
      for (const asOf of [clock.in(1), clock.in(15), clock.in(25)]) {
        expect(await capAt(admin, airport, { asOf })).toBe(222);
      }
    }
  });

  it.each([MADRID, { airports: ['AGP'], inherited: true }])(
    'the same raise for longer takes the place of the first: %j',
    async (where) => {
      const { admin } = await network();
      const usual = await capAt(admin, where.airports[0]!);
      await ok(amend(admin, where, { ...cap(160), until: clock.in(10) }));
      const { items } = await ok(amend(admin, where, { ...cap(160), until: clock.in(20) }));
      await deactivate(
        admin,
        items.find(({ context }: any) => !context.airline),
      );
      for (const asOf of [clock.in(1), clock.in(15)]) {
        expect(await capAt(admin, where.airports[0]!, { asOf })).toBe(usual);
      }
    },
  );

  it('a raise that is yet to begin, or to be activated, brings no replaced rules back', async () => {
    const { admin } = await network();
    const later = { ...cap(160), from: clock.in(5), until: clock.in(10) };
    const [scheduled] = (await ok(amend(admin, MADRID, later))).items;
    const [draft] = (
      await ok(amend(admin, MADRID, { ...cap(170), until: clock.in(4), activate: false }))
    ).items;
    const { superseded } = await createActive(admin, policy('New', { airport: 'MAD' }, 222));
    expect(superseded).toContainEqual(
      expect.objectContaining({ policyUrn: scheduled.policyUrn, status: 'ARCHIVED' }),
    );
    expect(await capAt(admin, 'MAD', { asOf: clock.in(6) })).toBe(222);
    await refused(admin.post(`/policies/${draft.policyUrn}/activate`), 409, 'CONFLICT');
  });

  it('drafts come to the same in any order of activation', async () => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const { admin } = await network();
      await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
      const { items } = await ok(amend(admin, MADRID, { ...EXCLUSION, activate: false }));
      for (const index of order)
        await ok(admin.post(`/policies/${items[index].policyUrn}/activate`));
      expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(160));
      expect(await rulesAt(admin, 'MAD', { asOf: clock.in(10) })).toMatchObject(excluding(120));
    }
  });

  it("a dry run's hash holds no longer once a colleague has raised the cap", async () => {
    const { admin } = await network();
    const mine = { ...adjustCap({ atLeast: 150 }), until: clock.in(20) };
    const { hash: expectedHash } = await ok(amend(admin, MADRID, { ...mine, dryRun: true }));
    await ok(amend(admin, MADRID, { ...cap(200), until: clock.in(10) }));
    await refused(amend(admin, MADRID, { ...mine, expectedHash }), 409, 'HASH_MISMATCH');
  });

  it('stretches that come to the same rules share a version', async () => {
    const { admin } = await network();
    await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
    const { items } = await ok(amend(admin, MADRID, { ...cap(200), until: clock.in(20) }));
    expect(items).toMatchObject([{ window: { until: clock.in(20) } }]);
  });
});

describe('the gates', () => {
  it('stop the whole amendment where one policy fails its tests', async () => {
    const { admin } = await network();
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
    const { admin, as } = await network();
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
    const { as } = await network();
    const operator = await as({ roles: ['AIRPORT_OPERATOR'], airports: ['MAD'] });
    const drafting = { ...cap(160), activate: false };
    expect((await ok(amend(operator, { airports: ['MAD'] }, drafting))).created).toBe(1);
    await refused(amend(operator, { airports: ['MAD'] }, cap(160)), 403, 'FORBIDDEN');
    for (const where of [{ country: 'ES' }, { airports: ['NRT'] }]) {
      await refused(amend(operator, where, { ...drafting, dryRun: true }), 403, 'FORBIDDEN');
    }
  });
});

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

it('names the cause of bad input', async () => {
  const { admin } = await network();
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
