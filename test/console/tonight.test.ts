import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { ok, type Api } from '../support/api.js';
import { createActive } from '../support/policies.js';
import { expectAccessible, TABLET } from './browser.js';
import {
  button,
  field,
  fill,
  follow,
  panel,
  press,
  refresh,
  remarksOn,
  row,
  shows,
  showsHeading,
  useConsole,
} from './support.js';

const { service, open } = useConsole();

/** With its day, so that no test can run across the end of its own window. */
const UNTIL = `${new Date().getFullYear() + 1}-02-01 06:00`;

const SPAIN = {
  name: 'Spain',
  context: { country: 'ES' },
  tiers: ['ECONOMY', 'BUSINESS'],
  autoApproveDemand: true,
  constraints: { minStars: 3, maxNightlyRate: 140 },
};

/** Ten rooms at a hotel that is over the cap. */
function strand(caller: Api, id: string, nightlyRate = 160, tier = 'ECONOMY') {
  return ok(
    caller.post('/policies/evaluate', {
      case: { urn: `urn:nexa:case:${id}`, airport: 'MAD', tier },
      demand: { roomsRequested: 10 },
      hotels: [{ id: 'h1', name: 'Hotel Uno', stars: 4, nightlyRate, roomsAvailable: 50 }],
    }),
  );
}

async function closure(...ids: string[]) {
  const tenant = await service.newTenant();
  await createActive(tenant.admin, SPAIN);
  const urns = [];
  for (const id of ids) urns.push((await strand(tenant.admin, id)).decisionUrn);
  const capAt = async (airport: string, tier = 'ECONOMY') =>
    (await ok(tenant.admin.post('/policies/match', { airport, tier }))).policy.constraints
      .maxNightlyRate;
  return { ...tenant, urns, capAt };
}

const tick = (page: Page, id: string) => page.getByRole('checkbox', { name: `Select ${id} (` });
const raiseButton = (page: Page) => page.getByRole('button', { name: /raise the 140 EUR cap/i });

describe('Tonight', () => {
  it('keeps the selection and the focus as cases come, go and are sent again, and says when it cannot refresh', async () => {
    const tenant = await closure('a', 'b', 'c');
    const page = await open(tenant, '/', 'Operations supervisor', TABLET);
    await tick(page, 'a').check();
    await tick(page, 'b').check();
    await shows(panel(page, 'Selection'), '2 cases · 20 rooms · 3,200 EUR');

    await ok(tenant.admin.post(`/decisions/${tenant.urns[0]}/reject`, { reason: 'Flown' }));
    await strand(tenant.admin, 'b', 150);
    await strand(tenant.admin, 'd');
    await refresh(page);
    await shows(panel(page, 'Selection'), '1 case · 10 rooms · 1,500 EUR');
    expect(await tick(page, 'd').isChecked()).toBe(false);
    expect(await tick(page, 'b').and(page.locator(':focus')).isChecked()).toBe(true);
    await expectAccessible(page);

    await page.route('**/manual-review*', (route) => route.abort());
    await refresh(page);
    await shows(page.getByRole('main'), 'Not refreshed since', 'Cases waiting 3');
    await page.unrouteAll();

    for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    await shows(page.getByRole('dialog'), 'Approve 1 case?', 'Hotel Uno', '1,500 EUR');
    await page.keyboard.type('By keyboard\n');
    await shows(page.locator(':focus'), 'Approved 1 case');
  });

  it('shows who has what, leaves their cases out, and names each case that failed', async () => {
    const tenant = await closure('a', 'b', 'c', 'd');
    const other = await tenant.as({ roles: ['OPS_SUPERVISOR'], subject: 'urn:nexa:user:desk-2' });
    await ok(other.post(`/manual-review/${tenant.urns[0]}/claim`));
    const page = await open(tenant, '/tonight');
    await page.getByRole('button', { name: 'Take b (' }).click();
    await shows(
      page.getByRole('table'),
      /desk-2 until \d\d:\d\d CES?T Take over/,
      /You until .* Release/,
    );

    await field(page, 'Select all').check();
    await press(page, 'Approve');
    const dialog = page.getByRole('dialog');
    await shows(
      dialog,
      'Approve 3 cases?',
      '4,800 EUR',
      '1 case left out',
      'Take over 1 case from desk-2',
    );
    await press(dialog, 'Approve 3 cases');
    await shows(await remarksOn(dialog, 'Reason'), /reason/i);
    await ok(other.post(`/manual-review/${tenant.urns[2]}/claim`));
    await fill(dialog, { Reason: 'Storm' });
    await button(dialog, 'Approve 3 cases').dblclick();
    await shows(
      panel(page, 'Result'),
      'Approved 2 cases',
      '20 rooms for 3,200 EUR',
      /failed for 1 case c \(MAD · Economy\): desk-2 has this case until .* CES?T\. You can take it over\./,
    );
    await shows(panel(page, 'Selection'), '2 cases');
    await expectAccessible(page);

    await press(page, 'Reject');
    await field(dialog, 'Take over 2 cases from desk-2').check();
    await fill(dialog, { Reason: 'They fly after all' });
    await press(dialog, 'Reject 2 cases');
    await shows(page.getByRole('main'), 'Rejected 2 cases', 'Nobody is waiting');
  });

  it('accounts for every room that the approval of a shortfall records', async () => {
    const tenant = await closure();
    const { decisionUrn } = await ok(
      tenant.admin.post('/policies/evaluate', {
        case: { airport: 'MAD', tier: 'ECONOMY' },
        demand: { roomsRequested: 10 },
        hotels: [
          { id: 'small', stars: 4, nightlyRate: 100, roomsAvailable: 3 },
          { id: 'dear', stars: 4, nightlyRate: 160, roomsAvailable: 50 },
        ],
      }),
    );
    const page = await open(tenant, '/tonight');
    await field(page, 'Select all').check();
    await press(page, 'Approve');
    await shows(page.getByRole('dialog'), 'Rooms 7', '1,120 EUR', 'leaves out 3 rooms');
    await page.keyboard.type('Storm\n');
    await shows(panel(page, 'Result'), 'Approved 1 case');
    const { settlement } = await ok(tenant.admin.get(`/decisions/${decisionUrn}`));
    expect(settlement.roomsApproved).toBe(10);
  });

  it('has rooms that a newer decision left out re-evaluated before they are approved', async () => {
    const tenant = await closure('a');
    await ok(
      tenant.admin.post('/policies/evaluate', {
        case: { urn: 'urn:nexa:case:a', airport: 'MAD', tier: 'ECONOMY' },
        hotels: [{ id: 'h2', stars: 4, nightlyRate: 100 }],
      }),
    );
    const page = await open(tenant, '/tonight');
    await shows(page.getByRole('main'), 'Left out of a newer decision', 'Re-evaluate them');
    await field(page, 'Select all').check();
    await press(page, 'Approve');
    await shows(page.getByRole('dialog'), 'Approve 0 cases?', 'so re-evaluate first');
  });

  it('counts and settles more cases than one page or one request holds', async () => {
    const tenant = await closure();
    await Promise.all(Array.from({ length: 205 }, (_, index) => strand(tenant.admin, `c${index}`)));
    const page = await open(tenant, '/tonight');
    await field(page, 'Select all').check();
    await press(page, 'Approve');
    await shows(page.getByRole('dialog'), 'Approve 205 cases?', '328,000 EUR');
    await page.keyboard.type('Storm\n');
    await shows(page.getByRole('main'), 'Approved 205 cases', 'Nobody is waiting');
  });

  it('raises a cap once and for that airport and tier alone, although answers are lost', async () => {
    const tenant = await closure('a', 'b');
    await strand(tenant.admin, 'dear', 480);
    const page = await open(tenant, '/tonight');
    const dialog = page.getByRole('dialog');
    await raiseButton(page).click();
    for (const [typed, remark] of [
      ['6', 'Type more than 140 EUR'],
      ['1.600', 'can be read in two ways'],
      ['1600', 'far more than the 480 EUR'],
      ['160,50', '140 EUR → 160.5 EUR'],
    ] as const) {
      await fill(dialog, { 'New cap': typed });
      await shows(dialog, remark);
    }
    await dialog.getByRole('radio', { name: '160 EUR for 2 cases Hotel Uno' }).check();
    await fill(dialog, { Until: '25:00', Reason: 'Storm' });
    await shows(dialog, 'Type a time such as 06:00');
    expect(await button(dialog, 'Raise and re-evaluate').isDisabled()).toBe(true);
    await fill(dialog, { Until: UNTIL });
    await shows(
      panel(dialog, 'Preview'),
      'Cases freed 2 of 3',
      '3,200 EUR',
      '→ 160 EUR Until 1 Feb',
    );

    // The client tries each request twice, so two lost answers reach the person.
    for (const path of ['**/policies/amend', '**/manual-review/reevaluate']) {
      await page.route(path, (route) => route.fetch().then(() => route.abort()), { times: 2 });
    }
    await press(dialog, 'Raise and re-evaluate');
    await shows(dialog, 'No connection');
    await press(dialog, 'Raise and re-evaluate');
    await shows(dialog, 'The cap is raised, but');
    await press(dialog, 'Re-evaluate');
    await shows(
      panel(page, 'Result'),
      'Raised the cap at MAD to 160 EUR',
      'Freed 2 cases. 1 case still waits. 20 rooms for 3,200 EUR.',
    );
    expect((await ok(tenant.admin.get('/policies'))).items).toHaveLength(2);
    expect((await ok(tenant.admin.get('/decisions'))).items).toHaveLength(6);
    expect([
      await tenant.capAt('MAD'),
      await tenant.capAt('MAD', 'BUSINESS'),
      await tenant.capAt('BCN'),
    ]).toEqual([160, 140, 140]);
  });

  it('shows a new preview where the policy changed after the first', async () => {
    const tenant = await closure('a');
    const page = await open(tenant, '/tonight');
    const dialog = page.getByRole('dialog');
    await raiseButton(page).focus();
    await page.keyboard.down('Enter');
    await fill(dialog, { Until: UNTIL, Reason: 'Storm' });
    await shows(panel(dialog, 'Preview'), '140 EUR → 160 EUR', 'Until 1 Feb');
    // An Enter that is still held down confirms nothing.
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await createActive(tenant.admin, { ...SPAIN, constraints: { maxNightlyRate: 145 } });
    await page.keyboard.press('Enter');
    await shows(dialog, 'Someone changed these policies meanwhile', '145 EUR → 160 EUR');
    expect(await tenant.capAt('MAD')).toBe(145);

    // A colleague's higher cap for a shorter time changes only when this one would begin.
    await ok(
      tenant.admin.post('/policies/amend', {
        where: { country: 'ES' },
        patch: { constraints: { maxNightlyRate: 200 } },
        until: new Date(Date.now() + 3_600_000).toISOString(),
        activate: true,
        reason: 'Storm',
      }),
    );
    await press(dialog, 'Raise and re-evaluate');
    await shows(panel(dialog, 'Preview'), /160 EUR From .* Until 1 Feb/);
    await press(dialog, 'Raise and re-evaluate');
    await shows(panel(page, 'Result'), /to 160 EUR from .* until 1 Feb/);
  });

  it('points to an approval where the raise would break a test of the policy', async () => {
    const tenant = await service.newTenant();
    const hotel = { id: 'h', stars: 4, nightlyRate: 150 };
    const tests = [
      { name: 'Too dear', case: { airport: 'MAD', tier: 'ECONOMY' }, hotel, expect: 'DENY' },
    ];
    await createActive(tenant.admin, { ...SPAIN, tests });
    await strand(tenant.admin, 'a');
    const page = await open(tenant, '/tonight');
    await raiseButton(page).click();
    await shows(
      page.getByRole('dialog'),
      '"Too dear" expects DENY',
      'tick them, and choose Approve',
    );
    expect(await button(page, 'Try again').count()).toBe(0);
  });

  it.each([
    ['Airport operator', false, 'Only a supervisor can activate'],
    ['Operations supervisor', true, 'Four eyes is on'],
  ] as const)(
    'passes the raise of an %s who may not activate it to a supervisor',
    async (role, fourEyes, why) => {
      const tenant = await closure('a');
      await ok(tenant.admin.patch('/settings', { fourEyes }));
      const first = await open(tenant, '/', role);
      await raiseButton(first).click();
      await fill(first, { Until: UNTIL, Reason: 'Storm' });
      await shows(panel(first, 'Preview'), why, 'Cases freed 1 of 1', 'Until 1 Feb');
      await press(first, 'Save for a supervisor');
      await shows(panel(first, 'Result'), 'Saved 1 draft');
      expect(await tenant.capAt('MAD')).toBe(140);

      const second = await open(tenant, '/', 'Admin');
      await follow(second, 'Review MAD');
      await showsHeading(second, 'Review and activate');
      expect(await field(second, 'Until').inputValue()).toBe(UNTIL);
      await press(second, 'Activate');
      await shows(panel(second, 'Temporary changes'), '140 EUR → 160 EUR', ' 06:00 CET');
      await follow(second, 'Tonight');
      await press(second, 'Re-evaluate them');
      await shows(second.getByRole('dialog'), 'It would free 1 case', '10 rooms for 1,600 EUR');
      await second.keyboard.type('The cap is raised\n');
      await shows(
        second.getByRole('main'),
        'Freed 1 case. In all, 10 rooms for 1,600 EUR',
        'Nobody is waiting',
      );
    },
  );

  it('gives prices on the page of one case, and lets finance look but not act', async () => {
    const tenant = await closure('a');
    const finance = await open(tenant, '/', 'Finance');
    await showsHeading(finance, 'Insights');
    await follow(finance, 'Tonight');
    await shows(row(finance, 'No hotel fits'), 'Hotel Uno 160 EUR', '1,600 EUR');
    expect(await finance.getByRole('checkbox').count()).toBe(0);

    const page = await open(tenant, `/decisions/${tenant.urns[0]}`);
    await shows(page.getByRole('main'), 'Case a · ');
    await shows(panel(page, 'In the queue'), 'Hotel Uno', '1,600 EUR');
    await press(page, 'Take');
    await shows(panel(page, 'In the queue'), 'Taken by demo-ops-supervisor');
    await press(page, 'Override');
    const dialog = page.getByRole('dialog');
    await shows(dialog, 'Hotel Uno · 160 EUR a night · 50 rooms', '10 rooms cost 1,600 EUR');
    await fill(dialog, { Reason: 'The last beds' });
    await press(dialog, 'Override');
    await shows(panel(page, 'Settlement'), 'Hotel Uno', /CES?T/);
  });
});
