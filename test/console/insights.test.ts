import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import {
  CHEAP,
  DEAR,
  evaluate,
  POLICY,
  redeem,
  settle,
  tenantWithPolicy,
} from '../cases/decisions/steps.js';
import { caseNamed, count, rooms } from '../review/insights/support.js';
import { ok } from '../support/api.js';
import { createActive } from '../support/policies.js';
import { expectAccessible, TABLET } from './browser.js';
import { field, fill, goTo, panel, press, row, shows, useConsole } from './support.js';

const { service, open } = useConsole();
const FORMULA = '=HYPERLINK("x"), <b>Inn</b>';

it('shows finance the night in charts, each with its table and a safe file', async () => {
  const tenant = await tenantWithPolicy(service);
  const { admin } = tenant;
  await createActive(admin, { ...POLICY, context: { country: 'GB' } });
  const hotels = [{ ...DEAR, name: FORMULA }];
  const denied = await evaluate(admin, { ...caseNamed('a'), ...rooms(30), hotels });
  await ok(redeem(admin, await ok(settle(admin, 'approve', denied, ['dear'])), 'dear', 10));
  for (const airport of ['BCN', 'LHR']) {
    const request = { ...caseNamed(airport, { airport }), ...rooms(5), hotels: [CHEAP] };
    await ok(redeem(admin, await evaluate(admin, request), 'cheap', 5));
  }
  await count(tenant);

  const page = await open(tenant, '/policies', 'Finance', TABLET);
  const chartCode = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('insights-page')),
    );
  expect(await chartCode()).toEqual([]);
  await goTo(page, 'Insights');
  await shows(page.getByRole('main'), 'Rooms requested 40', '2,200 EUR', '400 GBP', '800 EUR');
  expect(await chartCode()).not.toEqual([]);
  await shows(panel(page, 'Rules that deny most'), 'Maximum nightly rate');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }

  const spend = panel(page, 'Spend in EUR by airport');
  await spend.getByRole('application').focus();
  await shows(spend.getByRole('status'), 'MAD', 'Above the cap 800 EUR');
  await page.keyboard.press('ArrowDown');
  await shows(spend.getByRole('status'), 'BCN', 'Within the cap 400 EUR');

  await press(page, 'Table: Spend in EUR by airport');
  await field(page, 'Group by').selectOption('hotel');
  await shows(row(page, FORMULA), '1,000 EUR 800 EUR 1,800 EUR');
  await expectAccessible(page);
  const downloading = page.waitForEvent('download');
  await press(page, 'CSV: Spend in EUR by hotel');
  expect(parse(readFileSync(await (await downloading).path()), { bom: true })).toEqual([
    ['Hotel', 'Id', 'Within the cap', 'Above the cap', 'Total', 'Currency'],
    [`'${FORMULA}`, 'dear', '1000', '800', '1800', 'EUR'],
    ['cheap', 'cheap', '400', '0', '400', 'EUR'],
  ]);

  await fill(page, { Airport: 'lhr' });
  await shows(page.getByRole('main'), 'Rooms requested 5', 'No rule denied a hotel');
  await field(page, 'Period').selectOption('chosen');
  await fill(page, { 'To (UTC)': '2020-01-01T06:00' });
  await shows(page.getByRole('main'), 'to 1 Jan 2020 23:59Z', 'No rooms in this period.');
});
