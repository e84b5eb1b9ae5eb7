import { beforeEach, describe, expect, it } from 'vitest';
import { catchUpWithWindows } from '../../../shared/policies/lifecycle/catch-up.js';
import { ok, refused, type Api } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { eventually } from '../../support/eventually.js';
import { Faults } from '../../support/faults.js';
import { auditTrail, create, createActive, deactivate, listAll } from '../../support/policies.js';
import { startService, useService } from '../../support/service.js';

const clock = new Clock();
const faults = new Faults();
const service = useService({ now: clock.now, wrapBackend: faults.wrapBackend });
beforeEach(() => {
  clock.reset();
  faults.reset();
});

const CASE = { airport: 'MAD', tier: 'ECONOMY' };
const capped = (maxNightlyRate: number, tiers = ['ECONOMY']) => ({
  name: `Madrid at ${maxNightlyRate}`,
  context: { airport: 'MAD' },
  tiers,
  constraints: { maxNightlyRate },
});
const activation = (api: Api, { policyUrn }: any, body: object = {}) =>
  api.post(`/policies/${policyUrn}/activate`, body);
const timed = async (api: Api, policy: object, window: object) =>
  ok(activation(api, await create(api, policy), window));
const capNow = async (api: Api, more: object = {}) =>
  (await ok(api.post('/policies/match', { ...CASE, ...more }))).policy?.constraints.maxNightlyRate;
const read = (api: Api, { policyUrn }: any) => ok(api.get(`/policies/${policyUrn}`));
const namesWith = async (api: Api, status: string) =>
  (await listAll(api, `/policies?status=${status}`)).map(({ name }) => name);

async function raisedTonight() {
  const tenant = await service.newTenant();
  const usual = await createActive(tenant.admin, capped(120));
  const until = clock.in(10);
  const raised = await timed(tenant.admin, capped(160), { until, reason: 'Storm' });
  return { ...tenant, usual, raised, until };
}

describe('a window', () => {
  it('ends to the millisecond, with no write, on every instance and after a restart', async () => {
    const { admin, name, usual, raised, until } = await raisedTonight();
    expect(raised).toMatchObject({
      status: 'ACTIVE',
      activeWindow: { until },
      nextChange: { at: until, activeTiers: [] },
      superseded: [{ policyUrn: usual.policyUrn, status: 'SCHEDULED' }],
    });
    expect(await read(admin, usual)).toMatchObject({
      status: 'SCHEDULED',
      nextChange: { at: until, activeTiers: ['ECONOMY'] },
    });
    expect(await namesWith(admin, 'SCHEDULED')).toEqual(['Madrid at 120']);

    clock.goTo(until, -1);
    expect(await capNow(admin)).toBe(160);
    clock.goTo(until);
    expect(await capNow(admin)).toBe(120);
    expect(await namesWith(admin, 'ACTIVE')).toEqual(['Madrid at 120']);
    expect(await namesWith(admin, 'ARCHIVED')).toEqual(['Madrid at 160']);

    const other = await startService({ folder: service.folder, now: clock.now });
    expect(await capNow(await other.as({ tenant: name }))).toBe(120);
    await other.close();
  });

  it('is open at once on an instance whose clock is a little slow', async () => {
    const { admin } = await raisedTonight();
    clock.pass(-0.05);
    expect(await capNow(admin)).toBe(160);
  });

  it('ends also while the store is away', async () => {
    const { admin, until } = await raisedTonight();
    await capNow(admin);
    faults.store = 'down';
    clock.goTo(until);
    await eventually(async () => {
      const answer = await ok(admin.post('/policies/match', CASE));
      expect(answer).toMatchObject({ stale: true, policy: { name: 'Madrid at 120' } });
    });
  });

  it('begins later, and leaves an empty slot empty', async () => {
    const { admin } = await service.newTenant();
    const window = { from: clock.in(5), until: clock.in(10) };
    const later = await timed(admin, capped(160), window);
    expect(later).toMatchObject({ status: 'SCHEDULED', activeWindow: window, superseded: [] });
    await refused(admin.patch(`/policies/${later.policyUrn}`, { name: 'x' }), 409, 'NOT_A_DRAFT');
    expect(await capNow(admin)).toBeUndefined();
    expect(await capNow(admin, { asOf: window.from })).toBe(160);
    clock.goTo(window.from);
    expect(await capNow(admin)).toBe(160);
    clock.goTo(window.until);
    expect(await capNow(admin)).toBeUndefined();
  });

  it('is audited and announced afterwards, once, in the name of the service', async () => {
    const { admin, scope, usual, raised, until } = await raisedTonight();
    await auditTrail(admin, 5);
    faults.bus = 'holding';
    clock.pass(11);
    await Promise.all([catchUpWithWindows(scope), catchUpWithWindows(scope)]);
    const events = faults.held.map(({ message }) =>
      JSON.parse(Buffer.from(message.data).toString()),
    );
    expect(events.filter(({ tenant }) => tenant === scope.tenant)).toMatchObject([
      { type: 'policy.archived', urn: raised.policyUrn, effectiveAt: until },
      { type: 'policy.activated', urn: usual.policyUrn, effectiveAt: until },
    ]);
    await faults.deliver(faults.held);

    const byItself = { effectiveAt: until, reason: 'Storm', ip: null };
    expect((await auditTrail(admin, 7)).slice(3)).toMatchObject([
      { action: 'activate', after: { status: 'ACTIVE', windows: [{ until }] } },
      { action: 'supersede', after: { status: 'SCHEDULED' }, causedBy: raised.policyUrn },
      { action: 'archive', actor: { urn: 'urn:nexa:service:windows' }, ...byItself },
      { action: 'activate', entityUrn: usual.policyUrn, causedBy: raised.policyUrn, ...byItself },
    ]);
    expect(await ok(admin.get('/audit/verify'))).toMatchObject({ valid: true });
  });

  it('takes its verdicts with it', async () => {
    const { admin, until } = await raisedTonight();
    const hotels = ['a', 'b'].map((id) => ({ id, nightlyRate: 150 }));
    const { verdict } = await ok(admin.post('/policies/evaluate', { case: CASE, hotels }));
    await ok(admin.post('/verdicts/redeem', { verdict, hotelId: 'a' }));
    clock.goTo(until);
    const late = admin.post('/verdicts/redeem', { verdict, hotelId: 'b' });
    expect(JSON.stringify(await refused(late, 409, 'CONFLICT'))).toContain('POLICY_CHANGED');
  });

  it('is listed with what it changes, for those whom it concerns', async () => {
    const { admin, as, raised, until } = await raisedTonight();
    expect((await ok(admin.get('/policies/windows'))).items).toMatchObject([
      {
        policyUrn: raised.policyUrn,
        until,
        activeTiers: ['ECONOMY'],
        reason: 'Storm',
        diff: [{ field: 'constraints.maxNightlyRate', before: 120, after: 160 }],
      },
    ]);
    const porto = await as({ roles: ['AIRPORT_OPERATOR'], airports: ['OPO'] });
    expect((await ok(porto.get('/policies/windows'))).items).toEqual([]);
    expect((await ok(admin.get('/policies/windows?airport=OPO'))).items).toEqual([]);
    clock.goTo(until);
    expect((await ok(admin.get('/policies/windows'))).items).toEqual([]);
  });
});

describe('during a window', () => {
  it('a later window lies on top, and each gives back what it found', async () => {
    const { admin, until } = await raisedTonight();
    await timed(admin, capped(200), { until: clock.in(5) });
    await timed(admin, capped(180), { from: clock.in(8), until: clock.in(12) });
    const caps = [];
    for (const at of [clock.in(0), clock.in(5), clock.in(8), until, clock.in(12)]) {
      clock.goTo(at);
      caps.push(await capNow(admin));
    }
    expect(caps).toEqual([200, 160, 180, 180, 120]);
  });

  it('a lasting activation holds at once, and the end of the window does not undo it', async () => {
    const { admin, usual, raised, until } = await raisedTonight();
    await createActive(admin, capped(140));
    expect(await capNow(admin)).toBe(140);
    for (const policy of [usual, raised])
      expect((await read(admin, policy)).status).toBe('ARCHIVED');
    clock.goTo(until);
    expect(await capNow(admin)).toBe(140);
  });

  it('deactivating its version ends it early', async () => {
    const { admin, raised } = await raisedTonight();
    await deactivate(admin, raised);
    expect(await capNow(admin)).toBe(120);
  });

  it('a version that is deactivated beneath it does not come back', async () => {
    const { admin, usual, until } = await raisedTonight();
    await deactivate(admin, usual);
    expect(await capNow(admin)).toBe(160);
    clock.goTo(until);
    expect(await capNow(admin)).toBeUndefined();
  });

  it('activating its version again repeats it, moves its end, or makes it last', async () => {
    const { admin, raised, usual, until } = await raisedTonight();
    await ok(activation(admin, raised, { until }));
    await auditTrail(admin, 5);
    for (const end of [clock.in(3), clock.in(20)]) {
      const moved = await ok(activation(admin, raised, { until: end }));
      expect(moved.activeWindow).toEqual({ from: raised.activeWindow.from, until: end });
    }
    expect((await auditTrail(admin, 7)).at(-1)).toMatchObject({ action: 'schedule' });
    clock.goTo(until);
    expect(await capNow(admin)).toBe(160);

    expect(await ok(activation(admin, raised))).not.toHaveProperty('activeWindow');
    expect((await read(admin, usual)).status).toBe('ARCHIVED');
    clock.pass(15);
    expect(await capNow(admin)).toBe(160);
  });

  it('an import of what is there neither ends it nor makes it last', async () => {
    const { admin, until } = await raisedTonight();
    const files = await Promise.all(
      ['', '?lasting=true'].map((query) => ok(admin.get(`/policies/export${query}`))),
    );
    expect(JSON.stringify(files)).toMatch(/Madrid at 160.*Madrid at 120/);
    for (const file of files) {
      const result = await ok(admin.post('/policies/import?activate=true', file));
      expect(result).toMatchObject({ created: 0, activated: 0 });
    }
    expect(await capNow(admin)).toBe(160);
    clock.goTo(until);
    expect(await capNow(admin)).toBe(120);
  });
});

describe('an activation is refused', () => {
  it.each([
    ['an end that has passed', () => ({ until: clock.in(-1) }), 'has passed'],
    ['an end before the start', () => ({ from: clock.in(9), until: clock.in(8) }), 'later than'],
    ['a time without a zone', () => ({ until: '2099-01-01T06:00:00' }), 'RFC 3339'],
    ['an end for what is permanent', () => ({ until: clock.in(1), permanent: true }), 'not both'],
  ])('for %s', async (_what, window, words) => {
    const { admin } = await service.newTenant();
    const answer = activation(admin, await create(admin, capped(160)), window());
    const { errors } = await refused(answer, 422, 'VALIDATION_FAILED');
    expect(errors).toEqual([{ pointer: '/until', message: expect.stringContaining(words) }]);
  });

  it('where its end would change nothing', async () => {
    const { admin } = await service.newTenant();
    const usual = await createActive(admin, capped(120));
    await refused(activation(admin, usual, { until: clock.in(5) }), 409, 'CONFLICT');
  });

  it('past twenty windows in one context', async () => {
    const { admin } = await service.newTenant();
    const policy = await create(admin, capped(160));
    const night = (n: number) =>
      activation(admin, policy, { from: clock.in(10 * n), until: clock.in(10 * n + 5) });
    await Promise.all(Array.from({ length: 20 }, (_, n) => ok(night(n + 1))));
    await refused(night(21), 413, 'TOO_LARGE');
  });

  it('where If-Match is not the hash of the draft', async () => {
    const { admin } = await service.newTenant();
    const draft = await create(admin, capped(160));
    const path = `/policies/${draft.policyUrn}`;
    const edited = await ok(admin.patch(path, { name: 'Edited' }));
    const holding = ({ hash }: any) =>
      admin.post(`${path}/activate`, {}, { 'if-match': `"${hash}"` });
    await refused(holding(draft), 409, 'CONFLICT');
    expect((await ok(holding(edited))).status).toBe('ACTIVE');
  });
});
