/** Faults in the process that `npm start` runs. */
import Database from 'libsql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dataFolder } from '../../cli/local/data-folder.js';
import { Api, ok, refused } from '../support/api.js';
import { temporaryFolder } from '../support/folders.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { auditTrail, create, createActive, MAD_PREMIUM, matchedUrn } from '../support/policies.js';
import { startServe, type Running } from '../support/processes.js';
import { crashRepeatedly } from './crashes.js';
import { TIME_LIMIT_MS } from './intensity.js';
import { Night } from './night.js';
import { expectNothingLost } from './reckoning.js';
import { Workload } from './workload.js';

const provider = await startIdentityProvider();
const environment: Record<string, string> = {
  ...provider.environment,
  NEXA_DATA_DIR: temporaryFolder(),
  NEXA_CHANGES_PER_MINUTE: '100000',
};
let running: Running;

beforeAll(async () => {
  running = await startServe(environment);
  // A verdict names the URL that issued it, so a restart must keep the port.
  environment.PORT = new URL(running.url).port;
});
afterAll(() => Promise.all([running.end(), provider.stop()]));

const adminOf = async (tenant: string) => new Api(running.url, await provider.sign({ tenant }));
const openStoreFile = () => new Database(dataFolder(environment).database, { timeout: 10_000 });

test('kill -9 and SIGTERM under load lose nothing', { timeout: TIME_LIMIT_MS }, async () => {
  const api = await adminOf('crashes');
  const workload = new Workload(api);
  const night = new Night(await adminOf('night'));
  await crashRepeatedly(async (signal) => {
    expect(await running.end(signal)).toBe(signal === 'SIGTERM' ? 0 : null);
    running = await startServe(environment);
  });
  const ledger = await workload.stop();
  await night.expectNothingLost('A night of crashes on the embedded store');
  await expectNothingLost('Crashes on the embedded store', api, ledger);
});

test('while another program locks the store, writes get a 503 and match goes on', async () => {
  const api = await adminOf('locked');
  const { policyUrn } = await createActive(api);
  const intruder = openStoreFile();
  intruder.exec('BEGIN IMMEDIATE');
  const write = refused(api.post('/policies', MAD_PREMIUM), 503, 'UNAVAILABLE');
  expect(await matchedUrn(api)).toBe(policyUrn);
  await write;
  intruder.exec('ROLLBACK');
  intruder.close();
  await create(api);
  await auditTrail(api, 3);
});

test('the identity provider rotates its keys, goes away and comes back', async () => {
  await provider.rotateKeys();
  await create(await adminOf('identity'));
  await provider.stop();
  await create(await adminOf('identity'));

  await provider.rotateKeys();
  const withUnknownKey = await adminOf('identity');
  await refused(withUnknownKey.get('/policies'), 503, 'UNAVAILABLE');
  await provider.restart();
  await create(withUnknownKey);
});

test.each([
  ['edited', "UPDATE audit SET body = replace(body, 'ADMIN', 'FINANCE')"],
  ['removed', 'DELETE FROM audit'],
])('an audit entry that is %s in the file is found', async (tenant, statement) => {
  const api = await adminOf(tenant);
  for (let n = 0; n < 3; n += 1) await create(api);
  const [, victim] = await auditTrail(api, 3);
  const file = openStoreFile();
  file.prepare(`${statement} WHERE id = ?`).run([victim.urn]);
  file.close();
  expect(await ok(api.get('/audit/verify'))).toMatchObject({ valid: false, brokenAt: 2 });
});
