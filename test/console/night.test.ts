import { expect, it } from 'vitest';
import { loadNight } from '../../cli/local/demo-night.js';
import { ok } from '../support/api.js';
import { expectAccessible, isGone } from './browser.js';
import { button, field, panel, shows, showsHeading, useConsole } from './support.js';

/** The night on which Europe's clocks went back, so 06:00 is an hour further off than it looks. */
const EVENING = Date.parse('2025-10-25T21:30:00Z');
let offsetMs = EVENING - Date.now();

const { service, newTab } = useConsole({
  seed: loadNight,
  now: () => new Date(Date.now() + offsetMs),
});

async function caps() {
  const admin = await service.as();
  const capAt = async (airport: string) =>
    (await ok(admin.post('/policies/match', { airport, airline: 'XX', tier: 'ECONOMY' }))).policy
      .constraints.maxNightlyRate;
  return { MAD: await capAt('MAD'), BCN: await capAt('BCN'), LHR: await capAt('LHR') };
}

it('settles 60 cases at three airports in 12 actions, and the caps go back by themselves', async () => {
  const admin = await service.as();
  expect((await ok(admin.get('/manual-review'))).total).toBe(60);
  const page = await newTab([service.url]);
  await page.clock.install({ time: Date.now() + offsetMs });
  // The page counts, so no step of this test can go uncounted. A filled field is one action.
  await page.addInitScript(() => {
    const count = () => (sessionStorage.actions = Number(sessionStorage.actions ?? 0) + 1);
    for (const type of ['pointerdown', 'keydown', 'beforeinput'])
      addEventListener(type, count, true);
  });
  const main = page.getByRole('main');
  const dialog = page.getByRole('dialog');
  const result = panel(page, 'Result');
  const raiseAt = async (airport: string, ...preview: string[]) => {
    await page
      .getByRole('button', { name: new RegExp(`^Raise .* No hotel fits at ${airport}`) })
      .click();
    await shows(panel(dialog, 'Preview'), ...preview);
  };
  const confirmRaise = async (outcome: string) => {
    await button(dialog, 'Raise and re-evaluate').click();
    await shows(result, outcome);
  };

  await page.goto(service.url);
  await button(page, 'Sign in').click();
  await showsHeading(page, 'Tonight');
  await shows(main, 'Cases waiting 60', /Cost in EUR [\d,]+ EUR/, /Cost in GBP [\d,]+ GBP/);
  await shows(panel(page, 'Waiting at MAD'), '25 cases', 'Alameda del Vuelo 149 EUR');
  await expectAccessible(page);

  // 195 rooms at 149 and 124 at 160, and three shortfalls, whose missing rooms are 49 more.
  await raiseAt(
    'MAD',
    '140 EUR → 160 EUR',
    'Until 26 Oct 2025 06:00 CET',
    'Cases freed 19 of 21',
    '57,743 EUR',
  );
  await field(dialog, 'Reason').fill('The storm has closed the airports');
  await expectAccessible(page);
  await confirmRaise(
    'Raised the cap at MAD to 160 EUR until 26 Oct 2025 06:00 CET Freed 19 cases. 2 cases still wait. 368 rooms for 57,743 EUR',
  );
  await raiseAt('BCN', '150 EUR → 175 EUR');
  await confirmRaise('Raised the cap at BCN to 175 EUR');
  await raiseAt('LHR', '160 GBP → 178 GBP', 'Until 26 Oct 2025 06:00 GMT');
  await confirmRaise('Raised the cap at LHR to 178 GBP');

  await shows(main, 'Cases waiting 14');
  await field(page, 'Select all').click();
  await button(panel(page, 'Selection'), 'Approve').click();
  // 31 × 289 + 206 × 126 + 21 × 168 EUR, and 32 × 265 GBP.
  await shows(dialog, 'Rooms 290', '38,443 EUR', '8,480 GBP', 'The Wexcombe Madrid');
  await field(dialog, 'Reason').fill('Checked by phone');
  await expectAccessible(page);
  await button(dialog, 'Approve 14 cases').click();
  await shows(result, 'Approved 14 cases', '290 rooms for 38,443 EUR + 8,480 GBP');
  await shows(main, 'Nobody is waiting');
  await expectAccessible(page);

  const actions = Number(await page.evaluate(() => sessionStorage.actions));
  expect(actions).toBe(12);
  expect((await ok(admin.get('/manual-review'))).total).toBe(0);
  expect(await caps()).toEqual({ MAD: 160, BCN: 175, LHR: 178 });

  const moveTo = async (time: string) => {
    const stepMs = Date.parse(time) - (Date.now() + offsetMs);
    offsetMs += stepMs;
    await page.clock.fastForward(stepMs);
  };
  const banners = panel(page, 'Temporary changes');
  await shows(banners, 'MAD', 'BCN', 'LHR');
  await moveTo('2025-10-26T05:00:00Z');
  await isGone(banners.getByText('MAD'));
  expect(await caps()).toEqual({ MAD: 140, BCN: 150, LHR: 178 });
  await moveTo('2025-10-26T06:00:00Z');
  await isGone(banners);
  expect(await caps()).toEqual({ MAD: 140, BCN: 150, LHR: 160 });
});
