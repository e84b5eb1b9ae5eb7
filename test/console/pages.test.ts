import { describe, expect, it } from 'vitest';
import { loadDemo } from '../../cli/local/demo.js';
import { ok } from '../support/api.js';
import { eventually } from '../support/eventually.js';
import {
  activate,
  create,
  createActive,
  MAD_BUSINESS_CASE,
  MAD_PREMIUM,
} from '../support/policies.js';
import { expectAccessible, TABLET } from './browser.js';
import {
  field,
  fill,
  follow,
  goTo,
  press,
  row,
  shows,
  showsHeading,
  useConsole,
} from './support.js';

const { service, open } = useConsole({ seed: loadDemo });

const DEMO = { name: 'airline-xx' };
const MARKUP = '<img src=x onerror=alert(1)><b>"&amp;';

describe('the console’s pages', () => {
  it('are accessible on a tablet, in the dark scheme', async () => {
    const page = await open(DEMO, '/', 'Admin', TABLET);
    await page.emulateMedia({ colorScheme: 'dark' });
    const names = [
      'Tonight',
      'Insights',
      'Coverage',
      'Policies',
      'Write',
      'Try a case',
      'Decisions',
      'Audit',
      'Import and export',
      'Agents',
      'Settings',
    ];
    for (const name of names) {
      await goTo(page, name);
      await showsHeading(page, name);
      await expectAccessible(page);
    }
  });

  it('keep filters in a link that someone else can open', async () => {
    const sender = await open(DEMO, '/policies');
    await fill(sender, { Search: 'heathrow' });
    await field(sender, 'Tier').selectOption('BUSINESS');
    await shows(sender.getByRole('main'), /\b1 version/);

    const receiver = await open(DEMO, new URL(sender.url()).hash.slice(1), 'Finance');
    await shows(receiver.getByRole('main'), 'Heathrow, XX premium cabins', /\b1 version/);
    expect(await field(receiver, 'Search').inputValue()).toBe('heathrow');
  });

  it('read a long list a page at a time, and say so when the service cannot be reached', async () => {
    const tenant = await service.newTenant();
    const policies = Array.from({ length: 60 }, (_, index) => ({
      name: `Partner ${index}`,
      context: { airline: `${'ABCDEF'[Math.floor(index / 10)]}${index % 10}` },
      tiers: ['ECONOMY'],
    }));
    await ok(tenant.admin.post('/policies/import', policies));
    const page = await open(tenant, '/policies');
    await shows(page.getByRole('main'), 'The first 50 versions');
    await press(page, 'Show more');
    await eventually(async () => expect(await row(page, 'Partner').count()).toBe(60));

    await page.context().setOffline(true);
    await follow(page, 'Partner 7 ');
    await shows(page.getByRole('alert'), 'No connection to the service');
    await page.context().setOffline(false);
    await showsHeading(page, 'Partner 7', 'Draft');
  });

  it('can be worked with the keyboard alone', async () => {
    const tenant = await service.newTenant();
    const { policyUrn } = await createActive(tenant.admin);
    const page = await open(tenant, `/policies/${policyUrn}`);
    await showsHeading(page, 'Active');
    const focused = page.locator(':focus');
    for (let tabs = 0; tabs < 10 && (await focused.innerText()) !== 'Deactivate'; tabs++) {
      await page.keyboard.press('Tab');
    }

    await page.keyboard.press('Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await eventually(async () => expect(await focused.innerText()).toBe('Deactivate'));
    await page.keyboard.press('Space');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.type('The contract ended\n');
    await showsHeading(page, 'Archived');
  });

  it('show what people typed as text', async () => {
    const tenant = await service.newTenant();
    const { admin } = tenant;
    const tests = [{ name: MARKUP, hotel: { id: 'h1', stars: 1 }, expect: 'DENY' }];
    const policy = await create(admin, { ...MAD_PREMIUM, name: MARKUP, tests });
    await activate(admin, policy, MARKUP);
    const hotels = [
      { id: MARKUP, name: MARKUP, distanceKm: 2 },
      { id: 'h2', name: { a: 1 }, stars: [] },
    ];
    const { decisionUrn } = await ok(
      admin.post('/policies/evaluate', { case: MAD_BUSINESS_CASE, hotels }),
    );
    await ok(
      admin.post('/policies/evaluate', { case: MAD_BUSINESS_CASE, hotels: hotels.slice(0, 1) }),
    );
    const description = `Crew at MAD: 4 stars. ${MARKUP}`;
    const { draftUrn } = await ok(admin.post('/policies/synthesize', { description }));
    await ok(admin.post('/agents', { name: MARKUP, type: 'tool', scopes: [] }));

    const page = await open(tenant, '/', 'Admin');
    const places = {
      '/coverage?airline=XX': 'Coverage',
      '/tonight': 'Tonight',
      '/policies': 'Policies',
      [`/policies/${policy.policyUrn}`]: MARKUP,
      [`/policies/${policy.policyUrn}/activate`]: 'Review',
      [`/write/drafts/${draftUrn}`]: 'Check the draft',
      [`/decisions/${decisionUrn}`]: 'MAD',
      '/audit': 'Audit',
      '/agents': 'Agents',
    };
    for (const [path, heading] of Object.entries(places)) {
      await page.goto(`${service.url}/#${path}`);
      await showsHeading(page, heading);
      await shows(page.getByRole('main'), MARKUP);
      expect(await page.locator('main img, main b').count()).toBe(0);
    }
  });
});
