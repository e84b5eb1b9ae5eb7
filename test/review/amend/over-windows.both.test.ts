/** Amendments that meet a window. */
import { beforeEach, describe, expect, it } from 'vitest';
import { ok, refused } from '../../support/api.js';
import { Clock } from '../../support/clock.js';
import { createActive, deactivate } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { adjustCap, amend, cap, capAt, network, policy, rulesAt } from './steps.js';

const clock = new Clock();
const service = useService({ now: clock.now });
beforeEach(() => clock.reset());

describe('over a window', () => {
  const MADRID = { airports: ['MAD'] };
  const EXCLUSION = { patch: { constraints: { excludedChains: ['FLEA'] } } };
  const excluding = (maxNightlyRate: number) => ({ maxNightlyRate, excludedChains: ['FLEA'] });

  it("a lasting amendment does not make tonight's cap last", async () => {
    const { admin } = await network(service);
    await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
    const { items } = await ok(amend(admin, MADRID, EXCLUSION));
    expect(items.map(({ status }: any) => status)).toEqual(['SCHEDULED', 'ACTIVE']);
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(160));
    expect(await rulesAt(admin, 'MAD', { asOf: clock.in(10) })).toMatchObject(excluding(120));
    await deactivate(admin, items[1]);
    expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(120));
  });

  it('nor does a longer window', async () => {
    const { admin } = await network(service);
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
      const { admin } = await network(service);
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
    const { admin } = await network(service);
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
      const { admin } = await network(service);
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
    const { admin } = await network(service);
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
      const { admin } = await network(service);
      await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
      const { items } = await ok(amend(admin, MADRID, { ...EXCLUSION, activate: false }));
      for (const index of order)
        await ok(admin.post(`/policies/${items[index].policyUrn}/activate`));
      expect(await rulesAt(admin, 'MAD')).toMatchObject(excluding(160));
      expect(await rulesAt(admin, 'MAD', { asOf: clock.in(10) })).toMatchObject(excluding(120));
    }
  });

  it("a dry run's hash holds no longer once a colleague has raised the cap", async () => {
    const { admin } = await network(service);
    const mine = { ...adjustCap({ atLeast: 150 }), until: clock.in(20) };
    const { hash: expectedHash } = await ok(amend(admin, MADRID, { ...mine, dryRun: true }));
    await ok(amend(admin, MADRID, { ...cap(200), until: clock.in(10) }));
    await refused(amend(admin, MADRID, { ...mine, expectedHash }), 409, 'HASH_MISMATCH');
  });

  it('stretches that come to the same rules share a version', async () => {
    const { admin } = await network(service);
    await ok(amend(admin, MADRID, { ...cap(160), until: clock.in(10) }));
    const { items } = await ok(amend(admin, MADRID, { ...cap(200), until: clock.in(20) }));
    expect(items).toMatchObject([{ window: { until: clock.in(20) } }]);
  });
});
