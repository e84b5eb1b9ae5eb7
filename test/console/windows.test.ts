import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { airportNames } from '../../shared/base/generated/airport-names.js';
import { ok } from '../support/api.js';
import { create, createActive } from '../support/policies.js';
import { expectAccessible, isGone, TABLET } from './browser.js';
import {
  field,
  fill,
  follow,
  goTo,
  panel,
  press,
  shows,
  showsHeading,
  useConsole,
} from './support.js';

const { service, open } = useConsole();

const NEXT_YEAR = new Date().getFullYear() + 1;

const capped = (airport: string, maxNightlyRate: number) => ({
  name: `Cap of ${maxNightlyRate}`,
  context: { airport },
  tiers: ['ECONOMY', 'BUSINESS'],
  constraints: { maxNightlyRate },
});

describe('temporary changes in the console', () => {
  it('are activated in the airport’s time, extended, left out of an export, and ended', async () => {
    const tenant = await service.newTenant();
    const usual = await createActive(tenant.admin, capped('JFK', 140));
    const { policyUrn } = await create(tenant.admin, capped('JFK', 160));
    const endOf = async () =>
      (await ok(tenant.admin.get(`/policies/${policyUrn}`))).activeWindow.until;
    const page = await open(tenant, `/policies/${policyUrn}/activate`);
    await fill(page, { Until: `${NEXT_YEAR}-02-01 06:00` });
    await press(page, 'Activate');
    await showsHeading(page, 'Active for a time');
    expect(await endOf()).toBe(`${NEXT_YEAR}-02-01T11:00:00.000Z`);
    await shows(
      page.locator('.timeline'),
      'Scheduled',
      `Applies from 1 Feb ${NEXT_YEAR} 06:00 GMT-5`,
    );
    await expectAccessible(page);

    const banners = panel(page, 'Temporary changes');
    const dialog = page.getByRole('dialog');
    await banners.getByRole('button', { name: 'Extend' }).click();
    await fill(dialog, { Until: `${NEXT_YEAR}-07-01 06:00` });
    await press(dialog, 'Extend');
    await shows(banners, '140 USD → 160 USD', /1 Jul .*06:00 GMT-4/);
    expect(await endOf()).toBe(`${NEXT_YEAR}-07-01T10:00:00.000Z`);

    await goTo(page, 'Import and export');
    await field(page, 'Leave out temporary changes').check();
    const download = page.waitForEvent('download');
    await press(page, 'Download');
    expect((await readFile(await (await download).path(), 'utf8')).match(/Cap of \d+/g)).toEqual([
      'Cap of 140',
    ]);

    await banners.getByRole('button', { name: 'End now' }).click();
    await page.keyboard.type('The storm has passed\n');
    await isGone(banners);
    expect((await ok(tenant.admin.get(`/policies/${usual.policyUrn}`))).status).toBe('ACTIVE');
  });

  it('can begin later, and be called off', async () => {
    const tenant = await service.newTenant();
    const { policyUrn } = await create(tenant.admin, capped('MAD', 160));
    const page = await open(tenant, `/policies/${policyUrn}/activate`);
    await fill(page, { From: `${NEXT_YEAR}-02-01 22:00`, Until: '06:00' });
    await press(page, 'Schedule');
    await showsHeading(page, 'Scheduled');
    await shows(
      page.getByRole('main'),
      `From 1 Feb ${NEXT_YEAR} 22:00 CET until 2 Feb ${NEXT_YEAR} 06:00 CET`,
    );
    await page.getByRole('button', { name: 'Call off' }).last().click();
    await page.keyboard.type('No strike after all\n');
    await showsHeading(page, 'Archived');
    await follow(page, 'Its audit trail');
    await follow(page, 'Policy: schedule');
    await shows(page.getByRole('dialog'), /CES?T/);
  });

  it('show the cap in force first where it was raised again and again', async () => {
    const tenant = await service.newTenant();
    const usual = await createActive(tenant.admin, capped('MAD', 140));
    const until = `${NEXT_YEAR}-02-01T05:00:00Z`;
    for (const cap of [150, 160, 170, 180]) {
      const { policyUrn } = await create(tenant.admin, capped('MAD', cap));
      await ok(tenant.admin.post(`/policies/${policyUrn}/activate`, { until }));
    }
    const page = await open(tenant, `/policies/${usual.policyUrn}`);
    // The oldest version is compared with the next, and not the next with it.
    await shows(panel(page, 'Compare versions'), '140 EUR 150 EUR Loosens');
    const banners = panel(page, 'Temporary changes').getByRole('listitem');
    await shows(banners.first(), '→ 180 EUR Until');
    await banners.last().getByRole('button', { name: 'End now' }).click();
    await shows(page.getByRole('dialog'), 'The later change that covers it stays in force');
  });

  it('have one banner for an amendment that lies over a raise', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin, capped('MAD', 140));
    for (const [constraints, day] of [
      [{ maxNightlyRate: 160 }, '01'],
      [{ minStars: 4 }, '02'],
    ] as const) {
      const request = { where: {}, patch: { constraints }, activate: true, reason: 'Storm' };
      await ok(
        tenant.admin.post('/policies/amend', {
          ...request,
          until: `${NEXT_YEAR}-02-${day}T05:00:00Z`,
        }),
      );
    }
    expect((await ok(tenant.admin.get('/policies/windows'))).items).toHaveLength(3);
    const banners = panel(await open(tenant, '/tonight'), 'Temporary changes');
    await shows(banners, 'Minimum stars not set → 4', '140 EUR → 160 EUR');
    expect(await banners.getByRole('listitem').count()).toBe(2);
    expect(await banners.innerText()).not.toContain('covers it');
  });

  it('amend fifty policies by a percentage, whose banners leave the page usable', async () => {
    const tenant = await service.newTenant();
    const french = airportNames.filter(([, , , country]) => country === 'FR').slice(0, 50);
    const policies = [...french.map(([code]) => capped(code, 100)), capped('LHR', 100)];
    await ok(tenant.admin.post('/policies/import?activate=true', policies));
    const page = await open(tenant, '/policies', 'Operations supervisor', TABLET);
    await follow(page, 'Amend many');
    await showsHeading(page, 'Amend many');
    const rate = page.getByRole('group', { name: 'Maximum nightly rate' });
    await fill(page, { Country: 'fr', Until: `${NEXT_YEAR}-02-01 06:00`, Reason: 'Strike' });
    await field(page, 'Economy').check();
    await fill(rate, { Amount: 'lots' });
    await shows(rate, 'Type a number');
    await fill(rate, { Amount: '-2,5' });
    await shows(panel(page, 'Preview'), 'This makes 50 policies stricter', '100 EUR → 97.5 EUR');
    await fill(rate, { Amount: '20%' });
    await shows(panel(page, 'Preview'), /Show all 50/, '100 EUR → 120 EUR', / 06:00 CES?T/);
    await expectAccessible(page);
    await press(page, 'Activate 50 new versions');
    await shows(panel(page, 'Result'), 'Activated 50 new versions');
    const capOf = async (airport: string, tier: string) =>
      (await ok(tenant.admin.post('/policies/match', { airport, tier }))).policy.constraints
        .maxNightlyRate;
    const [code] = french[0]!;
    expect([
      await capOf(code, 'ECONOMY'),
      await capOf(code, 'BUSINESS'),
      await capOf('LHR', 'ECONOMY'),
    ]).toEqual([120, 100, 100]);

    const banners = panel(page, 'Temporary changes');
    await shows(banners, '50 temporary changes');
    expect(await banners.getByRole('listitem').count()).toBe(3);
    await press(banners, 'Show all');
    expect(await banners.getByRole('listitem').count()).toBe(50);
    expect((await banners.boundingBox())!.height).toBeLessThan(TABLET.height / 2);
    await banners.getByRole('button', { name: 'End now' }).last().click();
    await page.keyboard.type('This airport is open\n');
    await shows(banners, '49 temporary changes');
  });
});
