import { expect, it, onTestFinished } from 'vitest';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { Api, ok } from '../support/api.js';
import { temporaryFolder } from '../support/folders.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { startServe } from '../support/processes.js';

async function serveNight(folder: string) {
  const running = await startServe({ NEXA_DATA_DIR: folder }, '--night');
  onTestFinished(async () => void (await running.end()));
  const admin = new Api(running.url, (await ok(new Api(running.url).post('/dev/token', {}))).token);
  const waiting: any[] = (await ok(admin.get('/manual-review?limit=200'))).items;
  return { ...running, admin, waiting };
}

it('fills the queue on serve --night, and on a second run replaces only what was settled', async () => {
  const folder = temporaryFolder();
  const first = await serveNight(folder);
  const distinct = (part: (item: any) => unknown) => [...new Set(first.waiting.map(part))].sort();
  expect(first.waiting).toHaveLength(60);
  expect(distinct((item) => item.case.airport)).toEqual(['BCN', 'LHR', 'MAD']);
  expect(distinct((item) => item.cause)).toEqual([...ENUMS.WaitingCause].sort());
  expect(distinct((item) => item.wayOut.unpricedRooms + item.wayOut.unplacedRooms)).toEqual([0]);
  expect(first.waiting[0].waitedSeconds).toBeGreaterThan(3600);

  const [settled, ...others] = first.waiting;
  await ok(first.admin.post(`/decisions/${settled.decisionUrn}/reject`, { reason: 'Flown' }));
  await first.end();
  const second = await serveNight(folder);
  expect(second.waiting.map((item) => item.case.urn).sort()).toEqual(
    [`${settled.case.urn}-2`, ...others.map((item) => item.case.urn)].sort(),
  );
});

it('refuses --night beside a real identity provider', async () => {
  const provider = await startIdentityProvider();
  onTestFinished(() => provider.stop());
  const environment = { NEXA_DATA_DIR: temporaryFolder(), ...provider.environment };
  await expect(startServe(environment, '--night')).rejects.toThrow('--night loads demo data');
});
