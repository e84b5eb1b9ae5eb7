import { describe, expect, it } from 'vitest';
import { ok } from '../support/api.js';
import { create, createActive, MAD_PREMIUM, matchedUrn } from '../support/policies.js';
import { expectAccessible } from './browser.js';
import {
  button,
  field,
  fill,
  follow,
  goTo,
  panel,
  press,
  remarksOn,
  row,
  shows,
  showsHeading,
  useConsole,
} from './support.js';

const { service, open } = useConsole();

describe('writing and activating in the console', () => {
  it('describes, edits, promotes, previews, activates, tries a case, rolls back and reads the audit', async () => {
    const tenant = await service.newTenant();
    const first = await createActive(tenant.admin);
    const hotel = {
      id: 'h1',
      stars: 4,
      distanceKm: 5,
      nightlyRate: 300,
      amenities: MAD_PREMIUM.constraints.requiredAmenities,
    };
    const subject = { airport: 'MAD', airline: 'XX', tier: 'BUSINESS' };
    await ok(tenant.admin.post('/policies/evaluate', { case: subject, hotels: [hotel] }));
    const page = await open(tenant, '/write');

    await fill(page, {
      Description:
        'Business, first and crew at MAD: 4+ star hotels within 10 km, at most 280 EUR a night.',
      Airline: 'xx',
    });
    await press(page, 'Draft the policy');
    await showsHeading(page, 'Check the draft', /\d+% confidence/);
    await shows(page.locator('mark'), '4+ star', '10 km');
    await shows(await remarksOn(page, 'Maximum distance'), /From .*10 km/);
    await fill(page, { Name: 'MAD winter', 'Maximum nightly rate': '250' });
    await shows(
      row(panel(page, 'Against the active policy'), 'nightly rate'),
      '350 EUR 250 EUR Tightens',
    );
    await expectAccessible(page);

    await press(page, 'Promote to a policy');
    await showsHeading(page, 'MAD winter', 'Draft');
    await shows(panel(page, 'Record'), 'then edited');
    await follow(page, 'Review and activate');
    await shows(panel(page, 'What changes'), 'It will be archived', '15 km 10 km Tightens');
    await shows(panel(page, 'Replay'), 'Left without a hotel 1', 'h1, 300 EUR: Allow → Deny');
    await expectAccessible(page);
    await fill(page, { Reason: 'Winter rates' });
    await press(page, 'Activate');
    await showsHeading(page, 'MAD winter', 'Active');
    expect(await matchedUrn(tenant.admin)).not.toBe(first.policyUrn);

    await follow(page, 'Try it');
    await fill(page, { 'Hotels, as CSV, xlsx or JSON': JSON.stringify([hotel]) });
    await press(page, 'Try the case');
    await shows(panel(page, 'What would admit a hotel'), 'Maximum nightly rate: 300 EUR');

    await follow(panel(page, 'Match ladder'), 'MAD winter');
    await shows(row(panel(page, 'Compare versions'), 'nightly rate'), '350 EUR 250 EUR');
    await expectAccessible(page);
    await follow(panel(page, 'Versions at'), MAD_PREMIUM.name);
    await follow(page, 'Roll back to this version');
    await press(page, 'Roll back');
    await shows(await remarksOn(page, 'Reason'), /reason/i);
    await fill(page, { Reason: 'Too few hotels' });
    await press(page, 'Roll back');
    await showsHeading(page, MAD_PREMIUM.name, 'Active');
    expect(await matchedUrn(tenant.admin)).toBe(first.policyUrn);

    await goTo(page, 'Audit');
    await shows(page.getByRole('main'), 'The chain is intact', 'Policy draft: synthesize');
    await follow(row(page, 'Too few hotels'), 'Policy: activate');
    await shows(row(page.getByRole('dialog'), 'Status'), 'ARCHIVED ACTIVE');
    await expectAccessible(page);
  });

  it('holds back a doubtful draft until it is checked, and a placeholder until it is replaced', async () => {
    const tenant = await service.newTenant();
    await ok(tenant.admin.patch('/settings', { confidenceThreshold: 0.99 }));
    const description = 'Economy at BCN: at least 3 stars. No budget chains.';
    const { draftUrn } = await ok(tenant.admin.post('/policies/synthesize', { description }));
    const page = await open(tenant, `/write/drafts/${draftUrn}`);

    await showsHeading(page, 'review required');
    await shows(await remarksOn(page, 'Excluded chains'), /PLACEHOLDER|chain ids/);
    expect(await button(page, 'Promote to a policy').isDisabled()).toBe(true);
    await field(page, 'Name').press('Enter');
    await field(page, 'I have checked every field').check();
    expect((await ok(tenant.admin.get('/policies'))).items).toEqual([]);
    await press(page, 'Promote to a policy');

    await follow(page, 'Review and activate');
    await shows(panel(page, 'Findings'), 'Blocks activation', 'BUDGETCHAIN_PLACEHOLDER');
    expect(await button(page, 'Activate').isDisabled()).toBe(true);
  });

  it('fills a gap from the form, with each error at its field and nothing lost', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin);
    const page = await open(tenant, '/coverage?airline=XX');
    await shows(row(page, 'MAD'), 'No policy', `${MAD_PREMIUM.name} Airport and airline`);
    await follow(page, 'No policy');

    await fill(page, {
      Name: 'MAD economy',
      'Minimum stars': '7',
      'Maximum distance': 'near',
      'Excluded hotels': 'h1\nh2',
    });
    await press(page, 'Save the draft');
    await shows(await remarksOn(page, 'Minimum stars'), /^Minimum stars .*5/);
    await shows(await remarksOn(page, 'Maximum distance'), /^Maximum distance .*number/);
    expect(await field(page, 'Minimum stars').and(page.locator(':focus')).count()).toBe(1);
    await expectAccessible(page);

    await page.reload();
    expect(await field(page, 'Maximum distance').inputValue()).toBe('near');
    await fill(page, { 'Minimum stars': '3', 'Maximum distance': '12.5' });
    await press(page, 'Save the draft');
    await showsHeading(page, 'MAD economy', 'Draft');
    expect((await ok(tenant.admin.get('/policies?status=DRAFT'))).items).toMatchObject([
      {
        context: { airport: 'MAD', airline: 'XX' },
        tiers: ['ECONOMY'],
        constraints: { minStars: 3, maxDistanceKm: 12.5, excludedHotels: ['h1', 'h2'] },
      },
    ]);
  });

  it('neither activates nor overwrites an edit that the person has not seen', async () => {
    const tenant = await service.newTenant();
    const { policyUrn } = await create(tenant.admin);
    const raiseCap = (maxNightlyRate: number) =>
      ok(tenant.admin.patch(`/policies/${policyUrn}`, { constraints: { maxNightlyRate } }));
    const page = await open(tenant, `/policies/${policyUrn}/activate`);
    await shows(panel(page, 'What changes'), '350 EUR');

    await raiseCap(900);
    for (const attempt of ['first', 'second']) {
      await fill(page, { Reason: attempt });
      const answer = page.waitForResponse(/\/activate$/);
      await press(page, 'Activate');
      expect((await answer).status()).toBe(409);
    }
    await press(page, 'Review it again');
    await shows(panel(page, 'What changes'), '900 EUR');

    await follow(page, MAD_PREMIUM.name);
    await follow(page, 'Edit');
    await fill(page, { 'Minimum stars': '5' });
    await raiseCap(950);
    await press(page, 'Save the draft');
    await press(page, 'Keep mine');
    await press(page, 'Save the draft');
    await shows(panel(page, 'Hotel rules'), 'Minimum stars 5', '900 EUR');
  });
});
