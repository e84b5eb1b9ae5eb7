import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { Api, ok, refused } from '../support/api.js';
import { create, createActive, MAD_BUSINESS_CASE, MAD_PREMIUM } from '../support/policies.js';
import { expectAccessible } from './browser.js';
import {
  button,
  confirm,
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

const INCOMPLETE = { case: MAD_BUSINESS_CASE, hotels: [{ id: 'h1', name: 'Hotel Uno', stars: 4 }] };

describe('the day’s work in the console', () => {
  it('judges a dropped spreadsheet, and plots each hotel on its side of the airport', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin);
    const page = await open(tenant, '/try?airport=mad&airline=xx&tier=business');
    await shows(panel(page, 'Match ladder'), `${MAD_PREMIUM.name} v1`, 'Not reached');

    const csv = (await readFile('examples/hotels.csv', 'utf8')).replaceAll(',', ';');
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'hotels.csv'));
        return transfer;
      },
      [...Buffer.from(csv, 'latin1')],
    );
    await field(page, 'Hotels, as CSV, xlsx or JSON').dispatchEvent('drop', { dataTransfer });
    await shows(page.getByRole('main'), 'Read hotels.csv');
    await fill(page, { 'Exchange rates': 'gbp 1.16', Rooms: '40' });
    await press(page, 'Try the case');

    await shows(row(page, 'Posada La Cigüeña Azul'), 'Deny');
    await shows(row(page, 'Wexcombe'), 'Allow');
    await shows(row(page, 'Bluefinch'), 'Escalate', 'USD');
    const centreOf = async (selector: string, hasText?: string) => {
      const shape = page.locator(selector, { hasText });
      const box = (await (hasText ? shape.locator('path') : shape).boundingBox())!;
      return { x: box.x + box.width / 2, y: box.y + box.height / 2, radius: box.width / 2 };
    };
    const ring = await centreOf('.plot-ring');
    const northWest = await centreOf('.plot g', 'Refugio Sierra Clara');
    const southEast = await centreOf('.plot g', 'Gran Mirador');
    expect([
      northWest.x < ring.x,
      northWest.y < ring.y,
      southEast.x > ring.x,
      southEast.y > ring.y,
    ]).toEqual([true, true, true, true]);
    expect(Math.hypot(northWest.x - ring.x, northWest.y - ring.y)).toBeGreaterThan(ring.radius);
    expect(Math.hypot(southEast.x - ring.x, southEast.y - ring.y)).toBeLessThan(ring.radius);
    await expectAccessible(page);
    expect((await ok(tenant.admin.get('/decisions'))).items).toEqual([]);
  });

  it('approves one escalation and rejects another', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin);
    const rejected = await ok(
      tenant.admin.post('/policies/evaluate', {
        case: { airport: 'OSL', tier: 'CREW' },
        demand: { roomsRequested: 4 },
      }),
    );
    const approved = await ok(tenant.admin.post('/policies/evaluate', INCOMPLETE));
    const page = await open(tenant, '/decisions');

    await follow(page, 'MAD · XX · Business');
    await confirm(page, 'Approve', { Reason: 'Phoned the hotel' });
    await showsHeading(page, 'Approved');
    await expectAccessible(page);
    await goTo(page, 'Decisions');
    await follow(page, 'OSL · Crew');
    await confirm(page, 'Reject', { Reason: 'The flight left' });
    await showsHeading(page, 'Rejected');
    await goTo(page, 'Tonight');
    await shows(page.getByRole('main'), 'Nobody is waiting');

    const settlementOf = async ({ decisionUrn }: any) =>
      (await ok(tenant.admin.get(`/decisions/${decisionUrn}`))).settlement;
    expect(await settlementOf(approved)).toMatchObject({
      hotelIds: ['h1'],
      reason: 'Phoned the hotel',
    });
    expect(await settlementOf(rejected)).toMatchObject({ outcome: 'REJECTED' });
  });

  it('lets an airport operator preview and vouch for a hotel, but not activate or administer', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin);
    const { policyUrn } = await create(tenant.admin, { ...MAD_PREMIUM, name: 'Next' });
    await ok(tenant.admin.post('/policies/evaluate', INCOMPLETE));
    const page = await open(tenant, `/policies/${policyUrn}`, 'Airport operator');

    expect(await button(page, 'Review and activate').isDisabled()).toBe(true);
    await follow(page, 'Preview');
    await shows(page.getByRole('main'), 'Only a supervisor can activate');
    expect(await button(page, 'Activate').isDisabled()).toBe(true);
    expect(await page.getByRole('link', { name: /Settings|Agents/ }).count()).toBe(0);

    await goTo(page, 'Decisions');
    await follow(page, 'MAD · XX · Business');
    await confirm(page, 'Approve', { Reason: 'I know this hotel' });
    await showsHeading(page, 'Approved');
    await page.goto(`${service.url}/#/settings`);
    await showsHeading(page, 'Not permitted');
  });

  it('imports only after a dry run of that very file, and exports what it imported', async () => {
    const tenant = await service.newTenant();
    const page = await open(tenant, '/transfer');
    const header = 'name,airport,tiers,minStars\n';
    const choose = async (name: string, text: string) => {
      const buffer = Buffer.from(`\uFEFF${text}`, 'utf16le');
      await page.getByLabel('Choose a file').setInputFiles({ name, mimeType: 'text/csv', buffer });
      await shows(page.getByRole('main'), `Read ${name}`);
    };

    await choose('wrong.csv', `${header}Málaga,AGP,ECONOMY,9\n`);
    await press(page, 'Dry run');
    await shows(page.getByRole('alert'), /Row 2.*minStars/i);
    await choose('right.csv', `${header}Málaga,AGP,ECONOMY,3\n`);
    await press(page, 'Dry run');
    await shows(panel(page, 'Dry run'), 'New versions 1', 'Málaga');
    await field(page, 'Activate them too').check();
    expect(await button(page, 'Import and activate').isDisabled()).toBe(true);
    await press(page, 'Dry run');
    await shows(panel(page, 'Dry run'), 'To activate 1');
    await expectAccessible(page);
    expect((await ok(tenant.admin.get('/policies'))).items).toEqual([]);

    await press(page, 'Import and activate');
    await shows(panel(page, 'Imported'), 'Activated 1');
    const download = page.waitForEvent('download');
    await press(page, 'Download');
    expect(await readFile(await (await download).path(), 'utf8')).toMatch(
      /^\uFEFFname,.*Málaga,AGP/s,
    );
  });

  it('saves only the settings that were touched', async () => {
    const tenant = await service.newTenant();
    const page = await open(tenant, '/settings', 'Admin');
    await field(page, 'Four eyes').check();
    await fill(page, { 'Confidence threshold': '80' });
    await press(page, 'Save');
    await shows(await remarksOn(page, 'Confidence threshold'), /^Confidence threshold .*1/);

    await ok(tenant.admin.patch('/settings', { decisionRetentionDays: 30 }));
    await fill(page, { 'Confidence threshold': '0.8' });
    await press(page, 'Save');
    await button(page, 'Undo my edits').waitFor({ state: 'detached' });
    expect(await ok(tenant.admin.get('/settings'))).toMatchObject({
      fourEyes: true,
      confidenceThreshold: 0.8,
      decisionRetentionDays: 30,
    });
  });

  it('creates an agent whose key works, delegates to it, rotates the key and pauses it', async () => {
    const tenant = await service.newTenant();
    const page = await open(tenant, '/agents', 'Admin');
    const dialog = page.getByRole('dialog');
    const takeKey = async () => {
      await shows(dialog, 'shown this once');
      const [client_id, client_secret] = await dialog.locator('code').allInnerTexts();
      await press(dialog, 'Done');
      expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(
        client_secret,
      );
      const form = new URLSearchParams({
        grant_type: 'client_credentials',
        client_id: client_id!,
        client_secret: client_secret!,
      });
      const tokens = await ok(
        service.anonymous.post('/oauth/token', form.toString(), {
          'content-type': 'application/x-www-form-urlencoded',
        }),
      );
      return new Api(service.url, tokens.access_token);
    };

    await press(page, 'Create an agent');
    await fill(dialog, { Name: 'Allocator', Airports: 'mad, bcn' });
    await field(dialog, 'Decide cases').check();
    await expectAccessible(page);
    await press(dialog, 'Create an agent');
    const first = await takeKey();
    await ok(first.post('/policies/match', MAD_BUSINESS_CASE));

    await press(page, 'Delegate');
    await field(dialog, 'Read policies').check();
    await press(dialog, 'Delegate');
    await shows(row(panel(page, 'What it may do now'), 'Read policies'), 'demo-admin → Allocator');
    await page.getByRole('button', { name: 'Rotate the key' }).click();
    await press(dialog, 'Rotate');
    const second = await takeKey();
    await refused(first.post('/policies/match', MAD_BUSINESS_CASE), 401, 'UNAUTHENTICATED');
    await ok(second.get('/policies'));

    await confirm(page, 'Pause');
    await showsHeading(page, 'Allocator', 'Paused');
    await refused(second.get('/policies'), 401, 'UNAUTHENTICATED');
    await expectAccessible(page);
  });
});
